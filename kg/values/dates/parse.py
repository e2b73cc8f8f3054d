"""Read the date of a work, and keep apart the other events that its text names."""

import re
from functools import lru_cache

from msgspec.structs import replace

from kg.values.dates.asides import without_originals, without_period_numbers
from kg.values.dates.bounds import read_bounds
from kg.values.dates.clauses import Clause, Opening, read_tokens, split_clauses, written
from kg.values.dates.days import years_span
from kg.values.dates.iso import read_iso
from kg.values.dates.labels import SURE_OF_A_DATE, may_be_a_number
from kg.values.dates.periods import LAST_YEAR
from kg.values.dates.problems import Problem, UnreadableError
from kg.values.dates.ranges import read_terms
from kg.values.dates.reading import NO_CONVENTION, Convention, DateReading, Instant, LaterEvent
from kg.values.dates.tokens import Token, tidy
from kg.values.dates.words.kinds import Kind

LONGEST_TEXT = 400
# What databases hold in place of a date.
PLACEHOLDER = re.compile(r"[-–—?.0/:\s]*|9999|[Xxu]{4}(?:-[\dXxu]{2}){0,2}")
_SPREADSHEET_YEAR = re.compile(r"^(-?\d+)\.0$")


def parse_date(
    text: str, language: str | None = None, convention: Convention = NO_CONVENTION, *, of_making: bool = True
) -> DateReading:
    """Read a date as a catalogue writes it. Never raises: a text that cannot be read gives a `problem`.

    The words of all six languages are understood whatever `language` is. That BCP 47 tag only helps to
    decide the order of day and month where neither the value nor `convention` does.

    Turn `of_making` off for the date of another event, such as a find: "found 1922" is then simply 1922.
    """
    if len(text) > LONGEST_TEXT:
        return DateReading(problem=Problem.TOO_LONG.value)
    return _parse(text, language, convention, of_making)


@lru_cache(maxsize=16384)
def _parse(text: str, language: str | None, convention: Convention, of_making: bool) -> DateReading:
    if len(text) == 4 and text.isdecimal() and 0 < int(text) <= LAST_YEAR:
        return DateReading(*years_span(int(text), int(text)))
    text = _SPREADSHEET_YEAR.sub(r"\1", tidy(text))
    if PLACEHOLDER.fullmatch(text):
        return DateReading()
    try:
        return read_iso(text, convention) or _Statement(text, language, convention, of_making).read()
    except UnreadableError as error:
        return DateReading(problem=error.problem.value)


class _Statement:
    """A text in words. Its first date is the work's; each later clause adds to it or is another event."""

    def __init__(self, text: str, language: str | None, convention: Convention, of_making: bool) -> None:
        self._text = text
        self._language = language
        self._convention = convention
        self._of_making = of_making

    def read(self) -> DateReading:
        tokens = without_period_numbers(self._text, read_tokens(self._text))
        own = without_originals(self._text, tokens)
        clauses = _in_our_calendar(split_clauses(_parted_at_other_era(own)))
        if any(clause.is_dated for clause in clauses):
            return self._read_dated(clauses)
        if own != tokens:
            raise UnreadableError(Problem.OF_ORIGINAL)
        return _undated(clauses)

    def _read_dated(self, clauses: list[Clause]) -> DateReading:
        first = next(at for at, clause in enumerate(clauses) if clause.is_dated)
        heading, main, rest = clauses[:first], clauses[first], clauses[first + 1 :]
        if self._of_making and main.is_aftermath:
            return self._read_aftermath(clauses[first:])
        reading = self._read_main(heading, main, has_sequel=any(clause.is_dated for clause in rest))
        if self._of_making and _may_be_aftermath(heading, main, rest):
            reading = replace(reading, begin=None)
        return self._add_all(reading, rest)

    def _add_all(self, reading: DateReading, clauses: list[Clause]) -> DateReading:
        for clause in clauses:
            reading = self._add(reading, clause) if clause.is_dated else self._add_remark(reading, clause)
        return reading

    def _read_aftermath(self, clauses: list[Clause]) -> DateReading:
        """A text that opens like "found 1922". Unless the making follows, that only says when it was over."""
        making = next((at for at, clause in enumerate(clauses) if _dates_making(clause)), len(clauses))
        own = self._read_main([], clauses[0], has_sequel=False)
        first = LaterEvent(written(self._text, clauses[0].tokens), own)
        events = self._add_all(DateReading(later=(first,)), clauses[1:making]).later
        if making < len(clauses):
            reading = self._read_dated(clauses[making:])
            return replace(reading, later=(*events, *reading.later))
        ended = [event.reading for event in events if event.reading.end]
        earliest = min(ended, key=lambda reading: reading.end or Instant(LAST_YEAR), default=DateReading())
        return replace(earliest, begin=None, qualifier=None, later=events)

    def _read_main(self, heading: list[Clause], clause: Clause, *, has_sequel: bool) -> DateReading:
        lead = [token for earlier in heading for token in earlier.tokens] + clause.words
        kinds = {token.kind for token in lead}
        if Kind.NOT_DATE in kinds or may_be_a_number(clause, has_sequel=has_sequel):
            raise UnreadableError
        reading = self._read_clause(clause)
        if Kind.WORD in kinds and not clause.kinds & SURE_OF_A_DATE and _is_early(reading):
            raise UnreadableError
        uncertain = reading.uncertain or Kind.UNCERTAIN in kinds
        return replace(reading, qualifier=self._wording(lead), uncertain=uncertain)

    def _read_clause(self, clause: Clause) -> DateReading:
        if Kind.NOT_DATE in clause.kinds:
            raise UnreadableError
        terms, undecided = read_terms(clause.date, self._language, self._convention)
        reading = read_bounds(terms)
        return replace(
            reading,
            uncertain=reading.uncertain or any(token.kind is Kind.UNCERTAIN for token in clause.words),
            qualifier=self._wording(clause.words),
            undecided="short_range" if undecided else reading.undecided,
        )

    def _wording(self, words: list[Token]) -> str | None:
        kept = [token for token in words if token.kind not in (Kind.UNCERTAIN, Kind.UNKNOWN)]
        return written(self._text, kept) or None

    def _add(self, reading: DateReading, clause: Clause) -> DateReading:
        if Kind.CORRECTION in clause.kinds:
            return replace(self._read_clause(clause), qualifier=reading.qualifier, later=reading.later)
        if clause.opening is Opening.BRACKET and Kind.NOT_DATE in clause.kinds:
            return reading
        if Kind.COMPLETED in clause.kinds and not reading.later:
            return _extended(reading, self._read_clause(clause))
        if clause.words or reading.later:
            return self._add_event(reading, clause)
        if clause.opening is Opening.BRACKET:
            return _refined(reading, self._read_clause(clause))
        return _extended(reading, self._read_clause(clause))

    def _add_event(self, reading: DateReading, clause: Clause) -> DateReading:
        try:
            own = self._read_clause(clause) if clause.is_dated else DateReading()
        except UnreadableError as error:
            if not clause.names_event:
                raise
            own = DateReading(problem=error.problem.value)
        return replace(reading, later=(*reading.later, LaterEvent(written(self._text, clause.tokens), own)))

    def _add_remark(self, reading: DateReading, clause: Clause) -> DateReading:
        """Words with no date: an event such as "printed later", or a qualifier such as "(dated)"."""
        is_event = clause.kinds & {Kind.EVENT, Kind.AFTERMATH} and clause.opening is Opening.COMMA
        if is_event or Kind.LATER in clause.kinds:
            return self._add_event(reading, clause)
        if reading.later:
            return reading
        qualifier = reading.qualifier or self._wording(clause.tokens)
        return replace(
            reading, qualifier=qualifier, uncertain=reading.uncertain or Kind.UNCERTAIN in clause.kinds
        )


def _dates_making(clause: Clause) -> bool:
    is_making = not clause.words or bool(clause.kinds & {Kind.MADE, Kind.COMPLETED})
    return clause.is_dated and is_making and not clause.is_aftermath


def _may_be_aftermath(heading: list[Clause], main: Clause, rest: list[Clause]) -> bool:
    """Whether a date with no words of its own may be a later event's: "Found at Ur, 1922", "1950 (sold)"."""
    if main.words:
        return False
    is_labelled = len(rest) == 1 and rest[0].opening is Opening.BRACKET and rest[0].kinds == {Kind.AFTERMATH}
    return is_labelled or _names_aftermath(heading)


def _names_aftermath(heading: list[Clause]) -> bool:
    """Whether the last event that the heading names is a later one."""
    events = [clause for clause in heading if clause.names_event]
    return bool(events) and events[-1].is_aftermath


def _parted_at_other_era(tokens: list[Token]) -> list[Token]:
    """In "AH 1244/AD 1828" the slash parts two calendars, not two years."""
    if not any(token.kind is Kind.OTHER_ERA for token in tokens):
        return tokens
    return [token._replace(kind=Kind.COMMA) if token.kind is Kind.SLASH else token for token in tokens]


def _in_our_calendar(clauses: list[Clause]) -> list[Clause]:
    """Where a date of another era has ours beside it, marked AD or BC or set off by brackets, keep ours."""
    others = [clause for clause in clauses if Kind.OTHER_ERA in clause.kinds]
    if not others:
        return clauses
    is_aside = all(clause.opening is Opening.BRACKET and clause.is_dated for clause in others)
    ours = [
        clause
        for clause in clauses
        if Kind.OTHER_ERA not in clause.kinds
        and (is_aside or clause.opening is Opening.BRACKET or clause.kinds & {Kind.AD, Kind.BC})
    ]
    if not any(clause.is_dated for clause in ours):
        raise UnreadableError(Problem.OTHER_CALENDAR)
    return ours


def _undated(clauses: list[Clause]) -> DateReading:
    kinds = {kind for clause in clauses for kind in clause.kinds}
    if Kind.UNKNOWN in kinds and kinds <= {Kind.UNKNOWN, Kind.UNCERTAIN, Kind.MADE, Kind.UNTIL}:
        return DateReading()
    if kinds == {Kind.UNCERTAIN}:
        return DateReading()
    raise UnreadableError(Problem.NO_YEAR if kinds == {Kind.MONTH} else Problem.NOT_A_DATE)


def _is_early(reading: DateReading) -> bool:
    """Whether it is one year of three digits, which beside a name may be any number: "Room, 204"."""
    begin, end = reading.begin, reading.end
    return begin is not None and end is not None and begin.year == end.year < 1000


def _extended(reading: DateReading, other: DateReading) -> DateReading:
    """The span of both: "begun 1850, completed 1860"."""
    if reading.begin and other.end and other.end < reading.begin:
        raise UnreadableError(Problem.REVERSED)
    return DateReading(
        begin=reading.begin and min(reading.begin, other.begin or reading.begin),
        end=other.end and max(other.end, reading.end or other.end),
        approximate=reading.approximate or other.approximate,
        uncertain=reading.uncertain or other.uncertain,
        undecided=reading.undecided or other.undecided,
    )


def _refined(reading: DateReading, aside: DateReading) -> DateReading:
    """The narrower of a date and the one in brackets after it: "15th century (1436)"."""
    if _contains(reading, aside):
        return replace(aside, qualifier=reading.qualifier, uncertain=reading.uncertain or aside.uncertain)
    if _contains(aside, reading):
        return reading
    raise UnreadableError(Problem.CONFLICT)


def _contains(outer: DateReading, inner: DateReading) -> bool:
    from_begin = outer.begin is None or (inner.begin is not None and outer.begin <= inner.begin)
    to_end = outer.end is None or (inner.end is not None and inner.end <= outer.end)
    return from_begin and to_end
