"""Completes the description of a recording's file."""

import re

from msgspec import structs

from kg.model.elements import Element
from kg.model.record import Value, first
from kg.profiles.dc_audio.extents import read_file_extent
from kg.profiles.dc_audio.making import with_one_date
from kg.profiles.new_values import make

_WEB_ADDRESS = re.compile(r"(?i)https?://\S+")
_AUDIO_NAME = re.compile(r"(?i)\.(wav|bwf|flac|aiff?|mp[34]|m4a|aac|og[ag]|opus|wma)(\?|#|$)")
_SHA_256 = re.compile(r"(?i)(?:sha-?256[:= ] *)?([0-9a-f]{64})")


def with_file(values: list[Value], media: Element) -> list[Value]:
    """The values, with the file's extent read, and its address taken from Identifier if it has none."""
    given = first(values, "media")
    parts = [read for part in (given.parts if given else ()) for read in _read(part, media)]
    parts = with_one_date(parts, media.children["significant_date"])
    if not first(parts, "url") and (address := _address(values)):
        parts.append(make(media.children["url"], address.text, address.column))
    if not parts:
        return values
    file = structs.replace(given or Value(element=media, text=""), parts=tuple(dict.fromkeys(parts)))
    return [*(value for value in values if value is not given), file]


def _read(part: Value, media: Element) -> list[Value]:
    if part.element.name == "stated_extent":
        return read_file_extent(part, media)
    if part.element.name == "stated_checksum":
        if digest := _SHA_256.fullmatch(part.text):
            return [structs.replace(part, text=digest[1].lower())]
        return [structs.replace(part, element=media.children["other_checksum"])]
    return [part]


def _address(values: list[Value]) -> Value | None:
    """The identifier that is the web address of an audio file, or else the first that is a web address."""
    links = [v for v in values if v.element.name == "identifier" and _WEB_ADDRESS.fullmatch(v.text)]
    return next((link for link in links if _AUDIO_NAME.search(link.text)), links[0] if links else None)
