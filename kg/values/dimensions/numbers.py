"""Figures with fractions, decimal commas and thousands separators."""

import re
from decimal import Context, Decimal

from kg.values.dimensions.model import IMPERIAL, plain

_MAX_LENGTH = 16
_FRACTION = re.compile(r"(?:([0-9]+)[ -])?([0-9]+)/([0-9]+)")
_SIMPLE = re.compile(r"[0-9]*[.,]?[0-9]+")
# What binary floating point makes of 12.7. Seven digits are sound even at single precision.
_FLOAT_NOISE = re.compile(r"[0-9]{1,7}[.,][0-9]{9,20}")
_SOUND_DIGITS = Context(prec=7)
_EITHER = re.compile(r"[1-9][0-9]{0,2}([.,])[0-9]{3}")
_GROUPED = re.compile(r"([1-9][0-9]{0,2}([.,])[0-9]{3}(?:\2[0-9]{3})*)(?:(?!\2)[.,]([0-9]+))?")
_DECIMAL_MARK = re.compile(r"[0-9]([.,])[0-9]{1,2}(?![.,]?[0-9])")
_DECIMAL_COMMA = {"de", "fr", "nl", "it", "es", "pt", "ca", "da", "sv", "no", "nb", "fi", "pl", "cs"}
_IMPERIAL_DENOMINATORS = {2, 3, 4, 5, 6, 8, 10, 12, 16, 32, 64}
_FINE_UNITS = {"mm", "mg", "px"}  # nobody measures a thousandth of these


def decimal_mark(text: str, language: str | None) -> str | None:
    """The decimal mark that the text's other figures show, or else the language's."""
    marks = set(_DECIMAL_MARK.findall(text))
    if len(marks) == 1:
        return str(marks.pop())
    if language == "en":
        return "."
    return "," if language in _DECIMAL_COMMA else None


def read_number(written: str, unit: str, mark: str | None) -> Decimal | None:
    """The value of a figure, or None if it is malformed or could be either of two."""
    if _FLOAT_NOISE.fullmatch(written):
        return plain(_SOUND_DIGITS.create_decimal(written.replace(",", ".")))
    if len(written) > _MAX_LENGTH:
        return None
    if fraction := _FRACTION.fullmatch(written):
        return _read_fraction(int(fraction[1] or 0), int(fraction[2]), int(fraction[3]), unit)
    if either := _EITHER.fullmatch(written):
        is_decimal = _is_decimal_mark(either[1], unit, mark)
        return None if is_decimal is None else Decimal(written.replace(either[1], "." if is_decimal else ""))
    if _SIMPLE.fullmatch(written):
        return Decimal(written.replace(",", "."))
    if grouped := _GROUPED.fullmatch(written):
        whole = grouped[1].replace(grouped[2], "")
        return Decimal(f"{whole}.{grouped[3]}" if grouped[3] else whole)
    return None


def _read_fraction(whole: int, numerator: int, denominator: int, unit: str) -> Decimal | None:
    """A proper fraction of a usual size. "13/18 cm" is a format, and "71/2" has lost a space."""
    usual = _IMPERIAL_DENOMINATORS if unit in IMPERIAL else {2, 4}
    if denominator not in usual or not 0 < numerator < denominator:
        return None
    return whole + round(Decimal(numerator) / denominator, 6).normalize()


def _is_decimal_mark(separator: str, unit: str, mark: str | None) -> bool | None:
    """Whether the separator in 1,500 or 1.500 starts the decimals; None if nothing tells."""
    if unit in IMPERIAL:
        return separator == "."
    if unit in _FINE_UNITS and not (separator == mark == "."):
        return False
    if mark:
        return separator == mark
    return True if separator == "." and unit != "g" else None
