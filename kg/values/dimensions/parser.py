"""From a cell of text to its measurements."""

import re
from decimal import Decimal

from msgspec.structs import replace

from kg.values.dimensions.kinds import BY_POSITION
from kg.values.dimensions.labels import read_label
from kg.values.dimensions.model import KINDS, TOO_LONG, Dimensions, Measurement
from kg.values.dimensions.statement import Statement
from kg.values.dimensions.words import UNIT_WORDS

_MAX_LENGTH = 4000
_FIGURE = r"([1-9][0-9]{0,5}(?:\.[0-9]{1,2})?)"
_COMMON = re.compile(
    rf"(?:([A-Za-z]++(?:,? [A-Za-z]++)*+:) )?{_FIGURE} [x×] {_FIGURE}(?: [x×] {_FIGURE})? (mm|cm)"
)
# MILE's notation: one figure with its unit set close, and nothing else, is a diameter.
_MILE_DIAMETER = re.compile(r"[0-9]+(?:\.[0-9]+)?(?:mm|cm|m|'|\")")


def parse_unit(text: str) -> str | None:
    """The canonical unit for a name or abbreviation, or None."""
    word = text.strip().lower().partition(" (")[0].removesuffix(".")
    return UNIT_WORDS.get({"″": '"', "”": '"', "′": "'", "’": "'"}.get(word, word))


def parse_dimensions(
    text: str, unit: str | None = None, kind: str | None = None, language: str | None = None
) -> Dimensions:
    """Read every measurement in a statement of size.

    `unit` is for figures that have none, and `kind` for a lone figure that names no measure. `language`
    settles what the text leaves open, such as 1,500 or "L.". What cannot be read for certain is left
    out and reported in `problem`.
    """
    if len(text) > _MAX_LENGTH:
        return Dimensions(problem=TOO_LONG)
    if common := _read_common(text):
        return common
    kind = kind if kind in KINDS else None
    language = re.split("[-_]", language)[0].lower() if language else None
    found = Statement(text, parse_unit(unit or ""), kind, language).read()
    if kind is None and _MILE_DIAMETER.fullmatch(text.strip()):
        figures = [replace(m, kind="diameter") if m.kind == "size" else m for m in found.measurements]
        return replace(found, measurements=tuple(figures))
    return found


def _read_common(text: str) -> Dimensions | None:
    """A short cut for lines like "support: 762 x 1118 mm", with the result that the grammar gives."""
    found = []
    for line in text.strip().replace("\r\n", "\n").split("\n"):
        match = _COMMON.fullmatch(line.strip(" "))
        if not match:
            return None
        label = read_label(match[1] or "")
        if label.kinds or label.unit or label.not_a_size:
            return None
        for kind, figure in zip(BY_POSITION, match.group(2, 3, 4), strict=True):
            if figure:
                value = Decimal(figure)
                found.append(Measurement(kind, value, match[5], label.part, label.approximate, match[0]))
    return Dimensions(tuple(found))
