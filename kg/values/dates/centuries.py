"""Write out the centuries that a text only implies: "fin XVIIIe", "limite 18e siècle 19e siècle"."""

import re

from kg.values.dates.tokens import Token
from kg.values.dates.words.kinds import Kind

_COUNTS = (Kind.NUMBER, Kind.ORDINAL, Kind.ROMAN)
_UNITS = (Kind.CENTURY, Kind.MILLENNIUM)
_JOINERS = (Kind.UNTIL, Kind.TO, Kind.AND, Kind.SLASH)
_IN_A_RANGE = (*_JOINERS, Kind.ORDINAL, Kind.ROMAN)
_IN_A_TURN = (*_JOINERS, *_COUNTS, Kind.CENTURY)
_ROMAN_ORDINAL = re.compile(r"(?:[IVX]+|x[ivx]*)(?:e|[eè]me)")
_ARABIC_ORDINAL = re.compile(r"\d\d(?:e|[eè]me)")
# Beside these a number counts something else: "XVIIIe arrondissement", "IIe quart", "Xe dynastie".
_COUNTED = (Kind.WORD, Kind.MADE, Kind.EVENT, Kind.FRACTION, Kind.MONTH, Kind.NUMBER)


def with_centuries(tokens: list[Token]) -> list[Token]:
    return _with_turns(_with_units(tokens))


def _with_units(tokens: list[Token]) -> list[Token]:
    """French leaves out "siècle"."""
    written = []
    for at, token in enumerate(tokens):
        written.append(token)
        if token.kind in (Kind.ROMAN, Kind.ORDINAL) and _is_bare_century(tokens, at):
            written.append(token._replace(kind=Kind.CENTURY, value=0, text=""))
    return written


def _is_bare_century(tokens: list[Token], at: int) -> bool:
    before = tokens[at - 1].kind if at else None
    after = next((token.kind for token in tokens[at + 1 :] if token.kind not in _IN_A_RANGE), None)
    if before in (Kind.WORD, *_UNITS) or after in (*_COUNTED, *_UNITS):
        return False
    has_part = before in (Kind.PART, Kind.FRACTION)
    text = tokens[at].text
    return bool(_ROMAN_ORDINAL.fullmatch(text) or (has_part and _ARABIC_ORDINAL.fullmatch(text)))


def _with_turns(tokens: list[Token]) -> list[Token]:
    """The turn of two centuries that are both named is the end of one and the start of the next."""
    at = next((at for at, token in enumerate(tokens) if token.kind is Kind.TURN), None)
    if at is None:
        return tokens
    stop = next((to for to in range(at + 1, len(tokens)) if tokens[to].kind not in _IN_A_TURN), len(tokens))
    turn = _turn(tokens[at], tokens[at + 1 : stop])
    return tokens[:at] + turn + _with_turns(tokens[stop:])


def _turn(word: Token, run: list[Token]) -> list[Token]:
    counts = [token for token in run if token.kind in _COUNTS]
    unit = next((token for token in run if token.kind is Kind.CENTURY), None)
    if unit is None or len(counts) != 2 or counts[0].value + 1 != counts[1].value:
        return [word._replace(kind=Kind.NOT_DATE), *run]
    late, early = (word._replace(kind=Kind.PART, value=third) for third in (3, 1))
    return [late, counts[0], unit, word._replace(kind=Kind.UNTIL), early, counts[1], unit]
