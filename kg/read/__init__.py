"""Files in, a stream of source records out, each with its position."""

from kg.read.finding import find_files
from kg.read.formats import read_file
from kg.read.source import Data, Position, ReadOptions, SourceRecord, Unreadable
from kg.read.transcript import MOST_TRANSCRIPT_BYTES, read_transcript
from kg.read.xml_head import xml_namespaces

__all__ = [
    "MOST_TRANSCRIPT_BYTES",
    "Data",
    "Position",
    "ReadOptions",
    "SourceRecord",
    "Unreadable",
    "find_files",
    "read_file",
    "read_transcript",
    "xml_namespaces",
]
