"""Files in, records out."""

import csv
import gzip
from collections.abc import Callable, Iterator
from pathlib import Path

import msgspec

from kg.read.finding import find_files
from kg.read.source import Data, Position, ReadOptions, SourceRecord, Unreadable

__all__ = ["Data", "Position", "ReadOptions", "SourceRecord", "Unreadable", "find_files", "read_file"]


def read_file(
    path: Path, options: ReadOptions, notify: Callable[[str], None]
) -> Iterator[SourceRecord | Unreadable]:
    """The records of one file."""
    opener = gzip.open if path.suffix == ".gz" else open
    with opener(path, "rt", encoding=options.encoding or "utf-8-sig", newline="") as text:
        if ".jsonl" in path.suffixes:
            decode = msgspec.json.Decoder(float_hook=str).decode
            for number, line in enumerate(text, 1):
                if line.strip():
                    yield SourceRecord(Position(str(path), "line", number), decode(line))
        else:
            for number, row in enumerate(csv.DictReader(text, delimiter=options.separator or ","), 2):
                yield SourceRecord(Position(str(path), "row", number), dict(row), tabular=True)
