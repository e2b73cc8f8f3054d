"""A query's complete result, and how to read it as a table."""

from collections.abc import Iterator
from typing import BinaryIO

from msgspec import Struct
from pyoxigraph import (
    BlankNode,
    Literal,
    NamedNode,
    QueryBoolean,
    RdfFormat,
    Triple,
    parse,
    parse_query_results,
)

from kg.sparql.formats import Format, Kind

Term = NamedNode | BlankNode | Literal | Triple
Row = tuple[Term | None, ...]


class Answer(Struct, frozen=True):
    """A whole result, never part of one. `file` is at its start, and is gone once it is closed."""

    kind: Kind
    format: Format
    file: BinaryIO

    @property
    def media_type(self) -> str:
        """The media type of the file's content, which is always UTF-8."""
        return self.format.media_type

    def table(self) -> tuple[list[str], Iterator[Row]]:
        """The column names and the rows, read as they are asked for. Not for CSV, which loses the terms."""
        syntax = self.format.syntax
        if isinstance(syntax, RdfFormat):
            quads = parse(self.file, syntax, lenient=True)
            return ["subject", "predicate", "object"], (tuple(quad.triple) for quad in quads)
        results = parse_query_results(self.file, syntax)
        if isinstance(results, QueryBoolean):
            return ["answer"], iter([(Literal(bool(results)),)])
        return [variable.value for variable in results.variables], (tuple(row) for row in results)
