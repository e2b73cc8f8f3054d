"""Reads a DC Tabular Application Profile: a spreadsheet with a row for each rule."""

import re
from pathlib import Path
from typing import NoReturn

from msgspec import Struct

from kg.errors import ReadError, WorkspaceError, did_you_mean
from kg.mapping.datatypes import read_boolean
from kg.mapping.fields import fold, text_of
from kg.read import ReadOptions, Unreadable, read_file

STANDARD_COLUMNS = (
    *("shapeID", "shapeLabel", "propertyID", "propertyLabel", "mandatory", "repeatable", "valueNodeType"),
    *("valueDataType", "valueConstraint", "valueConstraintType", "valueShape", "note"),
)
OWN_COLUMNS = ("recommended", "severity", "target", "message", "checkedBy")
DEFAULT_SHAPE = "record"


class Statement(Struct, frozen=True):
    """One row. `cells` has every column, under the name that DCTAP gives it."""

    place: str
    cells: dict[str, str]

    def __getitem__(self, column: str) -> str:
        return self.cells[column]

    def flag(self, column: str) -> bool | None:
        """A cell of yes or no; None if it is empty."""
        word = read_boolean(self[column])
        if word is None and self[column]:
            self.fail(f'"{column}" is true or false, not "{self[column]}".')
        return None if word is None else word == "true"

    def words(self, column: str) -> list[str]:
        """A cell of names, separated by spaces, commas, semicolons or bars."""
        return re.findall(r"[^\s,;|]+", self[column])

    def fail(self, problem: str) -> NoReturn:
        """Reports a mistake in this row."""
        raise WorkspaceError(f"{self.place}: {problem}")


def read_dctap(path: Path) -> list[Statement]:
    """The rows that name a property. A row without a shape belongs to the one above it."""
    known = {fold(name): name for name in (*STANDARD_COLUMNS, *OWN_COLUMNS)}
    shape = {"shapeID": DEFAULT_SHAPE, "shapeLabel": "", "target": ""}
    statements = []
    for row in read_file(path, ReadOptions(), lambda notice: None):
        if isinstance(row, Unreadable):
            raise ReadError(f"{row.position}: {row.problem}")
        for name in row.fields:
            if fold(name) not in known:
                hint = did_you_mean(name, known.values()) or f" The columns are: {', '.join(known.values())}."
                raise WorkspaceError(f'{path}: a profile has no column "{name}".{hint}')
        cells = dict.fromkeys(known.values(), "") | {
            known[fold(k)]: text_of(v) for k, v in row.fields.items()
        }
        if cells["shapeID"] not in ("", shape["shapeID"]):
            shape = dict.fromkeys(shape, "")
        shape |= {name: cells[name] for name in shape if cells[name]}
        statement = Statement(str(row.position), cells | shape)
        if cells["propertyID"]:
            statements.append(statement)
        elif any(text for name, text in cells.items() if name not in (*shape, "note")):
            statement.fail('the row has a rule but no "propertyID".')
    return statements
