"""Files in, a stream of source records out, each with its position."""

from kg.read.finding import find_files
from kg.read.formats import read_file
from kg.read.source import Data, Position, ReadOptions, SourceRecord, Unreadable

__all__ = ["Data", "Position", "ReadOptions", "SourceRecord", "Unreadable", "find_files", "read_file"]
