"""A folder a case: a record, and every triple that it should own."""

from pathlib import Path

import pytest
from pyoxigraph import RdfFormat, Store

from kg.namespaces import prefixes
from tests.catalogue import BASE


@pytest.mark.parametrize(
    "case", sorted((Path(__file__).parent / "cases").iterdir()), ids=lambda case: case.name
)
def test_the_records_own_triples(catalogue, case):
    catalogue.workspace.ingest(case / "records.csv", source="s")
    declarations = "".join(f"@prefix {name}: <{iri}> .\n" for name, iri in prefixes(BASE).items())
    expected = Store()
    expected.load(
        declarations + (case / "expected.ttl").read_text("utf-8"), RdfFormat.TURTLE, base_iri=f"{BASE}/"
    )
    owned = {triple for triple in catalogue.triples() if triple.startswith(f"<{BASE}/id/item/")}
    assert owned == {str(quad) for quad in expected}
