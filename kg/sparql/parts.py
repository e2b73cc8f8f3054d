"""A resource with its parts: the fragments of its IRI, which are all reachable from it by forward links."""

from collections.abc import Iterable, Iterator
from itertools import groupby

from pyoxigraph import DefaultGraph, NamedNode, Store, Triple

from kg.namespaces import STANDARD_PREFIXES

_FIRST = {STANDARD_PREFIXES["rdf"] + "type": 0, STANDARD_PREFIXES["rdfs"] + "label": 1}


def triples_of(store: Store, subject: NamedNode) -> list[Triple]:
    """What the default graph says about one subject, in reading order: class, label, then the rest."""
    quads = store.quads_for_pattern(subject, None, None, DefaultGraph())
    return sorted((quad.triple for quad in quads), key=_reading_order)


def with_parts(store: Store, resource: NamedNode) -> list[Triple]:
    """Every triple whose subject is `resource` or a fragment of it."""
    own = triples_of(store, resource)
    return [*own, *_parts(store, resource, own, set())]


def add_parts(store: Store, described: Iterable[Triple]) -> Iterator[Triple]:
    """Oxigraph's answer to a DESCRIBE, with the parts of each resource after it, and no triple twice."""
    given: set[object] = set()
    for subject, group in groupby(described, lambda triple: triple.subject):
        if not isinstance(subject, NamedNode):
            yield from group
        elif subject not in given:
            given.add(subject)
            own = sorted(group, key=_reading_order)
            yield from own
            yield from _parts(store, subject, own, given)


def _parts(store: Store, resource: NamedNode, own: list[Triple], given: set[object]) -> Iterator[Triple]:
    start = f"{resource.value}#"
    visited: set[NamedNode] = set()
    to_follow = own[::-1]
    while to_follow:
        part = to_follow.pop().object
        if isinstance(part, NamedNode) and part.value.startswith(start) and part not in visited:
            visited.add(part)
            triples = triples_of(store, part)
            to_follow += reversed(triples)
            if part not in given:
                given.add(part)
                yield from triples


def _reading_order(triple: Triple) -> tuple[int, str, str]:
    predicate = triple.predicate.value
    return _FIRST.get(predicate, len(_FIRST)), predicate, str(triple.object)
