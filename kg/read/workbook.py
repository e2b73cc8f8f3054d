"""XLSX, XLS and ODS: which sheets hold the records."""

import re
from collections.abc import Iterator

from kg.errors import did_you_mean
from kg.read.opening import Input
from kg.read.sheets import COMPOUND_FILE, ZIP_FILE, Sheets
from kg.read.source import SourceRecord, Unreadable
from kg.read.table import Table
from kg.read.wording import set_option, some_of

EXTENSIONS = (".xlsx", ".xlsm", ".xlsb", ".xls", ".ods")

_WORKBOOK_PART = re.compile(
    rb"xl/(workbook\.|worksheets/|styles\.|sharedStrings\.|_rels/)|opendocument\.spreadsheet"
)


def matches(file: Input) -> bool:
    if file.head.startswith(ZIP_FILE):
        return _WORKBOOK_PART.search(file.head) is not None or file.extension in EXTENSIONS
    return file.head.startswith(COMPOUND_FILE)


def read(file: Input) -> Iterator[SourceRecord | Unreadable]:
    book = Sheets(file)
    wanted = file.options.sheet
    for table in _default_tables(file, book) if wanted is None else [_named_table(file, book, wanted)]:
        book.tell_losses(table.sheet)
        yield from table.records()


def _named_table(file: Input, book: Sheets, wanted: str) -> Table:
    close = [name for name in book.names if name.strip().casefold() == wanted.strip().casefold()]
    if not close:
        advice = did_you_mean(wanted, book.names) or f" The sheets are {some_of(book.names, 10)}."
        raise file.error(f'there is no sheet "{wanted}".{advice}')
    return book.table(wanted if wanted in close else close[0])


def _default_tables(file: Input, book: Sheets) -> list[Table]:
    """The first sheet with records, and the other visible ones with the same columns."""
    tables = [book.table(name) for name in book.visible or book.names]
    if not tables:
        raise file.error("the workbook has no sheet with cells. Export the records again.")
    filled = [table for table in tables if table.has_data]
    if not filled:
        return [
            next((table for table in tables if table.labels), tables[0])
        ]  # reading it says what is missing
    _refuse_forms(file, filled)
    first = next(
        (table for table in filled if len(table.labels) > 1), filled[0]
    )  # one column is a cover note
    chosen = [table for table in filled if sorted(table.labels) == sorted(first.labels)]
    blank = [table.sheet for table in tables if not table.labels and file.options.header_row is None]
    names = [table.sheet for table in chosen]
    if left := [name for name in book.names if name not in names + blank]:
        file.tell(
            f"read the sheet{'s' * (len(names) > 1)} {some_of(names)} and left {some_of(left)}; "
            f"to read another, {set_option('sheet')}."
        )
    return chosen


def _refuse_forms(file: Input, tables: list[Table]) -> None:
    """Sheets that all start with the same label and each with a value of its own are forms, not lists."""
    pairs = [table.labels for table in tables if len(table.labels) == 2]
    if len(pairs) < max(3, len(tables) - 1):
        return
    if len({label for label, _ in pairs}) == 1 and len({value for _, value in pairs}) == len(pairs):
        raise file.error(
            f"its {len(pairs)} sheets look like one object each, with field names down the first column. "
            "Export a list instead, with a header and one row for each object; "
            f"or, if a sheet is such a list, {set_option('sheet')}."
        )
