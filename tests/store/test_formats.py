"""A ledger of each released format opens whole, and gives the IRIs that it gave then."""

import sqlite3
from contextlib import closing
from pathlib import Path

import pytest

from kg.store.database import FORMAT_VERSION
from kg.store.snapshots import is_withdrawn


@pytest.mark.parametrize("version", range(1, FORMAT_VERSION + 1))
def test_a_stored_ledger(catalogue, version):
    catalogue.workspace.path.mkdir()
    with closing(sqlite3.connect(catalogue.workspace.path / "ledger.sqlite")) as database:
        database.executescript((Path(__file__).parent / f"formats/{version}.sql").read_text(encoding="utf-8"))
    (status,) = catalogue.workspace.status()
    assert (status.published, status.held, status.withdrawn, status.pending) == (2, 2, 1, 1)

    catalogue.workspace.rebuild()
    quay = "1985~2F20"
    assert catalogue.ids() == ["1985/20", "2"]
    assert catalogue.at(quay, "dcterms:creator") == ["/id/agent/s/name/ann-moller-1867_8514b41af32d"]
    assert catalogue.at(quay, "dcterms:subject") == ["/id/concept/s-subject/name/ferries_d96cdf6ff591"]
    assert catalogue.at(quay, "dcterms:isPartOf/dcterms:title") == ["Album@en"]  # the last good version
    begin = "crm:P108i_was_produced_by/crm:P4_has_time-span/crm:P82a_begin_of_the_begin"
    assert catalogue.at(quay, begin) == ["1910-04-03T00:00:00Z"]
    assert [finding[1] for finding in catalogue.findings()] == ["id", "title-description-or-type"]
    assert is_withdrawn(catalogue.workspace.path, "s", "3")
