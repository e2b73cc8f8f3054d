"""Reading a whole statement: its clauses get parts, units and measures, and become measurements."""

from collections import defaultdict
from decimal import Decimal
from itertools import pairwise

from kg.values.dimensions import model, words
from kg.values.dimensions.clauses import Clause, find_clauses
from kg.values.dimensions.kinds import apply_legend, fill_kinds, settle_letter
from kg.values.dimensions.labels import join_parts, read_label
from kg.values.dimensions.model import METRIC_FACTORS, UNITS, Dimensions, Measurement
from kg.values.dimensions.numbers import decimal_mark, read_number
from kg.values.dimensions.restated import is_repeat, merge
from kg.values.dimensions.runs import Quantity, Term, suits
from kg.values.dimensions.tokens import split_lines, split_segments, tidy, tokenise


class Statement:
    """One reading of one text. The first problem met is the one reported."""

    def __init__(self, text: str, unit: str | None, kind: str | None, language: str | None) -> None:
        self._text = text
        self._unit = unit
        self._kind = kind
        self._language = language
        self._mark = decimal_mark(text, language)
        self._timed = kind == "duration" or UNITS.get(unit or "") == "duration"
        self._problem: str | None = None

    def read(self) -> Dimensions:
        clauses = self._clauses()
        self._name_measures(clauses)
        found: list[Measurement] = []
        for clause in clauses:
            figures = self._measure(clause)
            if not _own_part(clause) and is_repeat(found, figures):
                found, _ = merge(found, figures)
            else:
                found.extend(figures)
            found = self._add_asides(found, clause, len(figures))
        return Dimensions(tuple(found), self._problem)

    def _report(self, problem: str | None) -> None:
        self._problem = self._problem or problem

    def _clauses(self) -> list[Clause]:
        clauses: list[Clause] = []
        heading = None
        for line in split_lines(self._text):
            on_line: list[Clause] = []
            for segment in split_segments(line):
                found = self._segment(segment)
                if not found and segment.endswith(":"):
                    heading = read_label(tidy(segment)).part
                elif not found and not _says_no_figures(segment):
                    self._report(model.UNREADABLE)
                on_line.extend(clause for clause in found if not _is_other_figure(clause))
            _name_parts(on_line, heading)
            clauses.extend(on_line)
        return clauses

    def _segment(self, segment: str) -> list[Clause]:
        clauses = find_clauses(segment, self._timed)
        for clause in clauses:
            fits = apply_legend(clause)
            unnamed = sum(term.kind is None for term in clause.terms)
            if not fits or (unnamed and len(clause.terms) > 3):
                for term in clause.terms:
                    term.problem = model.UNREADABLE
        return clauses

    def _name_measures(self, clauses: list[Clause]) -> None:
        by_part: dict[str | None, set[str]] = defaultdict(set)
        for clause in clauses:
            by_part[clause.heading].update(term.kind for term in clause.terms if term.kind)
        for clause in clauses:
            for term in clause.terms:
                term.kind = term.kind and settle_letter(term.kind, by_part[clause.heading], self._language)
        for later, clause in pairwise(reversed(clauses)):
            _borrow_unit(clause, later)

    def _add_asides(self, found: list[Measurement], clause: Clause, own: int) -> list[Measurement]:
        """Brackets restate the figures before them, unless they name a part or a measure of their own."""
        restated: list[Measurement] = []
        further: list[Measurement] = []
        kinds = {figure.kind for figure in found[len(found) - own :]}
        for aside in self._aside_clauses(clause):
            figures = self._measure(aside)
            kind = aside.terms[0].kind
            is_further = _own_part(aside) or (kind and kind not in kinds)
            (further if is_further and not is_repeat(found, figures) else restated).extend(figures)
        start = len(found)
        while start and found[start - 1].text is clause.text:
            start -= 1
        merged, problem = merge(found[start:], restated)
        self._report(problem)
        return found[:start] + merged + further

    def _aside_clauses(self, clause: Clause) -> list[Clause]:
        segments = [segment for aside in clause.asides for segment in split_segments(aside)]
        asides = [aside for segment in segments for aside in self._segment(segment)]
        _name_parts(asides, None)
        for aside in asides:
            aside.part, aside.text = join_parts(clause.part, aside.part), clause.text
        self._name_measures(asides)
        return asides

    def _measure(self, clause: Clause) -> list[Measurement]:
        terms = clause.terms
        if clause.has_stray_figures:
            self._report(model.UNREADABLE)
        units = self._units(clause)
        written = [terms[0].kind or self._kind] if len(terms) == 1 else [term.kind for term in terms]
        if len(terms) > 1 and any(UNITS.get(unit or "") in ("weight", "duration") for unit in units[:2]):
            self._report(model.UNREADABLE)  # "2 x 30 min" counts things
            return []
        figures = []
        for term, kind, unit in zip(terms, fill_kinds(written, units), units, strict=True):
            figures.extend(self._figures(term, kind, unit, clause))
        return figures

    def _units(self, clause: Clause) -> list[str | None]:
        """A unit holds for the figures to its left; one that is named apart holds for the whole run."""
        unit = clause.before.unit or clause.after.unit
        if not unit and clause.takes_fallback and not any(term.unit or term.problem for term in clause.terms):
            unit = self._unit
        units = []
        for term in reversed(clause.terms):
            unit = None if term.problem == model.UNKNOWN_UNIT else term.unit or unit
            units.append(unit)
        return units[::-1]

    def _figures(self, term: Term, kind: str, unit: str | None, clause: Clause) -> list[Measurement]:
        """One measurement, or two for the ends of a range. Zero stands for "not measured"."""
        if not any(w.strip("0.,") for q in term.quantities for w, _ in q):
            return []
        if term.problem or unit is None or not suits(kind, unit):
            unknown = any(other.problem == model.UNKNOWN_UNIT for other in clause.terms)
            missing = model.UNKNOWN_UNIT if unknown else model.NO_UNIT
            self._report(term.problem or (model.WRONG_UNIT if unit else missing))
            return []
        values = [self._value(quantity, unit) for quantity in term.quantities]
        ends = [value for value in values if value]
        if len(ends) < len(values) or not _ascend(ends) or not ends[-1][0]:
            self._report(model.AMBIGUOUS_NUMBER)
            return []
        approximate = term.approximate or clause.before.approximate or clause.after.approximate
        if len(ends) == 1:
            return [Measurement(kind, *ends[0], clause.part, approximate, clause.text)]
        return [
            Measurement(kind, *end, join_parts(clause.part, name), True, clause.text)
            for end, name in zip(ends, ("minimum", "maximum"), strict=True)
            if end[0]
        ]

    def _value(self, quantity: Quantity, unit: str) -> tuple[Decimal, str] | None:
        """A quantity in its smallest unit: 5 ft 2 in is 62 in."""
        smallest = quantity[-1][1] or unit
        total = Decimal(0)
        for written, own in quantity:
            number = read_number(written, own or unit, self._mark)
            if number is None:
                return None
            if own and own != smallest:
                number = model.plain(number * METRIC_FACTORS[own] / METRIC_FACTORS[smallest])
            total += number
        return total, smallest


def _ascend(ends: list[tuple[Decimal, str]]) -> bool:
    if len({UNITS[unit] for _, unit in ends}) > 1:
        return False
    sizes = [value * METRIC_FACTORS.get(unit, 1) for value, unit in ends]
    return sizes == sorted(sizes)


def _says_no_figures(segment: str) -> bool:
    tokens = tokenise(tidy(segment).replace("(", " ").replace("[", " "))
    if any(token.type in ("number", "clock") for token in tokens):
        return read_label(tidy(segment)).not_a_size
    return any(t.text in words.NO_FIGURES for t in tokens) or all(t.type == "mark" for t in tokens)


def _is_other_figure(clause: Clause) -> bool:
    """A die axis, a scale, or the gauge in "16 mm film"."""
    follower = (clause.after.part or "").partition(" ")[0].lower()
    is_gauge = len(clause.terms) == 1 and clause.terms[0].unit == "mm" and follower in words.GAUGED
    return is_gauge or clause.before.not_a_size


def _own_part(clause: Clause) -> str | None:
    return join_parts(clause.before.part, clause.after.part)


def _name_parts(line: list[Clause], heading: str | None) -> None:
    """A part holds to the end of its segment, and on along the line while new measures are named."""
    current, segment = None, None
    named: set[str | None] = set()
    for clause in line:
        kinds = {term.kind for term in clause.terms}
        if clause.before.part:
            current, named = clause.before.part, set()
        elif clause.text is not segment and (None in kinds or kinds & named):
            current, named = None, set()
        named |= kinds
        segment = clause.text
        clause.heading = current or heading
        clause.part = join_parts(clause.heading, clause.after.part)


def _borrow_unit(clause: Clause, later: Clause) -> None:
    """In "H. 73 ; L. 92 cm" the last unit holds for both."""
    term, lender = clause.terms[0], later.terms[0]
    if len(clause.terms) > 1 or len(later.terms) > 1 or term.unit or clause.before.unit or clause.after.unit:
        return
    if term.kind and lender.kind and lender.unit and clause.heading == later.heading:
        term.unit = lender.unit if suits(term.kind, lender.unit) else None
