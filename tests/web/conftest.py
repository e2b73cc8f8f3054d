import pytest

from tests.serving import serving
from tests.web import catalogue


@pytest.fixture(scope="session")
def gallery(tmp_path_factory):
    """A server with the sample catalogue, under the default base IRI and so on another port than that."""
    workspace = tmp_path_factory.mktemp("gallery") / "workspace"
    catalogue.ingest(workspace, catalogue.RECORDS)
    with serving(workspace) as server:
        yield server
