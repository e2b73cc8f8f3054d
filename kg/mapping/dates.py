"""Makes one date of a source's wording and its own earliest and latest fields."""

from msgspec import structs

from kg.mapping.draft import KEPT, Draft
from kg.model.elements import Kind
from kg.model.record import DateValue, Value
from kg.values.dates import DateReading, parse_date

_UNDECIDED = {
    "order": (
        "Nothing in this column tells whether the day or the month comes first, so only the year is used. "
        'Add "date_order: day-first" or "date_order: month-first" to the mapping.'
    ),
    "short_range": (
        "Nothing in this column tells whether 1910-11 means two years or November, so only the first year "
        'is used. Add "short_ranges: years" or "short_ranges: month" to the mapping.'
    ),
}


def build_date(draft: Draft) -> Value:
    """A date. Where the source gives earliest and latest fields, they win over its wording."""
    text = draft.text
    if draft.element.kind is Kind.BOUND and text.isdecimal():
        text = text.zfill(4)  # among words "79" might be 1979, but a field of years means what it says
    of_making = draft.element.via[-1:] == ("production",)  # "acquired 1950" is not when it was made
    reading = (
        parse_date(text, draft.language, draft.convention, of_making=of_making) if text else DateReading()
    )
    earliest, latest = draft.part("earliest"), draft.part("latest")
    wording = reading
    if earliest or latest:
        reading = _with_bounds(wording, _reading(earliest), _reading(latest))
    if not draft.text:
        given = [part for part in (earliest, latest) if part]
        column = " + ".join(part.column for part in given)
        draft = structs.replace(draft, text=_wording(earliest, latest), column=column)
    problem = f"{reading.problem} {KEPT}" if reading.problem else _UNDECIDED.get(reading.undecided or "")
    if _lie_apart(wording, reading):
        problem = "The wording and the earliest and latest dates do not overlap. Those two are used."
    return DateValue(**draft.common(), reading=reading, problem=problem)


def _lie_apart(wording: DateReading, bounds: DateReading) -> bool:
    if bounds.begin and bounds.end and bounds.end < bounds.begin:
        return False  # that is a fault of its own
    pairs = ((wording.end, bounds.begin), (bounds.end, wording.begin))
    return any(end is not None and begin is not None and end < begin for end, begin in pairs)


def _reading(bound: Value | None) -> DateReading:
    return bound.reading if isinstance(bound, DateValue) else DateReading()


def _with_bounds(wording: DateReading, earliest: DateReading, latest: DateReading) -> DateReading:
    begin, end = earliest.begin, latest.end
    if begin is None and end is None:
        return wording
    # The wording fills a bound that the fields leave open, unless that would turn the date round.
    # Two fields that are the wrong way round stay so, for the shapes to catch.
    if begin is None and end and wording.begin and wording.begin <= end:
        begin = wording.begin
    if end is None and begin and wording.end and begin <= wording.end:
        end = wording.end
    reading = structs.replace(
        wording,
        begin=begin,
        end=end,
        approximate=wording.approximate or earliest.approximate or latest.approximate,
        uncertain=wording.uncertain or earliest.uncertain or latest.uncertain,
    )
    return (
        structs.replace(reading, problem=None, undecided=None) if earliest.begin and latest.end else reading
    )


def _wording(earliest: Value | None, latest: Value | None) -> str:
    """How a date that has only its two fields is shown. A field that says "unknown" is an open end."""
    start, finish = (bound.text if bound and says_something(bound) else "" for bound in (earliest, latest))
    if start != finish:
        return f"{start} – {finish}".strip()
    return start or next(bound.text for bound in (earliest, latest) if bound)


def says_something(date: Value) -> bool:
    """False for "no date", "0" and the like."""
    reading = _reading(date)
    return bool(reading.begin or reading.end or reading.problem)
