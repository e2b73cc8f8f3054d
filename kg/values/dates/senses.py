"""Settle the tokens whose sense depends on their neighbours: "c.", "first", hyphens and commas."""

from collections.abc import Callable
from typing import NamedTuple

from kg.values.dates.periods import LAST_CENTURY
from kg.values.dates.tokens import Token
from kg.values.dates.words import fold
from kg.values.dates.words.kinds import Kind

_EDGE = Token(Kind.COMMA, 0, "", -1, -1)
_COUNTS = (Kind.NUMBER, Kind.ORDINAL, Kind.ROMAN)
_UNITS = (Kind.CENTURY, Kind.MILLENNIUM)
_THINGS = (Kind.WORD, Kind.MADE, Kind.EVENT, Kind.AFTERMATH)
_PERIODS = (Kind.NUMBER, Kind.ORDINAL, Kind.DECADE, Kind.MONTH, Kind.ROMAN, Kind.CENTURY)


class _Place(NamedTuple):
    """A token with the two on either side of it."""

    second_before: Token
    before: Token
    token: Token
    after: Token
    second_after: Token

    @property
    def is_tight(self) -> bool:
        return self.before.stop == self.token.start and self.token.stop == self.after.start


def settle(tokens: list[Token]) -> list[Token]:
    """The tokens in their senses, less those that carry none."""
    for rule in (_word_sense, _joiner_sense):
        tokens = _apply(rule, tokens)
    return tokens


def _apply(rule: Callable[[_Place], Token | None], tokens: list[Token]) -> list[Token]:
    padded = [_EDGE, _EDGE, *tokens, _EDGE, _EDGE]
    settled = (rule(_Place(*padded[at : at + 5])) for at in range(len(tokens)))
    return [token for token in settled if token and token.kind is not Kind.FILLER]


def _word_sense(place: _Place) -> Token:
    kind, value = _shared_spelling(place) or _counting_word(place) or (place.token.kind, place.token.value)
    return place.token._replace(kind=kind, value=value)


def _shared_spelling(place: _Place) -> tuple[Kind, int] | None:
    """Spellings with a second meaning, which the vocabulary does not hold."""
    _, before, token, after, second_after = place
    follows_count = before.kind in _COUNTS and before.value <= LAST_CENTURY
    match fold(token.text):
        case "c" if follows_count and not after.is_year:  # 19th c.
            return Kind.CENTURY, 0
        case "c" if after.is_small and token.stop == after.start and after.value <= LAST_CENTURY:  # C19th
            return None if second_after.kind in (*_UNITS, Kind.MONTH) else (Kind.CENTURY, 0)
        case "of" if before.is_year and after.kind is Kind.NUMBER:  # Dutch: 1650 of 1651
            return Kind.AND, 0
        case "h" | "v" if not follows_count and after.is_year:  # hacia, vers
            return Kind.CIRCA, 0
        case "v" if follows_count and after.kind is Kind.NUMBER:  # 1. V. 18. Jh.
            return Kind.FRACTION, 4
        case "am" if after.is_small or after.kind is Kind.NUMERIC:  # am 3. Mai
            return Kind.FILLER, 0
        case "na" if before is _EDGE and after is _EDGE:
            return Kind.UNKNOWN, 0
    return None


def _counting_word(place: _Place) -> tuple[Kind, int] | None:
    _, before, token, after, _ = place
    is_counted = before.kind in (*_COUNTS, Kind.LAST) and before.value <= 10
    if token.kind is Kind.ORDINAL and is_counted and token.value in (3, 4) and token.text.isalpha():
        return Kind.FRACTION, token.value  # first third, ultimo quarto
    if token.kind is Kind.ORDINAL and after.kind in _THINGS:
        return Kind.WORD, 0  # first published
    if token.kind is Kind.ORDINAL and token.value == 1 and after.kind is Kind.HUNDREDS:
        return Kind.PART, 1  # primo Novecento
    if token.kind is Kind.FRACTION and not is_counted:
        return {2: (Kind.PART, 2), 10: (Kind.DECADE_WORD, 0)}.get(token.value)  # metà, década de 1930
    if token.kind is Kind.LATER and after.kind in (Kind.ORDINAL, Kind.DECADE):
        return Kind.PART, 3  # later 19th century
    return None


def _joiner_sense(place: _Place) -> Token | None:
    kind = place.token.kind
    if kind in (Kind.UNTIL, Kind.SLASH) and len(place.token.text) == 1 and place.is_tight:
        return None if _joins_one_date(place) or (kind is Kind.UNTIL and _joins_words(place)) else place.token
    if place.token.text == "," and _is_inside_date(place):
        return None
    return place.token


def _joins_words(place: _Place) -> bool:
    """mid-19th, pre-1900, 19th-century, Saint-Denis."""
    second_before, before, _, after, second_after = place
    if before.kind in (Kind.PART, Kind.BEFORE, Kind.AFTER) and second_before.kind not in _PERIODS:
        return after.kind in _PERIODS
    if before.kind in _COUNTS and after.kind in (*_UNITS, Kind.FRACTION):
        return second_after.kind is not Kind.ROMAN
    return before.kind is Kind.WORD and after.kind in _THINGS


def _joins_one_date(place: _Place) -> bool:
    """01-Jan-1930 and Jan-1930."""
    second_before, before, token, after, second_after = place
    if before.kind is Kind.NUMBER and after.kind is Kind.MONTH:
        return second_after.text == token.text and second_after.start == after.stop
    if before.kind is Kind.MONTH and after.kind is Kind.NUMBER:
        return second_before is _EDGE or second_before.text == token.text
    return False


def _is_inside_date(place: _Place) -> bool:
    """February, 1900; 1889, May 5."""
    second_before, before, _, after, second_after = place
    if before.is_year and after.kind is Kind.MONTH:
        return second_before is _EDGE and not second_after.is_year
    return before.kind in (Kind.MONTH, Kind.SEASON) and after.is_year
