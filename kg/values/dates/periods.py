"""The years, months and days that centuries, decades, seasons and their parts cover."""

from typing import NamedTuple

from kg.values.dates.days import Span, months_span
from kg.values.dates.problems import Problem, UnreadableError
from kg.values.dates.reading import DateReading

# A greater number is a slip, a shelf mark or a year of another era.
LAST_YEAR = 2100
LAST_CENTURY = 21
WINTER = 24
# Stores count time in seconds, in 64 bits.
_YEAR_LIMIT = 10**11

# EDTF's divisions of a year, as first and last month. Month 14 is February of the next year.
_NORTHERN_SEASONS = [(3, 5), (6, 8), (9, 11), (12, 14)]
_SOUTHERN_SEASONS = [(9, 11), (12, 14), (3, 5), (6, 8)]
_QUARTERS = [(1, 3), (4, 6), (7, 9), (10, 12)]
_THIRDS = [(1, 4), (5, 8), (9, 12)]
_HALVES = [(1, 6), (7, 12)]
_DIVISIONS = dict(enumerate([*_NORTHERN_SEASONS * 2, *_SOUTHERN_SEASONS, *_QUARTERS, *_THIRDS, *_HALVES], 21))


class Part(NamedTuple):
    """The second half is `Part(2, 2)`. Early, mid and late are thirds."""

    place: int
    of: int


def check_year(year: int) -> int:
    if year > LAST_YEAR:
        raise UnreadableError(Problem.FUTURE)
    return year


def check_storable(reading: DateReading) -> DateReading:
    if any(bound and abs(bound.year) >= _YEAR_LIMIT for bound in (reading.begin, reading.end)):
        raise UnreadableError(Problem.TOO_DISTANT)
    return reading


def division_span(year: int, code: int) -> Span:
    """A season, quarter, third or half of a year, by its EDTF code."""
    if code not in _DIVISIONS:
        raise UnreadableError(Problem.NO_SUCH_DAY)
    return months_span(year, *_DIVISIONS[code])


def narrowed(first: int, last: int, part: Part | None) -> tuple[int, int]:
    """The given part of a run of years, months or days."""
    if part is None:
        return first, last
    length = last - first + 1
    if not 1 <= part.place <= part.of <= length:
        raise UnreadableError
    start, stop = (-(-length * place // part.of) for place in (part.place - 1, part.place))
    return first + start, first + stop - 1


def numbered_years(number: int, length: int, *, bc: bool) -> tuple[int, int]:
    """The years of the nth century or millennium: the 19th is 1800 to 1899, the 5th BC is 500 to 401 BC."""
    if number < 1:
        raise UnreadableError
    first = 1 - number * length if bc else (number - 1) * length
    return first, first + length - 1


def counted_years(start: int, length: int, *, bc: bool) -> tuple[int, int]:
    """The years that share their leading digits: the 1930s, or the 520s BC, which are 529 to 520 BC."""
    last = start + length - 1
    return (1 - last, 1 - start) if bc else (start, last)
