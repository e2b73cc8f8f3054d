"""Reference systems: their names, the order of their axes, and the accuracy of conversion."""

import pyproj
import pytest

from kg.values.geometry import parse_geometry, parse_point, problems

LONDON = ("530624.974", "178388.464"), (-0.11992557, 51.48936565)  # Ordnance Survey's test point TP09
AMERSFOORT = ("155000", "463000"), (5.38720621, 52.15517440)  # the origin of the Dutch grid
FRANCE = ("700000", "6600000"), (3, 46.5)  # the origin of Lambert-93, by definition
DEGREES = ("5.1", "52.1"), (5.1, 52.1)


def metres_off(geometry, longitude, latitude):
    return pyproj.Geod(ellps="WGS84").inv(*geometry.bounds[:2], longitude, latitude)[2]


@pytest.mark.parametrize(
    ("system", "figures", "known", "metres"),
    [
        # Ordnance Survey's OSTN15 test points TP01, TP02, TP09 and TP15, and its Caister worked example.
        ("27700", ("91492.146", "11318.804"), (-6.29977752, 49.92226394), 5),
        ("27700", ("170370.718", "11572.405"), (-5.20304610, 49.96006138), 5),
        ("27700", *LONDON, 2),
        ("27700", ("454002.834", "340834.943"), (-1.19747656, 52.96219109), 3),
        ("27700", ("651409.804", "313177.450"), (1.716073973, 52.658007833), 4),
        ("28992", *AMERSFOORT, 0.5),
        ("28992", ("128410.0958", "445806.496"), (5, 52), 0.5),  # the check point of the Dutch NSGI
        ("2154", *FRANCE, 0.01),
        ("3035", ("4321000", "3210000"), (10, 52), 0.01),  # the origin of the European equal-area grid
    ],
)
def test_known_points(system, figures, known, metres):
    geometry = parse_point(*figures, system=system)
    assert geometry.problem is None
    assert metres_off(geometry, *known) < metres


@pytest.mark.parametrize(
    ("name", "place"),
    [
        ("EPSG:27700", LONDON),
        ("epsg 27700", LONDON),
        ("urn:ogc:def:crs:EPSG::27700", LONDON),
        ("urn:x-ogc:def:crs:EPSG:6.6:27700", LONDON),
        ("http://www.opengis.net/def/crs/EPSG/0/27700", LONDON),
        ("http://www.opengis.net/gml/srs/epsg.xml#27700", LONDON),
        ("https://epsg.io/27700", LONDON),
        ("National Grid (EPSG:27700)", LONDON),
        ("OSGB36", LONDON),
        ("British National Grid", LONDON),
        ("OSGB36 / British National Grid", LONDON),
        ("RD New", AMERSFOORT),
        ("Amersfoort / RD New", AMERSFOORT),
        ("EPSG:7415", AMERSFOORT),  # with heights
        ("Lambert 93", FRANCE),
        ("WGS84", DEGREES),
        ("WGS 84", DEGREES),
        ("CRS84", DEGREES),
        ("ETRS89", DEGREES),
        ("ETRS89 / UTM zone 31N", (("500000", "5761038.212"), (3, 52))),
        (None, DEGREES),
    ],
)
def test_names(name, place):
    figures, known = place
    geometry = parse_point(*figures, system=name)
    assert (geometry.problem, geometry.system) == (None, name)
    assert metres_off(geometry, *known) < 2


def test_osgb36_in_degrees_is_the_datum():
    """The meridian of Greenwich lies about 100 metres west of that of WGS 84."""
    geometry = parse_point("0", "51.4773", system="OSGB36")
    assert -0.0017 < geometry.bounds[0] < -0.0014


@pytest.mark.parametrize(
    ("name", "figures", "problem"),
    [
        ("site grid", LONDON[0], problems.UNKNOWN_SYSTEM),
        ("EPSG:99999", LONDON[0], problems.UNKNOWN_SYSTEM),
        ("+proj=longlat", DEGREES[0], problems.UNKNOWN_SYSTEM),
        ("UTM zone 31N", LONDON[0], problems.AMBIGUOUS_SYSTEM),
        ("EPSG:27700 or EPSG:29902", LONDON[0], problems.AMBIGUOUS_SYSTEM),
        ("EPSG:5701", LONDON[0], problems.NOT_HORIZONTAL),
        ("EPSG:4978", LONDON[0], problems.NOT_HORIZONTAL),
        ("ETRS89", LONDON[0], problems.MISFIT),
        ("WGS84", ("200", "52"), problems.MISFIT),
        ("EPSG:27700", ("-1.8262", "51.1789"), problems.MISFIT),
        ("EPSG:27700", ("530,624", "178,388"), problems.MISFIT),
        ("EPSG:3857", ("99000000", "6000000"), problems.MISFIT),
        (None, ("120", "120"), problems.NO_SYSTEM),
    ],
)
def test_no_position_is_guessed(name, figures, problem):
    geometry = parse_point(*figures, system=name)
    assert (geometry.wkt, geometry.problem) == (None, problem)


@pytest.mark.parametrize(
    ("system", "figures", "wkt", "problem"),
    [
        # CARARE's example is possible either way round in WGS 84, but only one way in Europe.
        ("WGS84", ("51.641832", "1.854589"), "POINT(51.641832 1.854589)", None),
        ("ETRS89", ("51.641832", "1.854589"), "POINT(1.854589 51.641832)", problems.SWAPPED),
        (None, ("-33.857", "151.215"), "POINT(151.215 -33.857)", problems.SWAPPED),
        ("2154", ("6600000", "700000"), "POINT(3 46.5)", problems.SWAPPED),
        ("ETRS89", ("-70", "-30"), "POINT(-70 -30)", problems.OUTSIDE_AREA),
    ],
)
def test_axis_order(system, figures, wkt, problem):
    geometry = parse_point(*figures, system=system)
    assert (geometry.wkt, geometry.problem) == (wkt, problem)


def test_a_point_just_beyond_the_area_is_not_swapped_into_it():
    geometry = parse_point("690000", "300000", system="27700")  # off Norfolk; swapped, it is near Falkirk
    assert geometry.problem == problems.OUTSIDE_AREA
    assert geometry.bounds[0] > 2


@pytest.mark.parametrize("longitude", ["179", "-179"])
def test_an_area_can_span_the_180th_meridian(longitude):
    assert parse_point(longitude, "52", system="NAD83").problem is None


def test_a_urn_puts_the_northing_first_where_the_system_does():
    gml = '<Point srsName="urn:ogc:def:crs:EPSG::3035"><pos>3210000 4321000</pos></Point>'
    assert parse_geometry(gml).wkt == "POINT(10 52)"


def test_conversion_switches_the_network_off():
    pyproj.network.set_network_enabled(True)
    assert parse_point("500000", "1000000", system="EPSG:32601").wkt  # needs no grid file
    assert not pyproj.network.is_network_enabled()
