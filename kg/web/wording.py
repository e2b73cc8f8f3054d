"""The words for the values that have a structure: makers, dates and measurements."""

import re

from msgspec import structs
from pyoxigraph import Literal, NamedNode

from kg.model.elements import Element, Kind
from kg.sparql.table import Term
from kg.values.links import parse_link
from kg.web.labels import Value, labelled_value, plain_value
from kg.web.reader import Reader

INFLUENCED_BY = "crm:P15_was_influenced_by"
_HAS_TYPE = "crm:P2_has_type"
_YEAR = re.compile(r"-?\d+")


def makers(graph: Reader, production: Term, element: Element) -> list[Value]:
    """Everyone named in a making, the real makers first. The others never appear without their qualifier."""
    predicate = element.predicate or ""
    parts = _shares(graph, production, element, "crm:P9_consists_of")
    doubted = _shares(graph, production, element, "crm:P140i_was_attributed_by", "crm:P141_assigned")
    with_part = {agent for share in parts for agent in graph.get(share, predicate)}
    plain = [agent for agent in graph.get(production, predicate) if agent not in with_part]
    values = [labelled_value(graph.store, agent) for agent in plain] + [
        _qualified(graph, agent, share)
        for share in (*parts, *doubted)
        for agent in (*graph.get(share, predicate), *graph.get(share, INFLUENCED_BY))
    ]
    return sorted(values, key=lambda value: bool(value.before))


def _shares(graph: Reader, production: Term, element: Element, *path: str) -> list[Term]:
    own = re.compile(rf"-{re.escape(element.name)}-\w+>")
    return [share for share in graph.get(production, *path) if own.search(str(share))]


def _qualified(graph: Reader, agent: Term, share: Term) -> Value:
    name = labelled_value(graph.store, agent)
    before, after = [], []
    for kind in graph.get(share, _HAS_TYPE):
        words = labelled_value(graph.store, kind).text
        is_qualifier = isinstance(kind, NamedNode) and kind.value.startswith(graph.own_namespace)
        if not is_qualifier or kind == graph.iri("kg:with-others"):
            after.append(words)
        elif not name.text.casefold().startswith(f"{words.casefold()} "):  # a workshop's name says it already
            before.append(words)
    return structs.replace(name, before=" ".join(before), after=", ".join(after))


def wording(graph: Reader, value: Term, element: Element) -> Value:
    """One value of any element but a maker."""
    if element.kind is Kind.DATE:
        return _date(graph, value)
    if element.kind is Kind.DIMENSIONS and isinstance(value, NamedNode):
        return _measurement(graph, value, element)
    if element.kind in (Kind.LINK, Kind.AUTHORITY_LINK):
        return plain_value(value, shorten=False)
    shown = labelled_value(graph.store, value)
    if element.kind is Kind.REFERENCE and shown.href is None and " " not in shown.text:
        return structs.replace(shown, href=parse_link(shown.text))
    if element.kind is Kind.TEXT:
        kinds = [kind for kind in graph.get(value, _HAS_TYPE) if graph.folder(kind)]
        return structs.replace(shown, after=_words(graph, kinds))
    return shown


def _date(graph: Reader, span: Term) -> Value:
    """The source's wording, and for a date before our era that does not say so, its years."""
    shown = labelled_value(graph.store, span)
    bounds = [*graph.get(span, "crm:P82a_begin_of_the_begin"), *graph.get(span, "crm:P82b_end_of_the_end")]
    years = [
        int(year[0]) for bound in bounds if isinstance(bound, Literal) and (year := _YEAR.match(bound.value))
    ]
    if min(years, default=1) > 0 or "BC" in shown.text.upper().replace(".", ""):
        return shown
    named = dict.fromkeys(f"{1 - year} BC" if year <= 0 else f"AD {year}" for year in years)
    return structs.replace(shown, after=" – ".join(named))


def _measurement(graph: Reader, dimension: Term, element: Element) -> Value:
    amount = _words(
        graph, [*graph.get(dimension, "crm:P90_has_value"), *graph.get(dimension, "crm:P91_has_unit")], " "
    )
    kinds = [] if element.measures else graph.get(dimension, _HAS_TYPE)
    about = "about" if element.measures and graph.has_type(dimension, "approximate") else ""
    return Value(
        amount, before=about, after=_words(graph, [*kinds, *graph.get(dimension, "kg:measuredPart")])
    )


def _words(graph: Reader, terms: list[Term], separator: str = ", ") -> str:
    return separator.join(labelled_value(graph.store, found).text for found in terms)
