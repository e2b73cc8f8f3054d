"""Takes exact positions out of a record, to protect the sites that it describes."""

from collections.abc import Iterable, Iterator
from functools import lru_cache

from msgspec import Struct, structs

from kg.model.elements import Element, Kind
from kg.model.geometry import GeometryValue
from kg.model.record import PointValue, Record, Value, first
from kg.values.coordinates import Coordinates, parse_coordinates
from kg.values.geometry.figures import Bounds
from kg.values.geometry.grid import snap
from kg.values.geometry.quotations import ExactFigures


def coarsen(record: Record, metres: float) -> Record:
    """The record with every position on a grid of about `metres`, and without what else would locate it.

    The record's id stays as it is. So does prose, but for figures that it quotes from the positions.
    """
    exact = ExactFigures(_position_texts(record.values))
    return structs.replace(record, values=_Coarsening(metres, exact).values(record.values, is_top=True))


class _Coarsening(Struct, frozen=True):
    metres: float
    exact: ExactFigures

    def values(self, values: Iterable[Value], *, is_top: bool = False) -> tuple[Value, ...]:
        coarse = (one if is_top and one.element.name == "id" else self._value(one) for one in values)
        return tuple(one for one in coarse if one is not None)

    def _value(self, value: Value) -> Value | None:
        if value.element.locates or value.element.name in ("latitude", "longitude"):
            return None
        if isinstance(value, PointValue):
            return self._position(value)
        parts = self.values(value.parts)
        if value.element.kind is Kind.PLACE:
            return self._place(value, parts)
        if value.element.kind in (Kind.GROUP, Kind.RELATION):
            return self._group(value, parts)
        text = self.exact.omitted_from(value.text)
        if text != value.text and value.element.kind is not Kind.TEXT:
            return None  # a link or a code is no use with a gap in it
        return structs.replace(value, text=text, parts=parts)

    def _position(self, value: PointValue) -> Value | None:
        geometries = tuple(dict.fromkeys(snap(bounds, self.metres) for bounds in _bounds(value)))
        if not geometries:
            return None
        point = geometries[0].middle()
        return GeometryValue(
            element=_as_geometry(value.element),
            text=_name(point),
            column=value.column,
            parts=self.values(part for part in value.parts if part.element.of_link),
            point=point,
            geometries=geometries,
            coarsened_to_m=self.metres,
        )

    def _group(self, group: Value, parts: tuple[Value, ...]) -> Value | None:
        """A group's text repeats that of its main part. A group goes when its last part does."""
        if group.parts and not parts:
            return None
        text = group.text
        if text and group.element.main:
            main = first(parts, group.element.main)
            text = main.text if main else ""
        return structs.replace(group, text=self.exact.omitted_from(text), parts=parts)

    def _place(self, place: Value, parts: tuple[Value, ...]) -> Value | None:
        """A place that was named after its position is named after its cell, or gives way to its region."""
        if not _is_named_by_position(place):
            return structs.replace(place, text=self.exact.omitted_from(place.text), parts=parts)
        names = [part.text for part in parts if isinstance(part, PointValue)]
        if point := _point_in_name(place):
            names.append(_name(snap(_point_bounds(point), self.metres).middle()))
        if names:
            return structs.replace(place, text=names[0], language=None, parts=parts)
        broader = first(parts, "broader")
        return structs.replace(broader, element=place.element) if broader else None


@lru_cache(maxsize=64)
def _as_geometry(element: Element) -> Element:
    """The element as one that is written as a geometry, whose node can say how coarse it is."""
    if element.kind is Kind.GEOMETRY:
        return element
    twin = structs.replace(element, kind=Kind.GEOMETRY)
    twin.attach(element.name, element.children, element.attributes)
    return twin


def _bounds(value: PointValue) -> list[Bounds]:
    if isinstance(value, GeometryValue):
        return [one.bounds for one in value.geometries if one.bounds]
    return [_point_bounds(value.point)] if value.point else []


def _point_bounds(point: Coordinates) -> Bounds:
    longitude, latitude = float(point.longitude or 0), float(point.latitude or 0)
    return longitude, latitude, longitude, latitude


def _name(point: Coordinates | None) -> str:
    return f"{point.latitude:f}, {point.longitude:f}" if point else ""


def _point_in_name(place: Value) -> Coordinates | None:
    point = parse_coordinates(place.text)
    return None if point.latitude is None else point


def _is_named_by_position(place: Value) -> bool:
    """Whether its name is coordinates, or was taken from a part that says where it is."""
    return bool(place.text) and (place.text in _locating_texts(place.parts) or bool(_point_in_name(place)))


def _locating_texts(values: Iterable[Value]) -> Iterator[str]:
    for value in values:
        if value.element.locates or isinstance(value, PointValue):
            yield value.text
        if isinstance(value, GeometryValue):
            yield from (one.wkt for one in value.geometries if one.wkt)
        if value.element.kind is not Kind.PLACE:
            yield from _locating_texts(value.parts)


def _position_texts(values: Iterable[Value]) -> Iterator[str]:
    """Every position at any depth, as given and in WGS 84."""
    for value in values:
        if isinstance(value, GeometryValue):
            for one in value.geometries:
                yield from (one.original or "", one.wkt or "")
        elif isinstance(value, PointValue):
            yield from (value.text, _name(value.point))
        else:
            yield from _position_texts(value.parts)
