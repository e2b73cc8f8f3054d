"""Builds a workspace from the bundled sample."""

import socket
from pathlib import Path

from kg.datafiles import BUNDLED
from kg.ingest.outcome import Result
from kg.workspace import Workspace

DEMO_FOLDER = BUNDLED / "examples" / "demo"


def build_demo(folder: Path, base_iri: str) -> list[Result]:
    """Ingests each folder of the sample as a source, with its `mapping.yaml` if it has one."""
    workspace = Workspace(folder)
    workspace.init(base_iri=base_iri, title="heritage-kg demo")
    mappings = {
        source: source / "mapping.yaml" for source in sorted(DEMO_FOLDER.iterdir()) if source.is_dir()
    }
    return [
        workspace.ingest(source, mapping=file if file.exists() else None) for source, file in mappings.items()
    ]


def free_port() -> int:
    """A loopback port that is free now. The sample's IRIs need it before the server starts."""
    with socket.create_server(("127.0.0.1", 0)) as probe:
        return int(probe.getsockname()[1])
