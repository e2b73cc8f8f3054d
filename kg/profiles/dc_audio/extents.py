"""The figures in an extent, such as "3 min 25 s; 36162044 bytes". Its wording is always kept."""

import re

from msgspec import structs

from kg.mapping.builders import build
from kg.mapping.draft import KEPT, Draft
from kg.mapping.fields import split
from kg.model.elements import Element
from kg.model.record import SizeValue, Value
from kg.profiles.new_values import make

_MINUTES_AND_SECONDS = re.compile(r"([0-9]{1,3}):([0-5][0-9](?:\.[0-9]+)?)")
_BYTES = re.compile(r"(?i)([0-9]{1,18}|[0-9]{1,3}(?:[, ][0-9]{3}){1,5}) ?(?:bytes?|B)")
_ROUNDED_SIZE = re.compile(r"(?i)[0-9][0-9.,]* ?(?:[kmgt]i?b|(?:kilo|mega|giga|tera)bytes?)")
_SPEED = re.compile(r"(?i)(/|per )\s*(s|sec|second|min|minute)\b")  # "7.5 in/s" is no size
_UNREAD = f"Extent should be the file's duration or size, and part of this is neither. {KEPT}"


def read_file_extent(extent: Value, media: Element) -> list[Value]:
    """The extent, and the duration and size that it gives. "45 MB" is no exact number of bytes."""
    sizes, rest = [], []
    for piece in _pieces(extent.text):
        if size := _BYTES.fullmatch(piece):
            number = str(int(re.sub("[, ]", "", size[1])))
            sizes.append(make(media.children["size_in_bytes"], number, extent.column))
        elif not _ROUNDED_SIZE.fullmatch(piece):
            rest.append(piece)
    durations, is_whole = _measurements(rest, media.children["duration"], extent)
    return [extent if is_whole else structs.replace(extent, problem=_UNREAD), *durations, *sizes]


def with_original_measurements(values: list[Value], element: Element) -> list[Value]:
    """The values, and what can be measured in each original extent: "2 reels" is only a count."""
    extents = [value for value in values if value.element.name == "original_extent"]
    pieces = {one: [piece for piece in _pieces(one.text) if not _SPEED.search(piece)] for one in extents}
    return values + [one for extent in extents for one in _measurements(pieces[extent], element, extent)[0]]


def _pieces(text: str) -> list[str]:
    """The text between semicolons and brackets, and commas that are not inside a number."""
    return [piece for piece in split(re.sub("[()]", ";", text), (";", ", ")) if piece]


def _measurements(pieces: list[str], element: Element, extent: Value) -> tuple[list[Value], bool]:
    """What the pieces measure, together ("3 minutes, 25 seconds") or else one by one; and if that is all."""
    if together := _measurement(", ".join(map(_unambiguous, pieces)), element, extent):
        return [together], True
    each = [_measurement(_unambiguous(piece), element, extent) for piece in pieces]
    return [one for one in each if one], all(each)


def _unambiguous(piece: str) -> str:
    """Of a recording, "3:25" is minutes and seconds."""
    clock = _MINUTES_AND_SECONDS.fullmatch(piece)
    return f"{int(clock[1])} min {clock[2]} s" if clock else piece


def _measurement(text: str, element: Element, extent: Value) -> Value | None:
    value = build(Draft(element, text, extent.column, extent.language))
    return value if isinstance(value, SizeValue) and value.measurements and not value.problem else None
