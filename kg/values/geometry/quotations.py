"""Finds the figures of a position where other text quotes them, in full or rounded."""

import re
from collections.abc import Iterable
from decimal import ROUND_DOWN, ROUND_HALF_UP, Context, Decimal

_FIGURE = re.compile(r"[0-9]+(?:\.[0-9]+)?")
_COMMA_FIGURE = re.compile(r"(?<![0-9.])[0-9]+,[0-9]+")  # a comma is read both ways
_TELLING_DIGITS = 5  # a shorter figure is as likely a year or a size
_CUT, _ROUNDED = (Context(_TELLING_DIGITS, rounding) for rounding in (ROUND_DOWN, ROUND_HALF_UP))


class ExactFigures:
    """The figures in some positions, each known by its first five digits."""

    def __init__(self, positions: Iterable[str]) -> None:
        written = (
            one for text in positions for one in (*_FIGURE.findall(text), *_COMMA_FIGURE.findall(text))
        )
        figures = [figure for figure in map(_telling, written) if figure]
        self._starts = {context.plus(figure) for figure in figures for context in (_CUT, _ROUNDED)}

    def omitted_from(self, text: str) -> str:
        """The text with an ellipsis for each of the figures."""
        return _FIGURE.sub(self._omit, _COMMA_FIGURE.sub(self._omit, text)) if self._starts else text

    def _omit(self, written: re.Match[str]) -> str:
        figure = _telling(written[0])
        return "…" if figure and _CUT.plus(figure) in self._starts else written[0]


def _telling(written: str) -> Decimal | None:
    digits = sum(map(str.isdigit, written))
    return Decimal(written.replace(",", ".")) if _TELLING_DIGITS <= digits < 100 else None
