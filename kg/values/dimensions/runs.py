"""The grammar of figures.

run      = term { "×" term }
term     = [ measure ] [ "c." ] [ unit ] ( "?" | quantity [ "-" quantity ] ) [ measure ] [ unit ]
quantity = number [ unit ] { number smaller-unit }
"""

from dataclasses import dataclass, field

from kg.values.dimensions import words
from kg.values.dimensions.labels import read_label
from kg.values.dimensions.model import AMBIGUOUS_NUMBER, UNITS, UNKNOWN_UNIT, UNREADABLE
from kg.values.dimensions.tokens import END, Token, kind_of

_OTHER = "other"
_SMALLER = {"ft": ("in",), "lb": ("oz",), "h": ("min", "s"), "min": ("s",), "m": ("cm",), "kg": ("g",)}
_WHEN_TIMED = {"m": "min", "'": "min", '"': "s"}

# Figures as written, each with its unit: 5 ft 2 in is [("5", "ft"), ("2", "in")].
Quantity = list[tuple[str, str | None]]


@dataclass(slots=True)
class Term:
    """One figure, the two ends of a range, or no quantity at all for a "?"."""

    quantities: list[Quantity] = field(default_factory=list)
    unit: str | None = None
    kind: str | None = None
    approximate: bool = False
    problem: str | None = None


@dataclass(slots=True)
class Run:
    terms: list[Term]
    start: int
    end: int
    brackets: list[str]  # those that stand between the terms or name a term's measure


class RunReader:
    """Reads runs from the tokens of one segment."""

    def __init__(self, text: str, tokens: list[Token], timed: bool) -> None:
        self._text = text
        self._tokens = tokens
        self._at = 0
        self._timed = timed or any(words.KIND_WORDS.get(token.text) == "duration" for token in tokens)
        last = next((t for t in reversed(tokens) if t.type in ("word", "number")), END)
        self._measures_follow = last.text in words.KIND_WORDS

    def read(self, start: int) -> Run | None:
        """The run that begins at a token, if one does."""
        self._at = start
        brackets: list[str] = []
        if not self._starts_figure(0) or (self._peek().text == "?" and self._peek(1).text != "×"):
            return None
        terms = [self._term(Term(), brackets)]
        while (term := self._next_term(brackets)) is not None:
            terms.append(term)
        return Run(terms, start, self._at, brackets)

    def _peek(self, ahead: int = 0) -> Token:
        at = self._at + ahead
        return self._tokens[at] if 0 <= at < len(self._tokens) else END

    def _skip(self, *marks: str) -> None:
        while self._peek().text in marks:
            self._at += 1

    def _starts_figure(self, ahead: int) -> bool:
        return self._peek(ahead).type in ("number", "clock") or self._peek(ahead).text == "?"

    def _next_term(self, brackets: list[str]) -> Term | None:
        start = self._at
        between = []
        while self._peek().type == "bracket":
            between.append(self._peek().text)
            self._at += 1
        if self._peek().text in words.TIMES:
            self._at += 1
            term = self._lead_in()
            if self._starts_figure(0):
                brackets.extend(between)
                return self._term(term, brackets)
        self._at = start
        return None

    def _lead_in(self) -> Term:
        term = Term(kind=kind_of(self._peek(), self._text))
        self._at += term.kind is not None
        self._skip(".", ":", "=")
        term.approximate = self._peek().text in words.APPROXIMATE
        self._at += term.approximate
        self._skip(".")
        term.unit = self._unit()
        return term

    def _term(self, term: Term, brackets: list[str]) -> Term:
        if self._peek().text == "?":
            self._at += 1
        else:
            term.quantities.append(self._quantity(term))
            if self._peek().text in words.RANGE and self._peek(1).type == "number":
                self._at += 1
                term.quantities.append(self._quantity(term))
            term.unit = term.quantities[-1][-1][1] or term.unit
        if self._peek().text == "?" or self._peek().text == "(?)":
            term.approximate = True
            self._at += 1
        term.unit = term.unit or self._unit()
        if term.kind is None:
            self._trailing_measure(term, brackets)
            term.unit = term.unit or self._unit()
        if term.unit == _OTHER or any(unit == _OTHER for q in term.quantities for _, unit in q):
            term.problem, term.unit = UNKNOWN_UNIT, None
        return term

    def _quantity(self, term: Term) -> Quantity:
        if self._peek().type == "clock":
            return self._clock(term)
        quantity = [(self._number(term), self._unit())]
        while smaller := self._smaller(quantity[-1][1]):
            quantity.append(smaller)
        return quantity

    def _number(self, term: Term) -> str:
        """The next figure, with groups of thousands that spaces have parted."""
        before = self._peek(-2 if self._peek(-1).text in (".", "of") else -1)
        written = self._peek().text
        self._at += 1
        while written.isdigit() and self._is_thousands_group(written):
            written += self._peek().text
            self._at += 1
            if _is_free_word(before):
                term.problem = AMBIGUOUS_NUMBER  # "panel 1 200 mm"
        if written.isdigit() and len(written) <= 3 and self._is_parted_decimal(before):
            self._at += 2
            term.problem = AMBIGUOUS_NUMBER  # "16, 8 cm"
        return written

    def _is_thousands_group(self, written: str) -> bool:
        digits = self._peek().text.replace(",", ".").partition(".")[0]
        return len(written) <= 3 and len(digits) == 3 and digits.isdigit()

    def _is_parted_decimal(self, before: Token) -> bool:
        decimals = self._peek(1).text
        if self._peek().text not in (",", ".") or not decimals.isdigit() or len(decimals) > 2:
            return False
        if self._peek(2).text == "×":
            return before.text != "×" and not _is_free_word(before)
        return self._peek(2).text in words.UNIT_WORDS and not _is_free_word(before)

    def _clock(self, term: Term) -> Quantity:
        figures = self._peek().text.split(":")
        self._at += 1
        unit = self._unit(timed=True)
        if len(figures) == 3 or unit == "h":
            return list(zip(figures, ("h", "min", "s"), strict=False))
        if unit != "min":
            term.problem = AMBIGUOUS_NUMBER if self._timed else UNREADABLE
        return list(zip(figures, ("min", "s"), strict=True))

    def _smaller(self, larger: str | None) -> tuple[str, str | None] | None:
        """The "2 in" of "5 ft 2 in", or the "30" of "1h30"."""
        if larger not in _SMALLER and larger != _OTHER:
            return None
        start = self._at
        timed = larger in ("h", "min")
        if self._peek().text in ((",", "and", "und", "et") if timed else ("-", ",")):
            self._at += 1
        if self._peek().type == "number":
            written, parted = self._peek().text, self._at > start
            self._at += 1
            unit = self._unit(timed)
            if unit is None and not parted and self._ends_term():
                unit = _implied_unit(larger, written)
            metric_list = parted and larger in ("m", "kg", _OTHER)
            if unit and not metric_list and (larger == _OTHER or unit in _SMALLER[larger]):
                return written, unit
        self._at = start
        return None

    def _ends_term(self) -> bool:
        return self._peek().type in ("end", "bracket") or self._peek().text in ("×", ",")

    def _unit(self, timed: bool = False) -> str | None:
        word = self._peek().text
        unit = self._meaning(word, timed or self._timed)
        if unit is None:
            return None
        self._at += 1
        if word == "in" and self._peek().text in words.UNIT_WORDS:
            return self._unit()  # "10 x 20 in cm"
        if self._peek().text == "." and word not in "'\"":
            self._at += 1
        return _OTHER if self._peek().text in ("sq", "troy") else unit

    def _meaning(self, word: str, timed: bool) -> str | None:
        """The unit that a word stands for here: "h", "m", "s" and "in" have other senses."""
        if word in words.OTHER_UNITS:
            return None if word == "dm" and self._is_followed_by_figure(1) else _OTHER
        following = self._peek(2).text if self._peek(1).type == "number" else ""
        if word in _WHEN_TIMED and (timed or words.UNIT_WORDS.get(following) == "s"):
            return _WHEN_TIMED[word]
        if word == "h":
            set_close = self._peek(-1).end + 1 == self._peek(1).start and self._peek(1).type == "number"
            timed = timed or (set_close and self._peek(2) is END)  # "1h30"
            return "h" if timed or following == "m" or words.UNIT_WORDS.get(following) == "min" else None
        if word == "s":
            return "s" if timed else None
        if word == "in" and self._is_preposition():
            return None
        return words.UNIT_WORDS.get(word)

    def _is_preposition(self) -> bool:
        """Whether the "in" at hand is that of "panel 2 in oak" or "3 in 1"."""
        after, before = self._peek(1), self._peek(-2)
        if before.text in words.TIMES or before.text in words.UNIT_WORDS or not self._peek(-1).text.isdigit():
            return False
        return (_is_free_word(after) and after.text not in words.PART_WORDS) or after.type == "number"

    def _trailing_measure(self, term: Term, brackets: list[str]) -> None:
        if self._peek().type == "bracket":
            kinds = read_label(self._peek().text).kinds
            if len(kinds) == 1 and not any(c.isdigit() for c in self._peek().text):
                term.kind = kinds[0]
                brackets.append(self._peek().text)
                self._at += 1
            return
        linked = int(self._peek().text in words.LINKING)
        kind = kind_of(self._peek(linked), self._text)
        if kind is None or not _suits(kind, term.unit):
            return
        if self._peek(linked).text == "p" and term.unit is None and self._peek(-2).text != "×":
            return  # pages
        if self._measures_follow or not self._is_followed_by_figure(linked + 1):
            term.kind = kind
            self._at += linked + 1
            self._skip(".")

    def _is_followed_by_figure(self, ahead: int) -> bool:
        """Whether the word before `ahead` heads a later figure, as the W of "H 10 W 20" does."""
        while (word := self._peek(ahead).text) in (".", "=") or word in words.APPROXIMATE:
            ahead += 1
        if self._peek(ahead).text in words.UNIT_WORDS or self._peek(ahead).type == "bracket":
            ahead += 1 + (self._peek(ahead + 1).text == ".")
        return self._peek(ahead).type == "number" or self._peek(ahead).text == ":"


def _is_free_word(token: Token) -> bool:
    """Whether a token is a word with no meaning in this grammar."""
    known = (words.KIND_WORDS, words.UNIT_WORDS, words.APPROXIMATE, words.TIMES, words.RANGE, words.FILLER)
    return token.type == "word" and not any(token.text in table for table in (*known, words.LINKING))


def _implied_unit(larger: str, written: str) -> str | None:
    if larger == "ft" or (larger in ("h", "min", "m") and len(written) == 2):
        return _SMALLER[larger][0]
    return None


def _suits(kind: str, unit: str | None) -> bool:
    return unit not in UNITS or suits(kind, unit or "")


def suits(kind: str, unit: str) -> bool:
    """Whether a unit can express a measure."""
    quantity = UNITS[unit]
    return kind == quantity if {kind, quantity} & {"weight", "duration"} else True
