"""Finding the runs of figures in a segment, and sharing out the words between them."""

import re
from dataclasses import dataclass

from kg.values.dimensions import words
from kg.values.dimensions.labels import Label, read_label
from kg.values.dimensions.model import UNREADABLE
from kg.values.dimensions.runs import Run, RunReader, Term
from kg.values.dimensions.tokens import END, Token, tidy, tokenise, without_scale, without_variable_remarks

_DIVIDERS = {",", "/", "=", "."} | words.CONJUNCTIONS
_MAY_FOLLOW = words.PART_WORDS | words.APPROXIMATE | words.FILLER | words.CONJUNCTIONS | set(words.KIND_WORDS)
_COUNT = re.compile(r"[(\[][x×] ?[0-9]+[)\]]")


@dataclass(slots=True)
class Clause:
    """A run of figures with the words that belong to it."""

    terms: list[Term]
    before: Label
    after: Label
    asides: list[str]  # the contents of brackets that hold further figures
    text: str
    takes_fallback: bool  # False when an unknown word follows that may be the unit
    has_stray_figures: bool
    heading: str | None = None  # the part named before the run, here or earlier
    part: str | None = None


def find_clauses(segment: str, timed: bool) -> list[Clause]:
    text = without_scale(without_variable_remarks(tidy(segment)))
    tokens = tokenise(text)
    runs = _find_runs(text, tokens, timed)
    if not runs:
        text = _open_brackets(text, tokens)
        tokens = tokenise(text)
        runs = _find_runs(text, tokens, timed)
    clauses, start = [], 0
    for at, run in enumerate(runs):
        if at + 1 < len(runs):
            end = run.end + _suffix_length(tokens[run.end : runs[at + 1].start])
        else:
            end = len(tokens)
        clauses.append(_clause(run, tokens[start : run.start], tokens[run.end : end], text, segment))
        start = end
    return clauses


def _find_runs(text: str, tokens: list[Token], timed: bool) -> list[Run]:
    reader = RunReader(text, tokens, timed)
    runs: list[Run] = []
    at = 0
    while at < len(tokens):
        run = reader.read(at)
        if run and _is_measurement(run, tokens, runs[-1].end if runs else 0, text):
            runs.append(run)
        at = run.end if run else at + 1
    return runs


def _is_measurement(run: Run, tokens: list[Token], start: int, text: str) -> bool:
    """Tell a measurement from a count or a part's number: "2 parts", "panel 1:"."""
    term = run.terms[0]
    if len(run.terms) > 1 or term.unit or term.kind or term.problem:
        return True
    after = tokens[run.end] if run.end < len(tokens) else END
    if after.text in (":", "°", ")") or _may_be_unit(after):
        return False
    before = tokens[max(start, run.start - 8) : run.start]
    if not before:
        return run.start == 0 and after.type in ("end", "bracket")
    label = read_label(_wording(before, text))
    if label.part is None:
        return bool(label.kinds or label.unit or label.approximate or before[-1].text == ":")
    if before[-1].text == ":":
        return bool(label.kinds or label.unit) or after.type in ("end", "bracket")
    last = next((token.text for token in reversed(before) if token.text != "."), "")
    return last in words.KIND_WORDS or (last in words.UNIT_WORDS and label.unit is not None)


def _may_be_unit(token: Token) -> bool:
    return token.type == "word" and token.text not in _MAY_FOLLOW


def _has_figures(token: Token) -> bool:
    """Whether a bracket holds a measurement, as against a remark with a number in it."""
    if token.type != "bracket" or _COUNT.fullmatch(token.text):
        return False
    inner = token.text[1:-1]
    tokens = tokenise(inner)
    terms = [run.terms for run in _find_runs(inner, tokens, timed=False)]
    return any(len(run) > 1 or run[0].unit or run[0].problem for run in terms)


def _open_brackets(text: str, tokens: list[Token]) -> str:
    """Make "postcard (9 x 14 cm)" read like "postcard: 9 x 14 cm"."""
    for token in reversed(tokens):
        if _has_figures(token):
            text = f"{text[: token.start]}: {token.text[1:-1]}, {text[token.end :]}"
    return text


def _suffix_length(gap: list[Token]) -> int:
    """How many of the tokens between two runs belong to the first."""
    brackets = next((at for at, token in enumerate(gap) if token.type != "bracket"), len(gap))
    for at, token in enumerate(gap):
        if token.text == ":" or token.text in words.KIND_WORDS:
            break
        if token.text in _DIVIDERS and (token.text != "." or at == brackets):
            is_heading = at > brackets and any(later.text == ":" for later in gap[at:])
            return brackets if is_heading and gap[at - 1].text not in words.PART_WORDS else at + 1
    return brackets


def _clause(run: Run, before: list[Token], after: list[Token], text: str, segment: str) -> Clause:
    brackets = [Token("bracket", bracket, 0, 0) for bracket in run.brackets]
    asides = [token for token in (*brackets, *after) if _has_figures(token)]
    remarks = [token.text for token in brackets if token not in asides]
    remarks.append(_wording(after, text, without=asides))
    if _is_cut_off(before):
        for term in run.terms:
            term.problem = UNREADABLE
    stray = any(token.type in ("number", "clock") or token.text == "×" for token in after)
    return Clause(
        terms=run.terms,
        before=read_label(_wording(before, text)),
        after=_read_remarks(remarks, stray),
        asides=[token.text[1:-1] for token in asides],
        text=segment,
        takes_fallback=not (after and _may_be_unit(after[0])),
        has_stray_figures=stray or any(t.type == "number" and not t.text.isdigit() for t in before),
    )


def _read_remarks(remarks: list[str], stray: bool) -> Label:
    labels = [read_label(remark) for remark in remarks]
    parts = dict.fromkeys(label.part for label in labels[: -1 if stray else None] if label.part)
    return Label(
        part=", ".join(parts) or None,
        kinds=labels[-1].kinds,
        unit=next((label.unit for label in labels if label.unit), None),
        approximate=any(label.approximate for label in labels),
    )


def _is_cut_off(before: list[Token]) -> bool:
    """Whether the run is the tail of something else: "3 ells x 20 cm", "-5 cm", "1e5 cm", "8 + 4 mm"."""
    if not before:
        return False
    last = before[-1]
    if last.text in ("×", "+", "±") or (len(before) == 1 and last.text == "-"):
        return last.text != "±" or last.start > 0
    follows_number = len(before) > 1 and before[-2].type == "number" and before[-2].end == last.start
    return follows_number and last.text in ("e", "/", "-")


def _wording(tokens: list[Token], text: str, without: list[Token] | None = None) -> str:
    if not tokens:
        return ""
    wording = text[tokens[0].start : tokens[-1].end]
    for token in without or ():
        wording = wording.replace(token.text, " ")
    return wording
