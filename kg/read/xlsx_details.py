"""Number formats, error cells and dates before 1900, from the XML inside an XLSX file."""

import datetime
import re
from collections.abc import Iterator
from xml.etree import ElementTree
from xml.etree.ElementTree import Element
from zipfile import ZipFile

from kg.read.cells import Address, SheetDetails, number_text

_BUILT_IN_FORMATS = {"2": "0.00", "14": "mm-dd-yy", "15": "d-mmm-yy", "17": "mmm-yy", "22": "m/d/yy h:mm"}
_PADDING_FORMAT = re.compile(r"(0+)(?:\.(0+))?")
_FORMAT_DECORATION = re.compile(r'"[^"]*"|\[[^\]]*\]|\\.|_.|;.*')
# An error, a formula, a negative number, or a sheet that claims to be vast.
_NEEDS_A_LOOK = re.compile(rb't="e"|<(?:\w+:)?f[ >]|v>-|ref="\w+:(?:[A-Z]{3}\d{4}|[A-Z]+\d{6})')
_ADDRESS = re.compile(r"([A-Z]+)(\d+)")
_CHUNK_BYTES = 1 << 20


def sheet_details(archive: ZipFile, sheet: str) -> SheetDetails:
    """The sheet is parsed only if a quick look finds something that matters."""
    book = ElementTree.fromstring(archive.read("xl/workbook.xml"))
    part, formats = _sheet_part(archive, book, sheet), _cell_formats(archive)
    details = SheetDetails()
    if any(map(_shapes_text, formats.values())) or _needs_a_look(archive, part):
        epoch = _epoch(book)
        for address, cell in _cells(archive, part):
            _note(details, address, cell, formats.get(cell.get("s", "0"), ""), epoch)
    return details


def _sheet_part(archive: ZipFile, book: Element, sheet: str) -> str:
    links = ElementTree.fromstring(archive.read("xl/_rels/workbook.xml.rels"))
    targets = {link.attrib["Id"]: link.attrib["Target"] for link in links}
    link_ids = {
        entry.get("name"): value
        for entry in book.iterfind("{*}sheets/{*}sheet")
        for name, value in entry.items()
        if name.endswith("}id")
    }
    target = targets[link_ids[sheet]]
    wanted = target.lstrip("/") if target.startswith(("/", "xl/")) else f"xl/{target}"
    return {name.lower(): name for name in archive.namelist()}[wanted.lower()]


def _cell_formats(archive: ZipFile) -> dict[str, str]:
    """The number format of each cell style, without its colours, literal text and further sections."""
    if "xl/styles.xml" not in archive.namelist():
        return {}
    styles = ElementTree.fromstring(archive.read("xl/styles.xml"))
    own = {
        entry.get("numFmtId", ""): entry.get("formatCode", "") for entry in styles.iterfind("{*}numFmts/*")
    }
    codes = _BUILT_IN_FORMATS | own
    return {
        str(index): _FORMAT_DECORATION.sub("", codes.get(style.get("numFmtId", ""), "")).lower()
        for index, style in enumerate(styles.iterfind("{*}cellXfs/*"))
    }


def _epoch(book: Element) -> datetime.date:
    from_1904 = any(entry.get("date1904") in ("1", "true") for entry in book.iterfind("{*}workbookPr"))
    return datetime.date(1904, 1, 1) if from_1904 else datetime.date(1899, 12, 30)


def _shapes_text(code: str) -> bool:
    return (code != "0" and _PADDING_FORMAT.fullmatch(code) is not None) or ("y" in code and "d" not in code)


def _needs_a_look(archive: ZipFile, part: str) -> bool:
    with archive.open(part) as stream:
        tail = b""
        while chunk := stream.read(_CHUNK_BYTES):
            if _NEEDS_A_LOOK.search(tail + chunk):
                return True
            tail = chunk[-32:]
    return False


def _cells(archive: ZipFile, part: str) -> Iterator[tuple[Address, Element]]:
    """A row or cell that gives no address follows the one before it."""
    row = -1
    with archive.open(part) as stream:
        for _, element in ElementTree.iterparse(stream):
            if element.tag.endswith("}row"):
                row, column = int(element.get("r", row + 2)) - 1, -1
                for cell in element:
                    named = _ADDRESS.fullmatch(cell.get("r", ""))
                    column = _column_index(named[1]) if named else column + 1
                    yield (row, column), cell
                element.clear()


def _column_index(letters: str) -> int:
    number = 0
    for letter in letters:
        number = number * 26 + ord(letter) - ord("A") + 1
    return number - 1


def _note(details: SheetDetails, address: Address, cell: Element, code: str, epoch: datetime.date) -> None:
    parts = {child.tag.rpartition("}")[2]: child.text for child in cell}
    if not parts:
        return
    details.extent = max(details.extent[0], address[0]), max(details.extent[1], address[1])
    kind, value = cell.get("t", "n"), parts.get("v")
    if kind == "e":
        details.errors.append(address)
    elif kind == "n" and not value and "f" in parts:
        details.uncalculated.append(address)
    elif kind == "n" and value and code and (shown := _shown(value, code, epoch)):
        details.shown[address] = shown


def _shown(value: str, code: str, epoch: datetime.date) -> str | None:
    try:
        number = float(value)
        return _date(number, code, epoch) if "y" in code else _padded(number, code)
    except (ValueError, OverflowError):
        return None  # not a number, or beyond the calendar: no format applies


def _padded(number: float, code: str) -> str | None:
    """Add the zeros that formats such as 0000 and 0.00 show. Digits are never rounded away."""
    padding = _PADDING_FORMAT.fullmatch(code)
    if padding is None:
        return None
    whole, _, fraction = number_text(abs(number)).partition(".")
    fraction = fraction.ljust(len(padding[2] or ""), "0")
    return ("-" if number < 0 else "") + whole.zfill(len(padding[1])) + (f".{fraction}" if fraction else "")


def _date(serial: float, code: str, epoch: datetime.date) -> str | None:
    """A spreadsheet keeps "May 1920" as the first of May, and hides the day that it made up."""
    date = epoch + datetime.timedelta(days=serial)
    if "d" not in code and date.day == 1:
        return date.isoformat()[: 4 if "m" not in code and date.month == 1 else 7]
    return date.isoformat() if serial < 0 else None
