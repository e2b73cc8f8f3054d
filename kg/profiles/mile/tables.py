"""Reads the CSV tables in `ontology/` that users edit."""

from collections.abc import Iterator, Sequence
from pathlib import Path

from kg.datafiles import data_files
from kg.errors import WorkspaceError, did_you_mean
from kg.mapping.fields import fold, split, text_of
from kg.read import Position, ReadOptions, Unreadable, read_file


def read_table(
    workspace: Path, name: str, columns: Sequence[str]
) -> Iterator[tuple[Position, dict[str, str]]]:
    """Each row with all of `columns`. The workspace's own file replaces the bundled one."""
    path = data_files(workspace, "ontology", ".csv")[name]
    if sum(1 for line in path.read_bytes().splitlines() if line.strip(b",;\t \0")) < 2:
        return  # a header alone is an empty table here, though it is no file of records
    known = {fold(column): column for column in columns}
    for row in read_file(path, ReadOptions(header_row=1), lambda notice: None):
        if isinstance(row, Unreadable):
            raise WorkspaceError(f"{row.position}: {row.problem}")
        for column in row.fields:
            if fold(column) not in known:
                hint = did_you_mean(column, columns) or f" The columns are: {', '.join(columns)}."
                raise WorkspaceError(f'{path}: the table has no column "{column}".{hint}')
            if isinstance(row.fields[column], list):
                raise WorkspaceError(f'{path}: the column "{column}" is there twice.')
        cells = {known[fold(column)]: text_of(cell) for column, cell in row.fields.items()}
        yield row.position, dict.fromkeys(columns, "") | cells


def listed(cell: str) -> tuple[str, ...]:
    """The values in a cell that may have several."""
    return tuple(filter(None, split(cell, (";", "|"))))


def key(name: str) -> str:
    """A name as it is looked up: case and spacing do not count."""
    return " ".join(name.casefold().split())
