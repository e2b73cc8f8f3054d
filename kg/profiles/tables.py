"""Reads the CSV tables in `ontology/` that users edit."""

from collections.abc import Iterator, Sequence
from pathlib import Path

from kg.datafiles import data_files
from kg.mapping.fields import split
from kg.mapping.fixed_tables import read_rows
from kg.read import Position


def read_table(
    workspace: Path, name: str, columns: Sequence[str]
) -> Iterator[tuple[Position, dict[str, str]]]:
    """Each row with all of `columns`. The workspace's own file replaces the bundled one."""
    path = data_files(workspace, "ontology", ".csv")[name]
    if sum(1 for line in path.read_bytes().splitlines() if line.strip(b",;\t \0")) < 2:
        return  # a header alone is an empty table here, though it is no file of records
    yield from read_rows(path, columns)


def listed(cell: str) -> tuple[str, ...]:
    """The values in a cell that may have several."""
    return tuple(filter(None, split(cell, (";", "|"))))


def key(name: str) -> str:
    """A name as it is looked up: case and spacing do not count."""
    return " ".join(name.casefold().split())
