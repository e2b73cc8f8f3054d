"""FILTER's images: alternative titles, and keywords in their schemes."""

from pathlib import Path

from kg.model.findings import Finding
from kg.model.record import Record
from kg.model.table import load_elements
from kg.profiles import Completer
from kg.profiles.filter_common import with_one_title
from kg.profiles.filter_common.keywords import Keywords
from kg.profiles.filter_common.schemes import Schemes


def completer(workspace: Path) -> Completer:
    """The logic, with the workspace's tables."""
    table, schemes = load_elements(workspace), Schemes(workspace)

    def complete(record: Record) -> tuple[Record, list[Finding]]:
        keywords = Keywords(schemes)
        values = with_one_title(keywords.read(record.values), table)
        return Record(record.id, tuple(values)), keywords.findings

    return complete
