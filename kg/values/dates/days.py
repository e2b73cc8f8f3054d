"""Calendar arithmetic for years of any size and sign, which `datetime` cannot hold."""

import re
from datetime import datetime, timedelta
from typing import NamedTuple

from kg.values.dates.problems import Problem, UnreadableError
from kg.values.dates.reading import Instant

_MONTH_DAYS = (31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31)
_GREGORIAN_CYCLE_YEARS = 400
_CLOCK = re.compile(
    r"(?P<hour>\d\d?)(?::?(?P<minute>\d\d)(?::?(?P<second>\d\d)(?:[.,]\d+)?)?)?"
    r"\s?(?:(?P<half>[ap])\.?m\.?)?\s?(?:z|utc|gmt)?"
    r"(?:(?P<sign>[+-])(?P<zone_hours>[01]\d)(?::?(?P<zone_minutes>[0-5]\d))?)?",
    re.IGNORECASE,
)


class Span(NamedTuple):
    """The first and the last second of a stretch of time."""

    begin: Instant
    end: Instant


def days_in_month(year: int, month: int, *, julian: bool = False) -> int:
    if not 1 <= month <= 12:
        raise UnreadableError(Problem.NO_SUCH_DAY)
    is_leap = year % 4 == 0 and (julian or year % 100 != 0 or year % 400 == 0)
    return 29 if month == 2 and is_leap else _MONTH_DAYS[month - 1]


def shifted(instant: Instant, by: timedelta) -> Instant:
    """Move an instant, by way of a year that has the same calendar and that `datetime` knows."""
    stand_in = 2000 + instant.year % _GREGORIAN_CYCLE_YEARS
    moved = datetime(stand_in, instant.month, instant.day, instant.hour, instant.minute, instant.second) + by
    year = instant.year + moved.year - stand_in
    return Instant(year, moved.month, moved.day, moved.hour, moved.minute, moved.second)


def years_span(first: int, last: int) -> Span:
    return Span(Instant(first), Instant(last, 12, 31, 23, 59, 59))


def months_span(year: int, first: int, last: int) -> Span:
    """Whole months of a year; those past 12 run on into the next."""
    end_year, end_month = (year + 1, last - 12) if last > 12 else (year, last)
    end_day = days_in_month(end_year, end_month)
    return Span(Instant(year, first), Instant(end_year, end_month, end_day, 23, 59, 59))


def days_span(year: int, month: int, first: int, last: int, *, julian: bool = False) -> Span:
    """Whole days of one month, turned into Gregorian days if they are Julian."""
    if not 1 <= first <= last <= days_in_month(year, month, julian=julian):
        raise UnreadableError(Problem.NO_SUCH_DAY)
    if not julian:
        return Span(Instant(year, month, first), Instant(year, month, last, 23, 59, 59))
    leap_year = year - 1 if month <= 2 else year
    lag = leap_year // 100 - leap_year // 400 - 2
    start = Instant(year, month)
    return Span(shifted(start, timedelta(lag + first - 1)), shifted(start, timedelta(lag + last, seconds=-1)))


def clock_span(midnight: Instant, clock: str) -> Span:
    """The hour, minute or second that a time of day names, in UTC. A time with no zone is taken as UTC."""
    match = _CLOCK.fullmatch(clock)
    if not match:
        raise UnreadableError
    hour, minute, second = (int(match[name] or 0) for name in ("hour", "minute", "second"))
    if (hour, minute, second) > (24, 0, 0) or minute > 59 or second > 60 or (match["half"] and hour > 12):
        raise UnreadableError(Problem.NO_SUCH_DAY)
    if match["half"]:
        hour = hour % 12 + (12 if match["half"].lower() == "p" else 0)
    zone = timedelta(hours=int(match["zone_hours"] or 0), minutes=int(match["zone_minutes"] or 0))
    local = timedelta(hours=hour, minutes=minute, seconds=min(second, 59))
    begin = shifted(midnight, local + zone if match["sign"] == "-" else local - zone)
    length_s = 1 if match["second"] else 60 if match["minute"] else 3600
    return Span(begin, shifted(begin, timedelta(seconds=length_s - 1)))
