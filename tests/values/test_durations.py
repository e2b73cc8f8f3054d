import pytest
from hypothesis import given
from hypothesis import strategies as st
from pyoxigraph import Store

from kg.values.durations import parse_duration


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("1H30M", "PT1H30M"),
        ("PT1H30M", "PT1H30M"),
        ("3 hours, 30 minutes", "PT3H30M"),
        ("2 hrs. and 5 mins.", "PT2H5M"),
        ("90 min", "PT1H30M"),
        ("1.5 hours", "PT1H30M"),
        ("1,5 h", "PT1H30M"),
        ("1h30", "PT1H30M"),
        ("01:30:00", "PT1H30M"),
        ("0:00:02.25", "PT2.25S"),
        ("Half an hour", "PT30M"),
        ("a quarter of an hour", "PT15M"),
        ("an hour and a half", "PT1H30M"),
        ("two and a half hours", "PT2H30M"),
        ("1½ days", "P1DT12H"),
        ("30M", "PT30M"),
        ("P30M", "P2Y6M"),
        ("2 weeks", "P14D"),
        ("P1Y2M3DT4H5M6.5S", "P1Y2M3DT4H5M6.5S"),
        ("10 seconds", "PT10S"),
        ("0 minutes", "PT0S"),
    ],
)
def test_a_length_of_time(text, expected):
    assert parse_duration(text) == expected


@pytest.mark.parametrize(
    "text",
    [
        *("", "P", "PT", "P1DT", "90", "1:30", "-1 h", "2-3 hours", "about an hour", "one term", "1,500 min"),
        *("1 h 2 h", "30 min 1 h", "twenty five minutes", "1.5 months", "3 hours a week", "9" * 400 + " h"),
    ],
)
def test_what_is_not_one_definite_length(text):
    assert parse_duration(text) is None


@given(st.integers(0, 500), st.integers(0, 500), st.integers(0, 500))
def test_the_store_spells_it_the_same(hours, minutes, seconds):
    cast = f'STR(<http://www.w3.org/2001/XMLSchema#duration>("PT{hours}H{minutes}M{seconds}S"))'
    (row,) = Store().query(f"SELECT ({cast} AS ?text) {{}}")
    assert parse_duration(f"{hours} hours {minutes} min {seconds} s") == row[0].value
