"""The fields of a page that come from relations and from attribute assignments."""

import re
from collections.abc import Collection, Iterator

from msgspec import structs

from kg.model.elements import Element
from kg.sparql.table import Term
from kg.web.labels import Field, Value, label_of, labelled_value, plain_value
from kg.web.reader import Reader, public


def related(graph: Reader, thing: Term, shown: Collection[str | None]) -> Iterator[Field]:
    """A field for each type of relation, but for the Dublin Core links that an element has `shown`."""
    by_property = {one.property: one for one in reversed(graph.relations.types.values())}
    for relation in reversed(by_property.values()):
        values = [_target(graph, target) for target in graph.get(thing, relation.property)]
        if relation.property.startswith("dcterms:"):
            values = [value for value in values if value.href and value.href not in shown]
        if values:
            yield Field(relation.label, tuple(values))


def _target(graph: Reader, target: Term) -> Value:
    """A part of another record has no page, so its link leads to the record's."""
    shown = labelled_value(graph.store, target)
    fragment = (
        shown.text.partition("#")[2] if graph.folder(target) and not label_of(graph.store, target) else ""
    )
    return structs.replace(
        shown, text=re.sub("[-_]", " ", fragment) or shown.text, href=plain_value(target).href
    )


def with_remarks(graph: Reader, thing: Term, value: Term, shown: Value, element: Element) -> Value:
    """A value, followed by what its assignments say: that it is derived, inherited or only a candidate."""
    remarks = [
        remark
        for assignment in graph.get(thing, "crm:P140i_was_attributed_by")
        if value in (*graph.get(assignment, "crm:P141_assigned"), *graph.get(assignment, "rdf:value"))
        or graph.get(value, "crm:P190_has_symbolic_content") == graph.get(assignment, "rdf:value") != []
        for remark in _remarks(graph, assignment, element)
    ]
    return structs.replace(shown, remark="; ".join(dict.fromkeys(remarks)))


def _remarks(graph: Reader, assignment: Term, element: Element) -> Iterator[str]:
    for giver in graph.get(assignment, "kg:inheritedFrom"):
        yield f"inherited from {labelled_value(graph.store, giver).text}"
    for attribute in public(element.attributes.values()):
        for said in graph.get(assignment, attribute.predicate or attribute.shortcut or ""):
            label, words = attribute.label.lower(), labelled_value(graph.store, said).text
            if graph.fits(said, attribute):
                yield {"true": label, "false": f"not {label}"}.get(words, f"{label}: {words}")


def suggested_subjects(graph: Reader, thing: Term) -> Iterator[Field]:
    """The subjects that a program gave, kept apart from the cataloguer's, with their reliability."""
    values = [
        structs.replace(labelled_value(graph.store, subject), after=_reliability(graph, assignment))
        for assignment in graph.get(thing, "crm:P140i_was_attributed_by")
        if graph.iri("dcterms:subject") in graph.get(assignment, "kg:assignedProperty")
        for subject in graph.get(assignment, "crm:P141_assigned")
        if subject not in graph.get(thing, "dcterms:subject")
    ]
    if values:
        yield Field("Automatic subject", tuple(values))


def _reliability(graph: Reader, assignment: Term) -> str:
    return ", ".join(
        f"reliability {plain_value(one).text}" for one in graph.get(assignment, "kg:reliability")
    )
