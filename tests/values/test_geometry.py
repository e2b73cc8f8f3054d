"""Reading points, boxes, WKT and GML."""

import subprocess
import sys

import pytest

from kg.values.geometry import parse_box, parse_geometry, parse_point, problems

SQUARE = "POLYGON((5 52, 6 52, 6 53, 5 53, 5 52))"
HOLED = "POLYGON((5 52, 6 52, 6 53, 5 52), (5.6 52.2, 5.8 52.2, 5.8 52.4, 5.6 52.2))"
LINE = "LINESTRING(5.1 52.1, 5.2 52.2)"
POINT = "POINT(5.1 52.1)"
URN = "urn:ogc:def:crs:EPSG::4326"


def outcome(geometry):
    return geometry.wkt, geometry.problem


def gml_point(position, system):
    return f'<gml:Point srsName="{system}"><gml:pos>{position}</gml:pos></gml:Point>'


@pytest.mark.parametrize(
    ("text", "wkt"),
    [
        (" point ( 5.10 52.100 ) ", POINT),
        ("POINT Z (5.1 52.1 30)", POINT),
        ("POINT M (5.1 52.1 30)", POINT),
        ("POINT(5,1 52,1)", POINT),
        ("POINT(5.123456789 -0.00000001)", "POINT(5.1234568 0)"),
        ("POINT(100 −10)", "POINT(100 -10)"),
        ("SRID=4326;POINT(5.1 52.1)", POINT),
        ("SRID=0;POINT(5.1 52.1)", POINT),
        ("<http://www.opengis.net/def/crs/OGC/1.3/CRS84> POINT(5.1 52.1)", POINT),
        ("<http://www.opengis.net/def/crs/EPSG/0/4326> POINT(52.1 5.1)", POINT),
        ("LINESTRING(5,1 52,1, 5,2 52,2)", LINE),
        ("LINESTRING(5 52,6 53)", "LINESTRING(5 52, 6 53)"),
        (HOLED, HOLED),
        ("MULTIPOINT(5 52, 6 53)", "MULTIPOINT((5 52), (6 53))"),
        (f"GEOMETRYCOLLECTION({POINT}, POINT EMPTY, {LINE})", f"GEOMETRYCOLLECTION({POINT}, {LINE})"),
    ],
)
def test_wkt(text, wkt):
    assert outcome(parse_geometry(text)) == (wkt, None)


@pytest.mark.parametrize(
    ("text", "wkt"),
    [
        ("<Point><pos>5,1 52,1</pos></Point>", POINT),
        ('<gml:Point gml:id="p"><gml:name>A</gml:name><gml:pos>5.1 52.1 9</gml:pos></gml:Point>', POINT),
        (
            '<?xml version="1.0" encoding="UTF-8"?>\n<Point xmlns="http://www.opengis.net/gml/3.2">'
            "<!-- surveyed --><pos>5.1 52.1</pos></Point>",
            POINT,
        ),
        (
            '<g:Point xmlns:g="http://www.opengis.net/gml">'
            "<g:coordinates>5.1, 52.1</g:coordinates></g:Point>",
            POINT,
        ),
        ("<Point><coord><X>5.1</X><Y>52.1</Y></coord></Point>", POINT),
        (gml_point("52.1 5.1", URN), POINT),
        (gml_point("52.1 5.1", "http://www.opengis.net/def/crs/EPSG/0/4326"), POINT),
        (gml_point("5.1 52.1", "EPSG:4326"), POINT),
        (gml_point("5.1 52.1", "http://www.opengis.net/gml/srs/epsg.xml#4326"), POINT),
        (gml_point("5.1 52.1", "urn:ogc:def:crs:OGC:1.3:CRS84"), POINT),
        ("<LineString><pos>5.1 52.1</pos><pos>5.2 52.2</pos></LineString>", LINE),
        ('<LineString srsDimension="3"><posList>5.1 52.1 7 5.2 52.2 8</posList></LineString>', LINE),
        ('<LineString srsName="EPSG:4979"><posList>5.1 52.1 7 5.2 52.2 8</posList></LineString>', LINE),
        (
            '<LineString><coordinates decimal="," cs=" " ts=";">5,1 52,1;5,2 52,2</coordinates></LineString>',
            LINE,
        ),
        (
            "<Curve><segments><LineStringSegment><posList>5.1 52.1 5.2 52.2</posList>"
            "</LineStringSegment></segments></Curve>",
            LINE,
        ),
        (
            "<Polygon><exterior><LinearRing><posList>5 52 6 52 6 53 5 52</posList></LinearRing></exterior>"
            "<interior><LinearRing><posList>5.6 52.2 5.8 52.2 5.8 52.4 5.6 52.2</posList></LinearRing>"
            "</interior></Polygon>",
            HOLED,
        ),
        (
            "<MultiPolygon><polygonMember><Polygon><outerBoundaryIs><LinearRing><coordinates>5,52 6,52 6,53 "
            "5,52</coordinates></LinearRing></outerBoundaryIs></Polygon></polygonMember></MultiPolygon>",
            "MULTIPOLYGON(((5 52, 6 52, 6 53, 5 52)))",
        ),
        (
            f'<Envelope srsName="{URN}"><lowerCorner>52 5</lowerCorner>'
            "<upperCorner>53 6</upperCorner></Envelope>",
            "POLYGON((5 52, 5 53, 6 53, 6 52, 5 52))",
        ),
        ("<Box><coordinates>5,52 6,53</coordinates></Box>", SQUARE),
        (
            f"<MultiPoint><pointMembers>{gml_point('52 5', URN)}{gml_point('53 6', URN)}</pointMembers>"
            "</MultiPoint>",
            "MULTIPOINT((5 52), (6 53))",
        ),
        (
            "<MultiGeometry><geometryMember><Point><pos>5.1 52.1</pos></Point></geometryMember>"
            "<geometryMember><LineString><posList>5.1 52.1 5.2 52.2</posList></LineString></geometryMember>"
            "</MultiGeometry>",
            f"GEOMETRYCOLLECTION({POINT}, {LINE})",
        ),
    ],
)
def test_gml(text, wkt):
    assert outcome(parse_geometry(text)) == (wkt, None)


@pytest.mark.parametrize(
    ("text", "problem"),
    [
        ("", problems.UNREADABLE),
        ("behind the church", problems.UNREADABLE),
        ("POINT(5,52)", problems.UNREADABLE),
        ("POINT(1 2,3 4)", problems.UNREADABLE),
        ("POINT(nan 52)", problems.UNREADABLE),
        ("POINT(5 52) POINT(6 53)", problems.UNREADABLE),
        ("POLYGON((5 52, 6 52, 6 53, 5 53))", problems.UNREADABLE),
        pytest.param("GEOMETRYCOLLECTION(" * 5000 + POINT + ")" * 5000, problems.UNREADABLE, id="deep WKT"),
        pytest.param("<Point>" * 5000 + "</Point>" * 5000, problems.UNREADABLE, id="deep GML"),
        ("<Point><pos>5 52</Point>", problems.UNREADABLE),
        ('<!DOCTYPE Point [<!ENTITY p "5 52">]><Point><pos>&p;</pos></Point>', problems.UNREADABLE),
        ("<Point><coordinates>5,1 52,1</coordinates></Point>", problems.UNREADABLE),
        ("<LineString><posList>5 52 6 53 7</posList></LineString>", problems.UNREADABLE),
        ("<MultiPoint><pointMember xlink:href='#p'/></MultiPoint>", problems.UNREADABLE),
        ("<Point><pos>five 52</pos></Point>", problems.NOT_A_NUMBER),
        ("CIRCULARSTRING(5 52, 6 53, 7 52)", problems.UNSUPPORTED),
        (
            "<Curve><segments><Arc><posList>5 52 6 53 7 52</posList></Arc></segments></Curve>",
            problems.UNSUPPORTED,
        ),
        (
            "<Curve><segments><Bezier><posList>5 52 6 53 7 52</posList></Bezier></segments></Curve>",
            problems.UNSUPPORTED,
        ),
        ("POINT EMPTY", problems.EMPTY),
        ("POINT(0 0)", problems.PLACEHOLDER),
        ("POINT(155000 463000)", problems.NO_SYSTEM),
        ("POINT(1e999 52)", problems.UNREADABLE),
        (
            f"<MultiPoint><pointMembers>{gml_point('52 5', URN)}{gml_point('53 6', 'EPSG:4258')}"
            "</pointMembers></MultiPoint>",
            problems.MIXED_SYSTEMS,
        ),
    ],
)
def test_text_that_gives_no_position(text, problem):
    geometry = parse_geometry(text)
    assert (geometry.original, *outcome(geometry)) == (text, None, problem)


def test_a_shape_that_crosses_itself_is_kept_with_a_doubt():
    bow_tie = "POLYGON((5 52, 6 53, 6 52, 5 53, 5 52))"
    assert outcome(parse_geometry(bow_tie)) == (bow_tie, problems.INVALID_SHAPE)


def test_the_system_in_the_text_outranks_the_one_beside_it():
    geometry = parse_geometry("SRID=4326;POINT(5.1 52.1)", "RD New")
    assert (geometry.wkt, geometry.system) == (POINT, "4326")


@pytest.mark.parametrize(
    ("figures", "expected"),
    [
        (("5,1", "52,1", "12"), (POINT, None)),
        (("5.1", ""), (None, problems.INCOMPLETE_POINT)),
        (("1,234,567", "52"), (None, problems.NOT_A_NUMBER)),
        (("inf", "52"), (None, problems.NOT_A_NUMBER)),
    ],
)
def test_points(figures, expected):
    assert outcome(parse_point(*figures)) == expected


@pytest.mark.parametrize(
    ("limits", "expected"),
    [
        (("5", "52", "6", "53"), (SQUARE, None)),
        (("5.1", "52.1", "5.1", "52.1"), (POINT, None)),
        (("5", "52", "5", "53"), ("LINESTRING(5 52, 5 53)", None)),
        (("6", "52", "5", "53"), (None, problems.INVERTED_BOX)),
        (("5", "52", "6", ""), (None, problems.INCOMPLETE_BOX)),
    ],
)
def test_boxes(limits, expected):
    assert outcome(parse_box(*limits)) == expected


def test_the_libraries_are_loaded_on_use():
    check = "import sys, kg.profiles.coarsen, kg.lift.lifter; print({'pyproj', 'shapely'} & set(sys.modules))"
    assert subprocess.check_output([sys.executable, "-c", check], text=True) == "set()\n"
