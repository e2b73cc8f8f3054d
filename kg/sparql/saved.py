"""The saved queries in `queries/`: research questions with their SPARQL."""

from itertools import takewhile
from pathlib import Path

from msgspec import Struct

from kg.datafiles import data_files, read_text


class SavedQuery(Struct, frozen=True):
    """One `.rq` file. Its first comment line is the question, and the comment lines after that are notes."""

    name: str
    question: str
    notes: str
    text: str


def saved_queries(workspace: Path) -> dict[str, SavedQuery]:
    """The bundled queries and the workspace's own, by name."""
    files = data_files(workspace, "queries", ".rq")
    return {name: _parse(name, read_text(path)) for name, path in files.items()}


def _parse(name: str, text: str) -> SavedQuery:
    lines = (line.strip() for line in text.lstrip().splitlines())
    comments = [line.lstrip("#").strip() for line in takewhile(lambda line: line.startswith("#"), lines)]
    question, *notes = comments or [""]
    return SavedQuery(name, question or name, " ".join(filter(None, notes)), text)
