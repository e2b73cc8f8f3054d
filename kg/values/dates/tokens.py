"""Cut a text into numbers, signs and the words and phrases of the vocabulary."""

import re
import unicodedata
from typing import NamedTuple

from kg.values.dates.words import LONGEST_PHRASE, VOCABULARY, fold
from kg.values.dates.words.kinds import Kind

_ROMAN_MONTH = r"(?-i:XI{0,2}|IX|VI{0,3}|IV|I{1,3})"
_LETTER = r"[^\W\d_]"
_ORDINAL_ENDING = r"(?:st|nd|rd|th|ste|de|te[nrs]?|i?[eè]me|[eè]re|re|er|nde|do|da|e|è|o|a|°)"
_TOKEN = re.compile(
    rf"""
    (?P<numeric>
        \d{{4}}(?P<s1>[-/])\d\d?(?P=s1)\d\d?(?!\d)                              # 1888-10-31
      | \d{{4}}(?P<s2>[.:])\d\d(?P=s2)\d\d(?!\.?\d)                             # 1888.10.31
      | \d\d?(?P<s3>[-/.])\ ?(?:\d\d?|{_ROMAN_MONTH})(?P=s3)\ ?\d{{4}}(?!\.?\d) # 31.10.1888
      | \d\d?(?P<s4>[-/.])\d\d?(?P=s4)\d\d(?!\d)                                # 3/4/56
      | \d\d?\.?\ {_ROMAN_MONTH}\.?\ \d{{4}}(?!\d)                              # 31 X 1888
      | (?:\d\d?[./]|^\d\d-)\d{{4}}(?!\.?\d)                                    # 10.1888
      | \d\d?\.\d\d?\.(?=\ ?(?:[-–]|bis))                                       # 1.7. in 1.7.-31.12.1921
    )
    | (?:(?<=\d)T)?(?P<clock>
        \d\d?:\d\d(?::\d\d(?:\.\d+)?)?(?:\ ?[ap]\.?m\b\.?)?(?:\ ?(?:Z|UTC|GMT)\b)?
        (?:\ ?[+-](?:0\d|1[0-4])(?:00|30|45)\b|\+\d\d(?::\d\d)?)?
    )
    | (?P<unspecified>(?:1\d|20)(?:\d(?:[?_xu]|-(?!\ ?\w))|[-?_xu.]{{2}})(?!\w))
    | (?P<decade>\d{{1,3}}0)(?:'?s|\ ?-?er|er?n)\b
    | (?P<ordinal>\d\d?){_ORDINAL_ENDING}(?!{_LETTER})
    | (?P<thousands>(?:\d\d?[,.]\d{{3}}|\d{{3}}[,.]000)(?:[,.]000)*(?!\.?\d))
    | (?<!\d)'(?P<hundreds>[2-9]00)\b
    | (?P<number>\d+(?:\.\d+)*)
    | (?P<word>(?-i:M\.?\ ?[DC]{{1,5}}\.?\ ?(?:[CLXVI]\.?){{1,12}}(?!\w))|{_LETTER}+)
    | (?P<sign>[^\s.'"\\:])
    """,
    re.VERBOSE | re.IGNORECASE,
)
_ROMAN = re.compile(
    r"(M{0,2}(?:CM|CD|D?C{0,4})(?:XC|XL|L?X{0,4})(?:IX|IV|V?I{0,4}))(e|er|eme|o)?", re.IGNORECASE
)
_ROMAN_DIGITS = {"i": 1, "v": 5, "x": 10, "l": 50, "c": 100, "d": 500, "m": 1000}
_ROMAN_CENTURIES = range(1, 40)
_ROMAN_YEARS = range(1400, 2100)
_SIGNS = {
    **dict.fromkeys("-–—→", Kind.UNTIL),
    **dict.fromkeys("&+", Kind.AND),
    **dict.fromkeys(",;|", Kind.COMMA),
    **dict.fromkeys("([{", Kind.OPEN),
    **dict.fromkeys(")]}", Kind.CLOSE),
    **dict.fromkeys("?¿", Kind.UNCERTAIN),
    **dict.fromkeys("~±≈", Kind.CIRCA),
    **dict.fromkeys("†✝", Kind.DIED),
    "/": Kind.SLASH,
    "<": Kind.BEFORE,
    ">": Kind.AFTER,
    "*": Kind.BORN,
    "©": Kind.MADE,
}
_PLAIN_SIGNS = str.maketrans("‐‑−‒―’‘´`“”", "---––''''\"\"")
_SUPPLIED_DIGITS = re.compile(r"\[(\d\d?)\](?=\d\d)|(?<=\d\d)\[(\d\d?)\]")


class Token(NamedTuple):
    kind: Kind
    value: int
    text: str
    start: int
    stop: int

    @property
    def is_year(self) -> bool:
        return self.kind is Kind.NUMBER and len(self.text) == 4

    @property
    def is_small(self) -> bool:
        """Whether it has the look of a day or of the number of a century."""
        return self.kind is Kind.ORDINAL or (self.kind is Kind.NUMBER and len(self.text) <= 2)


def tidy(text: str) -> str:
    """Single spaces, plain signs, and no brackets round supplied digits as in `[18]95`."""
    plain = unicodedata.normalize("NFKC", text.translate(_PLAIN_SIGNS))
    return _SUPPLIED_DIGITS.sub(r"\1\2", " ".join(plain.split()))


def roman_value(numeral: str) -> int:
    digits = [_ROMAN_DIGITS[letter] for letter in numeral.lower()]
    return sum(
        -digit if digit < after else digit for digit, after in zip(digits, [*digits[1:], 0], strict=True)
    )


def tokenise(text: str) -> list[Token]:
    """The tokens of a tidy text. Of the phrases that start at a word, the longest wins."""
    pieces = [_piece(match) for match in _TOKEN.finditer(text)]
    keys = tuple(fold(piece.text) for piece in pieces)
    tokens = []
    at = 0
    while at < len(pieces):
        length = _phrase_length(keys[at : at + LONGEST_PHRASE]) if pieces[at].kind is Kind.WORD else 0
        if length:
            start, stop = pieces[at].start, pieces[at + length - 1].stop
            if "." in text[start:stop] and text.startswith(".", stop):
                stop += 1  # The last dot of "B.C."
            tokens.append(Token(*VOCABULARY[keys[at : at + length]], text[start:stop], start, stop))
        else:
            tokens.append(_roman(pieces[at]) if pieces[at].kind is Kind.WORD else pieces[at])
        at += length or 1
    return tokens


def _phrase_length(keys: tuple[str, ...]) -> int:
    return next((length for length in range(len(keys), 0, -1) if keys[:length] in VOCABULARY), 0)


def _piece(match: re.Match[str]) -> Token:
    group = match.lastgroup or ""
    text = match[group]
    kind, value = _classify(group, text)
    return Token(kind, value, text if group == "clock" else match[0], *match.span())


def _classify(group: str, text: str) -> tuple[Kind, int]:
    match group:
        case "numeric" | "clock" | "word":
            return Kind[group.upper()], 0
        case "decade" | "ordinal":
            return Kind[group.upper()], int(text)
        case "unspecified" if text[2].isdigit():
            return Kind.DECADE, int(text[:3]) * 10
        case "unspecified":
            return Kind.HUNDREDS, int(text[:2]) * 100
        case "hundreds":
            return Kind.HUNDREDS, 1000 + int(text)
        case "thousands":
            return Kind.NUMBER, int(re.sub("[,.]", "", text))
        case "number" if "." not in text:
            return Kind.NUMBER, int(text)
    return _SIGNS.get(text, Kind.NOT_DATE), 0


def _roman(word: Token) -> Token:
    """The word as the number of a century or as a year, if it is one."""
    match = _ROMAN.fullmatch(re.sub("[. ]", "", fold(word.text)))
    if not match or not match[1] or not match[1].isascii():
        return word
    value = roman_value(match[1])
    if value in _ROMAN_CENTURIES:
        return word._replace(kind=Kind.ROMAN, value=value)
    if value in _ROMAN_YEARS and word.text.isupper() and len(match[1]) > 2 and not match[2]:
        return word._replace(kind=Kind.NUMBER, value=value, text=str(value))
    return word
