"""Loads the shapes of a profile, in the one form that both engines are given."""

import re
from pathlib import Path

from msgspec import Struct
from pyoxigraph import BlankNode, Literal, NamedNode, Quad, RdfFormat, parse, serialize

from kg.datafiles import data_files, read_text
from kg.errors import WorkspaceError, did_you_mean
from kg.namespaces import turtle_base

CORE = "core"
SH = "http://www.w3.org/ns/shacl#"
_UNNAMED = "urn:heritage-kg:shapes:unnamed:"
_TARGETS = {f"{SH}target{what}" for what in ("Class", "Node", "SubjectsOf", "ObjectsOf")}


class Shapes(Struct, frozen=True):
    """Shapes as N-Triples, and the message of each."""

    triples: str
    messages: dict[str, str]

    @staticmethod
    def rule_name(shape: str) -> str:
        """The short name under which a shape's findings are reported. Empty for a shape without an IRI."""
        return "" if shape.startswith((_UNNAMED, "_:")) else re.split("[#/:]", shape)[-1]


def load_shapes(workspace: Path, profile: str, base_iri: str) -> Shapes:
    """The core shapes together with the profile's."""
    files = data_files(workspace, "shapes", ".ttl")
    if profile not in files:
        hint = did_you_mean(profile, files) or f" The profiles are: {', '.join(files)}."
        raise WorkspaceError(f'There is no profile "{profile}".{hint}')
    quads = [quad for name in dict.fromkeys((CORE, profile)) for quad in _read(files[name], base_iri)]
    quads = _with_named_shapes(quads)
    messages: dict[str, str] = {}
    for subject, predicate, text, _ in quads:
        is_message = predicate.value == f"{SH}message" and isinstance(text, Literal)
        if is_message and (subject.value not in messages or text.language in ("en", None)):
            messages[subject.value] = text.value
    return Shapes((serialize(quads, format=RdfFormat.N_TRIPLES) or b"").decode(), messages)


def _read(path: Path, base_iri: str) -> list[Quad]:
    try:
        text = read_text(path)
        quads = list(parse(text, RdfFormat.TURTLE, base_iri=turtle_base(base_iri), rename_blank_nodes=True))
    except SyntaxError as error:
        raise WorkspaceError(f"{path} is not valid Turtle: {error}") from error
    if not any(quad.predicate.value in _TARGETS for quad in quads):
        raise WorkspaceError(f"{path} has no shape with a target, so it would pass every record.")
    return quads


def _with_named_shapes(quads: list[Quad]) -> list[Quad]:
    """Gives `sh:property [ ... ]` an IRI, since each engine would label the blank node in its own way."""
    shapes = [q.object for q in quads if q.predicate.value == f"{SH}property"]
    shapes += [q.subject for q in quads if q.predicate.value in _TARGETS]
    blank = [shape for shape in dict.fromkeys(shapes) if isinstance(shape, BlankNode)]
    names: dict[object, NamedNode] = {shape: NamedNode(f"{_UNNAMED}{n}") for n, shape in enumerate(blank)}
    return [Quad(names.get(q.subject, q.subject), q.predicate, names.get(q.object, q.object)) for q in quads]
