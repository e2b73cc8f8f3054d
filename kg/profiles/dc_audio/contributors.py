"""Contributors: their genders, and their roles as the MARC relators of `ontology/marc-relators.csv`."""

import re
from pathlib import Path

from msgspec import Struct, structs

from kg.errors import WorkspaceError
from kg.mapping.builders import build
from kg.mapping.datatypes import read_boolean
from kg.mapping.draft import Draft
from kg.mapping.fields import fold
from kg.model.elements import Element
from kg.model.record import AgentValue, Value
from kg.namespaces import STANDARD_PREFIXES
from kg.profiles.new_values import make
from kg.profiles.tables import read_table
from kg.read import Position

SCHEME = "marc-relators"
_GENDERS = ("female", "male", "non-binary")
_LAST_BRACKET = re.compile(r"(?s)(.+)\(([^()]+)\)")
_NAMESPACE = re.compile(r"(?i)^(?:marcrel:|https?://(?:id|www)\.loc\.gov/\S*relators/)")


class Relator(Struct, frozen=True):
    """One role. Someone who is behind the work, as a composer is, need not have been at the recording."""

    code: str
    name: str
    is_behind_the_work: bool


class Contributors:
    """Reads contributors. Those who are only behind the work become values of `absent`."""

    def __init__(self, workspace: Path, absent: Element) -> None:
        rows = read_table(workspace, SCHEME, ("Code", "Name", "Behind the work"))
        relators = [_relator(*row) for row in rows]
        self._relators = {fold(word): one for one in relators for word in (one.name, one.code)}
        self._absent = absent

    def read(self, contributor: Value) -> Value:
        """The contributor, with the brackets of "Greer, Germaine, 1939- (female) (speaker)" as parts."""
        contributor = self._without_brackets(contributor)
        roles = {part: self._find(part.text) for part in contributor.parts if part.element.name == "role"}
        parts = (_concept(p, relator) if (relator := roles.get(p)) else p for p in contributor.parts)
        is_absent = bool(roles) and all(one and one.is_behind_the_work for one in roles.values())
        element = self._absent if is_absent else contributor.element
        return structs.replace(contributor, element=element, parts=tuple(dict.fromkeys(parts)))

    def _find(self, role: str) -> Relator | None:
        return self._relators.get(fold(_NAMESPACE.sub("", role)))

    def _without_brackets(self, given: Value) -> Value:
        name, taken = given.text, list[Value]()
        while (bracket := _LAST_BRACKET.fullmatch(name)) and (parts := self._parts_in(bracket[2], given)):
            name, taken = bracket[1].strip(), parts + taken
        if not taken:
            return given
        of_other_columns = [part for part in given.parts if part.column != given.column]
        read = build(Draft(given.element, name, given.column, given.language, (*of_other_columns, *taken)))
        if isinstance(given, AgentValue) and given.qualifier and not given.name.qualifier:  # from a column
            return structs.replace(read, qualifier=given.qualifier)
        return read

    def _parts_in(self, bracket: str, given: Value) -> list[Value]:
        """The genders and roles in a bracket; none if anything else is there too."""
        words = [bracket] if self._find(bracket) else [word.strip() for word in re.split("[,;]", bracket)]
        if not all(word.casefold() in _GENDERS or self._find(word) for word in words):
            return []
        texts = [("role", one.name) if (one := self._find(word)) else ("gender", word) for word in words]
        return [make(given.element.children[name], text, given.column) for name, text in texts]


def _relator(position: Position, row: dict[str, str]) -> Relator:
    is_behind = read_boolean(row["Behind the work"] or "no")
    if not (re.fullmatch("[A-Za-z]{3}", row["Code"]) and row["Name"] and is_behind):
        raise WorkspaceError(
            f'{position}: a relator has a code of three letters, a name, and "Behind the work" yes or no.'
        )
    return Relator(row["Code"].lower(), row["Name"], is_behind == "true")


def _concept(role: Value, relator: Relator) -> Value:
    texts = {"id": relator.code, "same_as": STANDARD_PREFIXES["marcrel"] + relator.code}
    parts = tuple(make(role.element.children[name], text) for name, text in texts.items())
    return build(Draft(role.element, relator.name.lower(), role.column, "en", parts, SCHEME))
