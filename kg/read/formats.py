"""The table of formats: how each is recognised, and who reads it."""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from pathlib import Path

from kg.read import delimited, feed, json_document, json_lines, workbook, xml_document
from kg.read.decoding import is_binary, preview
from kg.read.opening import Input, reporting_faults
from kg.read.source import ReadOptions, SourceRecord, Unreadable

WHAT_IS_READ = "CSV, TSV, XLSX, XLS, ODS, JSON, JSON Lines, XML, RSS and Atom files are read, gzipped or not."


@dataclass(frozen=True)
class Format:
    """A kind of file. One without a reader is known only so that the message can name it."""

    name: str
    matches: Callable[[Input], bool]
    read: Callable[[Input], Iterator[SourceRecord | Unreadable]] | None = None
    extensions: tuple[str, ...] = ()  # what is picked up from a folder
    advice: str = "Export the records in one of these formats."


def _bytes_start(pattern: bytes) -> Callable[[Input], bool]:
    return lambda file: re.match(pattern, file.head, re.DOTALL) is not None


def _text_starts(pattern: str) -> Callable[[Input], bool]:
    return lambda file: re.match(pattern, preview(file).lstrip(), re.IGNORECASE) is not None


_WEB_PAGE = r"(<\?xml[^>]*>\s*)?<(!doctype html|html)[\s>]|<(head|body|meta|table)[\s>]"
_UNPACK = "Unpack it and give the files or the folder."

# The first that matches is taken.
FORMATS = (
    Format("a workbook", workbook.matches, workbook.read, workbook.EXTENSIONS),
    Format("a Word document", _bytes_start(rb"PK\x03\x04.*word/document\.xml|\{\\rtf")),
    Format("a zip archive", _bytes_start(rb"PK\x03\x04|PK\x05\x06"), advice=_UNPACK),
    Format("a tar archive", _bytes_start(rb".{257}ustar[\0 ][0 ]"), advice=_UNPACK),
    Format(
        "a compressed archive",
        _bytes_start(rb"7z\xbc\xaf|Rar!\x1a|BZh\d1AY|\xfd7zXZ|\x28\xb5\x2f\xfd|\x1f\x8b"),
        advice=_UNPACK,
    ),
    Format("a PDF document", _bytes_start(rb"%PDF-")),
    Format("an image", _bytes_start(rb"\x89PNG|\xff\xd8\xff|GIF8[79]a|II\*\0|MM\0\*|RIFF....WEBP")),
    Format("a database", _bytes_start(rb"SQLite format 3|....Standard (Jet|ACE) DB")),
    Format("binary data", is_binary),
    Format("a web page (HTML)", _text_starts(_WEB_PAGE)),
    Format("a feed", feed.matches, feed.read, feed.EXTENSIONS),
    Format("XML", xml_document.matches, xml_document.read, xml_document.EXTENSIONS),
    Format("RDF (Turtle)", _text_starts(r"@prefix\s|@base\s|<https?://\S+>\s+<")),
    Format("JSON Lines", json_lines.matches, json_lines.read, json_lines.EXTENSIONS),
    Format("JSON", json_document.matches, json_document.read, json_document.EXTENSIONS),
    Format("a table in text", lambda file: True, delimited.read, delimited.EXTENSIONS),
)
EXTENSIONS = frozenset(extension for kind in FORMATS for extension in kind.extensions)


def read_file(
    path: Path, options: ReadOptions, notify: Callable[[str], None]
) -> Iterator[SourceRecord | Unreadable]:
    """The records of a file, whose format is told from its content.

    `notify` gets a sentence for anything guessed or passed over. A `ReadError` can come after
    some records, as when a JSON document breaks off: those records are then not the whole file.
    """
    file = Input(path, options, notify)
    with reporting_faults(path):
        if not preview(file).strip():
            raise file.error("the file is empty. Export the records again.")
        kind = next(kind for kind in FORMATS if kind.matches(file))
        if kind.read is None:
            raise file.error(f"this looks like {kind.name}. {WHAT_IS_READ} {kind.advice}")
        yield from kind.read(file)
