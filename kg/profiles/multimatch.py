"""What follows from a MultiMatch record: who made which thing and when, and what to call a bare entity."""

import re
from collections.abc import Iterable
from pathlib import Path

from msgspec import structs

from kg.mapping.builders import build
from kg.mapping.draft import Draft
from kg.model.elements import Element, ElementTable
from kg.model.findings import Finding
from kg.model.record import AgentValue, DateValue, Record, TermValue, Value, first, is_manual, is_yes
from kg.model.table import load_elements
from kg.profiles import Completer
from kg.profiles.new_values import derived_mark, make

_CREATED, _PHOTOGRAPHED = "isCreatedBy", "isPhotographedBy"
_MARK = re.compile(r"\([a-z]:|^[^(]*\)")
_NAMING = ("title", "alternative_title", "description", "type")


def completer(workspace: Path) -> Completer:
    """The profile's logic."""
    table = load_elements(workspace)

    def complete(record: Record) -> tuple[Record, list[Finding]]:
        values = [_as_person(value) for value in record.values]
        if record.record_type == "still_image":
            values = _with_work_apart(values, table.elements["work_shown"])
            values = [_with_title(value, record.primary_title) for value in values]
        if table.has_place(table.elements["date"], table.record_types[record.record_type].family):
            values += _date_of_making(values, table.elements["date"])
        return Record(record.id, (*values, *_entity_as_type(record, table))), _stray_marks(record)

    return complete


def _stray_marks(record: Record) -> list[Finding]:
    """What is left of Cervantes' (n:…)(b:…) grammar in a name or subject shows that it was miswritten."""
    message = "A mark such as (n:…) is unknown or incomplete, so it is published as part of the words."
    named = (value for value in record.values if isinstance(value, AgentValue | TermValue))
    return [
        Finding("warning", "stray-mark", message, one.column, one.text)
        for one in named
        if _MARK.search(one.text)
    ]


def _as_person(value: Value) -> Value:
    """The partners' actors are persons, unless a name shows otherwise."""
    if isinstance(value, AgentValue):
        is_person = value.agent_type is None and is_yes(value.part("presumed_person"))
        return structs.replace(value, agent_type="person") if is_person else value
    if value.element.name in ("work_shown", "digital_file"):
        return structs.replace(value, parts=tuple(map(_as_person, value.parts)))
    return value


def _relations(values: Iterable[Value], *types: str) -> list[Value]:
    stated = (value for value in values if is_manual(value))
    return [value for value in stated if (kind := value.part("relation_type")) and kind.text in types]


def _with_work_apart(values: list[Value], work: Element) -> list[Value]:
    """Beside a photographer, "is created by" names the maker of the work in the photograph."""
    artists = _relations(values, _CREATED)
    if not artists or not _relations(values, _PHOTOGRAPHED):
        return values
    parts = [structs.replace(artist, element=work.children["related"]) for artist in artists]
    parts += _date_of_making(parts, work.children["date"])
    shown = make(work, "", artists[0].column, parts)
    return [*(value for value in values if value not in artists), shown]


def _with_title(work: Value, title: Value | None) -> Value:
    """The photograph's title names the work that it shows."""
    if work.element.name != "work_shown" or title is None or work.part("title"):
        return work
    element = work.element.children["title"]
    own = structs.replace(title, element=element, parts=(derived_mark(element),))
    return structs.replace(work, parts=(own, *work.parts))


def _date_of_making(values: list[Value], element: Element) -> list[Value]:
    """The date of the relations to the makers, if they agree and the thing has none of its own."""
    dates = [one.part("relation_date") for one in _relations(values, _CREATED, _PHOTOGRAPHED)]
    understood = {date.text: date for date in dates if isinstance(date, DateValue) and not date.problem}
    if len(understood) != 1 or first(values, "date"):
        return []
    (date,) = understood.values()
    return [structs.replace(date, element=element, parts=(derived_mark(element),))]


def _entity_as_type(record: Record, table: ElementTable) -> list[Value]:
    """PT2 asks for no title or type, but a record needs one of them to be listed under."""
    if record.record_type == "object" or any(first(record.values, name) for name in _NAMING):
        return []
    element, name = table.elements["type"], record.record_type.replace("_", " ").capitalize()
    return [build(Draft(element, name, "", "en", (derived_mark(element),)))]
