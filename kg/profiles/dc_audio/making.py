"""When and where a recording, or its file, was made."""

import re
from collections.abc import Sequence

from msgspec import structs

from kg.mapping.builders import build
from kg.mapping.draft import Draft
from kg.model.elements import Element
from kg.model.record import Value
from kg.profiles.new_values import make
from kg.values.coordinates import parse_coordinates

_NAME_AND_BRACKET = re.compile(r"(?s)(.*)\(([^()]+)\)")
_COMPONENT = re.compile(r"\s*(name|north|east)\s*=(.*)", re.DOTALL)


def with_one_date(values: Sequence[Value], further: Element) -> list[Value]:
    """The values, with each date after the first as a further one: a thing is made once."""
    later = [value for value in values if value.element.name == "date"][1:]
    return [structs.replace(value, element=further) if value in later else value for value in values]


def with_position(place: Value) -> Value:
    """The place, with the coordinates that its text has: alone, in a last bracket, or as a DCMI Point."""
    if place.part("coordinates"):
        return place
    name, texts = _dcmi_point(place.text) or _named_position(place.text) or ("", {})
    if not texts:
        return place
    parts = (make(place.element.children[key], text, place.column) for key, text in texts.items())
    return build(Draft(place.element, name, place.column, place.language, (*place.parts, *parts)))


def _dcmi_point(text: str) -> tuple[str, dict[str, str]] | None:
    """A point with anything more, such as a projection, is left as text."""
    pieces = [piece for piece in text.split(";") if piece.strip()]
    given = {found[1]: found[2].strip() for piece in pieces if (found := _COMPONENT.fullmatch(piece))}
    if len(given) < len(pieces) or not {"north", "east"} <= given.keys():
        return None
    return given.get("name", ""), {"latitude": given["north"], "longitude": given["east"]}


def _named_position(text: str) -> tuple[str, dict[str, str]] | None:
    """Whole numbers alone, as in "Studios (1, 2)", are not taken for a position."""
    bracketed = _NAME_AND_BRACKET.fullmatch(text)
    for name, position in [("", text), *([bracketed.groups()] if bracketed else [])]:
        if not re.fullmatch(r"[0-9,; ]*", position) and parse_coordinates(position).latitude is not None:
            return name.strip(), {"coordinates": position}
    return None
