"""The bounds of a completed date, and of a range or list of them."""

from itertools import pairwise

from kg.values.dates.days import Span, clock_span, days_in_month, days_span, months_span, years_span
from kg.values.dates.periods import (
    WINTER,
    check_storable,
    check_year,
    counted_years,
    division_span,
    narrowed,
    numbered_years,
)
from kg.values.dates.problems import Problem, UnreadableError
from kg.values.dates.reading import DateReading
from kg.values.dates.terms import Term
from kg.values.dates.words.kinds import Kind

_RANGE_JOINERS = (Kind.UNTIL, Kind.TO, Kind.SLASH)


def read_bounds(terms: list[Term]) -> DateReading:
    """The least span that holds all the terms, left open where one says "before" or "after"."""
    dated = [term for term in terms if not term.is_blank]
    if not dated:
        return DateReading()
    spans = [_span(term) for term in dated]
    for (earlier, _), (span, term) in pairwise(zip(spans, dated, strict=True)):
        if _ends_range(term) and span.end < earlier.begin:
            raise UnreadableError(Problem.REVERSED)
    marks = {mark for term in dated for mark in term.marks}
    open_begin, open_end = _open_sides(terms, marks)
    reading = DateReading(
        begin=None if open_begin else min(span.begin for span in spans),
        end=None if open_end else max(span.end for span in spans),
        approximate=Kind.CIRCA in marks,
        uncertain=Kind.UNCERTAIN in marks,
        undecided="order" if any(term.order_undecided for term in terms) else None,
    )
    return check_storable(reading)


def _ends_range(term: Term) -> bool:
    return term.joiner is not None and term.joiner.kind in _RANGE_JOINERS


def _open_sides(terms: list[Term], marks: set[Kind]) -> tuple[bool, bool]:
    first, last = terms[0], terms[-1]
    if first.marks >= {Kind.BEFORE, Kind.AFTER}:
        raise UnreadableError
    if any(_encloses(a, b) or (Kind.AFTER in b.marks and _encloses(b, a)) for a, b in pairwise(terms)):
        return False, False
    runs_on = Kind.FROM in marks and not any(map(_ends_range, terms[1:]))
    open_begin = first.is_blank or (
        Kind.BEFORE in marks and not (_ends_range(last) and _only_last_is_before(terms))
    )
    open_end = last.is_blank or Kind.AFTER in marks or runs_on
    if open_begin and open_end:
        raise UnreadableError
    return open_begin, open_end


def _encloses(lower: Term, upper: Term) -> bool:
    """Whether the two are the sides of "after 1840, before 1850"."""
    if not (lower.marks & {Kind.AFTER, Kind.FROM} and Kind.BEFORE in upper.marks):
        return False
    if lower.is_blank or upper.is_blank:
        raise UnreadableError
    if _span(upper).end < _span(lower).begin:
        raise UnreadableError(Problem.REVERSED)
    return True


def _only_last_is_before(terms: list[Term]) -> bool:
    """As in "1850-before 1860", which has a beginning, and not "1850-60 or earlier"."""
    last = terms[-1]
    is_leading = bool(last.tokens) and last.tokens[0].kind is Kind.BEFORE
    return len(terms) > 1 and is_leading and not any(Kind.BEFORE in term.marks for term in terms[:-1])


def _span(term: Term) -> Span:
    bc = Kind.BC in term.marks
    if term.clock and term.day is None and not term.order_undecided:
        raise UnreadableError
    if term.number is not None:
        return _period_span(term, *numbered_years(term.number, term.length, bc=bc))
    if term.year is None:
        raise UnreadableError(Problem.NO_YEAR)
    if term.length >= 10:
        if term.year < 100 and not term.marks & {Kind.BC, Kind.AD}:
            raise UnreadableError(Problem.NO_CENTURY)
        return _period_span(term, *counted_years(term.year, term.length, bc=bc))
    if term.year == 0:
        raise UnreadableError(Problem.NO_YEAR)
    return _span_within_year(term, 1 - term.year if bc else check_year(term.year))


def _period_span(term: Term, first: int, last: int) -> Span:
    if first > 0:
        check_year(first + 1)
    first, last = narrowed(first, last, term.part)
    return (
        years_span(first, min(last, 0)) if Kind.BC in term.marks else years_span(max(first, 1), max(last, 1))
    )


def _span_within_year(term: Term, year: int) -> Span:
    if term.season == WINTER and term.length == 1:
        return months_span(year, 1, 14)  # Either of the two winters that the year has a share in.
    if term.season:
        return division_span(year, term.season)
    if term.month is None:
        if term.day is not None:
            raise UnreadableError
        return months_span(year, *narrowed(1, 12, term.part))
    julian = Kind.JULIAN in term.marks
    if term.day is None:
        first, last = narrowed(1, days_in_month(year, term.month, julian=julian), term.part)
        return days_span(year, term.month, first, last, julian=julian)
    day = days_span(year, term.month, term.day, term.day, julian=julian)
    return clock_span(day.begin, term.clock) if term.clock else day
