"""What a statement of size is read into."""

from decimal import Decimal

import msgspec

KINDS = (
    "height",
    "width",
    "depth",
    "diameter",
    "length",
    "thickness",
    "circumference",
    "weight",
    "duration",
    "size",  # a length whose direction the text does not give
)

# Each unit in centimetres, grams or seconds. All factors are exact by definition.
_FACTORS = {
    "length": {"mm": "0.1", "cm": "1", "m": "100", "km": "100000", "in": "2.54", "ft": "30.48"},
    "weight": {"mg": "0.001", "g": "1", "kg": "1000", "oz": "28.349523125", "lb": "453.59237"},
    "duration": {"s": "1", "min": "60", "h": "3600"},
}
METRIC_FACTORS = {unit: Decimal(factor) for table in _FACTORS.values() for unit, factor in table.items()}
UNITS = {unit: quantity for quantity, table in _FACTORS.items() for unit in table} | {"px": "pixels"}


def plain(number: Decimal) -> Decimal:
    """The number without trailing zeros or an exponent: 53.50 is 53.5, and 300 stays 300."""
    whole = int(number)
    return Decimal(whole) if whole == number else number.normalize()


class Measurement(msgspec.Struct, frozen=True):
    """One figure, in the source's unit. `text` is the wording of the segment that gave it."""

    kind: str
    value: Decimal
    unit: str
    part: str | None = None
    approximate: bool = False
    text: str = ""

    @property
    def metric(self) -> Decimal | None:
        """The value in centimetres, grams or seconds; None for pixels."""
        factor = METRIC_FACTORS.get(self.unit)
        return None if factor is None else plain(self.value * factor)


class Dimensions(msgspec.Struct, frozen=True):
    """The measurements that could be read, and a problem if any of the text could not."""

    measurements: tuple[Measurement, ...] = ()
    problem: str | None = None


UNREADABLE = "Some of the dimensions could not be read as figures with units."
NO_UNIT = "A measurement has no unit; add one, or name a unit in the mapping."
UNKNOWN_UNIT = "A measurement is in a unit that is not known or has no single metric value."
WRONG_UNIT = "A measurement's unit does not suit what is measured, such as a height in grams."
AMBIGUOUS_NUMBER = "A figure can be read in more than one way, as with 1,500 or 9/12."
FEET_OR_MINUTES = "A lone figure with a prime may be feet or minutes; write ft or min."
CONFLICT = "A measurement is given twice, and the two do not agree."
TOO_LONG = "The text is too long to be a statement of dimensions."

IMPERIAL = frozenset({"in", "ft", "oz", "lb"})
