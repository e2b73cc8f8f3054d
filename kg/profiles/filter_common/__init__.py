"""What FILTER's images and learning resources have in common: titles and keywords."""

from msgspec import structs

from kg.model.elements import ElementTable
from kg.model.record import Value


def with_one_title(values: list[Value], table: ElementTable) -> list[Value]:
    """The values, with each title after the first as an alternative."""
    later = [value for value in values if value.element.name == "title"][1:]
    alternative = table.elements["alternative_title"]
    return [structs.replace(value, element=alternative) if value in later else value for value in values]
