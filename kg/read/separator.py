"""Tell how a text table is separated into cells."""

import csv
import io
import re
from collections import Counter
from dataclasses import dataclass
from itertools import islice

from kg.read.header import looks_like_values

_CANDIDATES = ("\t", ";", ",", "|")  # in order of preference, where they fit equally well
_NO_SEPARATOR = "\uffff"  # not a character, so each row of a one-column file is one cell
_SAMPLE_ROWS = 200


@dataclass(frozen=True)
class Layout:
    separator: str
    width: int  # the usual number of cells in a row
    padded: bool  # whether a space follows every separator


def detect_layout(sample: str, separator: str | None) -> Layout:
    """The layout of a table that starts with `sample`, under the given separator if there is one."""
    separator = separator or _best_separator(sample)
    rows = _split(sample, separator, padded=False)
    width = _usual_width(rows)
    padded = separator != " " and width > 1 and _is_padded(next(row for row in rows if len(row) == width))
    return Layout(separator, _usual_width(_split(sample, separator, padded)), padded)


def _best_separator(sample: str) -> str:
    if not sample.strip("".join(_CANDIDATES) + " \r\n"):
        return next((separator for separator in _CANDIDATES if separator in sample), _NO_SEPARATOR)
    fits = {separator: _fit(sample, separator) for separator in _CANDIDATES if separator in sample}
    best = max(fits, key=lambda separator: fits[separator], default=None)
    return best if best and fits[best] > (0, 0) else _NO_SEPARATOR


def _split(sample: str, separator: str, padded: bool) -> list[list[str]]:
    rows = csv.reader(io.StringIO(sample, newline=""), delimiter=separator, skipinitialspace=padded)
    return list(islice((row for row in rows if "".join(row).strip()), _SAMPLE_ROWS))


def _usual_width(rows: list[list[str]]) -> int:
    widths = Counter(len(row) for row in rows if len(row) > 1)
    return max(widths, key=lambda width: (widths[width], width), default=1)


def _is_padded(row: list[str]) -> bool:
    return row[1].startswith(" ") and all(cell.startswith(" ") for cell in row[2:] if cell)


def _fit(sample: str, separator: str) -> tuple[float, int]:
    """How evenly the separator divides the rows, from 0 up, and into how many cells."""
    rows = _split(sample, separator, padded=True)
    divided = [row for row in rows if len(row) > 1]
    if not divided or (len(rows[0]) == 1 and _is_one_column(sample, separator, rows)):
        return 0, 0
    width = _usual_width(rows)
    even = [row for row in divided if len(row) == width]
    evenness = (len(even) + len(divided)) / (2 * len(rows))
    has_names = not looks_like_values(divided[0]) or not looks_like_values(even[0])
    return round(evenness + 0.5 * has_names, 1), width


def _is_one_column(sample: str, separator: str, rows: list[list[str]]) -> bool:
    """For a file that starts with a single cell: whether the separator is only punctuation further down."""
    if separator != "\t" and not re.search(re.escape(separator) + "[^ ]", sample):
        return True
    start = next(index for index, row in enumerate(rows) if len(row) > 1)
    divided = [row for row in rows if len(row) > 1]
    return len(divided) < max(2, 0.6 * (len(rows) - start)) or all(map(looks_like_values, divided))
