"""Builds a geometry from its own text, its point and its box."""

from collections.abc import Iterator

from kg.mapping.draft import KEPT, Draft
from kg.model.geometry import GeometryValue
from kg.model.record import Value
from kg.values.geometry import Geometry, parse_box, parse_geometry, parse_point


def build_geometry(draft: Draft) -> Value:
    """A geometry. Without text of its own it takes that of its figures; a system alone makes it empty."""
    geometries = tuple(_geometries(draft))
    columns = [part.column for part in draft.parts if part.column and part.element.name != "crs"]
    return GeometryValue(
        element=draft.element,
        text=draft.text or "; ".join(one.original for one in geometries if one.original),
        column=draft.column if draft.text else " + ".join(dict.fromkeys(columns)) or draft.column,
        parts=draft.parts,
        point=next(filter(None, (one.middle() for one in geometries)), None),
        geometries=geometries,
        problem=_problem(geometries),
    )


def _geometries(draft: Draft) -> Iterator[Geometry]:
    system = _text(draft, "crs") or None
    point = [_text(draft, name) for name in ("x", "y", "z")]
    box = [_text(draft, name) for name in ("min_x", "min_y", "max_x", "max_y")]
    if draft.text:
        yield parse_geometry(draft.text, system)
    if any(point):
        yield parse_point(*point, system=system)
    if any(box):
        yield parse_box(*box, system=system)


def _text(draft: Draft, name: str) -> str:
    part = draft.part(name)
    return part.text if part else ""


def _problem(geometries: tuple[Geometry, ...]) -> str | None:
    """The first fault, or else the first doubt."""
    faults = [f"{one.problem} {KEPT}" for one in geometries if one.wkt is None]
    doubts = [one.problem for one in geometries if one.problem]
    return next(iter(faults + doubts), None)
