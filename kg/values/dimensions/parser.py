"""From a cell of text to its measurements."""

import re
from decimal import Decimal

from kg.values.dimensions.model import UNITS, Dimensions, Measurement

_FORM = re.compile(r"(?:([^:]+): )?(\d+(?:[.,]\d+)?(?: x \d+(?:[.,]\d+)?){0,2}) ?([a-z]*)")


def parse_unit(text: str) -> str | None:
    word = text.strip().lower()
    return word if word in UNITS else None


def parse_dimensions(
    text: str, unit: str | None = None, kind: str | None = None, language: str | None = None
) -> Dimensions:
    found, problem = [], None
    for line in text.splitlines():
        match = _FORM.fullmatch(line.strip())
        if not match or not (own := parse_unit(match[3]) or unit):
            problem = "The dimensions could not be read as figures with units."
            continue
        for name, figure in zip((kind or "height", "width", "depth"), match[2].split(" x "), strict=False):
            found.append(Measurement(name, Decimal(figure.replace(",", ".")), own, match[1], False, line))
    return Dimensions(tuple(found), problem)
