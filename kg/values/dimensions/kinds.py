"""Which measure each figure of a run is."""

from kg.values.dimensions.clauses import Clause
from kg.values.dimensions.model import UNITS

BY_POSITION = ("height", "width", "depth")


def apply_legend(clause: Clause) -> bool:
    """Give the terms the measures that the words round them name. False if the two do not fit."""
    terms = clause.terms
    for kinds in (clause.after.kinds, clause.before.kinds):
        if len(kinds) == len(terms) > 1:
            for term, kind in zip(terms, kinds, strict=True):
                term.kind = term.kind or kind
            return True
    kinds = clause.before.kinds
    if len(kinds) == 1 and len(terms) > 1 and kinds[0] in ("weight", "duration"):
        return True  # a remark: "weight is approximate: 42 x 62 in."
    if len(kinds) == 1:
        terms[0].kind = terms[0].kind or kinds[0]
    elif len(terms) == 1 and len(clause.after.kinds) == 1 and not clause.after.approximate:
        terms[0].kind = terms[0].kind or clause.after.kinds[0]
    return len(kinds) < 2 and len(clause.after.kinds) < 2


def settle_letter(kind: str, others: set[str], language: str | None) -> str:
    """The measure that L, l, D, T or "largo" stands for, given the others written for the same part."""
    if kind in ("L", "l"):
        return _settle_l(kind, others, language)
    if kind == "D":
        return _settle_d(others, language)
    if kind == "T":
        return "thickness" if language == "en" or others & {"depth", "D", "diameter"} else "depth"
    if kind == "largo":
        return "width" if language == "it" else "length"
    return kind


def _settle_l(letter: str, others: set[str], language: str | None) -> str:
    if "width" in others:
        return "length"
    if {"L", "l"} <= others:
        return "length" if letter == "L" else "width"
    if language in ("fr", "it"):
        return "width" if letter == "l" or "height" in others else "length"
    if language is None and "height" in others:
        return "width" if letter == "l" or "depth" in others else "size"
    return "length"


def _settle_d(others: set[str], language: str | None) -> str:
    if "diameter" in others:
        return "size" if language == "de" else "depth"
    if others & {"depth", "T"}:
        return "diameter"
    if "width" in others or ("height" in others and others & {"length", "L", "l"}):
        return "size" if language == "de" else "depth"
    return "size" if language in ("en", "nl") else "diameter"


def fill_kinds(written: list[str | None], units: list[str | None]) -> list[str]:
    """Unnamed figures are height x width x depth, unless the named ones show another order."""
    in_order = len(written) > 1 and all(
        kind in (None, usual) for kind, usual in zip(written, BY_POSITION, strict=False)
    )
    # Screens and digital images are given width first.
    order = ("width", "height", "size") if "px" in units and not any(written) else BY_POSITION
    kinds = []
    for at, (kind, unit) in enumerate(zip(written, units, strict=True)):
        quantity = UNITS.get(unit or "")
        if kind is None and quantity in ("weight", "duration"):
            kind = quantity
        kinds.append(kind or (order[at] if in_order and at < len(order) else "size"))
    return kinds
