"""`/ns`: the graph's own terms, from `ontology/*.ttl`."""

from pathlib import Path

from flask import Blueprint, Response, render_template
from pyoxigraph import NamedNode, Quad, RdfFormat, Store, Triple, parse

from kg.datafiles import data_files, read_text
from kg.errors import WorkspaceError
from kg.namespaces import turtle_base
from kg.sparql.formats import GRAPH_FORMATS
from kg.sparql.parts import triples_of
from kg.web.labels import in_best_language, label_of, objects, term
from kg.web.negotiation import document_format
from kg.web.responses import graph_response
from kg.web.site import base_iri, site

blueprint = Blueprint("terms", __name__)


@blueprint.get("/ns")
def terms() -> Response:
    """The terms as a page, with an anchor for each, or as RDF."""
    triples = own_terms()
    if format := document_format():
        return graph_response(triples, format)
    store = Store()
    store.extend(Quad(*triple) for triple in triples)
    namespace = f"{base_iri()}/ns#"
    subjects = dict.fromkeys(triple.subject for triple in triples)
    declared = [node for node in subjects if isinstance(node, NamedNode) and node.value.startswith(namespace)]
    entries = [_entry(store, node) for node in declared]
    return Response(render_template("terms.html", namespace=namespace, terms=entries, formats=GRAPH_FORMATS))


def own_terms() -> list[Triple]:
    """All that the workspace's ontology files say."""
    files = data_files(site().workspace, "ontology", ".ttl")
    return [triple for path in files.values() for triple in _read(path)]


def _read(path: Path) -> list[Triple]:
    quads = parse(
        read_text(path), RdfFormat.TURTLE, base_iri=turtle_base(base_iri()), rename_blank_nodes=True
    )
    try:
        return [quad.triple for quad in quads]
    except SyntaxError as error:
        raise WorkspaceError(f"{path}: {error}") from error


def _entry(store: Store, node: NamedNode) -> dict[str, object]:
    wording = [term(name) for name in ("rdfs:label", "skos:prefLabel", "rdfs:comment", "skos:definition")]
    return {
        "name": node.value.partition("#")[2],
        "label": label_of(store, node),
        "comment": in_best_language(found for name in wording[2:] for found in objects(store, node, name)),
        "facts": [triple for triple in triples_of(store, node) if triple.predicate not in wording],
    }
