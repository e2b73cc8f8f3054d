"""Hands triples over to RDFLib, with dates before the year 1 intact."""

import re
from datetime import UTC, datetime
from typing import IO, Self

import pyoxigraph
from rdflib import XSD, BNode, Graph, Literal, URIRef
from rdflib.term import Node

_DATE_TIME = re.compile(r"(-?\d{4,})(-\d\d-\d\dT.*)")
_CYCLE_YEARS = 400  # the Gregorian calendar repeats itself after these


class _FarDateTime(datetime):
    """A moment outside Python's years 1 to 9999: the same day of another 400-year cycle, and how many away.

    RDFLib takes such an `xsd:dateTime` for malformed, and pySHACL then raises or reports a false violation.
    Python tries a subclass's comparison first, so these also compare rightly with ordinary datetimes.
    """

    cycles = 0

    @classmethod
    def parse(cls, year: int, rest: str) -> Self:
        """Raises ValueError for a day that does not exist."""
        moment = cls.fromisoformat(f"{2000 + year % _CYCLE_YEARS}{rest}")
        moment.cycles = year // _CYCLE_YEARS - 2000 // _CYCLE_YEARS
        return moment

    def _minus(self, other: datetime) -> float:
        def seconds(moment: datetime) -> float:
            offset = moment.cycles * 146_097 * 86_400 if isinstance(moment, _FarDateTime) else 0
            return offset + datetime.combine(moment.date(), moment.time(), moment.tzinfo or UTC).timestamp()

        return seconds(self) - seconds(other)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, datetime) and self._minus(other) == 0

    def __ne__(self, other: object) -> bool:
        return not self == other

    def __lt__(self, other: datetime) -> bool:  # type: ignore[override]
        return self._minus(other) < 0

    def __le__(self, other: datetime) -> bool:  # type: ignore[override]
        return self._minus(other) <= 0

    def __gt__(self, other: datetime) -> bool:  # type: ignore[override]
        return self._minus(other) > 0

    def __ge__(self, other: datetime) -> bool:  # type: ignore[override]
        return self._minus(other) >= 0

    def __hash__(self) -> int:
        return hash((self.cycles, self.isoformat()))


def to_rdflib(triples: str | IO[bytes]) -> Graph:
    """An RDFLib graph of these N-Triples."""
    graph = Graph()
    for subject, predicate, obj, _ in pyoxigraph.parse(triples, pyoxigraph.RdfFormat.N_TRIPLES):
        graph.add((_node(subject), _node(predicate), _node(obj)))
    return graph


def _node(term: pyoxigraph.NamedNode | pyoxigraph.BlankNode | pyoxigraph.Literal) -> Node:
    if not isinstance(term, pyoxigraph.Literal):
        return URIRef(term.value) if isinstance(term, pyoxigraph.NamedNode) else BNode(term.value)
    datatype = URIRef(term.datatype.value)
    if term.language or datatype == XSD.string:
        return Literal(term.value, lang=term.language)
    if datatype == XSD.dateTime:
        return _date_time(term.value)
    return Literal(term.value, datatype=datatype, normalize=False)


def _date_time(text: str) -> Literal:
    match = _DATE_TIME.fullmatch(text)
    if match is None or 1 <= int(match[1]) <= 9999:
        return Literal(text, datatype=XSD.dateTime, normalize=False)
    # Made as a string and then retyped, because RDFLib logs a traceback for each value that it cannot read.
    far = Literal(text)
    far._datatype = XSD.dateTime
    try:
        far._value, far._ill_typed = _FarDateTime.parse(int(match[1]), match[2]), False
    except ValueError:
        far._value, far._ill_typed = None, True
    return far
