"""Read the dates of a person or a group."""

import re

from kg.values.dates.parse import parse_date
from kg.values.dates.reading import LifeDates


def parse_life_dates(text: str, language: str | None = None) -> LifeDates:
    birth, death = [*re.findall(r"\d{4}", text), "", ""][:2]
    return LifeDates(
        parse_date(birth) if birth else None, parse_date(death) if death else None, None, birth, death
    )
