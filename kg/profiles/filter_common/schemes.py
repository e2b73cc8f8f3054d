"""The tables `ontology/subject-schemes.csv` and `ontology/subject-areas.csv`."""

import re
from pathlib import Path

from msgspec import Struct

from kg.errors import WorkspaceError, did_you_mean
from kg.profiles.tables import key, listed, read_table
from kg.read import Position
from kg.values.links import parse_link

_NUMBERED = re.compile(r"([A-Za-z]*) ?([0-9]+)")
_ANY_NOTATION = re.compile(r"[^\s0-9]*[0-9]\S*")


class Scheme(Struct, frozen=True):
    """A vocabulary, and how it writes the notations of its terms."""

    name: str
    names: tuple[str, ...]  # as cataloguers write it, the usual one first
    prefix: str
    digits: int
    notation: re.Pattern[str] | None  # None allows any word with a digit
    link: str  # with {} for the notation

    def normalised(self, written: str) -> str | None:
        """The notation in full, "D000890" for "890"; None if the scheme has none of this form."""
        notation = written.upper()
        if self.prefix and (numbered := _NUMBERED.fullmatch(written)):
            letters = self.prefix if numbered[1].upper() in ("", self.prefix.upper()) else numbered[1].upper()
            notation = letters + numbered[2].zfill(self.digits)
        form = self.notation or _ANY_NOTATION
        return next((one for one in (notation, written) if form.fullmatch(one)), None)


class Schemes:
    """The known schemes, and which of them each subject area uses."""

    def __init__(self, workspace: Path) -> None:
        columns = ("Scheme", "Names", "Prefix", "Digits", "Notation", "Link")
        schemes = [_scheme(*row) for row in read_table(workspace, "subject-schemes", columns)]
        self._by_name = {key(name): one for one in schemes for name in (one.name, *one.names)}
        self._by_area = {
            key(row["Subject area"]): tuple(self._listed(name, position) for name in listed(row["Schemes"]))
            for position, row in read_table(workspace, "subject-areas", ("Subject area", "Schemes"))
        }

    def named_in(self, bracket: str) -> tuple[Scheme, str] | None:
        """The scheme that "MeSH D010271" starts with, and the rest.

        Case counts unless a number follows, as "wire (mesh)" is not a medical heading.
        """
        words = bracket.replace(":", " ").split()
        for length in range(len(words), 0, -1):
            name, rest = " ".join(words[:length]), " ".join(words[length:])
            scheme = self._by_name.get(key(name))
            if scheme and (name in scheme.names or name.isupper() or _ANY_NOTATION.fullmatch(rest)):
                return scheme, rest
        return None

    def of_area(self, area: str) -> tuple[Scheme, ...]:
        """A subject area's schemes, the preferred one first."""
        return self._by_area.get(key(area), ())

    def _listed(self, name: str, position: Position) -> Scheme:
        if key(name) not in self._by_name:
            hint = did_you_mean(name, self._by_name)
            raise WorkspaceError(f'{position}: subject-schemes.csv has no scheme "{name}".{hint}')
        return self._by_name[key(name)]


def _scheme(position: Position, row: dict[str, str]) -> Scheme:
    name, digits, link = row["Scheme"], row["Digits"] or "0", row["Link"]
    if not re.fullmatch(r"[A-Za-z0-9][A-Za-z0-9_-]*", name):
        raise WorkspaceError(f'{position}: "Scheme" goes into web addresses: use letters, digits, - and _.')
    if not re.fullmatch(r"[0-9]{1,2}", digits):
        raise WorkspaceError(f'{position}: "Digits" is a number below 100, not "{digits}".')
    if link and not ("{}" in link and parse_link(link)):
        raise WorkspaceError(f'{position}: "Link" is a web address with {{}} in the place of the notation.')
    try:
        notation = re.compile(row["Notation"]) if row["Notation"] else None
    except re.error as error:
        raise WorkspaceError(f'{position}: "Notation" is not a valid regular expression: {error}.') from error
    return Scheme(name, listed(row["Names"]) or (name,), row["Prefix"], int(digits), notation, link)
