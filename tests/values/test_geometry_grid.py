"""The grid that positions are coarsened to, and the figures that must then go."""

import pyproj
import pytest
from hypothesis import given
from hypothesis import strategies as st

from kg.values.geometry.grid import snap
from kg.values.geometry.quotations import ExactFigures

DEGREE = 111_195  # metres; the rows of this size are whole degrees


def test_a_point_becomes_the_centre_of_its_cell():
    """At 60.5 north the parallel holds 177 cells, of which the 89th is astride the prime meridian."""
    assert snap((0.9, 60.1, 0.9, 60.1), DEGREE).wkt == "POINT(0 60.5)"
    assert snap((-0.9, 60.9, -0.9, 60.9), DEGREE).wkt == "POINT(0 60.5)"


def test_a_small_shape_does_not_give_away_that_it_lies_on_a_border():
    assert snap((0.1, 59.9999, 0.2, 60.0003), DEGREE).wkt == "POINT(0 60.5)"


def test_a_large_shape_becomes_the_box_of_its_cells():
    assert snap((-0.5, 59.2, 2.5, 61.7), DEGREE).wkt == "POLYGON((-1 59, 3.1 59, 3.1 62, -1 62, -1 59))"


@pytest.mark.parametrize("corner", [(180, 90), (-180, -90)])
def test_the_ends_of_the_earth_have_cells(corner):
    longitude, latitude, *_ = snap(corner * 2, 1000).bounds
    assert abs(longitude) < 180
    assert 89.99 < abs(latitude) < 90


@given(st.floats(-180, 180), st.floats(-85, 85), st.sampled_from([1, 10, 250, 1000, 10_000, 100_000]))
def test_the_centre_is_near_and_stays_put(longitude, latitude, metres):
    coarse = snap((longitude, latitude) * 2, metres)
    assert pyproj.Geod(ellps="WGS84").inv(longitude, latitude, *coarse.bounds[:2])[2] < 0.85 * metres
    assert snap(coarse.bounds, metres) == coarse


@pytest.mark.parametrize(
    ("text", "left"),
    [
        ("at 651409.804,313177.450", "at …,…"),
        ("E651410 N313177", "E… N…"),
        ("bei 52,658 und 1,71605", "bei … und …"),
        ("dug in 1716, 52.6 m long, number 123456", "dug in 1716, 52.6 m long, number 123456"),
    ],
)
def test_quoted_figures_are_omitted(text, left):
    exact = ExactFigures(["x=651409.804; y=313177.450", "POINT(1.7160507 52.6579803)"])
    assert exact.omitted_from(text) == left
