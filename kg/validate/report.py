"""Findings, grouped by problem."""

from dataclasses import dataclass

from kg.model.findings import Severity


@dataclass(frozen=True, kw_only=True)
class Occurrence:
    """One place where a problem shows."""

    record_id: str | None  # None for a row that has no id of its own
    file: str
    row: int  # the row, line or record number; 0 when the whole file is one record
    place: str  # file, sheet and row in words
    column: str
    value: str


@dataclass(frozen=True, kw_only=True)
class Problem:
    """One thing that is wrong, in any number of a source's records."""

    source: str
    severity: Severity
    rule: str
    message: str
    records: int
    examples: tuple[Occurrence, ...]
