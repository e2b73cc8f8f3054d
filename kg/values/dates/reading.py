"""What reading a date gives, and what a column tells the reader."""

from typing import Literal

import msgspec

Order = Literal["day-first", "month-first"]
ShortRange = Literal["years", "month"]
Undecided = Literal["order", "short_range"]


class Instant(msgspec.Struct, frozen=True, order=True):
    """A second in UTC, in the proleptic Gregorian calendar. Year 0 is 1 BC."""

    year: int
    month: int = 1
    day: int = 1
    hour: int = 0
    minute: int = 0
    second: int = 0

    def xsd(self) -> str:
        """The lexical form of the `xsd:dateTime`, such as `-0043-01-01T00:00:00Z`."""
        sign = "-" if self.year < 0 else ""
        day = f"{sign}{abs(self.year):04}-{self.month:02}-{self.day:02}"
        return f"{day}T{self.hour:02}:{self.minute:02}:{self.second:02}Z"


class DateReading(msgspec.Struct, frozen=True):
    """The bounds that a text states. A bound that is `None` is open or unknown.

    `problem` is the same sentence for every fault of a kind, and comes with no bounds.
    `undecided` names the field of `Convention` that was needed and not known; only the year is then used.
    """

    begin: Instant | None = None
    end: Instant | None = None
    approximate: bool = False
    uncertain: bool = False
    qualifier: str | None = None
    later: "tuple[LaterEvent, ...]" = ()
    problem: str | None = None
    undecided: Undecided | None = None


class LaterEvent(msgspec.Struct, frozen=True):
    """Another event that the text names, such as "cast 1960s". Its reading may have no bounds."""

    text: str
    reading: DateReading


class Convention(msgspec.Struct, frozen=True):
    """How a column writes 3/4/1956 (`order`) and what it means by 1910-11 (`short_range`)."""

    order: Order | None = None
    short_range: ShortRange | None = None


class LifeDates(msgspec.Struct, frozen=True):
    """When an agent lived or worked. For a group, birth and death are its forming and its end."""

    birth: DateReading | None = None
    death: DateReading | None = None
    active: DateReading | None = None
    birth_text: str = ""
    death_text: str = ""
    is_group: bool = False
    problem: str | None = None


NO_CONVENTION = Convention()
