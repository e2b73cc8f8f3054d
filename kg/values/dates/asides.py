"""Stretches whose numbers do not date the work: a dynasty, a year of a reign, the date of an original."""

import re
from collections.abc import Iterable

from kg.values.dates.clauses import Clause, Opening
from kg.values.dates.tokens import Token
from kg.values.dates.words.kinds import Kind

_COUNT = r"(?:\d\d?(?!\d)(?:st|nd|rd|th|ème|ste|de|[.ea])?|(?-i:[IVX]+)(?:ème|[.ea])?)"
_COUNTS = rf"{_COUNT}(?: ?(?:[-–/]|or|to|and) ?{_COUNT})?"
_DYNASTY = r"(?:dynast(?:y|ies?|ien)|dinast[ií][ae]s?|dyn\b\.?)"
_REIGN = (
    r"(?:meiji|taish[oō]|sh[oō]wa|heisei|reiwa|kei[oō]|bunky[uū]|ansei|kaei|k[oō]ka|te[mn]p[oō]|bunsei|bunka"
    r"|kansei|tenmei|genroku|wanli|kangxi|yongzheng|qianlong|jiaqing|daoguang|xianfeng|tongzhi|guangxu|minguo)"
)
_NUMBERED_PERIOD = re.compile(
    rf"\b(?:{_COUNTS} {_DYNASTY}(?!\w)|(?:{_DYNASTY}|{_REIGN}(?: year)?) {_COUNTS}"
    r"(?= ?(?:[,;:=()\[\]]|$|ca?\.? ?\d{3}|/? ?\d{3})))",
    re.IGNORECASE,
)

_COPY = (
    r"(?:cop(?:y|ies|ied|ie|ia)|r[eé]plica|r[eé]plique|replik|reprodu(?:ction|ktion|ctie|cci[oó]n)|riproduzione"
    r"|fa[ck]-?s[ií]mil[eé]?|imitation|kopie|nachbildung)"
)
_CAST = r"(?:cast|abgu(?:ss|ß)|moulage|afgietsel|calco|vaciado)"
_LINK = r"(?:(?:of|after|from|based on|nach|von|eine[rs]|de[ls]?|du|naar|van|dal?|di|seg[uú]n) |d')"
# Not the adjective of "cast from the original plaster".
_ORIGINAL = (
    r"(?:original[es]?|origineel|prototype|prototipo|vorlage|vorbild|voorbeeld)\b"
    r"(?! (?:plaster|mou?ld|negative|plate|block))"
)
# To the end of the clause, and a bracket right after words. The comma of "May 1, 1650" ends nothing.
_REST = r"(?:[^,;()\[\]]|,(?=\d{3}\b)|(?<=\b\d),|(?<=\b\d\d),)*"
_BRACKET = r"(?:\([^()]*\))?"
_COPY_OF = re.compile(
    rf"(?:\b{_COPY}|^(?:[^\W\d]+ )?{_CAST})(?: [^\W\d]+)?? {_LINK}(?P<model>{_REST})(?P<aside>{_BRACKET})",
    re.IGNORECASE,
)
_OF_ORIGINAL = re.compile(
    rf"\b{_LINK}(?:[\w.'–-]+ ){{0,5}}?(?P<model>{_ORIGINAL}{_REST})(?P<aside>{_BRACKET})", re.IGNORECASE
)
_ORIGINAL_AFTER_COPY = re.compile(rf"\b{_COPY}\b.*?[,;(] ?(?P<model>{_ORIGINAL}{_REST})", re.IGNORECASE)
_THINGS = {Kind.WORD, Kind.MADE, Kind.EVENT}

_Stretch = tuple[int, int]


def without_period_numbers(text: str, tokens: list[Token]) -> list[Token]:
    """The tokens with "Dynasty 18" and "Meiji 23" each made one word."""
    return _set_aside(text, tokens, (match.span() for match in _NUMBERED_PERIOD.finditer(text)), Kind.MADE)


def without_originals(text: str, tokens: list[Token]) -> list[Token]:
    """The tokens with "copy of a Greek original of 450 BC" made one word."""
    stretches = [
        _dated_stretch(match, tokens)
        for pattern in (_COPY_OF, _OF_ORIGINAL)
        for match in pattern.finditer(text)
        if any(token.kind in _THINGS for token in _within(tokens, match.span("model")))
    ]
    stretches += [match.span("model") for match in _ORIGINAL_AFTER_COPY.finditer(text)]
    return _set_aside(text, tokens, (one for one in stretches if _is_dated(tokens, one)), Kind.WORD)


def _dated_stretch(match: re.Match[str], tokens: list[Token]) -> _Stretch:
    """A bracket dates the original only if the words before it do not."""
    words = (match.start(), match.start("aside"))
    return words if _is_dated(tokens, words) else match.span()


def _within(tokens: list[Token], stretch: _Stretch) -> list[Token]:
    return [token for token in tokens if stretch[0] <= token.start < stretch[1]]


def _is_dated(tokens: list[Token], stretch: _Stretch) -> bool:
    return Clause(Opening.WORD, _within(tokens, stretch)).is_dated


def _set_aside(text: str, tokens: list[Token], stretches: Iterable[_Stretch], kind: Kind) -> list[Token]:
    """Make each stretch a single word in brackets of its own. Of two that overlap, the first counts."""
    done = 0
    for start, stop in sorted(stretches):
        if start < done:
            continue
        wording = text[start:stop].rstrip()
        aside = [
            Token(Kind.OPEN, 0, "", start, start),
            Token(kind, 0, wording, start, start + len(wording)),
            Token(Kind.CLOSE, 0, "", stop, stop),
        ]
        tokens = [*_within(tokens, (0, start)), *aside, *_within(tokens, (stop, len(text) + 1))]
        done = stop
    return tokens
