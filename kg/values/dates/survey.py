"""Learn a column's convention from those of its values that can be read in only one way."""

import re
from typing import TypeVar

from kg.values.dates.ambiguity import evident_order, read_short_form
from kg.values.dates.reading import Convention, Order, ShortRange

_DAY_AND_MONTH = re.compile(r"(?<![\d./])(\d\d?)([./-]) ?(\d\d?)\2 ?(?:\d{4}|\d\d)(?![\d./])")
_ISO_DAY = re.compile(r"(?<!\d)\d{4}-(?:0[1-9]|1[0-2])-[0-3]\d(?!\d)")
_SHORT_FORM = re.compile(r"(?<![\d./-])(\d{4})( ?[-–—/] ?)(\d\d?)(?![\d:]|[./-]\d|\.? ?[^\W\d])")
_SHORTEST_EVIDENCE = len("1846-7")
_Choice = TypeVar("_Choice")


class ConventionSurvey:
    """Give it every value of a column, then ask for the convention. Conflicting evidence decides nothing."""

    def __init__(self) -> None:
        self._orders: set[Order | None] = set()
        self._short_ranges: set[ShortRange | None] = set()

    def add(self, text: str) -> None:
        if len(text) < _SHORTEST_EVIDENCE:
            return
        for first, _, second in _DAY_AND_MONTH.findall(text):
            self._orders.add(evident_order(int(first), int(second)))
        if _ISO_DAY.search(text):
            self._short_ranges.add("month")
        for year, separator, suffix in _SHORT_FORM.findall(text):
            self._short_ranges.add(_evident_short_range(int(year), separator, suffix))

    def convention(self) -> Convention:
        return Convention(_unanimous(self._orders), _unanimous(self._short_ranges))


def _evident_short_range(year: int, separator: str, suffix: str) -> ShortRange | None:
    if len(suffix) == 1:
        return "years" if int(suffix) > year % 10 else None
    reading = read_short_form(year, int(suffix), None) if separator in ("-", "/") else "years"
    if reading == "years" and int(suffix) <= year % 100:
        return None  # A placeholder such as 1950-00, or a slip, proves nothing.
    if reading == "month" and read_short_form(year, int(suffix), "years") == "years":
        return None  # 1995-05 is only likelier to be a month.
    return reading


def _unanimous(evidence: set[_Choice | None]) -> _Choice | None:
    choices = evidence - {None}
    return choices.pop() if len(choices) == 1 else None
