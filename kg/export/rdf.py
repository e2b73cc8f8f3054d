"""The published graph, or one source's share of it, as one RDF file."""

import sqlite3
from pathlib import Path
from typing import BinaryIO

from pyoxigraph import DefaultGraph, RdfFormat

from kg.errors import KgError, WorkspaceError, did_you_mean
from kg.export.destination import opened
from kg.export.selection import one_source, whole_graph
from kg.settings import SETTINGS_FILE
from kg.sparql.formats import GRAPH_FORMATS, Format, find_format
from kg.sparql.single import lease_published
from kg.sparql.writing import write_graph
from kg.store.database import LEDGER_FILE
from kg.store.lock import LOCK_FILE
from kg.store.snapshots import SNAPSHOTS_FOLDER, Snapshot


def export(workspace: Path, format: str, destination: Path | BinaryIO, source: str | None = None) -> None:
    """Streams the graph to a file or a stream. With `source`: its records, and what they refer to."""
    chosen = find_format(format, GRAPH_FORMATS)
    if chosen is None:
        names = [known.name for known in GRAPH_FORMATS]
        hint = did_you_mean(format, names) or f" Choose one of: {', '.join(names)}."
        raise KgError(f'There is no export format "{format}".{hint}')
    if isinstance(destination, Path) and _is_workspaces_own(destination, workspace):
        raise KgError(f"{destination} is one of the workspace's own files. Export to another.")
    with lease_published(workspace) as lease, opened(destination) as output:
        try:
            _write(lease.snapshot, chosen, output, source)
        except RuntimeError as error:  # how pyoxigraph reports a corrupt store
            raise WorkspaceError(
                'The published graph is damaged. Run "kg rebuild" to make it again.'
            ) from error
        except sqlite3.OperationalError as error:
            raise KgError(
                f"The export cannot be sorted in the system's temporary folder: {error}."
            ) from error


def _is_workspaces_own(path: Path, workspace: Path) -> bool:
    if not path.resolve().is_relative_to(workspace.resolve()):
        return False
    top = "".join(path.resolve().relative_to(workspace.resolve()).parts[:1]).casefold()
    return top in (SETTINGS_FILE, LOCK_FILE, SNAPSHOTS_FOLDER) or top.startswith(LEDGER_FILE)


def _write(snapshot: Snapshot, format: Format, output: BinaryIO, source: str | None) -> None:
    store, base_iri = snapshot.open(), snapshot.base_iri
    if source is not None:
        write_graph(one_source(store, base_iri, source), format, output, base_iri)
    elif format.syntax in (RdfFormat.N_TRIPLES, RdfFormat.N_QUADS):
        store.dump(output, RdfFormat.N_TRIPLES, from_graph=DefaultGraph())  # for machines: in any order
    else:
        write_graph(whole_graph(store), format, output, base_iri)
