"""Tell the header of a table, and its rows of titles, units and totals, from its records.

The first row is the header unless there is a reason to take it for a title or a note.
"""

import re
from collections.abc import Sequence
from dataclasses import dataclass

# What catalogues call their commonest columns, in the languages whose dates are understood.
_COLUMN_WORDS = re.compile(
    r"(object|objekt|record)?[ _]?(id|number|nummer)|identifier|(inv|accession|acno)(ent\w+)?[\W_]*(n\w*\.?)?"
    r"|tit(le|el|re|olo)|t[ií]tulo|name?|naam|nom(e|bre)?|date?|data|datum|datierung|datering|fecha"
    r"|creator|artist[ae]?|maker|künstler|vervaardiger|auteur|autore?|type?|medium|materi(al|aal)s?",
    re.IGNORECASE,
)
_VALUE = re.compile(r"[\W\d_]*\d[\W\d_]*|https?://\S+|.{100,}", re.DOTALL)
_UNIT = re.compile(
    r"[-–—]|[(\[]?(mm|cm|m|in|inch(es)?|ft|g|kg|lbs?|%|€|\$|£|EUR|USD|GBP|years?|units?)[)\]]?"
)
_TOTAL = re.compile(r"((grand )?totals?|sum|summe|gesamt(summe)?|totaal|totale|somme|suma):?", re.IGNORECASE)
_AMOUNT = re.compile(r"[\d\s.,'€$£-]+")
_INVISIBLE_EDGE = re.compile(r"\A[\s\ufeff\u200b]+|(?<![\s\ufeff\u200b])[\s\ufeff\u200b]+\Z")
MOST_TITLE_ROWS = 30


@dataclass(frozen=True, slots=True)
class Row:
    """A row that is not empty, under the number that a spreadsheet program shows."""

    number: int
    cells: list[str]
    text: str = ""  # as it stands in a text file

    @property
    def filled(self) -> list[str]:
        return [name for cell in self.cells if (name := trim(cell))]


def trim(cell: str) -> str:
    return _INVISIBLE_EDGE.sub("", cell)


def looks_like_values(cells: Sequence[str]) -> bool:
    """Whether half or more of the cells are numbers, dates, addresses or long texts."""
    return 2 * _count(_VALUE, cells) >= len(cells)


def has_familiar_name(row: Row) -> bool:
    return _count(_COLUMN_WORDS, row.filled) > 0


def is_units(row: Row) -> bool:
    return len(row.cells) > 1 and _count(_UNIT, row.filled) == len(row.filled) > 0


def is_totals(row: Row) -> bool:
    """A word such as "Total", followed by nothing but amounts."""
    label, amounts = row.filled[:1], row.filled[1:]
    return _count(_TOTAL, label) == 1 and _count(_AMOUNT, amounts) == len(amounts) > 0


def find_header(rows: Sequence[Row]) -> int:
    """The index of the header: the last row that can be one and has only titles and notes above it."""
    for index in range(min(len(rows) - 1, MOST_TITLE_ROWS), 0, -1):
        header, below = rows[index], rows[index + 1 :]
        set_apart = header.number - rows[index - 1].number > 1
        if _can_be_header(header, below) and all(_is_note(row, header, set_apart) for row in rows[:index]):
            return index
    return 0


def _count(pattern: re.Pattern[str], cells: Sequence[str]) -> int:
    return sum(pattern.fullmatch(cell) is not None for cell in cells)


def _can_be_header(row: Row, below: Sequence[Row]) -> bool:
    names = row.filled
    if len(names) < 2 or looks_like_values(names):
        return False
    heads_a_table = 2 * sum(len(other.filled) > 1 for other in below[:10]) > len(below[:10])
    return heads_a_table or has_familiar_name(row)


def _is_note(row: Row, header: Row, set_apart: bool) -> bool:
    """Whether `row` is a title or note above `header`, rather than a header with blank cells."""
    cells, names = row.filled, header.filled
    familiar, header_familiar = _count(_COLUMN_WORDS, cells), _count(_COLUMN_WORDS, names)
    if len(cells) <= 1:
        return familiar <= header_familiar
    if familiar > max(1, header_familiar):
        return False
    if _is_labelled_value(cells) or (cells[0].startswith("#") and len(row.cells) != len(header.cells)):
        return header_familiar > 0 or len(cells) < len(names)
    if len(cells) >= len(names):
        return set_apart and header_familiar > familiar + 1
    narrow = 2 * len(cells) <= len(names) and (set_apart or len(row.cells) < len(header.cells))
    return header_familiar > familiar or (narrow and not familiar)


def _is_labelled_value(cells: Sequence[str]) -> bool:
    """As in "Exported: | Monday" or "Records | 120"."""
    if len(cells) != 2:
        return False
    label, value = cells
    return (label.endswith(":") and not value.endswith(":")) or looks_like_values([value])
