"""Comparing words whatever their case and accents, and cutting text outside brackets."""

import re
import unicodedata
from functools import lru_cache

BRACKET = re.compile(r"\((?:[^()]|\([^()]*+\))*+\)|\[[^\[\]]*+\]")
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


def split_outside_brackets(text: str, separators: str) -> list[str]:
    """The pieces between any of the separators, trimmed, without the empty ones."""
    pieces = re.findall(rf"(?:{BRACKET.pattern}|[^{separators}])++", text)
    return [piece.strip() for piece in pieces if piece.strip()]
