"""The formats of results and graphs: their names, media types and Oxigraph's writers."""

from typing import Literal

from msgspec import Struct
from pyoxigraph import QueryResultsFormat, RdfFormat

from kg.errors import QueryError, did_you_mean

Kind = Literal["select", "ask", "graph"]


class Format(Struct, frozen=True):
    """One format. `aliases` are the other names and media types by which clients ask for it."""

    name: str
    label: str
    syntax: QueryResultsFormat | RdfFormat
    aliases: tuple[str, ...] = ()

    @property
    def media_type(self) -> str:
        """The registered media type, without parameters."""
        return self.syntax.media_type.partition(";")[0]

    def is_called(self, name: str) -> bool:
        """Whether `name` is this format's name, media type or alias."""
        return name.lower() in (self.name, self.media_type, *self.aliases)


JSON = Format("json", "JSON", QueryResultsFormat.JSON, ("srj", "application/json"))
XML = Format("xml", "XML", QueryResultsFormat.XML, ("srx", "application/xml", "text/xml"))
CSV = Format("csv", "CSV", QueryResultsFormat.CSV)
TSV = Format("tsv", "TSV", QueryResultsFormat.TSV)
TURTLE = Format(
    "turtle",
    "Turtle",
    RdfFormat.TURTLE,
    ("ttl", "n3", "application/turtle", "application/x-turtle", "text/n3"),
)
NTRIPLES = Format("ntriples", "N-Triples", RdfFormat.N_TRIPLES, ("nt", "n-triples", "text/plain"))
NQUADS = Format("nquads", "N-Quads", RdfFormat.N_QUADS, ("nq", "n-quads"))
TRIG = Format("trig", "TriG", RdfFormat.TRIG)
JSONLD = Format("jsonld", "JSON-LD", RdfFormat.JSON_LD, ("json-ld", "json", "application/json"))
RDFXML = Format(
    "rdfxml", "RDF/XML", RdfFormat.RDF_XML, ("rdf", "rdf+xml", "xml", "application/xml", "text/xml")
)

# The first of each is what a client gets that accepts anything.
RESULT_FORMATS = (JSON, XML, CSV, TSV)
GRAPH_FORMATS = (TURTLE, NTRIPLES, NQUADS, TRIG, JSONLD, RDFXML)
FORMATS = {format.name: format for format in (*RESULT_FORMATS, *GRAPH_FORMATS)}


def find_format(name: str, choices: tuple[Format, ...]) -> Format | None:
    """The one of `choices` that goes by this name."""
    return next((format for format in choices if format.is_called(name)), None)


def check_format_name(name: str) -> None:
    """Raises unless some format goes by this name."""
    if find_format(name, tuple(FORMATS.values())) is None:
        hint = did_you_mean(name, FORMATS) or f" Choose one of: {', '.join(FORMATS)}."
        raise QueryError(f'There is no format "{name}".{hint}')
