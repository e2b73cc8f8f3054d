"""A small catalogue to ingest, and its published graph to look at."""

from pathlib import Path
from textwrap import dedent

from pyoxigraph import NamedNode

from kg import Workspace
from kg.namespaces import prefixes
from kg.store.snapshots import current_snapshot

BASE = "http://localhost:8000"


class Catalogue:
    def __init__(self, folder: Path):
        self.folder = folder
        self.workspace = Workspace(folder / "workspace")

    def write(self, name, text):
        path = self.folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(dedent(text).lstrip("\n"), encoding="utf-8", newline="")
        return path

    def ingest(self, text, mapping=None, *, name="records.csv", source="s", **options):
        if mapping is not None:
            options["mapping"] = self.write("mapping.yaml", mapping)
        return self.workspace.ingest(self.write(name, text), source=source, **options)

    @property
    def snapshot(self):
        return current_snapshot(self.workspace.path)

    def triples(self):
        return {str(quad) for quad in self.snapshot.open()}

    def select(self, query):
        """Sorted rows of text, with the base IRI cut off. A row of one value is that value."""
        snapshot = self.snapshot
        solutions = snapshot.open().query(query, prefixes=prefixes(snapshot.base_iri))
        rows = sorted(tuple(_text(term, snapshot.base_iri) for term in row) for row in solutions)
        return [row[0] if len(row) == 1 else row for row in rows]

    def at(self, record_id, path, source="s"):
        """What a property path leads to from a record."""
        item = f"<{self.snapshot.base_iri}/id/item/{source}/{record_id}>"
        return self.select(f"SELECT ?value WHERE {{ {item} {path} ?value }}")

    def ids(self):
        return self.select("SELECT ?id WHERE { ?work void:inDataset ?source ; dcterms:identifier ?id }")

    def findings(self):
        """(severity, rule, row, column, value) of every finding."""
        return sorted(
            (problem.severity, problem.rule, one.row, one.column, one.value)
            for problem in self.workspace.report()
            for one in problem.examples
        )


def _text(term, base):
    if term is None:
        return ""
    if isinstance(term, NamedNode):
        return term.value.removeprefix(base)
    return f"{term.value}@{term.language}" if term.language else term.value
