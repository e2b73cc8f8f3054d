"""Makes the values that a profile adds to a record."""

from collections.abc import Iterable

from msgspec import structs

from kg.mapping.builders import build
from kg.mapping.draft import Draft
from kg.model.elements import Element
from kg.model.record import Value


def make(element: Element, text: str, column: str = "", parts: Iterable[Value] = ()) -> Value:
    """A value that has no language."""
    return build(Draft(element, text, column, None, tuple(parts)))


def restate(value: Value, element: Element, parts: Iterable[Value] = ()) -> Value:
    """The same words as a value of another element."""
    return build(Draft(element, value.text, value.column, value.language, tuple(parts)))


def derived_mark(element: Element) -> Value:
    """The part that marks a value of this element as worked out."""
    return make(element.attributes["derived"], "yes")


def with_parts(value: Value, *parts: Value) -> Value:
    """The value with more parts after its own."""
    return structs.replace(value, parts=(*value.parts, *parts))
