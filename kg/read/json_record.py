"""The text of one JSON value to a record. Every JSON format goes through here."""

import json
import re

import msgspec

from kg.read.decoding import damaged_record, is_damaged
from kg.read.fields import gather_repeats
from kg.read.opening import Input
from kg.read.source import Data, Position, SourceRecord, Unreadable

MOST_LEVELS = 100
_MOST_DIGITS = 18  # what always fits a 64-bit integer; longer numbers stay text
_DIGITS_AS_ZERO = bytes.maketrans(b"123456789[", b"000000000{")
_LONG_NUMBER = b"0" * (_MOST_DIGITS + 1)
_SURROGATE = re.compile("[\ud800-\udfff]")

_NOT_JSON = "The line is not valid JSON; it may be cut off, or lack a quotation mark, comma or bracket."
_NOT_AN_OBJECT = "A record must be a JSON object, in { }, and this is another kind of value."
_TOO_DEEP = f"The record is nested more than {MOST_LEVELS} levels deep."


class RecordParser:
    """msgspec reads ordinary records. The standard library, which is slower, reads the irregular ones."""

    def __init__(self, file: Input) -> None:
        self._file = file
        self._position = Position(file.name)
        self._quick = msgspec.json.Decoder(float_hook=str)
        self._careful = json.JSONDecoder(
            object_pairs_hook=self._object,
            parse_float=str,
            parse_int=_integer,
            parse_constant=self._constant,
            strict=False,
        )

    def parse(self, text: str, position: Position) -> SourceRecord | Unreadable:
        fields = self._parse_ordinary(text)
        if fields is not None:
            return SourceRecord(position, fields)
        return self._parse_irregular(text.strip(), position)

    def _parse_ordinary(self, text: str) -> dict[str, Data] | None:
        try:
            raw = text.encode()
            value = self._quick.decode(raw)
        except (UnicodeEncodeError, msgspec.DecodeError, RecursionError):
            return None
        shape = raw.translate(_DIGITS_AS_ZERO)
        if not isinstance(value, dict) or _LONG_NUMBER in shape:
            return None
        if shape.count(b"{") > MOST_LEVELS and _is_too_deep(value):
            return None
        # Of a repeated key only the last value is kept, so writing the record back shows a colon less.
        return value if msgspec.json.encode(value).count(b":") == raw.count(b":") else None

    def _parse_irregular(self, text: str, position: Position) -> SourceRecord | Unreadable:
        if is_damaged(text):
            return damaged_record(position, text)
        self._position = position
        try:
            value = self._careful.decode(text)
        except json.JSONDecodeError:
            return Unreadable(position, _NOT_JSON, text)
        except RecursionError:
            return Unreadable(position, _TOO_DEEP, text)
        if not isinstance(value, dict):
            return Unreadable(position, _NOT_AN_OBJECT, text)
        if _is_too_deep(value):
            return Unreadable(position, _TOO_DEEP, text)
        return SourceRecord(position, self._mend_fields(value))

    def _object(self, pairs: list[tuple[str, Data]]) -> dict[str, Data]:
        fields = dict(pairs)
        if len(fields) == len(pairs):
            return fields
        self._file.tell(
            "a key is repeated in one object; such keys get the list of their values.", self._position
        )
        return gather_repeats(pairs)

    def _constant(self, word: str) -> None:
        self._file.tell("NaN and Infinity are not JSON, and are read as no value.", self._position)

    def _mend_fields(self, fields: dict[str, Data]) -> dict[str, Data]:
        return {self._mend_text(key): self._mend(value) for key, value in fields.items()}

    def _mend(self, value: Data) -> Data:
        if isinstance(value, dict):
            return self._mend_fields(value)
        if isinstance(value, list):
            return [self._mend(item) for item in value]
        return self._mend_text(value) if isinstance(value, str) else value

    def _mend_text(self, text: str) -> str:
        mended, count = _SURROGATE.subn("\ufffd", text)
        if count:
            self._file.tell("half a character, such as \\ud83d alone, is read as \ufffd.", self._position)
        return mended


def _integer(digits: str) -> int | str:
    return int(digits) if len(digits.lstrip("-")) <= _MOST_DIGITS else digits


def _is_too_deep(record: dict[str, Data]) -> bool:
    level: list[list[Data] | dict[str, Data]] = [record]
    for _ in range(MOST_LEVELS):
        children = (parent.values() if isinstance(parent, dict) else parent for parent in level)
        level = [child for group in children for child in group if isinstance(child, dict | list)]
        if not level:
            return False
    return True
