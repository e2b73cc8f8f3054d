"""The creation date: its latest date and wording by default, and what the shapes need to compare them."""

import re

from msgspec import structs

from kg.model.record import DateValue, Value
from kg.profiles.mile.entry import Entry, derived
from kg.values.dates import Convention, DateReading, Instant, parse_date

CIRCA_YEARS = 10  # how far "about" may be from the truth

# The earliest and latest dates settle what 1503-06 or 3/4/1956 means, so each reading gets its chance.
_CONVENTIONS = (Convention("day-first", "month"), Convention("month-first", "years"))


def complete_dates(entry: Entry) -> None:
    """Completes each creation date."""
    entry.put("date", [_completed(entry, one) for one in entry.all("date") if isinstance(one, DateValue)])


def widened(reading: DateReading) -> DateReading:
    """The reading, with leeway at both ends if it is approximate or uncertain."""
    if not (reading.approximate or reading.uncertain):
        return reading
    begin = Instant(reading.begin.year - CIRCA_YEARS) if reading.begin else None
    end = Instant(reading.end.year + CIRCA_YEARS, 12, 31, 23, 59, 59) if reading.end else None
    return structs.replace(reading, begin=begin, end=end)


def _completed(entry: Entry, date: DateValue) -> Value:
    earliest, latest = date.part("earliest"), date.part("latest")
    if isinstance(latest, DateValue) and latest.reading.end:
        entry.add(entry.make("latest_as_given", latest.text, latest.column))
    if not (isinstance(earliest, DateValue) and earliest.reading.begin):
        return date
    entry.add(entry.make("earliest_as_given", earliest.text, earliest.column))
    if latest is None:
        date = structs.replace(date, reading=structs.replace(date.reading, end=earliest.reading.end))
    bounds = [bound for bound in (earliest, latest) if bound]
    if date.column == " + ".join(bound.column for bound in bounds):  # it has no wording of its own
        return derived(structs.replace(date, text=" – ".join(dict.fromkeys(map(_shown, bounds)))))
    _add_reading(entry, date)
    return date


def _shown(bound: Value) -> str:
    """A bound in words. ISO 8601 has a year 0, so its -0043 is 44 BC."""
    return f"{1 - int(bound.text)} BC" if re.fullmatch("-[0-9]{4,9}", bound.text) else bound.text


def _add_reading(entry: Entry, date: DateValue) -> None:
    readings = [widened(parse_date(date.text, None, convention)) for convention in _CONVENTIONS]
    reading = next((one for one in readings if _overlap(one, date.reading)), readings[0])
    if reading.problem and date.problem:
        return  # the mapping has already said that it cannot be read
    element = entry.make("display_date_reading", date.text).element
    own = structs.replace(reading, later=())
    entry.add(DateValue(element=element, text=date.text, column=date.column, reading=own))


def _overlap(one: DateReading, other: DateReading) -> bool:
    pairs = ((one.begin, other.end), (other.begin, one.end))
    return one.problem is None and all(begin <= end for begin, end in pairs if begin and end)
