"""Finds and makes the values of a master record."""

from collections.abc import Iterable

from kg.mapping.builders import build
from kg.mapping.draft import Draft
from kg.model.elements import Element
from kg.model.record import CodedValue, Value


def named(values: Iterable[Value], name: str, *below: str) -> list[Value]:
    """The values of an element, or their parts along a path of further names."""
    found = [value for value in values if value.element.name == name]
    return named((part for value in found for part in value.parts), *below) if below else found


def text_of(holder: Value, name: str) -> str:
    """The text of the first part of this name, if there is one."""
    part = holder.part(name)
    return part.text if part else ""


def make(element: Element, text: str, column: str = "", parts: Iterable[Value] = ()) -> Value:
    """A value that has no language."""
    return build(Draft(element, text, column, None, tuple(parts)))


def restate(value: Value, element: Element, parts: Iterable[Value] = ()) -> Value:
    """The same words as a value of another element."""
    return build(Draft(element, value.text, value.column, value.language, tuple(parts)))


def derived(element: Element) -> Value:
    """The part that marks a value as worked out."""
    return make(element.attributes["derived"], "yes")


def by_preference(values: Iterable[Value]) -> list[Value]:
    """The preferred values first, and last those that are said not to be."""

    def rank(value: Value) -> int:
        mark = value.part("preferred") or value.part("primary")
        if not isinstance(mark, CodedValue):
            return 1
        return 0 if mark.code in ("true", "yes") else 2

    return sorted(values, key=rank)
