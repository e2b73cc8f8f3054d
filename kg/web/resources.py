"""`/id/…` names a thing and redirects to `/doc/…`, which describes it."""

from collections import defaultdict
from urllib.parse import urlencode

from flask import Blueprint, Response, render_template, request
from pyoxigraph import DefaultGraph, NamedNode, Triple
from werkzeug.exceptions import Gone, NotFound

from kg.iris import decode_id, encode_id
from kg.sparql.formats import JSONLD, NTRIPLES, RDFXML, TURTLE
from kg.sparql.parts import with_parts
from kg.sparql.table import Term
from kg.store.snapshots import is_withdrawn, newer_id
from kg.web.entry import entry
from kg.web.links import location
from kg.web.negotiation import document_format
from kg.web.reader import reader
from kg.web.referrers import referrer_lists
from kg.web.responses import graph_response
from kg.web.site import edition, site

blueprint = Blueprint("resources", __name__)


@blueprint.get("/id/<path:path>")
def thing(path: str) -> Response:
    """A painting cannot be sent over HTTP, so the answer points to a document about it."""
    return _moved("id", path) or _see_other(_find(path))


@blueprint.get("/doc/<path:path>")
def document(path: str) -> Response:
    """The thing with its parts, as a page or as RDF."""
    if moved := _moved("doc", path):
        return moved
    found = _find(path)
    if found != path:
        return _see_other(found)
    resource = _resource(path)
    triples = with_parts(edition().store, resource)
    if format := document_format():
        return graph_response(triples, format)
    page = render_template(
        "resource.html",
        iri=resource.value,
        path=f"/doc/{path}",
        entry=entry(reader(), resource),
        lists=referrer_lists(resource),
        formats=(TURTLE, JSONLD, RDFXML, NTRIPLES),
        triples=triples,
        by_subject=_by_fragment(triples),
    )
    return Response(page)


def _moved(route: str, path: str) -> Response | None:
    """The permanent redirect for a superseded id."""
    kind, source, typed = [*path.split("/", 2), "", ""][:3]
    new_id = newer_id(site().workspace, source, decode_id(typed)) if kind == "item" else None
    return None if new_id is None else _redirect(f"/{route}/item/{source}/{encode_id(new_id)}", 301)


def _find(path: str) -> str:
    """The published path that the visitor means, who may have typed a record's id as it is."""
    kind, source, typed = [*path.split("/", 2), "", ""][:3]
    is_item = kind == "item" and bool(typed)
    ids = [decode_id(typed), typed] if is_item else []
    for candidate in (path, *(f"item/{source}/{encode_id(record_id)}" for record_id in ids)):
        if _is_published(candidate):
            return candidate
    if any(is_withdrawn(site().workspace, source, record_id) for record_id in ids):
        raise Gone("This record has been withdrawn.")
    raise NotFound("Nothing is published at this address.")


def _is_published(path: str) -> bool:
    try:
        resource = _resource(path)
    except ValueError:
        return False
    quads = edition().store.quads_for_pattern(resource, None, None, DefaultGraph())
    return "#" not in path and next(quads, None) is not None


def _resource(path: str) -> NamedNode:
    return NamedNode(f"{edition().base_iri}/id/{path}")


def _see_other(path: str) -> Response:
    return _redirect(f"/doc/{path}", 303)


def _redirect(path: str, status: int) -> Response:
    parameters = urlencode(list(request.args.items(multi=True)))
    target = location(path) + (f"?{parameters}" if parameters else "")
    return Response(f"See {target}\n", status, {"Location": target}, mimetype="text/plain")


def _by_fragment(triples: list[Triple]) -> dict[str, list[tuple[Term, Term]]]:
    grouped = defaultdict(list)
    for subject, predicate, value in triples:
        grouped[subject.value.partition("#")[2]].append((predicate, value))
    return grouped
