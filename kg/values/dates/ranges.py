"""Read a run of dates joined by dashes, slashes, "to", "and" or "or"."""

from kg.values.dates.ambiguity import customary_order
from kg.values.dates.clauses import JOINERS
from kg.values.dates.context import complete
from kg.values.dates.problems import Problem, UnreadableError
from kg.values.dates.reading import Convention
from kg.values.dates.terms import Orders, Term, read_term
from kg.values.dates.tokens import Token
from kg.values.dates.words.kinds import Kind

_OPEN_ENDED = (Kind.UNTIL, Kind.SLASH)


def read_terms(tokens: list[Token], language: str | None, convention: Convention) -> tuple[list[Term], bool]:
    """The completed terms, blank at an open end, and whether a form like 1910-11 was left undecided."""
    if any(token.kind is Kind.OTHER_ERA for token in tokens):
        raise UnreadableError(Problem.OTHER_CALENDAR)
    orders = Orders(
        dotted=convention.order or customary_order(language, dotted=True),
        other=convention.order or customary_order(language, dotted=False),
    )
    terms = [read_term(run, joiner, orders) for joiner, run in _runs(tokens)]
    return complete(_without_idle_blanks(terms), convention.short_range)


def _runs(tokens: list[Token]) -> list[tuple[Token | None, list[Token]]]:
    """Each run of tokens with the joiner before it. Of several joiners in a row, a range's counts."""
    runs: list[tuple[Token | None, list[Token]]] = [(None, [])]
    for token in tokens:
        joiner, run = runs[-1]
        if token.kind not in JOINERS:
            run.append(token)
        elif run or joiner is None:
            runs.append((token, []))
        elif joiner.kind is Kind.AND:
            runs[-1] = (token, [])
    return runs


def _without_idle_blanks(terms: list[Term]) -> list[Term]:
    """Drop a blank that a preposition leaves, as in "en 1850", and hand on what it said."""
    if len(terms) > 1 and terms[0].is_blank and not _is_open_side(terms[0], terms[1].joiner):
        terms[1].marks |= terms[0].marks
        terms[1].joiner = None
        terms = terms[1:]
    if len(terms) > 1 and terms[-1].is_blank and not _is_open_side(terms[-1], terms[-1].joiner):
        if terms[-1].marks & {Kind.BC, Kind.AD}:
            raise UnreadableError
        terms[-2].marks |= terms[-1].marks
        terms = terms[:-1]
    if any(term.is_blank for term in terms[1:-1]):
        raise UnreadableError
    return terms


def _is_open_side(blank: Term, joiner: Token | None) -> bool:
    if blank.marks & {Kind.PRESENT, Kind.UNKNOWN}:
        return True
    if joiner is None or blank.marks - {Kind.UNCERTAIN}:
        return False
    return joiner.kind in _OPEN_ENDED or (joiner.text == "+" and joiner is blank.joiner)
