"""A length of time, in ISO 8601 or in English words, as an `xsd:duration`."""

import re
from fractions import Fraction

_MAX_LENGTH = 200
_DAY = 86_400
# Each unit's words, with its length in months and in seconds: a month has no fixed number of seconds.
_UNITS = {
    word: length
    for words, length in {
        "y yr yrs year years": (12, 0),
        "month months": (1, 0),
        "w wk wks week weeks": (0, 7 * _DAY),
        "d day days": (0, _DAY),
        "h hr hrs hour hours": (0, 3600),
        "m min mins minute minutes": (0, 60),
        "s sec secs second seconds": (0, 1),
    }.items()
    for word in words.split()
}
_COUNTED = "one two three four five six seven eight nine ten eleven twelve"
_NUMBER_WORDS = {
    **{word: str(number) for number, word in enumerate(_COUNTED.split(), 1)},
    **{"fifteen": "15", "twenty": "20", "thirty": "30", "forty": "40", "forty-five": "45", "fifty": "50"},
    **{"sixty": "60", "ninety": "90", "a": "1", "an": "1"},
}
# A comma before three digits may be a thousands separator, so it is not taken for a decimal one.
_NUMBER = r"[0-9]{1,9}(?:\.[0-9]{1,6}|,[0-9]{1,2})?"
_ISO_UNITS = ("years", "months", "weeks", "days", "hours", "minutes", "seconds")
_ISO = re.compile(
    "p(?=.)(?:(N)y)?(?:(N)m)?(?:(N)w)?(?:(N)d)?(?:t(?=.)(?:(N)h)?(?:(N)m)?(?:(N)s)?)?".replace("N", _NUMBER)
)
_AMOUNT = re.compile(rf"({_NUMBER}) ?([a-z]+)\.?,? ?(?:and )?")
_IDIOMS = tuple(
    (re.compile(pattern), plain)
    for pattern, plain in (
        (r"^([0-9]+):([0-5][0-9]):([0-5][0-9](?:\.[0-9]+)?)$", r"\1 h \2 m \3 s"),
        (r"^([0-9]+) ?h ?([0-5][0-9])$", r"\1 h \2 m"),
        (r"^(?:1 )?half (?:1 )?", "0.5 "),
        (r"^(?:1 )?quarter of 1 ", "0.25 "),
        (r"^([0-9]+)(?: and 1 half| ?½| 1/2) ", r"\1.5 "),
        (r"^([0-9]+) ([a-z]+) and 1 half$", r"\1.5 \2"),
    )
)

_Amounts = list[tuple[str, str]]  # each a number and the word for its unit


def parse_duration(text: str) -> str | None:
    """The standard spelling of "1H30M" or "3 hours, 30 minutes". None for a range, a guess or "1:30"."""
    if len(text) > _MAX_LENGTH:
        return None
    words = " ".join(_NUMBER_WORDS.get(word, word) for word in text.casefold().split())
    amounts = _iso_amounts(words) or _worded_amounts(words)
    lengths = [_UNITS[unit] for _, unit in amounts if unit in _UNITS]
    if not amounts or len(lengths) < len(amounts) or lengths != sorted(set(lengths), reverse=True):
        return None
    numbers = [Fraction(number.replace(",", ".")) for number, _ in amounts]
    months, seconds = (
        sum((number * length[part] for number, length in zip(numbers, lengths, strict=True)), Fraction())
        for part in (0, 1)
    )
    return _spelled(int(months), seconds) if months.denominator == 1 else None


def _iso_amounts(words: str) -> _Amounts:
    iso = _ISO.fullmatch(words)
    return [(n, unit) for n, unit in zip(iso.groups(), _ISO_UNITS, strict=True) if n] if iso else []


def _worded_amounts(words: str) -> _Amounts:
    for idiom, plain in _IDIOMS:
        words = idiom.sub(plain, words)
    return [] if _AMOUNT.sub("", words) else _AMOUNT.findall(words)


def _spelled(months: int, seconds: Fraction) -> str:
    """The canonical form of XML Schema, which is also what the store gives back."""
    days, seconds = divmod(seconds, _DAY)
    hours, seconds = divmod(seconds, 3600)
    minutes, seconds = divmod(seconds, 60)
    date = "".join(f"{n}{sign}" for n, sign in ((months // 12, "Y"), (months % 12, "M"), (days, "D")) if n)
    time = "".join(f"{n}{sign}" for n, sign in ((hours, "H"), (minutes, "M")) if n)
    if seconds or not (date or time):
        time += f"{float(seconds):.6f}".rstrip("0").removesuffix(".") + "S"
    return f"P{date}T{time}" if time else f"P{date}"
