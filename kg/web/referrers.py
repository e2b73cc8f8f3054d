"""What points to an agent, place, concept, set or source: a paged list for each way of pointing."""

import math
import re
from collections import defaultdict
from collections.abc import Iterable, Iterator

from flask import request
from msgspec import Struct
from pyoxigraph import DefaultGraph, NamedNode
from werkzeug.exceptions import NotFound

from kg.iris import slug
from kg.model.elements import Element, Kind, Node
from kg.web.cards import Card, card
from kg.web.editions import Edition
from kg.web.labels import labelled_value
from kg.web.reader import FOLDERS, Reader, most_specific_first, public, reader
from kg.web.site import edition
from kg.web.wording import INFLUENCED_BY

PAGE_SIZE = 48
_SORTED_BY_NAME_UP_TO = 1000
_NUMBERING = re.compile(r"-(?:\d+|[0-9a-f]{8})(?=-|$)")

# A way of pointing: the folder of what points, its fragment without numbers, and the property.
_Way = tuple[str, str, str]

_OTHERWISE = "Mentioned in"
_BETTER_HEADINGS = {
    "As creator": "Works",
    "As broader term": "Narrower terms",
    "As within": "Places within it",
    "As part of": "Members",
}
_WAYS_OF_NO_ELEMENT: dict[str, dict[_Way, str]] = {
    "source": {("item", "", "void:inDataset"): "Records"},
    "concept": {
        ("concept", "", "skos:topConceptOf"): "Top terms",
        ("concept", "", "skos:inScheme"): "All terms",
        ("item", "production-creator", "crm:P2_has_type"): "As a maker's role",
        ("item", "production-contributor", "crm:P2_has_type"): "As a contributor's role",
    },
    "agent": {
        ("item", "production", INFLUENCED_BY): "Works by others, after or in this manner",
        (
            "item",
            "production-attribution-creator",
            "crm:P14_carried_out_by",
        ): "Doubtful or former attributions",
        ("agent", "birth", INFLUENCED_BY): "Workshops, schools and followers",
    },
}


class Listing(Struct, frozen=True):
    """One page of one list."""

    key: str
    heading: str
    total: int
    page: int
    pages: int
    cards: list[Card]


def referrer_lists(resource: NamedNode) -> list[Listing]:
    """Each list at its first page, but for the one that `?list=` and `?page=` choose."""
    if reader().folder(resource) == "item":
        return []
    return [
        _listing(heading, iris) for heading, iris in edition().remembered(_referrers, resource.value).items()
    ]


def _listing(heading: str, iris: list[str]) -> Listing:
    graph, key, pages = reader(), slug(heading), math.ceil(len(iris) / PAGE_SIZE)
    page = request.args.get("page", 1, int) if request.args.get("list") == key else 1
    if not 1 <= page <= pages:
        raise NotFound(f"This list ends at page {pages}.")
    if len(iris) <= _SORTED_BY_NAME_UP_TO:
        iris = sorted(iris, key=lambda iri: labelled_value(graph.store, NamedNode(iri)).text.casefold())
    shown = iris[(page - 1) * PAGE_SIZE : page * PAGE_SIZE]
    return Listing(key, heading, len(iris), page, pages, [card(graph, NamedNode(iri)) for iri in shown])


def _referrers(edition: Edition, iri: str) -> dict[str, list[str]]:
    """The IRIs of the things that point to `iri`, themselves or through a part, by heading."""
    graph, resource = reader(), NamedNode(iri)
    ways = {
        (*place, graph.iri(name)): heading for (*place, name), heading in _ways_to(graph, resource).items()
    }
    found: dict[str, set[str]] = defaultdict(set)
    for subject, predicate, _, _ in edition.store.quads_for_pattern(None, None, resource, DefaultGraph()):
        owner, _, fragment = str(subject)[1:-1].partition("#")
        way = (graph.folder(subject), _NUMBERING.sub("", fragment), predicate)
        found[ways.get(way, _OTHERWISE)].add(owner)
    found[_OTHERWISE] = found[_OTHERWISE].difference(*(found[h] for h in set(found) - {_OTHERWISE}), [iri])
    if found.get("Top terms") == found.get("All terms"):
        found.pop("Top terms", None)
    return {heading: sorted(found[heading]) for heading in (*ways.values(), _OTHERWISE) if found.get(heading)}


def _ways_to(graph: Reader, resource: NamedNode) -> dict[_Way, str]:
    ways: dict[_Way, str] = {}
    for folder in dict.fromkeys([*FOLDERS.values(), "item"]):
        for fragment, element in _linking(graph, graph.elements_of(folder), ()):
            if graph.fits(resource, element):
                heading = f"As {element.label.lower()}"
                way = (folder, fragment, element.predicate or element.shortcut or "")
                ways.setdefault(way, _BETTER_HEADINGS.get(heading, heading))
    return ways | _WAYS_OF_NO_ELEMENT.get(graph.folder(resource), {})


def _linking(
    graph: Reader, elements: Iterable[Element], above: tuple[str, ...]
) -> Iterator[tuple[str, Element]]:
    """The elements whose values are shared nodes, each with the fragments that the link can start from."""
    for element in most_specific_first(elements):
        for steps in _fragments(graph, above, element.via):
            if element.kind in FOLDERS:
                yield "-".join(steps), element
            elif element.kind in (Kind.GROUP, Kind.TEXT) and not above:  # deeper ones are only mentions
                yield from _linking(graph, public(element.children.values()), (*steps, element.name))


def _fragments(graph: Reader, above: tuple[str, ...], via: tuple[str, ...]) -> list[tuple[str, ...]]:
    """A step adds its name to the fragment, except in a family where the step is the thing itself."""
    fragments = [above]
    for step in via:
        kinds = {isinstance(family[step], Node) for family in graph.table.nodes.values() if step in family}
        fragments = [(*steps, step) if is_node else steps for steps in fragments for is_node in sorted(kinds)]
    return fragments
