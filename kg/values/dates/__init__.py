"""Dates as catalogues write them, read into bounds. Nothing here raises on bad text."""

from kg.values.dates.life import parse_life_dates
from kg.values.dates.parse import parse_date
from kg.values.dates.reading import Convention, DateReading, Instant, LaterEvent, LifeDates
from kg.values.dates.survey import ConventionSurvey

__all__ = [
    "Convention",
    "ConventionSurvey",
    "DateReading",
    "Instant",
    "LaterEvent",
    "LifeDates",
    "parse_date",
    "parse_life_dates",
]
