"""From a cell of text to its measurements."""

import re
import unicodedata
from decimal import Decimal

from msgspec.structs import replace

from kg.values.dimensions.kinds import BY_POSITION
from kg.values.dimensions.labels import read_label
from kg.values.dimensions.model import FEET_OR_MINUTES, KINDS, TOO_LONG, UNREADABLE, Dimensions, Measurement
from kg.values.dimensions.statement import Statement
from kg.values.dimensions.words import UNIT_WORDS

_MAX_LENGTH = 4000
_FIGURE = r"([1-9][0-9]{0,5}(?:\.[0-9]{1,2})?)"
_COMMON = re.compile(
    rf"(?:([A-Za-z]++(?:,? [A-Za-z]++)*+:) )?{_FIGURE} [x×] {_FIGURE}(?: [x×] {_FIGURE})? (mm|cm)"
)
# MILE's notation: one figure with its unit set close, and nothing else, is a diameter.
_MILE_DIAMETER = re.compile(r"[0-9]+(?:\.[0-9]+)?(?:mm|cm|m|\")")
_FILM_GAUGES = frozenset({"8mm", "9.5mm", "16mm", "35mm", "70mm"})
_FEET_OR_MINUTES = re.compile(r"[0-9]+(?:[.,][0-9]+)? ?['′’]")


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
    unit = parse_unit(unit or "")
    if kind is None and unit is None and _FEET_OR_MINUTES.fullmatch(text.strip()):
        return Dimensions(problem=FEET_OR_MINUTES)
    found = Statement(text, unit, kind, language).read()
    if not found.measurements and not found.problem and _has_figures(text):
        return Dimensions(problem=UNREADABLE)
    return _as_diameter(found) if kind is None and _is_mile_diameter(text.strip()) else found


def _has_figures(text: str) -> bool:
    """Whether there is a figure in any script, other than the zero that stands for "not measured"."""
    return any(unicodedata.numeric(character, 0) for character in text)


def _is_mile_diameter(text: str) -> bool:
    return text not in _FILM_GAUGES and _MILE_DIAMETER.fullmatch(text) is not None


def _as_diameter(found: Dimensions) -> Dimensions:
    figures = [replace(m, kind="diameter") if m.kind == "size" else m for m in found.measurements]
    return replace(found, measurements=tuple(figures))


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
