"""Comparing words whatever their case and accents, and cutting text outside brackets."""

import re
import unicodedata
from functools import lru_cache
from html.entities import html5

BRACKET = re.compile(r"\((?:[^()]|\([^()]*+\))*+\)|\[[^\[\]]*+\]")
_ENTITY = re.compile(r"&(?:amp;)*(?:#[0-9]+;|#[xX][0-9a-fA-F]+;|(?P<name>\w+;))")
_WORD = re.compile(r"[^\W_]+|&")


def fold(text: str) -> str:
    """Lower case without accents, character for character, so that positions stay the same."""
    return text.lower() if text.isascii() else "".join(map(_fold_character, text))


@lru_cache(maxsize=2048)
def _fold_character(character: str) -> str:
    return "'" if character in "’‘`´" else unicodedata.normalize("NFD", character)[0].lower()[0]


def folded_words(text: str) -> list[str]:
    return _WORD.findall(fold(text))


def word_set(text: str) -> frozenset[str]:
    return frozenset(fold(text).split())


def phrase_set(text: str) -> frozenset[str]:
    return frozenset(" ".join(phrase.split()) for phrase in fold(text).split(","))


def without_brackets(text: str) -> str:
    """The text with each bracket blotted out, so that positions stay the same."""
    return BRACKET.sub(lambda bracket: "_" * len(bracket[0]), text)


def spans_between(text: str, separators: str) -> list[tuple[int, int]]:
    """Where the pieces lie between any of the separators, outside brackets and HTML entities."""
    bare = _ENTITY.sub(_blot_entity, without_brackets(text))
    cuts = [cut.start() for cut in re.finditer(f"[{separators}]", bare)]
    return list(zip([0, *(cut + 1 for cut in cuts)], [*cuts, len(text)], strict=True))


def _blot_entity(entity: re.Match[str]) -> str:
    """The "&B;" of "A&B; C" is no entity."""
    return entity[0] if entity["name"] and entity["name"] not in html5 else "_" * len(entity[0])


def split_outside_brackets(text: str, separators: str) -> list[str]:
    """The pieces between any of the separators, trimmed, without the empty ones."""
    pieces = (text[start:stop].strip() for start, stop in spans_between(text, separators))
    return [piece for piece in pieces if piece]
