"""The kinds of token, and the shape of a language's word table."""

from enum import Enum, auto
from typing import NamedTuple


class Kind(Enum):
    # What a date is made of
    NUMBER = auto()
    ORDINAL = auto()
    ROMAN = auto()
    NUMERIC = auto()
    CLOCK = auto()
    MONTH = auto()
    SEASON = auto()
    DECADE = auto()
    HUNDREDS = auto()
    DECADE_WORD = auto()
    CENTURY = auto()
    MILLENNIUM = auto()
    PART = auto()
    FRACTION = auto()
    LAST = auto()
    TURN = auto()
    PRESENT = auto()
    # What is said about one
    BC = auto()
    AD = auto()
    JULIAN = auto()
    CIRCA = auto()
    UNCERTAIN = auto()
    BEFORE = auto()
    AFTER = auto()
    FROM = auto()
    FILLER = auto()
    UNKNOWN = auto()
    # What joins two. With nothing before it, UNTIL opens the beginning and TO is only a preposition.
    UNTIL = auto()
    TO = auto()
    AND = auto()
    SLASH = auto()
    # What parts them
    COMMA = auto()
    OPEN = auto()
    CLOSE = auto()
    # What happened at the date
    MADE = auto()
    COMPLETED = auto()
    EVENT = auto()
    AFTERMATH = auto()  # befalls a work that already exists
    LATER = auto()
    CORRECTION = auto()
    BORN = auto()
    DIED = auto()
    ACTIVE = auto()
    FOUNDED = auto()
    DISSOLVED = auto()
    WORD = auto()
    # What shows that a number is not a year of ours
    OTHER_ERA = auto()
    NOT_DATE = auto()


class Words(NamedTuple):
    """One language. Spellings are parted by commas; case, accents, dots and apostrophes do not count."""

    plain: dict[Kind, str]
    months: tuple[str, ...]
    seasons: tuple[str, str, str, str]
    ordinals: tuple[str, ...]
    early_mid_late: tuple[str, str, str]
    fractions: dict[int, str]
    hundreds: tuple[tuple[int, str], ...] = ()
