"""Coordinates as numbers, and numbers as coordinates."""

import re
from decimal import Decimal

from kg.values.geometry.problems import NOT_A_NUMBER, GeometryError

Position = tuple[float, float]
Bounds = tuple[float, float, float, float]  # west, south, east, north

PLACES = 7  # of a degree: about a centimetre

_FIGURE = re.compile(r"[-+]?(?:[0-9]{1,12}(?:[.,][0-9]*)?|\.[0-9]+)(?:[eE][-+]?[0-9]{1,2})?")


def parse_figure(text: str) -> float:
    """A number with a decimal point or comma, and without separators for thousands."""
    text = text.strip().replace("−", "-")
    if not _FIGURE.fullmatch(text):
        raise GeometryError(NOT_A_NUMBER)
    return float(text.replace(",", "."))


def rounded(degrees: float) -> Decimal:
    """Degrees to seven places, without trailing zeros or a negative zero."""
    return Decimal(f"{degrees:z.{PLACES}f}".rstrip("0").rstrip("."))
