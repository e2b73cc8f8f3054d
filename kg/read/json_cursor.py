"""Move through a JSON document of any size, holding one value at a time.

Values are handed on as the text that was written. An event parser would give numbers instead,
and `1997.10` or `0.0000001` could not be told from `1997.1` or `1e-7`.
"""

import json
import re
from collections.abc import Iterator
from typing import TextIO

from kg.errors import ReadError
from kg.read.opening import Input
from kg.read.source import Position
from kg.read.wording import set_option

MOST_RECORD_CHARACTERS = 50_000_000
_CHUNK_CHARACTERS = 1 << 18
_MARGIN = 16  # a number, escape or keyword this close to the end of the buffer may be incomplete
_SPACE = re.compile("[ \t\r\n\ufeff\x1e\x1a]*")
_SCANNER = json.JSONDecoder(parse_int=str, parse_float=str, strict=False)


class Cursor:
    """A place in a document. Broken JSON is a `ReadError` with its line and column."""

    def __init__(self, file: Input, text: TextIO) -> None:
        self._file = file
        self._text = text
        self._buffer = ""
        self._at = 0
        self._lines_before = 0
        self._columns_before = 0

    def peek(self) -> str:
        """The next character that is not white space; empty at the end."""
        while True:
            if space := _SPACE.match(self._buffer, self._at):
                self._at = space.end()
            if self._at < len(self._buffer) or not self._read_more():
                return self._buffer[self._at : self._at + 1]

    def take(self) -> str:
        """Pass the next value and return its text."""
        self.peek()
        while (end := self._end_of_value()) is None:
            if len(self._buffer) - self._at > MOST_RECORD_CHARACTERS:
                raise self._file.error(
                    f"a single value has more than {MOST_RECORD_CHARACTERS:,} characters. "
                    f"If it holds the list of records, {set_option('records')}.",
                    self._line(self._at),
                )
        start, self._at = self._at, end
        return self._buffer[start:end]

    def skip(self) -> None:
        """Pass the next value, item by item if it is a list."""
        for _ in self.items() if self.peek() == "[" else [None]:
            self.take()

    def items(self) -> Iterator[None]:
        """Stop before each item of the list that comes next. The caller passes the item."""
        return self._members("[", "]")

    def names(self) -> Iterator[str]:
        """Stop before each value of the object that comes next. The caller passes the value."""
        for _ in self._members("{", "}"):
            if self.peek() != '"':
                raise self._broken("expecting a name in double quotes", self._at)
            key = str(_SCANNER.decode(self.take()))
            self._expect(":")
            yield key.encode(errors="replace").decode()

    def _members(self, opening: str, closing: str) -> Iterator[None]:
        self._expect(opening)
        if self.peek() != closing:
            yield
            while self.peek() == ",":
                self._at += 1
                yield
        self._expect(closing, f'"," or "{closing}"')

    def _expect(self, character: str, wording: str = "") -> None:
        if self.peek() != character:
            raise self._broken("expecting " + (wording or f'"{character}"'), self._at)
        self._at += 1

    def _end_of_value(self) -> int | None:
        """None if more text was needed, and has been read."""
        try:
            end = _SCANNER.raw_decode(self._buffer, self._at)[1]
        except json.JSONDecodeError as fault:
            unfinished = fault.msg.startswith("Unterminated") or fault.pos > len(self._buffer) - _MARGIN
            if unfinished and self._read_more():
                return None
            raise self._broken(
                fault.msg.lower().removesuffix(" at").removesuffix(" starting"), fault.pos
            ) from fault
        except RecursionError as fault:
            raise self._broken("it is nested too deeply", self._at) from fault
        return None if end > len(self._buffer) - _MARGIN and self._read_more() else end

    def _read_more(self) -> bool:
        """Drop what has been passed and at least double the rest, so that a long value costs linear time."""
        more = self._text.read(max(_CHUNK_CHARACTERS, len(self._buffer) - self._at))
        if more:
            self._columns_before = self._column(self._at) - 1
            self._lines_before += self._buffer.count("\n", 0, self._at)
            self._buffer, self._at = self._buffer[self._at :] + more, 0
        return bool(more)

    def _line(self, at: int) -> Position:
        return Position(self._file.name, "line", self._lines_before + self._buffer.count("\n", 0, at) + 1)

    def _column(self, at: int) -> int:
        line_end = self._buffer.rfind("\n", 0, at)
        return at - line_end if line_end >= 0 else self._columns_before + at + 1

    def _broken(self, cause: str, at: int) -> ReadError:
        if not self._buffer[at:].strip() and not self._text.read(1):
            cause = "the file ends too early"
        return self._file.error(
            f"the JSON is broken at column {self._column(at)}: {cause}. Mend it there, or export it again.",
            self._line(at),
        )
