"""A profile: a table of rules in `shapes/NAME.csv`, SHACL in `shapes/NAME.ttl`, or both."""

import re
from pathlib import Path

from msgspec import Struct
from pyoxigraph import Literal, Quad, RdfFormat, parse

from kg.datafiles import data_files, read_text
from kg.errors import WorkspaceError, did_you_mean
from kg.iris import encode_id
from kg.lift.terms import Names, Types
from kg.model.table import load_elements
from kg.namespaces import STANDARD_PREFIXES, prefixes, turtle_base
from kg.validate.dctap import read_dctap
from kg.validate.tabular import Entry, TabularShapes

CORE = "core"
SH = "http://www.w3.org/ns/shacl#"
TARGETS = frozenset(f"{SH}target{what}" for what in ("Class", "Node", "SubjectsOf", "ObjectsOf"))
TABLE_SUFFIXES = (".csv", ".tsv", ".xlsx", ".ods")
_RDFS = STANDARD_PREFIXES["rdfs"]


class Rule(Struct, frozen=True):
    """A shape that has a message."""

    name: str
    severity: str
    message: str


class Profile(Struct, frozen=True):
    """A profile's shapes as Turtle and as triples, and what a reader needs to know of them."""

    name: str
    title: str
    description: str
    turtle: str
    quads: list[Quad]
    entries: list[Entry]
    rules: dict[str, Rule]  # by the shape's IRI
    written: frozenset[str]  # the IRIs of those that are in the Turtle file

    def written_rules(self) -> list[Rule]:
        """The rules that do not follow from the table."""
        return [rule for shape, rule in self.rules.items() if shape in self.written]


def profile_names(workspace: Path) -> list[str]:
    """The names of the bundled profiles and the workspace's own."""
    return list(data_files(workspace, "shapes", ".ttl", *TABLE_SUFFIXES))


def load_profile(workspace: Path, name: str, base_iri: str) -> Profile:
    """One profile, without the core shapes that always go with it."""
    written = data_files(workspace, "shapes", ".ttl").get(name)
    tabular = data_files(workspace, "shapes", *TABLE_SUFFIXES).get(name)
    if written is None and tabular is None:
        names = profile_names(workspace)
        hint = did_you_mean(name, names) or f" The profiles are: {', '.join(names)}."
        raise WorkspaceError(f'There is no profile "{name}".{hint}')
    turtle = f"@base <{turtle_base(base_iri)}> .\n"
    turtle += read_text(written) if written else ""
    quads = _parse(turtle.partition("\n")[2], written, base_iri)
    title, description = (_about(quads, f"{_RDFS}{word}") for word in ("label", "comment"))
    entries: list[Entry] = []
    own = frozenset(rules_of(quads))
    if tabular is not None:
        types = Types(workspace, base_iri, Names(base_iri))
        shapes = TabularShapes(title or name, read_dctap(tabular), load_elements(workspace), types, base_iri)
        declared = prefixes(base_iri) | {"sh": SH, "": f"urn:heritage-kg:shapes:{encode_id(name)}:"}
        made = "".join(f"@prefix {prefix}: <{namespace}> .\n" for prefix, namespace in declared.items())
        made = f"\n# The shapes of the profile's table.\n\n{made}\n{shapes.turtle}"
        turtle, quads, entries = turtle + made, quads + _parse(made, tabular, base_iri), shapes.entries
    if not any(quad.predicate.value in TARGETS for quad in quads):
        raise WorkspaceError(
            f"{written or tabular} has no shape with a target, so it would pass every record."
        )
    _check_named_shapes(entries, quads, tabular)
    return Profile(name, title or name, description, turtle, quads, entries, rules_of(quads), own)


def value_of(term: object) -> str:
    """The IRI, label or text of an RDF term."""
    return str(getattr(term, "value", term))


def local_name(shape: str) -> str:
    """The end of a shape's IRI."""
    return shape[max(map(shape.rfind, "#/:")) + 1 :]


def rules_of(quads: list[Quad]) -> dict[str, Rule]:
    """Each shape's severity and message, in English if it has several."""
    severities = {
        q.subject: local_name(value_of(q.object)) for q in quads if q.predicate.value == f"{SH}severity"
    }
    rules: dict[str, Rule] = {}
    for shape, predicate, text, _ in quads:
        is_message = predicate.value == f"{SH}message" and isinstance(text, Literal)
        if is_message and (shape.value not in rules or text.language in ("en", None)):
            severity = severities.get(shape, "Violation").lower()
            rules[shape.value] = Rule(local_name(shape.value), severity, text.value)
    for shape, predicate, query, _ in quads:  # a SPARQL constraint may hold the message of its shape
        if predicate.value == f"{SH}sparql" and (inner := rules.pop(value_of(query), None)):
            message = re.sub(r"\{[?$]\w+\}", "…", inner.message)  # findings are grouped by it
            severity = severities.get(shape, "Violation").lower()
            rules.setdefault(shape.value, Rule(local_name(shape.value), severity, message))
    return rules


def _parse(turtle: str, path: Path | None, base_iri: str) -> list[Quad]:
    try:
        return list(parse(turtle, RdfFormat.TURTLE, base_iri=turtle_base(base_iri), rename_blank_nodes=True))
    except SyntaxError as error:
        raise WorkspaceError(f"{path} is not valid Turtle: {error}") from error


def _about(quads: list[Quad], predicate: str) -> str:
    """What the file says about itself, as an `owl:Ontology`."""
    ontologies = {
        quad.subject for quad in quads if value_of(quad.object) == f"{STANDARD_PREFIXES['owl']}Ontology"
    }
    return next(
        (value_of(q.object) for q in quads if q.subject in ontologies and q.predicate.value == predicate), ""
    )


def _check_named_shapes(entries: list[Entry], quads: list[Quad], table: Path | None) -> None:
    known = {local_name(value_of(quad.subject)) for quad in quads}
    for rule in (rule for entry in entries for rule in entry.rules if rule not in known):
        raise WorkspaceError(f'{table}: "checkedBy" names no shape: "{rule}".{did_you_mean(rule, known)}')
