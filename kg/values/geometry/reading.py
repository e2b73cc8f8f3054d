"""Reads a geometry in any of its forms. The modules that need Shapely or PROJ are imported on use."""

from collections.abc import Callable
from typing import TYPE_CHECKING

from msgspec import Struct

from kg.values.coordinates import Coordinates
from kg.values.geometry.figures import Bounds, parse_figure, rounded
from kg.values.geometry.problems import INCOMPLETE_BOX, INCOMPLETE_POINT, GeometryError

if TYPE_CHECKING:
    from kg.values.geometry.shapes import Given


class Geometry(Struct, frozen=True, kw_only=True):
    """A shape in WGS 84, and what it was made from. With `wkt`, a problem is only a doubt."""

    original: str | None = None
    system: str | None = None  # as given
    wkt: str | None = None  # longitude first
    bounds: Bounds | None = None
    problem: str | None = None

    def middle(self) -> Coordinates | None:
        """The middle of the bounds, which for a point is the point."""
        if self.bounds is None:
            return None
        west, south, east, north = self.bounds
        return Coordinates(rounded((south + north) / 2), rounded((west + east) / 2))


def parse_geometry(text: str, system: str | None = None) -> Geometry:
    """Reads WKT or GML. A system that the text names outranks `system`."""

    def read() -> "Given":
        from kg.values.geometry.gml import read_gml
        from kg.values.geometry.wkt import is_wkt, read_wkt

        trimmed = text.strip()
        return read_wkt(trimmed) if is_wkt(trimmed) else read_gml(trimmed)

    return _geometry(read, text, system)


def parse_point(x: str, y: str, z: str = "", *, system: str | None = None) -> Geometry:
    """Reads an easting or longitude and a northing or latitude. The height is only kept."""

    def read() -> "Given":
        from shapely import Point

        from kg.values.geometry.shapes import Given

        if not (x and y):
            raise GeometryError(INCOMPLETE_POINT)
        return Given(Point(parse_figure(x), parse_figure(y)))

    return _geometry(read, _listed(x=x, y=y, z=z), system)


def parse_box(min_x: str, min_y: str, max_x: str, max_y: str, *, system: str | None = None) -> Geometry:
    """Reads a box as the polygon of its four corners."""

    def read() -> "Given":
        from kg.values.geometry.shapes import Given, box

        if not (min_x and min_y and max_x and max_y):
            raise GeometryError(INCOMPLETE_BOX)
        left, bottom, right, top = map(parse_figure, (min_x, min_y, max_x, max_y))
        return Given(box((left, bottom), (right, top)))

    return _geometry(read, _listed(min_x=min_x, min_y=min_y, max_x=max_x, max_y=max_y), system)


def _listed(**figures: str) -> str:
    return "; ".join(f"{name}={figure}" for name, figure in figures.items() if figure)


def _geometry(read: Callable[[], "Given"], original: str, system: str | None) -> Geometry:
    from kg.values.geometry.conversion import to_wgs84
    from kg.values.geometry.wkt import write_wkt

    try:
        given = read()
        system = given.system or system
        shape, doubt = to_wgs84(given, system)
    except GeometryError as error:
        return Geometry(original=original, system=system, problem=str(error))
    return Geometry(
        original=original, system=system, wkt=write_wkt(shape), bounds=shape.bounds, problem=doubt
    )
