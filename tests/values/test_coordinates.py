from decimal import Decimal

import pytest
from hypothesis import given
from hypothesis import strategies as st

from kg.values import coordinates
from kg.values.coordinates import Coordinates, parse_coordinates, parse_latitude_longitude


@pytest.mark.parametrize(
    "text",
    [
        "51.5, -12.25",
        "(51.5,-12.25)",
        "51,5; -12,25",
        "51,5, -12,25",
        "51,5 −12,25",
        "51°30'N 12°15'W",
        "51° 30′ 00″ N, 12° 15′ 00″ W",
        "N 51° 30.0' W 12° 15.0'",
        "12.25 W, 51.5 N",
        "lon: -12.25, lat: 51.5",
        "geo:51.5,-12.25,80;u=10",
        " POINT (-12.25 51.5)",
        "SRID=4326;POINT(-12.25 51.5)",
        "<http://www.opengis.net/def/crs/EPSG/0/4326> POINT(51.5 -12.25)",
    ],
)
def test_forms_of_one_point(text):
    assert parse_coordinates(text).wkt() == "POINT(-12.25 51.5)"


def test_the_order_can_be_overridden():
    assert parse_coordinates("POINT (51.3 12.4)", latitude_first=True).wkt() == "POINT(12.4 51.3)"
    assert parse_coordinates("12.4, 51.3", latitude_first=False).wkt() == "POINT(12.4 51.3)"


@pytest.mark.parametrize(
    ("text", "problem"),
    [
        ("", None),
        ("120.5, 30.1", coordinates.OUT_OF_RANGE),
        ("0, 0", coordinates.PLACEHOLDER),
        ("51,5", coordinates.UNREADABLE),
        ("51,5,12", coordinates.AMBIGUOUS),
        ("51°70'N 12°E", coordinates.UNREADABLE),
        ("51 N, 12 N", coordinates.UNREADABLE),
        ("51°N 12°O", coordinates.UNREADABLE),
        ("nan, nan", coordinates.UNREADABLE),
        ("SRID=25832;POINT(35 56)", coordinates.OTHER_SYSTEM),
    ],
)
def test_no_point_is_guessed(text, problem):
    assert parse_coordinates(text) == Coordinates(problem=problem)


def test_two_cells():
    assert parse_latitude_longitude("33°52'S", "151,2").wkt() == "POINT(151.2 -33.8666667)"
    assert parse_latitude_longitude("48.8", " ").problem == coordinates.INCOMPLETE
    assert parse_latitude_longitude("151.2", "33").problem == coordinates.OUT_OF_RANGE
    assert parse_latitude_longitude("", "") == Coordinates()


@given(st.decimals(-90, 90, places=7).filter(bool), st.decimals(-180, 180, places=7))
def test_wkt_reads_back(latitude, longitude):
    point = Coordinates(latitude, longitude)
    assert parse_coordinates(point.wkt()) == point


@given(st.one_of(st.text(), st.text("0159.,-°'\" NSEW;")))
def test_any_text_gives_a_point_in_range_or_none(text):
    point = parse_coordinates(text)
    assert point.latitude is None or (abs(point.latitude) <= Decimal(90) and point.problem is None)
