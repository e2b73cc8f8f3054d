"""The words of dates in six languages, as one vocabulary. No spelling has two meanings in it."""

import re
import unicodedata
from collections.abc import Iterator

from kg.values.dates.words import dutch, english, french, german, italian, spanish
from kg.values.dates.words.kinds import Kind, Words

LANGUAGES = (english.WORDS, german.WORDS, french.WORDS, dutch.WORDS, italian.WORDS, spanish.WORDS)
_FIRST_SEASON_CODE = 21

Phrase = tuple[str, ...]
Meaning = tuple[Kind, int]


def fold(word: str) -> str:
    """Lower case with no accents."""
    letters = unicodedata.normalize("NFD", word.casefold())
    return "".join(letter for letter in letters if not unicodedata.combining(letter))


def entries(words: Words) -> Iterator[tuple[Phrase, Meaning]]:
    groups = [
        *((kind, 0, spellings) for kind, spellings in words.plain.items()),
        *((Kind.MONTH, *entry) for entry in enumerate(words.months, 1)),
        *((Kind.SEASON, *entry) for entry in enumerate(words.seasons, _FIRST_SEASON_CODE)),
        *((Kind.ORDINAL, *entry) for entry in enumerate(words.ordinals, 1)),
        *((Kind.PART, *entry) for entry in enumerate(words.early_mid_late, 1)),
        *((Kind.FRACTION, *entry) for entry in words.fractions.items()),
        *((Kind.HUNDREDS, *entry) for entry in words.hundreds),
    ]
    for kind, value, spellings in groups:
        for spelling in spellings.split(","):
            yield tuple(re.findall(r"\w+|[-/]", fold(spelling))), (kind, value)


VOCABULARY = dict(entry for words in LANGUAGES for entry in entries(words))
LONGEST_PHRASE = max(map(len, VOCABULARY))
