"""The agency authority file, `ontology/agencies.csv`."""

import re
from pathlib import Path

from msgspec import Struct

from kg.errors import WorkspaceError
from kg.profiles.tables import key, listed, read_table

_COLUMNS = ("name", "prefix", "permissions", "credit_line", "note")


class Agency(Struct, frozen=True):
    """A supplier, handler or holder, with what its images inherit."""

    name: str
    prefixes: tuple[str, ...]
    permissions: tuple[str, ...]
    credit_line: str


def read_agencies(workspace: Path) -> dict[str, Agency]:
    """Each agency under the `key` of its name and of each of its prefixes."""
    agencies: dict[str, Agency] = {}
    for position, row in read_table(workspace, "agencies", _COLUMNS):
        agency = Agency(row["name"], listed(row["prefix"]), listed(row["permissions"]), row["credit_line"])
        if not agency.name:
            raise WorkspaceError(f'{position}: the agency has no "name".')
        if not all(re.fullmatch("[A-Z]{3}", prefix) for prefix in agency.prefixes):
            raise WorkspaceError(f'{position}: a prefix is three capital letters, not "{row["prefix"]}".')
        for name in (agency.name, *agency.prefixes):
            if agencies.setdefault(key(name), agency) is not agency:
                raise WorkspaceError(f'{position}: "{name}" already stands for an agency further up.')
    return agencies
