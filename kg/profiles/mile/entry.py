"""A record while it is being completed."""

from collections.abc import Iterable

from kg.mapping.builders import build
from kg.mapping.draft import Draft
from kg.model.elements import ElementTable
from kg.model.record import CodedValue, Record, Value, first
from kg.profiles.new_values import make, with_parts


class Entry:
    """A record's values, to read and change by their elements' names."""

    def __init__(self, record: Record, table: ElementTable) -> None:
        self.id = record.id
        self._values = list(record.values)
        self._elements = table.elements

    def record(self) -> Record:
        """The record as it now stands."""
        return Record(self.id, tuple(self._values))

    def all(self, name: str) -> list[Value]:
        """The values of one element."""
        return [value for value in self._values if value.element.name == name]

    def first(self, name: str) -> Value | None:
        """The first value of one element."""
        return first(self._values, name)

    def put(self, name: str, values: Iterable[Value]) -> None:
        """Replaces all the values of one element."""
        self._values = [*(value for value in self._values if value.element.name != name), *values]

    def make(self, name: str, text: str, column: str = "", language: str | None = None) -> Value:
        """A value that is not yet in the record."""
        return build(Draft(self._elements[name], text, column, language))

    def add(self, value: Value) -> None:
        """Adds a value."""
        self._values.append(value)

    def derive(self, name: str, text: str, column: str = "", language: str | None = None) -> None:
        """Adds a value that is marked as worked out."""
        self.add(derived(self.make(name, text, column, language)))

    def flag(self, shape: str, value: Value) -> None:
        """Shows a value to the shape of this name, which cannot tell from the graph that it is at fault."""
        self.add(with_part(self.make("flagged_value", value.text, value.column), "flag", shape))


def with_part(value: Value, name: str, text: str) -> Value:
    """The value with one more part or attribute."""
    element = (value.element.attributes | value.element.children)[name]
    return with_parts(value, make(element, text))


def derived(value: Value) -> Value:
    """The value, marked as worked out."""
    return with_part(value, "derived", "yes")


def code_of(value: Value | None) -> str | None:
    """The standard form of a choice or of a yes or no."""
    return value.code if isinstance(value, CodedValue) else None
