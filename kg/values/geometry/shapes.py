"""Shapes as a source gives them, before their reference system is applied."""

import shapely
from msgspec import Struct
from shapely.geometry.base import BaseGeometry

from kg.values.geometry.figures import Position
from kg.values.geometry.problems import INVERTED_BOX, GeometryError

MAX_DEPTH = 16  # of brackets or elements; deeper nesting could exhaust a parser's stack


class Given(Struct, frozen=True):
    """A shape, and what its own text says about its system."""

    shape: BaseGeometry
    system: str | None = None
    in_authority_order: bool = False  # the axes are in the system's order, which may be northing first


def box(lower: Position, upper: Position) -> BaseGeometry:
    """The polygon between two corners, or the line or point if it is no more than that."""
    (left, bottom), (right, top) = lower, upper
    if left > right or bottom > top:
        raise GeometryError(INVERTED_BOX)
    if lower == upper:
        return shapely.Point(lower)
    if left == right or bottom == top:
        return shapely.LineString([lower, upper])
    return shapely.Polygon([lower, (right, bottom), upper, (left, top)])
