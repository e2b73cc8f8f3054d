"""Makes places of CARARE's spatial type: names, positions in any system, and the areas around them."""

from collections.abc import Iterator

from msgspec import structs

from kg.model.elements import Element
from kg.model.record import PointValue, Value
from kg.profiles.carare.parts import by_preference, named, text_of
from kg.profiles.new_values import make, restate
from kg.values.links import parse_link

_AROUND = ("town", "admin_area", "country")


def places(element: Element, spatial: Value) -> list[Value]:
    """The place that it describes, and one for each further name in the same language.

    No street address goes into a place, so that coarsening finds all of it in the statement.
    """
    own = element.children
    names = by_preference(named(spatial.parts, "named_location"))
    former = by_preference(named(spatial.parts, "historical_name"))
    positions = list(_positions(own["geometry"], spatial))
    around = _surroundings(own["broader"], spatial, {name.text for name in names})
    if not (names or former):
        if positions:
            return [_known_by_position(element, positions, around)]
        return [structs.replace(area, element=element) for area in around]
    name, *others = *names, *former
    apart = [one for one in others if one in names and one.language == name.language]
    aliases = [restate(one, own["alternative_name"]) for one in others if one not in apart]
    parts = (*positions, *around, *(alias for alias in aliases if alias.text != name.text))
    return [_named_place(element, name, parts), *(_named_place(element, one, ()) for one in apart)]


def _named_place(element: Element, name: Value, parts: tuple[Value, ...]) -> Value:
    if link := parse_link(text_of(name, "stated_term_id")):
        parts += (make(element.children["same_as"], link, name.column),)
    return restate(name, element, parts)


def _known_by_position(element: Element, positions: list[Value], around: list[Value]) -> Value:
    points = (one.point for one in positions if isinstance(one, PointValue) and one.point)
    name = next((f"{point.latitude:f}, {point.longitude:f}" for point in points), "")
    return make(element, name, positions[0].column, (*positions, *around))


def _surroundings(broader: Element, spatial: Value, own_names: set[str]) -> list[Value]:
    """The address's town within its region and country, and each geopolitical area."""
    chain: tuple[Value, ...] = ()
    passed = set(own_names)
    for level in reversed(_AROUND):
        for name in named(spatial.parts, "address", level)[:1]:
            if name.text not in passed:
                passed.add(name.text)
                chain = (restate(name, broader, chain),)
    areas = []
    for area in named(spatial.parts, "area"):
        kinds = [structs.replace(one, element=broader.children["type"]) for one in named(area.parts, "type")]
        areas += [restate(one, broader, kinds) for one in named(area.parts, "name") if one.text not in passed]
    return [*chain, *areas]


def _positions(geometry: Element, spatial: Value) -> Iterator[Value]:
    own = geometry.children
    system = [restate(crs, own["crs"]) for crs in named(spatial.parts, "crs")[:1]]
    for name in ("quickpoint", "coordinates", "bounding_box"):
        for group in named(spatial.parts, name):
            figures = [restate(part, own[part.element.name]) for part in group.parts]
            yield make(geometry, "", group.column, (*system, *figures))
    for entity in named(spatial.parts, "entity"):
        yield restate(entity, geometry, system)
    for series in named(spatial.parts, "point_series"):
        yield make(geometry, _as_wkt(series), series.column, system)


def _as_wkt(series: Value) -> str:
    """CARARE 2.0 does not say what a series draws: a closed one is a polygon, any other its points."""
    xs, ys = ([part.text for part in named(series.parts, axis)] for axis in "xy")
    if len(xs) != len(ys):
        return f"x={' '.join(xs)}; y={' '.join(ys)}"
    points = [f"{x} {y}" for x, y in zip(xs, ys, strict=True)]
    if len(points) == 1:
        return f"POINT({points[0]})"
    if len(points) > 3 and points[0] == points[-1]:
        return f"POLYGON(({', '.join(points)}))"
    return f"MULTIPOINT({', '.join(f'({point})' for point in points)})"
