"""Why a text gives no date. Each sentence stands for a kind of fault, so findings can be grouped by it."""

from enum import Enum


class Problem(Enum):
    NOT_A_DATE = "The text is not in a form that can be read as a date."
    REVERSED = "The date ends before it begins."
    NO_SUCH_DAY = "The date names a month, day or time that does not exist."
    FUTURE = "The year lies far in the future."
    TOO_DISTANT = "The year is too distant to be stored."
    OF_ORIGINAL = "The date is that of the original, not of the copy."
    NO_YEAR = "The date has no year written in full."
    NO_CENTURY = "The date does not say which century it is in."
    NO_ERA = "The date begins BC and does not say whether it ends BC or AD."
    OTHER_CALENDAR = "The date is not in the Gregorian or the Julian calendar."
    CONFLICT = "The date in brackets disagrees with the date before it."
    TOO_LONG = "The text is too long to be a date."
    DEATH_BEFORE_BIRTH = "The death comes before the birth."
    LONG_LIFE = "The birth and the death are too far apart for one life."


class UnreadableError(Exception):
    """Abandons a reading. It never leaves this package: callers get the sentence as a `problem`."""

    def __init__(self, problem: Problem = Problem.NOT_A_DATE) -> None:
        super().__init__(problem.value)
        self.problem = problem
