"""The value of a geometry element."""

from kg.model.record import PointValue
from kg.values.geometry import Geometry


class GeometryValue(PointValue, frozen=True, kw_only=True):
    """A geometry for each form that was given: text, point and box.

    `point` is the middle of the first that was understood, and tells places of one name apart.
    """

    geometries: tuple[Geometry, ...]
    coarsened_to_m: float | None = None
