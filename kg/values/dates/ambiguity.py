"""The two things a value cannot always say for itself: what 1910-11 means, and what 3/4/1956 means."""

import re

from kg.values.dates.reading import Order, ShortRange

# A short second year may reach this far into the next century: 1899-01, but not 1950-20.
LONGEST_ROLLOVER_YEARS = 25
# Up to here, such a range is as likely as the month that is spelled the same.
_LIKELY_ROLLOVER_YEARS = 5
# Up to here, a range such as 1920-22 is far likelier than the EDTF season that is spelled the same.
_LIKELY_RANGE_YEARS = 15
_SEASONS = range(21, 25)
_OTHER_DIVISIONS = range(25, 42)
_FIRST_QUARTER = 33
_DAY_FIRST_LANGUAGES = {"de", "es", "fr", "it", "nl"}


def read_short_form(year: int, suffix: int, column: ShortRange | None) -> ShortRange | None:
    """Whether the two digits after a year are a second year or a part of the first. `None` if it is open."""
    gap = (suffix - year) % 100
    rolls_over = suffix <= year % 100
    can_be_years = gap > 0 and (not rolls_over or gap <= LONGEST_ROLLOVER_YEARS)
    if suffix in _OTHER_DIVISIONS and (column == "month" or (year >= 2000 and suffix >= _FIRST_QUARTER)):
        return "month"
    if not (1 <= suffix <= 12 or suffix in _SEASONS):
        return "years"
    if not can_be_years:
        return "month"
    if column:
        return column
    if rolls_over and gap > _LIKELY_ROLLOVER_YEARS:
        return "month"
    return "years" if suffix in _SEASONS and gap <= _LIKELY_RANGE_YEARS else None


def evident_order(first: int, second: int) -> Order | None:
    """The order that the two numbers before a year prove, if they prove one."""
    if 1 <= second <= 12 < first <= 31:
        return "day-first"
    if 1 <= first <= 12 < second <= 31:
        return "month-first"
    return None


def customary_order(language: str | None, *, dotted: bool) -> Order | None:
    """Only the United States writes the month first with dots, or in the five languages beside English."""
    primary, *subtags = re.split("[-_]", (language or "").lower())
    if "us" not in subtags and (dotted or primary in _DAY_FIRST_LANGUAGES):
        return "day-first"
    return None
