"""JSON Lines: one record a line."""

import re
from collections.abc import Iterator

from kg.read.decoding import choose_encoding, open_text, preview
from kg.read.json_record import RecordParser
from kg.read.opening import HEAD_BYTES, Input
from kg.read.source import Position, SourceRecord, Unreadable

EXTENSIONS = (".jsonl", ".ndjson")
# Also the byte-order marks of joined files, the record mark of JSON sequences, and DOS's end-of-file mark.
_PADDING = " \t\r\n\ufeff\x1e\x1a"
# No single document has an object right after another, with no comma between them.
_TWO_OBJECT_LINES = re.compile(r'(?:\A|[\r\n])\{ ?"[^\r\n]*\} *[\r\n]+\ufeff?\{ ?"')
_PRETTY_START = re.compile(r"\s*[{\[]\s*[\r\n]")


def matches(file: Input) -> bool:
    """Lines that are whole objects. With the `records` option they are documents, not records."""
    if file.options.records is not None:
        return False
    text = preview(file)
    if _TWO_OBJECT_LINES.search(text) and not _PRETTY_START.match(text):
        return True
    lines = [line for raw in re.split("[\r\n]", text, maxsplit=200) if (line := raw.strip(_PADDING))]
    if not any(line.startswith("{") for line in lines) or _opens_a_document(lines[0]):
        return False
    return file.extension in EXTENSIONS and (len(lines) > 1 or len(file.head) == HEAD_BYTES)


def _opens_a_document(line: str) -> bool:
    return line.endswith(("{", "[")) or (line.startswith("[") and not line.endswith("]"))


def read(file: Input) -> Iterator[SourceRecord | Unreadable]:
    parser = RecordParser(file)
    with open_text(file, choose_encoding(file)) as text:
        for number, line in enumerate(text, 1):
            if record := line.strip(_PADDING):
                yield parser.parse(record, Position(file.name, "line", number))
