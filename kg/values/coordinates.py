"""Points in WGS 84, from decimal pairs, degrees with minutes and seconds, geo: URIs and WKT."""

import re
from collections.abc import Iterator
from decimal import Decimal

import msgspec

UNREADABLE = "The coordinates could not be read as a latitude and a longitude."
AMBIGUOUS = "The coordinates can be read in more than one way; put a semicolon between the two."
INCOMPLETE = "Only one of latitude and longitude is given."
OUT_OF_RANGE = "The latitude is beyond 90 degrees or the longitude beyond 180; they may be swapped."
OTHER_SYSTEM = "The coordinates are in a reference system other than WGS 84."
PLACEHOLDER = "The coordinates are 0, 0, which usually stands for an unknown place."

_MAX_LENGTH = 200
_SEVEN_PLACES = Decimal("0.0000001")  # about a centimetre
_MARKS = str.maketrans("−–º˚′’‘´″”“", "--°°''''\"\"\"")
_NUMBER = r"[0-9]{1,12}(?:[.,][0-9]{1,20})?"
_HEMISPHERE = r"north|south|east|west|nord|süd|sud|ost|ouest|ovest|est|[nz]b|[ow]l|[nsewoz]"
_ANGLE = re.compile(
    rf"""(?:(?P<axis>lat(?:itude)?|lng|lon(?:g(?:itude)?)?)\.?\ ?[:=]?\ ?)?
    (?:(?P<before>{_HEMISPHERE})\ ?)?
    (?P<sign>[-+])?(?P<degrees>{_NUMBER})
    (?:\ ?(?:°|deg|d|:)\ ?(?:(?P<minutes>{_NUMBER})\ ?[':]?\ ?(?:(?P<seconds>{_NUMBER})\ ?(?:"|'')?)?)?)?
    (?:\ ?(?P<after>{_HEMISPHERE}))?""",
    re.VERBOSE,
)
_SEPARATOR = re.compile(r" ?[,;/|] ?| ")
_POINT = re.compile(
    r"(?:<(?P<crs>[^>]*)> ?|srid=(?P<srid>[0-9]+); ?)?point ?z? ?\( ?(?P<first>\S+?),? (?P<second>\S+)"
    r"(?: [-0-9.]+)? ?\)"
)
_GEO = re.compile(r"geo:([-0-9.]+), ?([-0-9.]+)(?:,[-0-9.]+)?(?:;crs=([^;?]*))?(?:[;?].*)?")
# "O" is east in German and Dutch but west in French, Italian and Spanish, so it is in neither set.
_NORTH_SOUTH = {"n", "north", "nord", "nb", "s", "south", "süd", "sud", "z", "zb"}
_EAST_WEST = {"e", "east", "est", "ost", "ol", "w", "west", "ouest", "ovest", "wl"}
_NEGATIVE = {"s", "south", "süd", "sud", "z", "zb", "w", "west", "ouest", "ovest", "wl"}


class Coordinates(msgspec.Struct, frozen=True):
    """A point, or a problem, or neither when the text is empty."""

    latitude: Decimal | None = None
    longitude: Decimal | None = None
    problem: str | None = None

    def wkt(self) -> str:
        """The point as Well-Known Text, longitude first; "POINT EMPTY" when there is none."""
        if self.latitude is None or self.longitude is None:
            return "POINT EMPTY"
        return f"POINT({self.longitude:f} {self.latitude:f})"


class _Angle(msgspec.Struct, frozen=True):
    degrees: Decimal
    is_latitude: bool | None  # None when neither a hemisphere nor a label says


def parse_coordinates(text: str, *, latitude_first: bool | None = None) -> Coordinates:
    """Read a point from one cell.

    A pair is latitude first and WKT longitude first, unless `latitude_first` says otherwise.
    Hemispheres and labels outrank both, and a geo: URI has only one order.
    """
    text = _tidy(text)
    if not text:
        return Coordinates()
    if len(text) > _MAX_LENGTH:
        return Coordinates(problem=UNREADABLE)
    if point := _POINT.fullmatch(text):
        return _from_wkt(point, latitude_first)
    if geo := _GEO.fullmatch(text):
        if geo[3] not in (None, "wgs84"):
            return Coordinates(problem=OTHER_SYSTEM)
        return parse_latitude_longitude(geo[1], geo[2])
    readings = {_place(*pair, latitude_first is not False) for pair in _pairs(text.strip("()[] "))}
    if len(readings) == 1:
        return readings.pop()
    return Coordinates(problem=AMBIGUOUS if readings else UNREADABLE)


def parse_latitude_longitude(latitude: str, longitude: str) -> Coordinates:
    """Read a point from two cells."""
    latitude, longitude = _tidy(latitude), _tidy(longitude)
    if not latitude or not longitude:
        return Coordinates(problem=INCOMPLETE if latitude or longitude else None)
    return _place(_angle(latitude), _angle(longitude), latitude_first=True)


def _tidy(text: str) -> str:
    return " ".join(text.translate(_MARKS).lower().split())


def _from_wkt(point: re.Match[str], latitude_first: bool | None) -> Coordinates:
    crs = point["crs"] or "crs84"
    if point["srid"] not in (None, "4326") or not crs.endswith(("crs84", "/4326")):
        return Coordinates(problem=OTHER_SYSTEM)
    if latitude_first is None:
        latitude_first = crs.endswith("/4326")  # GeoSPARQL follows the axis order of a named system
    return _place(_angle(point["first"]), _angle(point["second"]), latitude_first)


def _pairs(text: str) -> Iterator[tuple[_Angle, _Angle]]:
    """Every way to cut the text into two angles."""
    if re.fullmatch(r"-?[0-9]+,[0-9]+", text):
        return  # as likely one number with a decimal comma
    for cut in _SEPARATOR.finditer(text):
        first, second = _angle(text[: cut.start()]), _angle(text[cut.end() :])
        if first and second:
            yield first, second


def _angle(text: str) -> _Angle | None:
    match = _ANGLE.fullmatch(text)
    if not match or (degrees := _degrees(match)) is None:
        return None
    hemisphere = match["before"] or match["after"]
    if not hemisphere:
        is_latitude = match["axis"].startswith("lat") if match["axis"] else None
        return _Angle(-degrees if match["sign"] == "-" else degrees, is_latitude)
    if hemisphere not in _NORTH_SOUTH | _EAST_WEST or (match["before"] and match["after"]):
        return None
    if match["sign"] == "-" and hemisphere not in _NEGATIVE:
        return None
    return _Angle(-degrees if hemisphere in _NEGATIVE else degrees, hemisphere in _NORTH_SOUTH)


def _degrees(match: re.Match[str]) -> Decimal | None:
    written = [figure for figure in match.group("degrees", "minutes", "seconds") if figure]
    figures = [Decimal(figure.replace(",", ".")) for figure in written]
    if len(figures) == 1:
        return figures[0]
    if not all(figure.isdigit() for figure in written[:-1]) or max(figures[1:]) >= 60:
        return None
    total = sum((figure / 60**place for place, figure in enumerate(figures)), Decimal(0))
    return Decimal(f"{total.quantize(_SEVEN_PLACES).normalize():f}")


def _place(first: _Angle | None, second: _Angle | None, latitude_first: bool) -> Coordinates:
    if first is None or second is None:
        return Coordinates(problem=UNREADABLE)
    if first.is_latitude is not None:
        if first.is_latitude == second.is_latitude:
            return Coordinates(problem=UNREADABLE)
        latitude_first = first.is_latitude
    elif second.is_latitude is not None:
        latitude_first = not second.is_latitude
    latitude, longitude = (first, second) if latitude_first else (second, first)
    if abs(latitude.degrees) > 90 or abs(longitude.degrees) > 180:
        return Coordinates(problem=OUT_OF_RANGE)
    if not latitude.degrees and not longitude.degrees:
        return Coordinates(problem=PLACEHOLDER)
    return Coordinates(latitude.degrees, longitude.degrees)
