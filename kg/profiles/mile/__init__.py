"""What the MILE profile works out: defaults, dates, rights and credit. docs/profiles/mile.md tells users."""

from pathlib import Path

from kg.model import lifecycle
from kg.model.findings import Finding
from kg.model.record import Record
from kg.model.table import load_elements
from kg.profiles import Completer
from kg.profiles.mile.agencies import read_agencies
from kg.profiles.mile.copyright import complete_status, read_terms
from kg.profiles.mile.dates import complete_dates
from kg.profiles.mile.description import complete_description
from kg.profiles.mile.entry import Entry
from kg.profiles.mile.rights import complete_rights


def completer(workspace: Path) -> Completer:
    """The profile's logic, with the workspace's agencies and terms of copyright."""
    table, agencies, terms = load_elements(workspace), read_agencies(workspace), read_terms(workspace)

    def complete(record: Record) -> tuple[Record, list[Finding]]:
        entry = Entry(record, table)
        complete_description(entry)
        complete_dates(entry)
        complete_status(entry, terms, int(lifecycle.today()[:4]))
        complete_rights(entry, agencies)
        return entry.record(), []

    return complete
