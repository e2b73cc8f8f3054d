"""Part a text into clauses, each with at most one date or run of dates and the words that go with it."""

from dataclasses import dataclass, field
from enum import Enum, auto

from kg.values.dates.centuries import with_centuries
from kg.values.dates.senses import settle
from kg.values.dates.tokens import Token, tokenise
from kg.values.dates.words.kinds import Kind

JOINERS = frozenset({Kind.UNTIL, Kind.TO, Kind.AND, Kind.SLASH})
LIFE_WORDS = frozenset({Kind.BORN, Kind.DIED, Kind.ACTIVE, Kind.FOUNDED, Kind.DISSOLVED})
EVENT_WORDS = LIFE_WORDS | {
    Kind.MADE,
    Kind.COMPLETED,
    Kind.EVENT,
    Kind.AFTERMATH,
    Kind.LATER,
    Kind.CORRECTION,
}
WORDS = EVENT_WORDS | {Kind.WORD, Kind.UNKNOWN}
_DATED = frozenset(
    {Kind.NUMBER, Kind.ORDINAL, Kind.NUMERIC, Kind.DECADE, Kind.HUNDREDS, Kind.CENTURY, Kind.MILLENNIUM}
)
_BREAKS = frozenset({Kind.COMMA, Kind.OPEN, Kind.CLOSE})
_PARTS = frozenset({Kind.PART, Kind.FRACTION, Kind.ORDINAL, Kind.LAST})


class Opening(Enum):
    COMMA = auto()
    BRACKET = auto()
    WORD = auto()


@dataclass
class Clause:
    opening: Opening
    tokens: list[Token] = field(default_factory=list)

    @property
    def kinds(self) -> set[Kind]:
        return {token.kind for token in self.tokens}

    @property
    def is_dated(self) -> bool:
        return not _DATED.isdisjoint(self.kinds)

    @property
    def names_event(self) -> bool:
        """An initial alone is no proof: "b. 1234" and "n. 1234" may be a box and a number."""
        return any(token.kind in EVENT_WORDS and not _is_initial(token) for token in self.tokens)

    @property
    def is_aftermath(self) -> bool:
        """Whether it tells what befell the finished work: "found 1922", not "made and sold 1922"."""
        kinds = {token.kind for token in self.words}
        return Kind.AFTERMATH in kinds and not kinds >= {Kind.MADE, Kind.AND}

    @property
    def words(self) -> list[Token]:
        """Everything up to the last word before the date: "cast released by the artist"."""
        length = 0
        for at, token in enumerate(self.tokens, 1):
            if token.kind in _DATED:
                break
            if token.kind in WORDS:
                length = at
        return self.tokens[:length]

    @property
    def date(self) -> list[Token]:
        return self.tokens[len(self.words) :]


def _is_initial(token: Token) -> bool:
    return len(token.text) == 1 and token.text.isalpha()


def written(text: str, tokens: list[Token]) -> str:
    """The stretch of the text that the tokens cover, with a bracket closed that opens within it."""
    if not tokens:
        return ""
    stretch = text[min(token.start for token in tokens) : max(token.stop for token in tokens)]
    return stretch + ")" * (stretch.count("(") - stretch.count(")"))


def read_tokens(text: str) -> list[Token]:
    return with_centuries(settle(tokenise(text)))


def split_clauses(tokens: list[Token]) -> list[Clause]:
    clauses: list[Clause] = []
    for piece in _with_words_first(_pieces(tokens)):
        if clauses and _continues(clauses[-1], piece):
            clauses[-1].tokens += _link(clauses[-1], piece) + piece.tokens
        else:
            clauses.append(piece)
    return clauses


def _pieces(tokens: list[Token]) -> list[Clause]:
    """Cut at commas and brackets, and where the name of an event follows a date."""
    pieces = [Clause(Opening.COMMA)]
    for token in tokens:
        if token.kind in _BREAKS:
            pieces.append(Clause(Opening.BRACKET if token.kind is Kind.OPEN else Opening.COMMA))
            continue
        if token.kind in EVENT_WORDS and pieces[-1].is_dated:
            pieces.append(Clause(Opening.WORD, _take_trailing_words(pieces[-1])))
        pieces[-1].tokens.append(token)
    return [piece for piece in pieces if piece.tokens]


def _with_words_first(pieces: list[Clause]) -> list[Clause]:
    """Read "1964 replica" as "replica 1964". In "1551 with later changes" the words are another event."""
    turned: list[Clause] = []
    for piece in pieces:
        is_label = piece.opening is Opening.WORD and not piece.is_dated and Kind.LATER not in piece.kinds
        if is_label and not turned[-1].words:
            turned[-1].tokens = piece.words + turned[-1].tokens + piece.date
        else:
            turned.append(piece)
    return turned


def _take_trailing_words(clause: Clause) -> list[Token]:
    taken: list[Token] = []
    while clause.tokens[-1].kind in JOINERS | {Kind.WORD}:
        taken.insert(0, clause.tokens.pop())
    return [token for token in taken if token.kind is Kind.WORD]


def _is_fragment(clause: Clause) -> bool:
    """Whether it means nothing alone: "(ca.)", "or later", "first half"."""
    if clause.kinds & (WORDS | {Kind.NOT_DATE}):
        return False
    return not clause.is_dated or (clause.kinds <= _PARTS | {Kind.CIRCA} and Kind.FRACTION in clause.kinds)


def _continues(clause: Clause, piece: Clause) -> bool:
    if _is_fragment(piece) or _is_fragment(clause):
        return True
    if piece.words or not clause.is_dated or not piece.is_dated:
        return False
    if piece.tokens[0].kind in JOINERS or clause.tokens[-1].kind in JOINERS:
        return True
    if clause.is_aftermath and (piece.kinds - clause.kinds) & {Kind.BC, Kind.AD, Kind.CENTURY}:
        return False  # "found 1922; 1300 BC"
    is_list = Opening.BRACKET not in (clause.opening, piece.opening)
    return is_list and Kind.OTHER_ERA not in clause.kinds | piece.kinds


def _link(clause: Clause, piece: Clause) -> list[Token]:
    """The "and" that a comma between two dates stands for."""
    if _is_fragment(clause) or _is_fragment(piece) or (_awaits_year(clause) and piece.tokens[0].is_year):
        return []
    start = piece.tokens[0].start
    return [Token(Kind.AND, 0, ",", start, start)]


def _awaits_year(clause: Clause) -> bool:
    """Whether it ends like the first part of "March 10, 1869" or "May 1-5, 1952"."""
    others = [token for token in clause.tokens if not token.is_small and token.kind not in JOINERS]
    return clause.tokens[-1].is_small and bool(others) and others[-1].kind is Kind.MONTH
