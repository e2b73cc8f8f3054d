"""Learn a column's convention from its values."""

from kg.values.dates.reading import Convention


class ConventionSurvey:
    def add(self, text: str) -> None:
        """Note what one value shows."""

    def convention(self) -> Convention:
        return Convention()
