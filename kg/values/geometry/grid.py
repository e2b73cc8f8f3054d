"""A fixed grid over the earth, whose cells stand in for exact positions.

Rows are counted from the south pole and cells from the 180th meridian. The grid depends on the size alone,
so any number of positions in one cell tell no more than one does.
"""

from math import ceil, cos, floor, log10, radians

from msgspec import Struct

from kg.values.geometry.figures import PLACES, Bounds, rounded
from kg.values.geometry.reading import Geometry

_METRES_PER_DEGREE = 111_195  # on a sphere of the earth's mean radius


class _Axis(Struct, frozen=True):
    """From -`limit` to `limit` degrees, in `count` equal cells."""

    limit: int
    count: int

    @property
    def step(self) -> float:
        return 2 * self.limit / self.count

    def cover(self, low: float, high: float) -> tuple[float, float]:
        """The outer edges of the cells from `low` to `high`.

        What is narrower than a cell gets the cell of its middle: two cells would put it on their border.
        """
        if high - low <= self.step:
            low = high = (low + high) / 2
        return self._index(low) * self.step - self.limit, (self._index(high) + 1) * self.step - self.limit

    def _index(self, degrees: float) -> int:
        return min(floor((degrees + self.limit) / self.step), self.count - 1)


def snap(bounds: Bounds, metres: float) -> Geometry:
    """The centre of the cell for what is no larger than a cell, and otherwise the box of its cells."""
    west, south, east, north = bounds
    rows = _Axis(90, max(1, floor(180 * _METRES_PER_DEGREE / metres)))
    bottom, top = rows.cover(south, north)
    parallel = 360 * _METRES_PER_DEGREE * cos(radians((bottom + top) / 2))
    columns = _Axis(180, max(1, floor(parallel / metres)))
    left, right = columns.cover(west, east)
    places = min(PLACES, max(0, ceil(-log10(rows.step))) + 1)  # no more than the size warrants
    if east - west <= columns.step and north - south <= rows.step:
        return _point_geometry(round((left + right) / 2, places), round((bottom + top) / 2, places))
    return _box_geometry(
        (round(left, places), round(bottom, places), round(right, places), round(top, places))
    )


def _point_geometry(longitude: float, latitude: float) -> Geometry:
    wkt = f"POINT({rounded(longitude):f} {rounded(latitude):f})"
    return Geometry(wkt=wkt, bounds=(longitude, latitude, longitude, latitude))


def _box_geometry(bounds: Bounds) -> Geometry:
    west, south, east, north = (f"{rounded(limit):f}" for limit in bounds)
    ring = f"{west} {south}, {east} {south}, {east} {north}, {west} {north}, {west} {south}"
    return Geometry(wkt=f"POLYGON(({ring}))", bounds=bounds)
