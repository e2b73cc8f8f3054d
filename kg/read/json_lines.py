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


def matches(file: Input) -> bool:
    """Lines that are whole objects. With the `records` option they are documents, not records."""
    lines = [line for raw in re.split("[\r\n]", preview(file), maxsplit=200) if (line := raw.strip(_PADDING))]
    if file.options.records is not None or not lines or _opens_a_document(lines[0]):
        return False
    objects = [line for line in lines if line.startswith("{")]
    if file.extension in EXTENSIONS:
        return bool(objects) and (len(lines) > 1 or len(file.head) == HEAD_BYTES)
    whole = sum(line.endswith("}") and line.startswith(('{"', '{ "')) for line in objects)
    return len(lines) > 1 and 2 * whole >= len(lines) and lines[0].startswith("{") and lines[0][-1] != ","


def _opens_a_document(line: str) -> bool:
    return line.endswith(("{", "[")) or (line.startswith("[") and not line.endswith("]"))


def read(file: Input) -> Iterator[SourceRecord | Unreadable]:
    parser = RecordParser(file)
    with open_text(file, choose_encoding(file)) as text:
        for number, line in enumerate(text, 1):
            if record := line.strip(_PADDING):
                yield parser.parse(record, Position(file.name, "line", number))
