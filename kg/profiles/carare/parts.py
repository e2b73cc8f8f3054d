"""Finds the values of a master record."""

from collections.abc import Iterable

from kg.model.record import CodedValue, Value


def named(values: Iterable[Value], name: str, *below: str) -> list[Value]:
    """The values of an element, or their parts along a path of further names."""
    found = [value for value in values if value.element.name == name]
    return named((part for value in found for part in value.parts), *below) if below else found


def text_of(holder: Value, name: str) -> str:
    """The text of the first part of this name, if there is one."""
    part = holder.part(name)
    return part.text if part else ""


def by_preference(values: Iterable[Value]) -> list[Value]:
    """The preferred values first, and last those that are said not to be."""

    def rank(value: Value) -> int:
        mark = value.part("preferred") or value.part("primary")
        if not isinstance(mark, CodedValue):
            return 1
        return 0 if mark.code in ("true", "yes") else 2

    return sorted(values, key=rank)
