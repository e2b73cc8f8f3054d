"""Reads the straight-edged geometries of GML 2 and 3."""

import re
from collections.abc import Callable
from xml.etree.ElementTree import Element, ParseError, fromstring

import shapely
from shapely.geometry.base import BaseGeometry

from kg.values.geometry.figures import Position, parse_figure
from kg.values.geometry.problems import MIXED_SYSTEMS, UNREADABLE, UNSUPPORTED, GeometryError
from kg.values.geometry.shapes import MAX_DEPTH, Given, box
from kg.values.geometry.systems import count_axes, find_systems

_DECLARATION = re.compile(r"\A<\?xml[^>]*\?>")
_PREFIX = re.compile(r"[<\s]([A-Za-z_][A-Za-z0-9_.-]*):[A-Za-z_]")
# GML 2's own address for a system, ".../epsg.xml#4326", is by custom easting first.
_IN_AUTHORITY_ORDER = re.compile(r"urn:|https?://(?!.*epsg\.xml#)", re.IGNORECASE)
_GRID_PAIR = re.compile(r"[0-9]{4},[0-9]{5}")  # an easting and a northing, not a decimal comma
_DESCRIPTIVE = {"name", "description", "descriptionReference", "identifier", "metaDataProperty", "boundedBy"}
_UNSUPPORTED = re.compile(
    r"Arc.*|Circle.*|Bezier|.*Spline|Clothoid|Geodesic.*|O(?:ffset|rientable).*|Composite.*|.*Solid|Tin"
)


def read_gml(text: str) -> Given:
    """One GML geometry. Its namespaces need not be declared."""
    root = _parse(text)
    names = [name for element in root.iter() if (name := element.get("srsName", "").strip())]
    if len({(find_systems(name), _has_authority_order(name)) for name in names}) > 1:
        raise GeometryError(MIXED_SYSTEMS)
    system = names[0] if names else None
    _tidy(root, str(count_axes(system)) if system else "2", depth=0)
    if any(_UNSUPPORTED.fullmatch(element.tag) for element in root.iter()):
        raise GeometryError(UNSUPPORTED)
    return Given(_shape(root), system, bool(system and _has_authority_order(system)))


def _has_authority_order(name: str) -> bool:
    return bool(_IN_AUTHORITY_ORDER.match(name))


def _parse(text: str) -> Element:
    """The wrapper declares the prefixes, and makes a DTD, and so any entity, a syntax error."""
    prefixes = set(_PREFIX.findall(text)) - {"xml", "xmlns"}
    declared = "".join(f' xmlns:{prefix}="urn:{prefix}"' for prefix in prefixes)
    try:
        wrapper = fromstring(f"<wrapper{declared}>{_DECLARATION.sub('', text)}</wrapper>")
    except (ParseError, UnicodeEncodeError) as error:
        raise GeometryError(UNREADABLE) from error
    return _only(list(wrapper))


def _tidy(element: Element, dimension: str, depth: int) -> None:
    """Removes namespaces and descriptions, and hands `srsDimension` down."""
    if depth > MAX_DEPTH:
        raise GeometryError(UNREADABLE)
    element.tag = element.tag.rpartition("}")[2]
    dimension = element.attrib.setdefault("srsDimension", element.get("dimension", dimension))
    for child in element:
        _tidy(child, dimension, depth + 1)
    element[:] = [child for child in element if child.tag not in _DESCRIPTIVE]


def _only(elements: list[Element]) -> Element:
    if len(elements) != 1:
        raise GeometryError(UNREADABLE)
    return elements[0]


def _shape(element: Element) -> BaseGeometry:
    if element.tag not in _READERS:
        raise GeometryError(UNREADABLE)
    return _READERS[element.tag](element)


def _point(element: Element) -> BaseGeometry:
    positions = _positions(element)
    if len(positions) != 1:
        raise GeometryError(UNREADABLE)
    return shapely.Point(positions[0])


def _line(element: Element) -> BaseGeometry:
    positions = _positions(element)
    if len(positions) < 2:
        raise GeometryError(UNREADABLE)
    return shapely.LineString(positions)


def _envelope(element: Element) -> BaseGeometry:
    corners = _positions(element)
    if len(corners) != 2:
        raise GeometryError(UNREADABLE)
    return box(*corners)


def _polygon(element: Element) -> BaseGeometry:
    outer = _only([child for child in element if child.tag in ("exterior", "outerBoundaryIs")])
    holes = [child for child in element if child.tag in ("interior", "innerBoundaryIs")]
    return shapely.Polygon(_ring(outer), [_ring(hole) for hole in holes])


def _ring(element: Element) -> list[Position]:
    positions = _positions(element)
    if len(positions) < 4 or positions[0] != positions[-1]:
        raise GeometryError(UNREADABLE)
    return positions


def _surface(element: Element) -> BaseGeometry:
    patches = [_polygon(patch) for patch in element.iterfind("patches/*")]
    return patches[0] if len(patches) == 1 else _collect(patches)


def _multiple(element: Element) -> BaseGeometry:
    if not all(len(holder) for holder in element):  # a member that is only linked to
        raise GeometryError(UNREADABLE)
    return _collect([_shape(member) for holder in element for member in holder])


def _collect(members: list[BaseGeometry]) -> BaseGeometry:
    points = [member for member in members if isinstance(member, shapely.Point)]
    lines = [member for member in members if isinstance(member, shapely.LineString)]
    polygons = [member for member in members if isinstance(member, shapely.Polygon)]
    if len(points) == len(members):
        return shapely.MultiPoint(points)
    if len(lines) == len(members):
        return shapely.MultiLineString(lines)
    if len(polygons) == len(members):
        return shapely.MultiPolygon(polygons)
    return shapely.GeometryCollection(members)


def _positions(element: Element) -> list[Position]:
    """Every position in or under the element, without heights."""
    return [_position(figures) for figures in _tuples(element)]


def _position(figures: list[str]) -> Position:
    if len(figures) not in (2, 3):
        raise GeometryError(UNREADABLE)
    first, second, *_ = map(parse_figure, figures)
    return first, second


def _tuples(element: Element) -> list[list[str]]:
    text = (element.text or "").strip()
    match element.tag:
        case "pos" | "lowerCorner" | "upperCorner":
            return [text.split()]
        case "posList":
            return _list_tuples(text, element.attrib["srsDimension"])
        case "coordinates":
            return _separated_tuples(text, element)
        case "coord":
            return [[element.findtext(axis, "") for axis in "XY"]]
    if len(element) == 0:
        raise GeometryError(UNREADABLE)
    return [figures for child in element for figures in _tuples(child)]


def _list_tuples(text: str, dimension: str) -> list[list[str]]:
    figures = text.split()
    if dimension not in ("2", "3") or len(figures) % int(dimension) or _GRID_PAIR.search(text):
        raise GeometryError(UNREADABLE)
    size = int(dimension)
    return [figures[start : start + size] for start in range(0, len(figures), size)]


def _separated_tuples(text: str, element: Element) -> list[list[str]]:
    within, between = element.get("cs", ",").strip() or None, element.get("ts", " ").strip() or None
    text = text.replace(element.get("decimal") or ".", ".")
    if within:
        text = within.join(piece.strip() for piece in text.split(within))
    return [one.split(within) for one in text.split(between) if one.strip()]


_READERS: dict[str, Callable[[Element], BaseGeometry]] = {
    "Point": _point,
    "LineString": _line,
    "Curve": _line,
    "LinearRing": lambda element: shapely.LineString(_ring(element)),
    "Polygon": _polygon,
    "Surface": _surface,
    "Envelope": _envelope,
    "Box": _envelope,
    "MultiPoint": _multiple,
    "MultiLineString": _multiple,
    "MultiCurve": _multiple,
    "MultiPolygon": _multiple,
    "MultiSurface": _multiple,
    "MultiGeometry": _multiple,
}
