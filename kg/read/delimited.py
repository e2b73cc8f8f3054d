"""CSV and TSV."""

import csv
import re
from collections import deque
from collections.abc import Iterator
from itertools import count
from typing import TextIO

from kg.read.decoding import choose_encoding, open_text, show_damage
from kg.read.header import Row
from kg.read.opening import HEAD_BYTES, Input
from kg.read.separator import Layout, detect_layout
from kg.read.source import Position, SourceRecord, Unreadable
from kg.read.table import Table
from kg.read.wording import set_option

EXTENSIONS = (".csv", ".tsv", ".tab")
MOST_CELL_CHARACTERS = 10_000_000

_SEPARATOR_NAMES = {"tab": "\t", "\\t": "\t", "comma": ",", "semicolon": ";", "pipe": "|"}
_BLANK = " \t\r\n\xa0\ufeff\x00\x1a"  # with the padding and the end-of-file mark of old exports
_SEP_LINE = re.compile(r'"?sep=([^"\r\n])"?[,;\t]*(?:\r\n?|\n)', re.IGNORECASE)
_BAD_QUOTE = 'A quotation mark in the row is not closed or not doubled; inside a quoted cell, write it as "".'
_FRAGMENT = "The row is incomplete, and follows one with an unclosed quotation mark; mend that one first."
_TOO_LONG = f"A cell has more than {MOST_CELL_CHARACTERS:,} characters; shorten it."


def read(file: Input) -> Iterator[SourceRecord | Unreadable]:
    csv.field_size_limit(max(csv.field_size_limit(), MOST_CELL_CHARACTERS))
    named = _named_separator(file)
    encoding = choose_encoding(file)
    with open_text(file, encoding) as text:
        sample = text.read(HEAD_BYTES)
    declared = _SEP_LINE.match(sample)
    if declared:
        named, sample = named or declared[1], sample[declared.end() :]
    layout = detect_layout(sample, named)
    with open_text(file, encoding) as text:
        if declared:
            text.readline()  # Excel does not show this line, so it has no row number
        table = Table(file, _Splitter(file, text, layout).rows())
        _check_separator(file, table, layout)
        yield from table.records()


def _named_separator(file: Input) -> str | None:
    name = file.options.separator
    if name is None:
        return None
    separator = _SEPARATOR_NAMES.get(name.lower(), name)
    if len(separator) != 1 or separator in '"\r\n':
        raise file.error(f'{name!r} cannot be the separator. Give one character, such as ";", or "tab".')
    return separator


def _check_separator(file: Input, table: Table, layout: Layout) -> None:
    if len(table.labels) == 1 and layout.width == 1 and re.search("[,;\t|]", table.labels[0]):
        file.tell(
            f'read as a single column named "{table.labels[0][:60]}"; '
            f"if there are more, {set_option('separator')} to what divides them."
        )


class _Lines:
    """Feeds the csv module, remembers the lines of the row in hand, and takes lines back."""

    def __init__(self, text: TextIO) -> None:
        self._text = text
        self.taken: list[str] = []
        self.returned: deque[str] = deque()

    def __iter__(self) -> Iterator[str]:
        return self

    def __next__(self) -> str:
        line = self.returned.popleft() if self.returned else next(self._text)
        self.taken.append(line)
        return line

    def keep_first(self) -> str:
        """The first line of the row in hand. The others will be read again."""
        self.returned.extendleft(reversed(self.taken[1:]))
        return self.taken[0].rstrip("\r\n")


class _Splitter:
    """Splits text into rows. A quote that goes wrong costs its own line and no other."""

    def __init__(self, file: Input, text: TextIO, layout: Layout) -> None:
        self._file = file
        self._layout = layout
        self._lines = _Lines(text)
        self._reader = csv.reader(
            self._lines, delimiter=layout.separator, skipinitialspace=layout.padded, strict=True
        )
        separator = re.escape(layout.separator)
        self._cell = re.compile(rf'(?:"((?:[^"]|"")*+)" *|([^{separator}]*)){separator}')

    def rows(self) -> Iterator[Row | Unreadable]:
        for number in count(1):
            after_bad_quote = bool(self._lines.returned)
            self._lines.taken.clear()
            try:
                cells = next(self._reader)
            except StopIteration:
                return
            except csv.Error:
                yield self._recover(number)
                continue
            if "".join(cells).strip(_BLANK):
                yield self._check(number, cells, after_bad_quote)

    def _check(self, number: int, cells: list[str], after_bad_quote: bool) -> Row | Unreadable:
        text = "".join(self._lines.taken).rstrip("\r\n")
        if self._spans_whole_rows():
            if len(cells) != self._layout.width:
                return self._recover(number)
            self._file.tell(
                "a quoted cell runs over lines that look like rows of their own; check its quotation marks.",
                self._place(number),
            )
        if after_bad_quote and len(cells) < self._layout.width:
            return Unreadable(self._place(number), _FRAGMENT, show_damage(text))
        return Row(number, cells, text)

    def _spans_whole_rows(self) -> bool:
        """The sign of a stray quote that a later one, such as an inch mark, happens to close."""
        lines, layout = self._lines.taken, self._layout
        if len(lines) == 1 or layout.width < 2:
            return False
        counts = [line.count(layout.separator) + 1 for line in lines if line.strip()]
        prose = not layout.padded and f"{layout.separator} " in lines[-1]
        return counts[0] >= layout.width and set(counts[1:]) == {layout.width} and not prose

    def _recover(self, number: int) -> Row | Unreadable:
        line = self._lines.keep_first()
        if len(line) > MOST_CELL_CHARACTERS:
            return Unreadable(self._place(number), _TOO_LONG, show_damage(line))
        cells = self._split_as_typed(line)
        if cells is None or len(cells) != self._layout.width:
            return Unreadable(self._place(number), _BAD_QUOTE, show_damage(line))
        return Row(number, cells, line)

    def _split_as_typed(self, line: str) -> list[str] | None:
        """Read `"Untitled" (blue)`, from a program that never quotes cells, as the text that it is."""
        cells = []
        for match in self._cell.finditer(line + self._layout.separator):
            quoted, bare = match.groups()
            if bare and bare.startswith('"') and bare.count('"') % 2:
                return None
            cells.append(bare if quoted is None else quoted.replace('""', '"'))
        return cells

    def _place(self, number: int) -> Position:
        return Position(self._file.name, "row", number)
