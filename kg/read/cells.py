"""A spreadsheet's typed cells as text."""

import datetime
import math
from dataclasses import dataclass, field
from decimal import Decimal

Address = tuple[int, int]  # row and column, from 0
_SPREADSHEET_DIGITS = 15  # what spreadsheet programs show; further digits are binary noise


@dataclass
class SheetDetails:
    """What python-calamine does not report about a sheet."""

    shown: dict[Address, str] = field(default_factory=dict)  # text that the cell's format decides
    errors: list[Address] = field(default_factory=list)
    uncalculated: list[Address] = field(default_factory=list)  # formulas saved without a result
    extent: Address = (0, 0)  # the last row and column with a value, where that was looked for


def cell_text(value: object) -> str:
    if isinstance(value, str):
        return value
    if isinstance(value, bool):
        return "TRUE" if value else "FALSE"
    if isinstance(value, float):
        return number_text(value)
    if isinstance(value, datetime.datetime):
        return value.date().isoformat() if value.time() == datetime.time() else value.isoformat()
    if isinstance(value, datetime.timedelta):
        return _duration_text(value)
    return str(value)  # for dates and times this is ISO 8601


def number_text(number: float) -> str:
    """Plain digits: 12.0 is "12", 0.1 + 0.2 is "0.3", and there is never an exponent."""
    if not math.isfinite(number):
        return str(number)
    if number.is_integer() and abs(number) <= 2**53:
        return str(int(number))
    return format(Decimal(f"{number:.{_SPREADSHEET_DIGITS}g}"), "f")


def _duration_text(duration: datetime.timedelta) -> str:
    total = round(duration.total_seconds())
    minutes, seconds = divmod(abs(total), 60)
    hours, minutes = divmod(minutes, 60)
    return f"{'-' if total < 0 else ''}{hours:02}:{minutes:02}:{seconds:02}"


def cell_name(address: Address) -> str:
    """(0, 27) is "AB1"."""
    row, column = address
    letters = ""
    while column >= 0:
        letters = chr(ord("A") + column % 26) + letters
        column = column // 26 - 1
    return f"{letters}{row + 1}"
