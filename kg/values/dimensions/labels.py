"""The words round a run of figures: which part, which measures, what unit, how sure."""

import re
from functools import lru_cache

import msgspec

from kg.values.dimensions import words
from kg.values.dimensions.tokens import END, Token, kind_of, tokenise

_LEGEND_MARKS = {"×", "/", "by"}
_EMPTY_BRACKET = re.compile(r"[(\[][ ,.:/×]*[)\]]")
_LOOSE_MARKS = re.compile(r" ?([,:])(?: ?[,.:])*(?= |$)")
_WHOLE_BRACKET = re.compile(r"\(([^()]*)\)|\[([^\[\]]*)\]")
_WORDS_IN_BRACKET = re.compile(r"[(\[]([^()\[\]0-9]*)[)\]]")
_NEAR = 20  # tokens
_EDGES = " ,.:;=-/×+"


class Label(msgspec.Struct, frozen=True):
    part: str | None = None
    kinds: tuple[str, ...] = ()
    unit: str | None = None
    approximate: bool = False
    not_a_size: bool = False


@lru_cache(maxsize=4096)
def read_label(text: str) -> Label:
    """Take the known words out of a label; what is left, as written, names the part."""
    tokens = _flatten(text)
    kinds: list[str] = []
    unit, approximate = None, False
    dropped: set[int] = set()
    legend = _legend(tokens, text)
    for at, token in enumerate(tokens):
        if at in legend or _names_measure(tokens, at, text):
            kinds.append(kind_of(token, text) or "")
            dropped |= {at} | _neighbours(tokens, at, _LEGEND_MARKS | words.LINKING)
        elif _names_unit(tokens, at):
            unit = words.UNIT_WORDS[token.text]
            dropped |= {at} | _neighbours(tokens, at, words.LINKING)
        elif _is_approximate(tokens, at):
            approximate = True
            dropped.add(at)
        elif token.text in words.FILLER and not _is_mid_sentence(tokens, at):
            dropped.add(at)
        elif token.type == "word" and (ending := _kind_ending(token.text)):
            kinds.append(words.KIND_WORDS[ending])
    not_a_size = any(token.text in words.NOT_SIZES for token in tokens)
    return Label(_part(text, tokens, dropped), tuple(kinds), unit, approximate, not_a_size)


def join_parts(*parts: str | None) -> str | None:
    return ", ".join(dict.fromkeys(part for part in parts if part)) or None


def _flatten(text: str) -> list[Token]:
    """The tokens, with those inside brackets in line. A bracket with figures in it stays whole."""
    return tokenise(_WORDS_IN_BRACKET.sub(r"{\1}", text))


def _at(tokens: list[Token], at: int) -> Token:
    return tokens[at] if 0 <= at < len(tokens) else END


def _neighbours(tokens: list[Token], at: int, wanted: set[str] | frozenset[str]) -> set[int]:
    after = at + 2 if _at(tokens, at + 1).text == "." else at + 1
    return {near for near in (at - 1, after) if _at(tokens, near).text in wanted}


def _legend(tokens: list[Token], text: str) -> set[int]:
    """The places of the measures in "H x W x D" or "Höhe/Breite"."""
    places = [at for at, token in enumerate(tokens) if token.text != "."]
    found: set[int] = set()
    for left, mark, right in zip(places, places[1:], places[2:], strict=False):
        joined = tokens[mark].text in _LEGEND_MARKS
        if joined and kind_of(tokens[left], text) and kind_of(tokens[right], text):
            found |= {left, right}
    return found


def _names_measure(tokens: list[Token], at: int, text: str) -> bool:
    """A full noun always does. "H" or "long" must end the label, and a letter may number a part instead."""
    token = tokens[at]
    if not kind_of(token, text):
        return False
    if len(token.text) > 2 and token.text not in words.ADJECTIVES:
        return True
    before, after = _at(tokens, at - 1), _at(tokens, at + 1)
    if token.text in ("b", "d") and (after.text == "}" or (before.type == "word" and after.text == ":")):
        return False  # "(b)", "panel B:"
    if token.text == "p" and before.type == "number":
        return False  # pages
    if before is END and token.text not in words.ADJECTIVES and (after.text == "." or token.text in "hø"):
        return True  # "H. with base"
    return len(tokens) - at < _NEAR and all(map(_is_silent, _outside_brackets(tokens[at + 1 :])))


def _outside_brackets(tokens: list[Token]) -> list[Token]:
    depth, outside = 0, []
    for token in tokens:
        depth += (token.text == "{") - (token.text == "}")
        if depth <= 0:
            outside.append(token)
    return outside


def _is_silent(token: Token) -> bool:
    known = token.text in words.APPROXIMATE or token.text in words.UNIT_WORDS or token.text in words.LINKING
    return token.type == "mark" or known or token.text in ("max", "total", "totale")


def _names_unit(tokens: list[Token], at: int) -> bool:
    """As in "Height (cm)", "Maße in mm" and the Italian "cm 73 x 92"; not as in "16 mm film"."""
    token, before = tokens[at], _at(tokens, at - 1)
    if token.type != "word" or token.text not in words.UNIT_WORDS or before.type == "number":
        return False
    if token.text in ("in", "s", "min", "h"):
        return before.text == "{" and _at(tokens, at + 1).text in ("}", ".") and token.text != "min"
    if token.text in ("foot", "feet", "fuß", "fuss", "pied", "piede", "pie", "second", "seconde"):
        return before.text in ("in", "en")  # otherwise the foot of a vessel
    if len(token.text) == 1:
        return all(later.text in ".}:" for later in tokens[at + 1 :]) and before.text != "'"
    return all(later.type == "mark" or _is_silent(later) for later in tokens[at + 1 : at + 2])


def _is_approximate(tokens: list[Token], at: int) -> bool:
    if tokens[at].text == "c":
        return all(later.text == "." for later in tokens[at + 1 :])  # "(c)" numbers a part
    return tokens[at].text in words.APPROXIMATE


def _is_mid_sentence(tokens: list[Token], at: int) -> bool:
    after = _at(tokens, at + 1)
    return _at(tokens, at - 1).type == after.type == "word" and not _is_silent(after)


def _kind_ending(word: str) -> str | None:
    return next((ending for ending in words.KIND_ENDINGS if word.endswith(ending)), None)


def _part(text: str, tokens: list[Token], dropped: set[int]) -> str | None:
    for at in sorted(dropped, reverse=True):
        end = tokens[at].end + (text[tokens[at].end : tokens[at].end + 1] == ".")
        text = text[: tokens[at].start] + " " * (end - tokens[at].start) + text[end:]
    text = " ".join(_EMPTY_BRACKET.sub(" ", text).split())
    text = re.sub(r"\([ ,]+", "(", re.sub(r"[ ,]+\)", ")", text))
    text = _LOOSE_MARKS.sub(r"\1", text).strip(_EDGES)
    if whole := _WHOLE_BRACKET.fullmatch(text):
        text = (whole[1] or whole[2] or "").strip(_EDGES)
    has_content = any(character.isalnum() for character in text)
    return text if has_content and text.lower() not in words.CONJUNCTIONS else None
