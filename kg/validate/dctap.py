"""Reads a DC Tabular Application Profile: a spreadsheet with a row for each rule."""

import re
from pathlib import Path
from typing import NoReturn

from msgspec import Struct

from kg.errors import WorkspaceError
from kg.mapping.datatypes import read_boolean
from kg.mapping.fixed_tables import read_rows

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
    shape = {"shapeID": DEFAULT_SHAPE, "shapeLabel": "", "target": ""}
    statements = []
    for position, cells in read_rows(path, (*STANDARD_COLUMNS, *OWN_COLUMNS)):
        if cells["shapeID"] not in ("", shape["shapeID"]):
            shape = dict.fromkeys(shape, "")
        shape |= {name: cells[name] for name in shape if cells[name]}
        statement = Statement(str(position), cells | shape)
        if cells["propertyID"]:
            statements.append(statement)
        elif any(text for name, text in cells.items() if name not in (*shape, "note")):
            statement.fail('the row has a rule but no "propertyID".')
    return statements
