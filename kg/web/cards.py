"""A record or an authority in a list: its name, who made it and when, and a picture."""

from msgspec import Struct

from kg.sparql.table import Term
from kg.web.entry import byline, picture_url
from kg.web.labels import Value, labelled_value
from kg.web.reader import Reader


class Card(Struct, frozen=True):
    """One item of a list."""

    name: Value
    byline: str
    image: str | None


def card(graph: Reader, resource: Term) -> Card:
    """The card for a resource."""
    return Card(labelled_value(graph.store, resource), byline(graph, resource), picture_url(graph, resource))
