from datetime import UTC, date, datetime, timedelta, timezone

from hypothesis import example, given, settings
from hypothesis import strategies as st

from kg.values.dates import ConventionSurvey, Instant, parse_date, parse_life_dates
from kg.values.dates.problems import Problem
from kg.values.dates.words import VOCABULARY

NUMBERS = [
    "1850",
    "1851",
    "5",
    "0",
    "12",
    "31",
    "1930s",
    "2nd",
    "XV",
    "3/4/1956",
    "2004-06-11",
    "12:30",
    "19XX",
]
PIECES = (
    st.sampled_from(NUMBERS)
    | st.sampled_from("-–/,;()[]?~*†.")
    | st.sampled_from(sorted(VOCABULARY)).map(" ".join)
)
DATE_LIKE = st.builds(str.join, st.sampled_from(["", " "]), st.lists(PIECES, max_size=7))
DAYS = st.dates(date(1000, 1, 1), date(2100, 12, 31))
SENTENCES = {None, *(problem.value for problem in Problem)}


@settings(max_examples=600)
@given(DATE_LIKE | st.text())
@example("M" + "C" * 398 + "q")
@example("a c E9")
def test_any_text_gives_ordered_bounds_or_a_known_problem(text):
    ConventionSurvey().add(text)
    assert parse_life_dates(text).problem in SENTENCES
    reading = parse_date(text)
    assert reading.problem in SENTENCES
    if reading.problem:
        assert (reading.begin, reading.end) == (None, None)
    if reading.begin and reading.end:
        assert reading.begin <= reading.end


@given(DAYS)
def test_a_day_is_the_same_however_it_is_written(day):
    for text in (day.isoformat(), f"{day:%Y%m%d}", f"{day:%d.%m.%Y}", f"{day:%d %B %Y}", f"{day:%b %d, %Y}"):
        reading = parse_date(text)
        assert reading.begin == Instant(day.year, day.month, day.day)
        assert reading.end == Instant(day.year, day.month, day.day, 23, 59, 59)


@given(st.datetimes(datetime(1000, 1, 1), datetime(2100, 1, 1)), st.integers(-12 * 60, 14 * 60))
def test_zones_agree_with_the_standard_library(local, offset_minutes):
    moment = local.replace(tzinfo=timezone(timedelta(minutes=offset_minutes)))
    assert parse_date(moment.isoformat()).begin == Instant(*moment.astimezone(UTC).timetuple()[:6])


@given(st.integers(100, 2000), st.integers(1, 12), st.integers(1, 28))
def test_julian_days_agree_with_a_count_of_days(year, month, day):
    days_before_month = sum([31, 28 + (year % 4 == 0), 31, 30, 31, 30, 31, 31, 30, 31, 30][: month - 1])
    # 1 January of the Julian year 1 is two days before that of the Gregorian year 1.
    expected = date.fromordinal((year - 1) * 365 + (year - 1) // 4 + days_before_month + day - 2)
    reading = parse_date(f"{day} {date(2000, month, 1):%B} {year} (Julian)")
    assert reading.begin == Instant(expected.year, expected.month, expected.day)


@given(st.integers(2, 21), st.sampled_from(["AD", "BC"]))
def test_early_mid_and_late_tile_the_century(number, era):
    whole = parse_date(f"{number}th century {era}")
    early, mid, late = (parse_date(f"{part} {number}th century {era}") for part in ("early", "mid", "late"))
    assert (early.begin, late.end) == (whole.begin, whole.end)
    assert (early.end.year + 1, mid.end.year + 1) == (mid.begin.year, late.begin.year)


@given(st.integers(1 - 10**11, 10**11))
def test_an_instant_reads_back_from_its_lexical_form(year):
    instant = Instant(min(year, 2100), 2, 28, 13, 5, 9)
    assert parse_date(instant.xsd()).begin == instant
