"""Converts a shape to WGS 84, and settles the order of its axes on the evidence."""

from functools import lru_cache
from math import dist

import shapely
from pyproj import CRS, Transformer
from pyproj.enums import TransformDirection
from pyproj.exceptions import ProjError
from pyproj.network import set_network_enabled  # type: ignore[attr-defined]
from shapely.geometry.base import BaseGeometry

from kg.values.geometry import problems
from kg.values.geometry.figures import Position
from kg.values.geometry.problems import GeometryError
from kg.values.geometry.shapes import Given
from kg.values.geometry.systems import CRS84, find_systems, horizontal_system

# A grid position this near the origin is degrees, or has had a thousands separator read as a decimal mark.
_LEAST_GRID_FIGURE = 1000
_NEAR_DEGREES = 1.0  # grids are used a little beyond their area, so that alone is no sign of swapped axes
# A position must come back from WGS 84 to within this, which allows for a different datum shift each way.
_ROUND_TRIP_DEGREES, _ROUND_TRIP_GRID_UNITS = 0.1, 5000.0


def to_wgs84(given: Given, system_name: str | None) -> tuple[BaseGeometry, str | None]:
    """The shape with longitude first, and any doubt about it. Without a system it must be in degrees."""
    stated: list[Position] = [(x, y) for x, y in shapely.get_coordinates(given.shape).tolist()]
    system_id = _choose_system(system_name, stated)
    positions, doubt = _settle_axes(stated, system_id, given.in_authority_order)
    if positions is None:
        raise GeometryError(problems.MISFIT if system_name else problems.NO_SYSTEM)
    shape = shapely.set_coordinates(shapely.force_2d(given.shape), positions)
    return shape, doubt or (None if shape.is_valid else problems.INVALID_SHAPE)


def _choose_system(name: str | None, positions: list[Position]) -> str:
    if not positions:
        raise GeometryError(problems.EMPTY)
    largest = max(abs(figure) for position in positions for figure in position)
    if largest == 0:
        raise GeometryError(problems.PLACEHOLDER)
    is_small = largest < _LEAST_GRID_FIGURE
    system_id = find_systems(name)[0 if is_small else -1] if name else CRS84
    if is_small and horizontal_system(system_id).is_projected:
        raise GeometryError(problems.MISFIT)
    return system_id


def _settle_axes(
    stated: list[Position], system_id: str, in_authority_order: bool
) -> tuple[list[Position] | None, str | None]:
    """The stated order holds unless it is impossible or far off, and the other lies in the system's area."""
    system = horizontal_system(system_id)
    transformer = _transformer(system_id, in_authority_order)
    straight = _convert(stated, system, transformer)
    if straight and _lie_in_area(straight, system):
        return straight, None
    if not (straight and _lie_in_area(straight, system, _NEAR_DEGREES)):
        swapped = _convert([(y, x) for x, y in stated], system, transformer)
        if swapped and _lie_in_area(swapped, system):
            return swapped, problems.SWAPPED
    return straight, problems.OUTSIDE_AREA


@lru_cache(maxsize=64)
def _transformer(system_id: str, in_authority_order: bool) -> Transformer:
    set_network_enabled(False)  # whatever PROJ_NETWORK says
    try:
        return Transformer.from_crs(horizontal_system(system_id), CRS84, always_xy=not in_authority_order)
    except ProjError as error:
        raise GeometryError(problems.NO_CONVERSION) from error


def _convert(positions: list[Position], system: CRS, transformer: Transformer) -> list[Position] | None:
    """None if any position is not on the earth. Projections wrap such figures round without complaint."""
    longitudes, latitudes = transformer.transform([x for x, _ in positions], [y for _, y in positions])
    converted = list(zip(longitudes, latitudes, strict=True))
    if not all(abs(longitude) <= 180 and abs(latitude) <= 90 for longitude, latitude in converted):
        return None
    back = transformer.transform(longitudes, latitudes, direction=TransformDirection.INVERSE)
    limit = _ROUND_TRIP_GRID_UNITS if system.is_projected else _ROUND_TRIP_DEGREES
    errors = map(dist, positions, zip(*back, strict=True))
    return converted if all(error <= limit for error in errors) else None


def _lie_in_area(positions: list[Position], system: CRS, margin: float = 0) -> bool:
    if (area := system.area_of_use) is None:
        return True
    width = area.east - area.west if area.east >= area.west else area.east - area.west + 360
    return all(
        area.south - margin <= latitude <= area.north + margin
        and (longitude - area.west + margin) % 360 <= width + 2 * margin
        for longitude, latitude in positions
    )
