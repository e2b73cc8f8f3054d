"""`/`: what is here, and where to go next."""

from itertools import islice

from flask import Blueprint, render_template
from pyoxigraph import DefaultGraph, NamedNode, QuerySolutions

from kg.web.cards import Card, card
from kg.web.editions import Edition
from kg.web.labels import labelled_value, objects, term
from kg.web.links import public_url
from kg.web.reader import reader
from kg.web.site import edition_if_any

blueprint = Blueprint("home", __name__)

_RECORDS_SHOWN = 12
_RECORDS_CONSIDERED = 48


@blueprint.get("/")
def home() -> str:
    """The sources with their counts, and a few records of each."""
    edition, endpoint = edition_if_any(), public_url("/sparql")
    if edition is None:
        return render_template("home.html", endpoint=endpoint)
    counts = edition.remembered(_record_counts)
    return render_template(
        "home.html",
        endpoint=endpoint,
        sources=[(labelled_value(edition.store, source), count) for source, count in counts.items()],
        total=sum(counts.values()),
        records=_some_records(edition, list(counts)[:_RECORDS_SHOWN]),
    )


def _record_counts(edition: Edition) -> dict[NamedNode, int]:
    query = (
        f"SELECT ?d (COUNT(*) AS ?n) {{ ?s {term('void:inDataset')} ?d }} GROUP BY ?d ORDER BY DESC(?n) ?d"
    )
    solutions = edition.store.query(query)
    assert isinstance(solutions, QuerySolutions)
    return {source: int(count.value) for source, count in solutions}


def _some_records(edition: Edition, sources: list[NamedNode]) -> list[Card]:
    """Records with a picture come first, and the sources take turns."""
    store = edition.store
    ranked = []
    for source in sources:
        quads = store.quads_for_pattern(None, term("void:inDataset"), source, DefaultGraph())
        records = [quad.subject for quad in islice(quads, _RECORDS_CONSIDERED)]
        marked = sorted((not objects(store, one, term("foaf:depiction")), str(one), one) for one in records)
        ranked += [((is_bare, turn), record) for turn, (is_bare, _, record) in enumerate(marked)]
    ranked.sort(key=lambda pair: pair[0])
    return [card(reader(), record) for _, record in ranked[:_RECORDS_SHOWN]]
