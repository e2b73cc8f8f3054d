"""FILTER's learning resources: as for images, and subject areas and the dominant type as well."""

from pathlib import Path

from kg.model.findings import Finding
from kg.model.record import Record, Value
from kg.model.table import load_elements
from kg.profiles import Completer
from kg.profiles.filter_common import with_one_title
from kg.profiles.filter_common.keywords import Keywords
from kg.profiles.filter_common.schemes import Schemes
from kg.profiles.new_values import make, with_parts


def completer(workspace: Path) -> Completer:
    """The logic, with the workspace's tables."""
    table, schemes = load_elements(workspace), Schemes(workspace)

    def complete(record: Record) -> tuple[Record, list[Finding]]:
        areas = [value for value in record.values if value.element.name == "broad_subject"]
        keywords = Keywords(schemes, [scheme for area in areas for scheme in schemes.of_area(area.text)])
        values = with_one_title(keywords.read(record.values), table)
        values = [_with_schemes(value, schemes) if value in areas else value for value in values]
        return Record(record.id, tuple(_with_dominant_type(values))), keywords.findings

    return complete


def _with_schemes(area: Value, schemes: Schemes) -> Value:
    names = [scheme.name for scheme in schemes.of_area(area.text)]
    return with_parts(area, *(make(area.element.children["keyword_scheme"], name) for name in names))


def _with_dominant_type(values: list[Value]) -> list[Value]:
    """The order of the types says which is dominant, and a graph has no order."""
    types = [value for value in values if value.element.name == "learning_resource_type"]
    if len(types) < 2:
        return values
    marked = with_parts(types[0], make(types[0].element.attributes["preferred"], "yes"))
    return [marked if value is types[0] else value for value in values]
