"""Writes results and graphs with Oxigraph, and mends what its XML writers let through."""

import re
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from io import BufferedWriter, RawIOBase
from typing import IO, TYPE_CHECKING

from pyoxigraph import QueryBoolean, QueryResultsFormat, QuerySolutions, RdfFormat, Triple, serialize

from kg.namespaces import prefixes
from kg.sparql.failure import QueryFailure, Reason
from kg.sparql.formats import RDFXML, XML, Format

if TYPE_CHECKING:
    from _typeshed import ReadableBuffer

_NOT_IN_XML = re.compile(rb"[\x00-\x08\x0b\x0c\x0e-\x1f]|\xef\xbf[\xbe\xbf]")
# Oxigraph gives an element no name if its IRI does not end in one. A class can be given in another way.
_NAMELESS_CLASS = {
    b"\n\t<oxprefix: xmlns:oxprefix=": b"\n\t<rdf:Description rdf:type=",
    b"\n\t</oxprefix:>": b"\n\t</rdf:Description>",
}
_NAMELESS_PROPERTY = re.compile(rb'<oxprefix: xmlns:oxprefix="([^"]*)"')


def write_graph(triples: Iterable[Triple], format: Format, output: IO[bytes], base_iri: str) -> None:
    """Writes triples as they come, with the usual prefixes where the format has prefixes."""
    assert isinstance(format.syntax, RdfFormat)
    with _mended(output, format) as mended:
        serialize(triples, mended, format.syntax, prefixes=prefixes(base_iri))


def write_results(results: QuerySolutions | QueryBoolean, format: Format, output: IO[bytes]) -> None:
    """Writes the result of a SELECT or an ASK as it comes."""
    assert isinstance(format.syntax, QueryResultsFormat)
    with _mended(output, format) as mended:
        results.serialize(mended, format.syntax)


@contextmanager
def _mended(output: IO[bytes], format: Format) -> Iterator[IO[bytes]]:
    if format not in (XML, RDFXML):
        yield output
        return
    with BufferedWriter(_WellFormedXml(output)) as mended:
        yield mended


class _WellFormedXml(RawIOBase):
    """Escapes carriage returns, which XML parsers drop, and puts U+FFFD for what XML cannot hold at all.

    Whatever follows the last ">" is held back, so that no character or tag is seen in two halves.
    """

    def __init__(self, output: IO[bytes]) -> None:
        self._output = output
        self._held = bytearray()

    def writable(self) -> bool:
        return True

    def write(self, data: "ReadableBuffer") -> int:
        chunk = bytes(data)
        head, bracket, tail = chunk.rpartition(b">")
        if bracket:
            self._pass_on(bytes(self._held) + head + bracket)
            self._held.clear()
        self._held += tail
        return len(chunk)

    def _pass_on(self, xml: bytes) -> None:
        for wrong, right in _NAMELESS_CLASS.items():
            xml = xml.replace(wrong, right)
        if nameless := _NAMELESS_PROPERTY.search(xml):
            raise QueryFailure(
                Reason.WRONG_FORMAT,
                f"RDF/XML cannot express <{nameless[1].decode()}>, which does not end in an XML name. "
                "Choose another format, such as turtle.",
            )
        self._output.write(_NOT_IN_XML.sub("\ufffd".encode(), xml).replace(b"\r", b"&#13;"))
