"""The shapes that a record is checked against, in the one form that both engines are given."""

from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path

from msgspec import Struct
from pyoxigraph import BlankNode, NamedNode, Quad, RdfFormat, serialize

from kg.namespaces import STANDARD_PREFIXES, prefixes
from kg.validate.profiles import CORE, SH, TARGETS, load_profile, local_name, rules_of, value_of

_UNNAMED = "urn:heritage-kg:shapes:unnamed:"
_RDF = STANDARD_PREFIXES["rdf"]
_INSIDE_A_PATH = (f"{_RDF}first", f"{_RDF}rest", f"{SH}alternativePath", f"{SH}inversePath")


class Shapes(Struct, frozen=True):
    """Shapes as N-Triples, and what is needed to word their findings. The keys are the shapes' IRIs."""

    triples: str
    messages: dict[str, str]
    elements: dict[str, str]
    labels: dict[str, str]  # a shape's name, or else its path
    target_marks: tuple[str, ...]  # N-Triples have one of these if the profile's own shapes apply to them

    @staticmethod
    def rule_name(shape: str) -> str:
        """The short name under which a shape's findings are reported. Empty for a shape without an IRI."""
        return "" if shape.startswith((_UNNAMED, "_:")) else local_name(shape)


def load_shapes(workspace: Path, profile: str, base_iri: str) -> Shapes:
    """The core shapes together with the profile's."""
    profiles = [load_profile(workspace, name, base_iri) for name in dict.fromkeys((CORE, profile))]
    quads = _with_named_shapes([quad for one in profiles for quad in one.quads])
    return Shapes(
        (serialize(quads, format=RdfFormat.N_TRIPLES) or b"").decode(),
        {shape: rule.message for shape, rule in rules_of(quads).items()},
        _said(quads, f"{prefixes(base_iri)['kg']}element"),
        _paths(quads) | _said(quads, f"{SH}name"),
        tuple({f" {quad.object} " for quad in profiles[-1].quads if quad.predicate.value in TARGETS}),
    )


def _said(quads: list[Quad], predicate: str) -> dict[str, str]:
    return {value_of(q.subject): value_of(q.object) for q in quads if q.predicate.value == predicate}


def _paths(quads: list[Quad]) -> dict[str, str]:
    inside: defaultdict[object, list[Quad]] = defaultdict(list)
    for quad in (quad for quad in quads if quad.predicate.value in _INSIDE_A_PATH):
        inside[quad.subject].append(quad)

    def steps(path: object) -> Iterator[str]:
        for quad in sorted(inside.pop(path, []), key=lambda quad: quad.predicate.value):
            yield from steps(quad.object)
        if isinstance(path, NamedNode) and path.value != f"{_RDF}nil":
            yield local_name(path.value)

    return {
        value_of(q.subject): " / ".join(steps(q.object)) for q in quads if q.predicate.value == f"{SH}path"
    }


def _with_named_shapes(quads: list[Quad]) -> list[Quad]:
    """Gives `sh:property [ ... ]` an IRI, since each engine would label the blank node in its own way."""
    shapes = [q.object for q in quads if q.predicate.value == f"{SH}property"]
    shapes += [q.subject for q in quads if q.predicate.value in TARGETS]
    blank = [shape for shape in dict.fromkeys(shapes) if isinstance(shape, BlankNode)]
    names: dict[object, NamedNode] = {shape: NamedNode(f"{_UNNAMED}{n}") for n, shape in enumerate(blank)}
    return [Quad(names.get(q.subject, q.subject), q.predicate, names.get(q.object, q.object)) for q in quads]
