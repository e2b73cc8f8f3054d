"""Complete the dates of a range or list from one another: "1846-7", "1-5 May 1952", "520-510 BC"."""

from itertools import pairwise

from kg.values.dates.ambiguity import LONGEST_ROLLOVER_YEARS, read_short_form
from kg.values.dates.periods import WINTER
from kg.values.dates.problems import Problem, UnreadableError
from kg.values.dates.reading import ShortRange
from kg.values.dates.terms import Term
from kg.values.dates.words.kinds import Kind

_ERAS = {Kind.BC, Kind.AD}
# Until Britain changed calendars its year began on 25 March, hence dates like 11 February 1731/32.
_LAST_DUAL_YEAR = 1752
_LADY_DAY = (3, 25)
_GREATEST_CENTURY_COUNT = 40


def complete(terms: list[Term], short_range: ShortRange | None) -> tuple[list[Term], bool]:
    """The terms with all that they share filled in, and whether a form like 1910-11 was left undecided."""
    undecided = _is_undecided(terms, short_range)
    if undecided:
        terms[0].marks |= terms[1].marks
        terms = terms[:1]
    terms = _join_pairs(terms, short_range)
    dated = [term for term in terms if not term.is_blank]
    _share_marks(dated)
    for term, following in reversed(list(pairwise(dated))):
        _borrow_from_following(term, following)
    for at, term in enumerate(dated):
        if at:
            _borrow_from_previous(term, dated[at - 1])
        _settle_count(term, dated)
    _widen_hundreds(dated)
    return terms, undecided


def _short_form(first: Term, second: Term) -> tuple[int, int] | None:
    """The two numbers of a form like 1910-11, which ISO 8601 would read as a month."""
    year, joiner, suffix = first.count, second.joiner, second.count
    if not (year and joiner and suffix) or (first.marks | second.marks) & _ERAS or first.part:
        return None
    is_tight = year.stop == joiner.start and joiner.stop == suffix.start
    if not is_tight or joiner.text not in ("-", "/") or (len(year.text), len(suffix.text)) != (4, 2):
        return None
    if year.kind is not Kind.NUMBER or suffix.kind is not Kind.NUMBER:
        return None
    is_next_year = joiner.text == "/" and (year.value + 1) % 100 == suffix.value
    return None if is_next_year else (year.value, suffix.value)


def _is_undecided(terms: list[Term], short_range: ShortRange | None) -> bool:
    """Words or further dates around 1910-11 show that it is not ISO 8601; alone, nothing does."""
    if len(terms) != 2 or (terms[0].marks | terms[1].marks) - {Kind.UNCERTAIN}:
        return False
    numbers = _short_form(*terms)
    return numbers is not None and read_short_form(*numbers, short_range) is None


def _join_pairs(terms: list[Term], short_range: ShortRange | None) -> list[Term]:
    """Make one term of two that are one date."""
    joined = terms[:1]
    for term in terms[1:]:
        if _take_month(joined[-1], term, short_range) or _take_second_year(joined[-1], term):
            joined[-1].marks |= term.marks
            joined[-1].tokens = joined[-1].tokens + term.tokens
        else:
            joined.append(term)
    return joined


def _take_month(first: Term, second: Term, short_range: ShortRange | None) -> bool:
    numbers = _short_form(first, second)
    if numbers is None:
        return False
    year, suffix = numbers
    is_placeholder = suffix == 0 and 100 - year % 100 > LONGEST_ROLLOVER_YEARS
    if not is_placeholder and (suffix > 12 or read_short_form(year, suffix, short_range) != "month"):
        return False
    first.count, first.year, first.month = None, year, suffix or None
    return True


def _take_second_year(first: Term, second: Term) -> bool:
    """Winter 1950-51, and the Old Style 11 February 1731/32."""
    if not (first.year and second.count and second.joiner) or second.joiner.kind is Kind.AND:
        return False
    if not str(first.year + 1).endswith(second.count.text):
        return False
    if first.season == WINTER:
        first.length = 2
        return True
    is_before_new_year = first.month is not None and (first.month, first.day or 1) < _LADY_DAY
    if second.joiner.kind is Kind.SLASH and is_before_new_year and first.year < _LAST_DUAL_YEAR:
        first.year += 1
        first.marks.add(Kind.JULIAN)
        return True
    return False


def _share_marks(terms: list[Term]) -> None:
    for term, following in reversed(list(pairwise(terms))):
        # The 18 of "Dynasty 18, 1550 BC" is no year.
        is_stray = _small_count(term) and following.count and following.count.value >= 1000
        if not term.marks & _ERAS and not is_stray:
            term.marks |= following.marks & _ERAS
        term.marks |= following.marks & {Kind.JULIAN}
    for previous, term in pairwise(terms):
        term.marks |= previous.marks & {Kind.DECADE_WORD}
        if term.marks & _ERAS:
            continue
        if Kind.BC in previous.marks and previous.tokens[-1].kind is Kind.BC:
            raise UnreadableError(Problem.NO_ERA)
        term.marks |= previous.marks & _ERAS


def _small_count(term: Term) -> int | None:
    """The count, if it could number a day or a century."""
    if term.count and (term.count.kind is not Kind.NUMBER or len(term.count.text) <= 2):
        return term.count.value
    return None


def _borrow_from_following(term: Term, following: Term) -> None:
    small = _small_count(term)
    is_only_part = term.part and not (term.count or term.month or term.season) and term.length == 1
    if term.year is not None or term.number is not None:
        return
    if small and following.part and following.number and not term.part and _counts_parts(small, following):
        term.count, term.part = None, following.part._replace(place=small)  # 2.-3. Viertel 15. Jh.
        term.number, term.length = following.number, following.length
    elif small and following.number is not None and small <= _GREATEST_CENTURY_COUNT:
        term.count, term.number, term.length = None, small, following.length
    elif small and following.day is not None and following.month:
        term.count, term.day, term.month, term.year = None, small, following.month, following.year
    elif is_only_part:
        term.count, term.year, term.month = following.count, following.year, following.month
        term.number, term.length = following.number, following.length
        term.tokens = term.tokens + following.tokens
    elif (term.month or term.season) and following.length == 1:
        term.year = following.year


def _counts_parts(count: int, following: Term) -> bool:
    has_fraction = any(token.kind is Kind.FRACTION for token in following.tokens)
    is_next = following.part is not None and count < following.part.place
    return has_fraction and is_next and count + 1 < (following.number or 0)


def _borrow_from_previous(term: Term, previous: Term) -> None:
    small = _small_count(term)
    if term.day is not None and term.month is None and previous.day is not None:
        term.month = previous.month
    elif small is not None and previous.number is not None and not (term.marks - previous.marks) & _ERAS:
        term.count, term.number, term.length = None, small, previous.length
    elif small is not None and previous.day is not None and small <= 31:
        term.count, term.day, term.month, term.year = None, small, previous.month, previous.year
    elif term.month and term.year is None:
        term.year = previous.year
    elif previous.year is not None and Kind.BC not in previous.marks | term.marks:
        _expand_short_year(term, previous.year)


def _expand_short_year(term: Term, previous_year: int) -> None:
    """The 7 of 1846-7, and the 30s of 1920s-30s."""
    if term.count and term.count.kind is Kind.NUMBER and term.count.text.isdigit():
        digits = term.count.text
    elif term.length == 10 and term.year is not None:
        digits = f"{term.year:02}"
    else:
        return
    if len(digits) >= len(str(previous_year)):
        return
    modulus = 10 ** len(digits)
    year = previous_year + (int(digits) - previous_year) % modulus
    rolls_over = int(digits) < previous_year % modulus
    if rolls_over and (len(digits) == 1 or year - previous_year > LONGEST_ROLLOVER_YEARS):
        raise UnreadableError(Problem.REVERSED)
    term.count, term.year = None, year


def _settle_count(term: Term, terms: list[Term]) -> None:
    """A count that no neighbour has explained is a year, if it is long enough to be sure of."""
    count = term.count
    if count and count.kind is not Kind.NUMBER:
        raise UnreadableError
    if count:
        has_era = bool(term.marks & _ERAS)
        leads_to_early_year = any(100 <= other.count.value < 1000 for other in terms if other.count)
        if len(count.text) <= 2 and not has_era and not leads_to_early_year:
            raise UnreadableError(Problem.NO_CENTURY)
        if not count.text.isdigit() and not has_era:
            raise UnreadableError
        term.count, term.year = None, count.value
    if Kind.DECADE_WORD in term.marks and term.length == 1 and term.year and term.year % 10 == 0:
        term.length = 10


def _widen_hundreds(terms: list[Term]) -> None:
    """English "1800s" is the century, unless it stands beside a decade. The 2000s are a decade."""
    years = [term.year for term in terms if term.length == 10 and term.year is not None]
    if any(year % 100 for year in years):
        return
    for term in terms:
        is_english = any(
            token.kind is Kind.DECADE and token.text.lower().endswith("s") for token in term.tokens
        )
        if is_english and term.length == 10 and (term.year != 2000 or Kind.BC in term.marks):
            term.length = 100
