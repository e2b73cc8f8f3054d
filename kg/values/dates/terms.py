"""The forms of a single date, such as "c. 3 May 1850" or "2. Hälfte 18. Jh.", perhaps still incomplete."""

import re
from dataclasses import dataclass, field

from kg.values.dates.ambiguity import evident_order
from kg.values.dates.periods import Part
from kg.values.dates.problems import Problem, UnreadableError
from kg.values.dates.reading import Order
from kg.values.dates.tokens import Token, roman_value
from kg.values.dates.words.kinds import Kind

_MARKS = frozenset(
    {Kind.BC, Kind.AD, Kind.JULIAN, Kind.CIRCA, Kind.UNCERTAIN, Kind.BEFORE, Kind.AFTER, Kind.FROM}
    | {Kind.PRESENT, Kind.UNKNOWN, Kind.DECADE_WORD}
)
_COUNTS = (Kind.NUMBER, Kind.ORDINAL, Kind.ROMAN)
_UNIT_YEARS = {Kind.CENTURY: 100, Kind.MILLENNIUM: 1000}


@dataclass
class Term:
    """What one date says for itself. Its neighbours in a range may supply the rest."""

    tokens: list[Token]
    joiner: Token | None = None
    marks: set[Kind] = field(default_factory=set)
    # A count that stands alone: a year, or a day, a century or the end of a year as its neighbours decide.
    count: Token | None = None
    year: int | None = None
    month: int | None = None
    day: int | None = None
    clock: str | None = None
    season: int | None = None
    # The 19th century is number 19 with a length of 100; the 1930s are year 1930 with a length of 10.
    number: int | None = None
    length: int = 1
    part: Part | None = None
    order_undecided: bool = False

    @property
    def is_blank(self) -> bool:
        """Whether it names no time, like the end of "1939-" or "1939-present"."""
        return not any(
            (self.count, self.year is not None, self.month, self.season, self.length > 1, self.part)
        )


@dataclass(frozen=True)
class Orders:
    """The order of day and month to assume, for dates written with dots and for the others."""

    dotted: Order | None
    other: Order | None


def read_term(tokens: list[Token], joiner: Token | None, orders: Orders) -> Term:
    term = Term(tokens, joiner, marks={token.kind for token in tokens} & _MARKS)
    if term.marks >= {Kind.BC, Kind.AD}:
        raise UnreadableError
    core = _take_part(term, [token for token in tokens if token.kind not in _MARKS])
    if core and core[-1].kind is Kind.CLOCK:
        term.clock = core.pop().text
    kinds = {token.kind for token in core}
    if Kind.NUMERIC in kinds and len(core) == 1:
        _read_numeric(term, core[0].text, orders)
    elif kinds & {Kind.CENTURY, Kind.MILLENNIUM, Kind.DECADE, Kind.HUNDREDS}:
        _read_period(term, core)
    elif kinds & {Kind.MONTH, Kind.SEASON} or len(core) == 2:
        _read_named_day(term, core)
    elif len(core) == 1 and core[0].kind in _COUNTS:
        term.count = core[0]
    elif core:
        raise UnreadableError
    return term


def _take_part(term: Term, core: list[Token]) -> list[Token]:
    """Take out "early" or "second half", wherever it stands."""
    for at, token in enumerate(core):
        if token.kind is Kind.PART:
            term.part = Part(token.value, 3)
            return core[:at] + core[at + 1 :]
        if token.kind is Kind.FRACTION and at and core[at - 1].kind in (*_COUNTS, Kind.LAST):
            place = token.value if core[at - 1].kind is Kind.LAST else core[at - 1].value
            term.part = Part(place, token.value)
            return core[: at - 1] + core[at + 1 :]
    return core


def _read_period(term: Term, core: list[Token]) -> None:
    match core:
        case [Token(Kind.DECADE, year)]:
            term.year, term.length = year, 10
        case [Token(Kind.HUNDREDS, year)]:
            term.year, term.length = year, 100
        case [unit] if unit.kind in _UNIT_YEARS:
            raise UnreadableError(Problem.NO_CENTURY)
        case [Token(Kind.CENTURY | Kind.MILLENNIUM) as unit, count] | [
            count,
            Token(Kind.CENTURY | Kind.MILLENNIUM) as unit,
        ] if count.kind in _COUNTS:
            term.number, term.length = count.value, _UNIT_YEARS[unit.kind]
        case [decade, *century] if century and _is_short_decade(term, decade):
            _read_period(term, century)
            if term.length != 100 or term.part or Kind.BC in term.marks:
                raise UnreadableError
            term.part = Part(decade.value // 10 + 1, 10)
        case _:
            raise UnreadableError


def _is_short_decade(term: Term, token: Token) -> bool:
    """The "20" of "años 20 del siglo XX"."""
    is_decade = token.kind is Kind.DECADE or (token.kind is Kind.NUMBER and Kind.DECADE_WORD in term.marks)
    return is_decade and token.value in range(10, 100, 10)


def _read_named_day(term: Term, core: list[Token]) -> None:
    """A month or a season with its numbers, or the "5, 1952" of "May 1-5, 1952"."""
    names = [token for token in core if token.kind in (Kind.MONTH, Kind.SEASON)]
    numbers = [token for token in core if token.kind in (Kind.NUMBER, Kind.ORDINAL)]
    if len(names) > 1 or len(numbers) > 2 or len(names) + len(numbers) < len(core):
        raise UnreadableError
    if names and names[0].kind is Kind.MONTH:
        term.month = names[0].value
    elif names:
        term.season = names[0].value
    _read_day_and_year(term, numbers)
    if term.day is not None and term.season:
        raise UnreadableError
    if not names and (term.day is None or term.year is None or term.joiner is None):
        raise UnreadableError


def _read_day_and_year(term: Term, numbers: list[Token]) -> None:
    years = [number for number in numbers if number.kind is Kind.NUMBER and len(number.text) > 2]
    if not years and term.marks & {Kind.BC, Kind.AD}:
        years = numbers[-1:]
    days = [number for number in numbers if number not in years]
    if len(years) > 1:
        raise UnreadableError
    if len(days) > 1:
        raise UnreadableError(Problem.NO_YEAR if term.month else Problem.NOT_A_DATE)
    term.year = years[0].value if years else None
    term.day = days[0].value if days else None


def _read_numeric(term: Term, text: str, orders: Orders) -> None:
    match re.findall(r"\w+", text):
        case [year, month, day] if len(year) == 4:
            term.year, term.month, term.day = int(year), int(month) or None, int(day) or None
        case [_, _, year] if len(year) < 4:
            raise UnreadableError(Problem.NO_YEAR)
        case [day, month, year] if month.isalpha():
            term.year, term.month, term.day = int(year), roman_value(month), int(day)
        case [first, second, year]:
            term.year = int(year)
            _read_day_and_month(term, int(first), int(second), orders.dotted if "." in text else orders.other)
        case [month, year] if len(year) == 4:
            term.year, term.month = int(year), int(month) or None
        case [first, second]:
            _read_day_and_month(term, int(first), int(second), orders.dotted or "day-first")


def _read_day_and_month(term: Term, first: int, second: int, assumed: Order | None) -> None:
    if min(first, second) > 12 or max(first, second) > 31:
        raise UnreadableError(Problem.NO_SUCH_DAY)
    if not first or not second:  # 00.05.1950: databases write an unknown day as 00.
        term.month = first or second or None
        return
    order = evident_order(first, second) or assumed
    if order is None and first != second:
        term.order_undecided = True
    else:
        term.day, term.month = (second, first) if order == "month-first" else (first, second)
