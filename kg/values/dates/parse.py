"""Read the date of a work."""

import re

from kg.values.dates.reading import NO_CONVENTION, Convention, DateReading, Instant


def parse_date(text: str, language: str | None = None, convention: Convention = NO_CONVENTION) -> DateReading:
    years = [int(year) for year in re.findall(r"\b\d{4}\b", text)]
    if not years:
        return DateReading()
    return DateReading(Instant(min(years)), Instant(max(years), 12, 31, 23, 59, 59))
