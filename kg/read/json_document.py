"""JSON: a list of records, a wrapper around such a list, one record, or several of these in a row."""

import re
from collections.abc import Iterator
from itertools import chain, islice

from kg.errors import did_you_mean
from kg.read import json_lines
from kg.read.decoding import choose_encoding, open_text, preview
from kg.read.json_cursor import Cursor
from kg.read.json_record import RecordParser
from kg.read.json_wrapper import KeyPath, find_records
from kg.read.opening import Input
from kg.read.source import Position, SourceRecord, Unreadable
from kg.read.wording import some_of

EXTENSIONS = (".json", ".jsonld", ".geojson")
_START = re.compile(r'\s*(\{\s*["}]|\[\s*[\[{]|\[\s*\]\s*$)')
_TABLE_START = re.compile(r"\s*[^\r\n{\[]*[,;\t|]")
_BRACKET_LINE = re.compile(r"^\s?[{\[]", re.MULTILINE)


def matches(file: Input) -> bool:
    """What starts like JSON, and what is named so and is no table, so that its fault gets a place."""
    text = preview(file)
    if _START.match(text):
        return True
    is_table = _TABLE_START.match(text) and not _BRACKET_LINE.search(text)
    return file.extension in EXTENSIONS + json_lines.EXTENSIONS and not is_table


def read(file: Input) -> Iterator[SourceRecord | Unreadable]:
    encoding = choose_encoding(file)
    path = _path_to_records(file, encoding)
    parser = RecordParser(file)
    with open_text(file, encoding) as text:
        cursor = Cursor(file, text)
        starts_with_record = not path and cursor.peek() != "["
        values = _values(file, cursor, path)
        first = list(islice(values, 2))
        if not first:
            raise file.error("the list of records is empty. Export the records again.")
        if starts_with_record and len(first) == 1:
            yield parser.parse(_require_object(file, first[0]), Position(file.name))
            return
        for number, value in enumerate(chain(first, values), 1):
            yield parser.parse(value, Position(file.name, "record", number))


def _require_object(file: Input, value: str) -> str:
    if not value.startswith("{"):
        raise file.error("the JSON is a single value, not a record or a list of records. Export it again.")
    return value


def _path_to_records(file: Input, encoding: str) -> KeyPath:
    if (named := file.options.records) is not None:
        return tuple(step for step in named.split(".") if step)
    with open_text(file, encoding) as text:
        cursor = Cursor(file, text)
        return find_records(file, cursor) if cursor.peek() == "{" else ()


def _values(file: Input, cursor: Cursor, path: KeyPath) -> Iterator[str]:
    """The text of each record in each document of the file. A list of wrappers is read wrapper by wrapper."""
    while start := cursor.peek():
        for _ in cursor.items() if path and start == "[" else [None]:
            yield from _values_at(file, cursor, path, depth=0)


def _values_at(file: Input, cursor: Cursor, path: KeyPath, depth: int) -> Iterator[str]:
    if depth < len(path):
        yield from _values_inside(file, cursor, path, depth)
    elif cursor.peek() == "[":
        yield from (cursor.take() for _ in cursor.items())
    else:
        yield cursor.take()


def _values_inside(file: Input, cursor: Cursor, path: KeyPath, depth: int) -> Iterator[str]:
    step, keys = path[depth], []
    for key in cursor.names() if cursor.peek() == "{" else ():
        keys.append(key)
        if key == step:
            yield from _values_at(file, cursor, path, depth + 1)
        else:
            cursor.skip()
    if step not in keys:
        present = f" The keys there are {some_of(keys, 10)}." if keys else ""
        advice = did_you_mean(step, keys) or f"{present} Check `records` under `read:` in the mapping."
        raise file.error(f'the records should be at "{".".join(path)}", but there is no "{step}".{advice}')
