"""The shapes that a record is checked against, in the one form that both engines are given."""

from pathlib import Path

from msgspec import Struct
from pyoxigraph import BlankNode, NamedNode, Quad, RdfFormat, serialize

from kg.namespaces import prefixes
from kg.validate.profiles import CORE, SH, TARGETS, load_profile, local_name, rules_of, value_of

_UNNAMED = "urn:heritage-kg:shapes:unnamed:"


class Shapes(Struct, frozen=True):
    """Shapes as N-Triples, with the message of each and the element that it is about."""

    triples: str
    messages: dict[str, str]
    elements: dict[str, str]

    @staticmethod
    def rule_name(shape: str) -> str:
        """The short name under which a shape's findings are reported. Empty for a shape without an IRI."""
        return "" if shape.startswith((_UNNAMED, "_:")) else local_name(shape)


def load_shapes(workspace: Path, profile: str, base_iri: str) -> Shapes:
    """The core shapes together with the profile's."""
    profiles = [load_profile(workspace, name, base_iri) for name in dict.fromkeys((CORE, profile))]
    quads = _with_named_shapes([quad for one in profiles for quad in one.quads])
    about = f"{prefixes(base_iri)['kg']}element"
    return Shapes(
        (serialize(quads, format=RdfFormat.N_TRIPLES) or b"").decode(),
        {shape: rule.message for shape, rule in rules_of(quads).items()},
        {value_of(quad.subject): value_of(quad.object) for quad in quads if quad.predicate.value == about},
    )


def _with_named_shapes(quads: list[Quad]) -> list[Quad]:
    """Gives `sh:property [ ... ]` an IRI, since each engine would label the blank node in its own way."""
    shapes = [q.object for q in quads if q.predicate.value == f"{SH}property"]
    shapes += [q.subject for q in quads if q.predicate.value in TARGETS]
    blank = [shape for shape in dict.fromkeys(shapes) if isinstance(shape, BlankNode)]
    names: dict[object, NamedNode] = {shape: NamedNode(f"{_UNNAMED}{n}") for n, shape in enumerate(blank)}
    return [Quad(names.get(q.subject, q.subject), q.predicate, names.get(q.object, q.object)) for q in quads]
