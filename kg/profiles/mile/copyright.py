"""The copyright status, from the primary creators' deaths and the terms in `ontology/copyright-terms.csv`.

A term runs to the end of a year. The answer is "unknown" unless every possible year of death gives the same.
"""

import re
from collections.abc import Sequence
from pathlib import Path

from msgspec import Struct

from kg.errors import WorkspaceError
from kg.model.record import AgentValue, DateValue
from kg.profiles.mile.dates import widened
from kg.profiles.mile.description import had_a_hand
from kg.profiles.mile.entry import Entry, code_of
from kg.profiles.tables import key, listed, read_table
from kg.read import Position
from kg.values.dates import DateReading

IN, OUT, UNKNOWN = "in copyright", "out of copyright", "status unknown"

_COLUMNS = ("country", "nationalities", "years", "died_until", "note")
_PRESUMED_LIVING = 100  # years from birth, where no death is recorded
_LONGEST_LIFE = 125


class Term(Struct, frozen=True):
    """The years of protection after a death, for deaths up to `died_until`. None if they are not known."""

    years: int | None
    died_until: int | None


Terms = dict[str, list[Term]]


class _Life(Struct, frozen=True):
    """The first and the last year in which a maker can have died, and the terms of each nationality."""

    first: int | None
    last: int | None
    laws: list[list[Term]]


def read_terms(workspace: Path) -> Terms:
    """The terms under the `key` of each country and nationality, those for the earliest deaths first."""
    terms: Terms = {}
    for position, row in read_table(workspace, "copyright-terms", _COLUMNS):
        term = Term(_number(position, row, "years"), _number(position, row, "died_until"))
        for name in {key(name) for name in (*listed(row["country"]), *listed(row["nationalities"]))}:
            known = terms.setdefault(name, [])
            if any(other.died_until == term.died_until for other in known):
                raise WorkspaceError(f'{position}: "{name}" already has a term for these deaths further up.')
            known.append(term)
            known.sort(key=lambda one: (one.died_until is None, one.died_until))
    return terms


def _number(position: Position, row: dict[str, str], column: str) -> int | None:
    if not re.fullmatch("[0-9]{0,4}", row[column]):
        raise WorkspaceError(f'{position}: "{column}" is a whole number or empty, not "{row[column]}".')
    return int(row[column]) if row[column] else None


def complete_status(entry: Entry, terms: Terms, year: int) -> None:
    """Works the status out, unless the record gives one."""
    if entry.first("copyright_status") is None:
        primary = [one for one in entry.all("creator") if code_of(one.part("primary_creator")) == "true"]
        makers = [one for one in primary if isinstance(one, AgentValue) and had_a_hand(one)]
        is_possible = all(_could_have_made(maker, entry) for maker in makers)
        status = _status([_life(maker, terms, year) for maker in makers], year) if is_possible else UNKNOWN
        entry.derive("copyright_status", status)


def _could_have_made(maker: AgentValue, entry: Entry) -> bool:
    """Dates that contradict each other, as those of a namesake do, are no ground for a status."""
    died, date = _reading(maker, "died").end, entry.first("date")
    starts = (_reading(maker, "born").begin, date.reading.begin if isinstance(date, DateValue) else None)
    return died is None or all(start is None or start <= died for start in starts)


def _status(lives: Sequence[_Life], year: int) -> str:
    """A joint work is protected for as long as any of its makers' laws says, from the last of the deaths."""
    for life in lives:
        if life.laws and all(_is_over(law, life.first, year) is False for law in life.laws):
            return IN
    deaths = [life.last for life in lives if life.last is not None and life.laws]
    if not lives or len(deaths) < len(lives):
        return UNKNOWN
    return OUT if all(_is_over(law, max(deaths), year) for life in lives for law in life.laws) else UNKNOWN


def _is_over(law: list[Term], death: int | None, year: int) -> bool | None:
    """Whether the term has run out by this year. None if that cannot be told."""
    if death is None:
        return None
    years = next((term.years for term in law if term.died_until is None or death <= term.died_until), None)
    return None if years is None else death + years < year


def _life(maker: AgentValue, terms: Terms, year: int) -> _Life:
    qualifier = maker.qualifier
    if maker.agent_type == "group" or (qualifier and qualifier.relation != "maker"):
        return _Life(None, None, [])  # the dates are not those of whoever made it
    laws = [terms.get(key(part.text), []) for part in maker.parts if part.element.name == "nationality"]
    first, last = _years_of_death(maker, year)
    has_unnamed_helpers = qualifier is not None and qualifier.key == "with-others"
    return _Life(first, None if has_unnamed_helpers else last, laws)


def _years_of_death(maker: AgentValue, year: int) -> tuple[int | None, int | None]:
    born, active, died = (_reading(maker, name) for name in ("born", "active", "died"))
    first = died.begin or active.begin or born.begin
    if born.begin and not maker.part("died") and year - born.begin.year <= _PRESUMED_LIVING:
        return year, None
    alive = born.end or active.end
    last = died.end.year if died.end else alive.year + _LONGEST_LIFE if alive else None
    return first.year if first else None, last


def _reading(maker: AgentValue, name: str) -> DateReading:
    date = maker.part(name)
    return widened(date.reading) if isinstance(date, DateValue) else DateReading()
