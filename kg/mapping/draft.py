"""A value before its text has been read."""

from typing import TypedDict

from msgspec import Struct, field

from kg.model.elements import Element
from kg.model.record import Value, first
from kg.values.dates import Convention

KEPT = "It is kept as text."  # ends the problem of a value that was not understood


class _Common(TypedDict):
    element: Element
    text: str
    column: str
    parts: tuple[Value, ...]


class Draft(Struct, frozen=True):
    """An element's text and parts, with all that is needed to read them."""

    element: Element
    text: str
    column: str
    language: str | None
    parts: tuple[Value, ...] = ()
    scheme: str | None = None
    convention: Convention = field(default_factory=Convention)

    def part(self, name: str) -> Value | None:
        """The first part of this name."""
        return first(self.parts, name)

    def common(self) -> _Common:
        """The arguments that every class of value takes over unchanged."""
        return {"element": self.element, "text": self.text, "column": self.column, "parts": self.parts}
