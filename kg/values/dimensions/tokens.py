"""Cutting a statement into lines, segments and tokens."""

import re
import unicodedata
from typing import Literal, NamedTuple

from kg.values.dimensions.words import KIND_WORDS, OTHER_UNITS, SCALES, UNIT_WORDS

TokenType = Literal["number", "clock", "word", "bracket", "mark", "end"]

_BRACKET = r"\((?:[^()]|\([^()]*+\))*+\)|\[[^\[\]]*+\]"
_SEGMENT = re.compile(rf"(?:{_BRACKET}|[^;|])++")
_BREAK = re.compile(r"<br ?/?>|\r\n?", re.IGNORECASE)
# A line break inside a measurement, as indented XML has them.
_WRAP = re.compile(
    r"(?<=[0-9])\s++(?=(?:[cmk]?m|k?g|in\.|inches)(?!\w)(?! *[0-9]))|(?<=[ 0-9][x×])\s++|\n\s*+(?=[x×] )"
    r"|\n[ \t]{2,}+(?=\()"
)
_FRACTIONS = {ord(sign): " " + unicodedata.normalize("NFKC", sign).replace("⁄", "/") for sign in "¼½¾⅓⅔⅛⅜⅝⅞"}
_FULL_WIDTH = {code: chr(code - 0xFEE0) for code in range(0xFF01, 0xFF5F)}
_SIGNS = str.maketrans("″”“′’‘´–—−⁄✕*Φφ", "\"\"\"''''---/××øø") | _FRACTIONS | _FULL_WIDTH
_THIN_GROUP = re.compile("(?<=[0-9])[\u00a0\u2009\u202f'](?=[0-9]{3}(?![0-9]))")
_SUPPLIED = re.compile(r"(?<=[x×] )[(\[]([0-9.,]+)[)\]]|[(\[]([0-9.,]+)[)\]](?= [x×] )")
_AREA = re.compile(r"(?<=[0-9 ][cmk]m|[0-9] m)[23](?![0-9.,])")
# A remark that something varies, which is no label for the figures beside it.
_ALL_VARIABLE = re.compile(
    r"(?:overall )?(?:display(?:ed)? )?dimensions? (?:are )?variable(?![:)])", re.IGNORECASE
)
_SIDE = "(?:height|width|depth|length|size|dimensions)"
_SIDE_VARIABLE = re.compile(rf"{_SIDE} (?:\w+ly )?variable|variable {_SIDE}", re.IGNORECASE)
_RATIO = (
    r"[0-9]{1,2} ?[:/] ?[0-9]+(?:[.,][0-9]{3}| 000)*(?:[.,][0-9]{1,2})?(?:e|ème)?(?!\w| ?(?:[x×\"]|in\b))"
)
_SCALE_WORD = f"(?:{'|'.join(sorted(SCALES))})"
_SCALE = re.compile(
    rf"\b(?:{_SCALE_WORD}:? (?:(?:ca?|approx)\.? |circa |of |de |di )?{_RATIO}|{_RATIO} {_SCALE_WORD}\b)",
    re.IGNORECASE,
)
_TOKEN = re.compile(
    rf"""(?P<bracket>{_BRACKET})
    |(?P<clock>[0-9]{{1,3}}(?::[0-5][0-9]){{1,2}}(?![0-9.,]?[0-9])(?!\ ?(?:[x×"]|[cm]m|in\b)))
    |(?P<number>(?:[0-9]+[ -])?[0-9]+/[0-9]+(?![.,]?[0-9])|(?:(?<![\w.])\.)?[0-9]+(?:[.,][0-9]+)*)
    |(?P<word>n/a|w/o|[^\W\d_]+)
    |(?P<mark>\S)""",
    re.VERBOSE,
)


class Token(NamedTuple):
    type: TokenType
    text: str  # in lower case, except for a bracket
    start: int
    end: int


END = Token("end", "", 0, 0)
_TYPES: dict[str | None, TokenType] = {
    "bracket": "bracket",
    "clock": "clock",
    "number": "number",
    "word": "word",
}


def split_lines(text: str) -> list[str]:
    return _WRAP.sub(_unwrap, _BREAK.sub("\n", text)).split("\n")


def _unwrap(space: re.Match[str]) -> str:
    return " " if "\n" in space[0] else space[0]


def split_segments(line: str) -> list[str]:
    """The pieces between semicolons, outside brackets."""
    return [segment.strip() for segment in _SEGMENT.findall(line) if segment.strip()]


def tidy(segment: str) -> str:
    """One spelling for each sign, single spaces, and a figure supplied in brackets marked as approximate."""
    text = _THIN_GROUP.sub("", unicodedata.normalize("NFC", segment)).translate(_SIGNS)
    text = " ".join(text.replace("''", '"').split())
    return _AREA.sub("²", _SUPPLIED.sub(r"~\1\2", text))


def without_variable_remarks(text: str) -> str:
    if "ariable" not in text:
        return text
    return _SIDE_VARIABLE.sub("variable", _ALL_VARIABLE.sub("", text))


def without_scale(text: str) -> str:
    """Take out "scale 1:100", which is no label for the figures beside it."""
    return _SCALE.sub("", text)


def tokenise(text: str) -> list[Token]:
    tokens: list[Token] = []
    for match in _TOKEN.finditer(text):
        type_ = _TYPES.get(match.lastgroup, "mark")
        written = match[0] if type_ == "bracket" else match[0].lower()
        if type_ == "word" and "x" in written:
            tokens.extend(_split_at_times(written, match.start(), match.end()))
        else:
            tokens.append(Token(type_, written, match.start(), match.end()))
    return tokens


def _split_at_times(word: str, start: int, end: int) -> list[Token]:
    """Part "cmx" or "hxbxt" at each x, and leave "box" and "px" whole."""
    pieces = [piece for piece in re.split("(px|x)", word) if piece]
    if not all(p == "x" or p in UNIT_WORDS or p in KIND_WORDS or p in OTHER_UNITS for p in pieces):
        return [Token("word", word, start, end)]
    tokens = []
    for piece in pieces:
        type_: TokenType = "mark" if piece == "x" else "word"
        tokens.append(Token(type_, "×" if piece == "x" else piece, start, start + len(piece)))
        start += len(piece)
    return tokens


def kind_of(token: Token, source: str) -> str | None:
    """The measure that a token names. French tells L (longueur) from l (largeur) by case."""
    kind = KIND_WORDS.get(token.text)
    return source[token.start] if kind == "L" else kind
