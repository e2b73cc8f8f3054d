"""The fields of a page that come from relations and from attribute assignments."""

from collections.abc import Collection, Iterator

from msgspec import structs

from kg.sparql.table import Term
from kg.web.labels import Field, Value, labelled_value, plain_value
from kg.web.reader import Reader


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
    return structs.replace(labelled_value(graph.store, target), href=plain_value(target).href)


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
