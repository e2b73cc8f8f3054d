"""What an ingest does to the ledger and the published graph."""

import sqlite3
from contextlib import closing

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from kg import KgError
from kg.store.packing import unpack
from kg.store.snapshots import is_withdrawn
from tests.catalogue import Catalogue

HEADER = "id,title,creator,subject\n"
TWO = HEADER + "1,Quay,Ann Ash,ships\n2,Fog,Bo Birch,ships; weather\n"


def counts(result):
    return {name: count for name, count in result.counts().items() if count}


def ledger(catalogue, query):
    with closing(sqlite3.connect(catalogue.workspace.path / "ledger.sqlite")) as database:
        return database.execute(query).fetchall()


def test_the_same_file_again_changes_nothing(catalogue):
    table = TWO + "3,,,\n,No id,,\n1,Again,,\n"
    assert counts(catalogue.ingest(table)) == {"read": 5, "added": 2, "held": 3}
    before = catalogue.snapshot, catalogue.findings(), ledger(catalogue, "SELECT * FROM versions")
    assert counts(catalogue.ingest(table)) == {"read": 5, "unchanged": 2, "held": 3}
    assert (catalogue.snapshot, catalogue.findings(), ledger(catalogue, "SELECT * FROM versions")) == before


def test_another_order_of_rows_and_columns_changes_nothing_but_the_positions(catalogue):
    catalogue.ingest("id,title,date\n1,Quay,soon\n2,Fog,\n")
    assert counts(catalogue.ingest("id,title,date\n2,Fog,\n1,Quay,soon\n")) == {"read": 2, "unchanged": 2}
    assert catalogue.findings() == [("warning", "date", 3, "date", "soon")]
    assert counts(catalogue.ingest("date,title,id\n,Fog,2\nsoon,Quay,1\n")) == {"read": 2, "unchanged": 2}


def test_a_changed_record_leaves_no_stale_triple_and_no_unused_authority(catalogue, tmp_path):
    catalogue.ingest(TWO)
    assert counts(catalogue.ingest(HEADER + "2,Mist,Cy Cole,ships\n")) == {"read": 1, "changed": 1}
    fresh = Catalogue(tmp_path / "fresh")
    fresh.ingest(HEADER + "1,Quay,Ann Ash,ships\n2,Mist,Cy Cole,ships\n")
    assert catalogue.triples() == fresh.triples()
    assert not any(word in str(catalogue.triples()) for word in ("Fog", "Birch", "weather"))


def test_a_held_version_leaves_the_last_good_one_published(catalogue):
    catalogue.ingest(TWO)
    assert counts(catalogue.ingest(HEADER + "1,,Someone New,\n")) == {"read": 1, "held": 1}
    assert catalogue.at(1, "dcterms:title") == ["Quay"]
    assert "Someone New" not in str(catalogue.triples())
    assert any(b"Someone New" in unpack(data) for (data,) in ledger(catalogue, "SELECT data FROM payloads"))
    (status,) = catalogue.workspace.status()
    assert (status.published, status.held) == (2, 1)

    assert counts(catalogue.ingest(HEADER + "1,Harbour,Someone New,\n")) == {"read": 1, "changed": 1}
    assert catalogue.findings() == []


def test_accept_invalid_publishes_and_still_reports(catalogue):
    assert counts(catalogue.ingest(HEADER + "1,,Ann Ash,\n,x,,\n", accept_invalid=True)) == {
        "read": 2,
        "added": 1,
        "held": 1,
    }
    assert catalogue.at(1, "rdfs:label") == ["1"]
    assert [finding[1] for finding in catalogue.findings()] == ["id", "title-description-or-type"]


def test_one_id_on_two_rows_names_both(catalogue):
    catalogue.ingest(TWO + "1,Other,,\n")
    assert catalogue.at(1, "dcterms:title") == ["Quay"]
    ((severity, rule, row, column, value),) = catalogue.findings()
    assert (severity, rule, row, column) == ("violation", "duplicate-id", 4, "id")
    assert value.endswith("records.csv, row 2)")

    catalogue.ingest(TWO + "3,Other,,\n", name="corrected.csv")
    assert catalogue.findings() == []


def test_ids_stay_as_typed(catalogue):
    ids = ["0012", "12", "1997.1", "1997.10", "A", "a", "nan"]
    catalogue.ingest("id,title\n" + "".join(f"{one},t\n" for one in ids))
    assert catalogue.ids() == ids


def test_replace_withdraws_only_what_is_absent_from_that_source(catalogue):
    catalogue.ingest(TWO + "3,Rain,,\n4,,,\n")
    catalogue.ingest(HEADER + "9,Other,,\n", source="other")
    result = catalogue.ingest(HEADER + "1,Quay,Ann Ash,ships\n3,,,\n", replace=True)
    assert counts(result) == {"read": 2, "unchanged": 1, "held": 1, "removed": 1}
    assert catalogue.ids() == ["1", "3", "9"]
    assert [is_withdrawn(catalogue.workspace.path, "s", one) for one in "1234"] == [False, True, False, False]

    assert counts(catalogue.ingest(TWO)) == {"read": 2, "unchanged": 1, "added": 1}
    assert not is_withdrawn(catalogue.workspace.path, "s", "2")


def test_a_broken_line_stops_neither_the_rest_nor_costs_its_record(catalogue):
    lines = ['{"id": 1, "title": "a"}\n', '{"id": 2, "title": "b"}\n', '{"id": 3, "title": "c"}\n']
    catalogue.ingest("".join(lines[:2]), name="r.jsonl")
    result = catalogue.ingest(lines[0] + '{"id": 2, "tit\n' + lines[2], name="r.jsonl", replace=True)
    assert counts(result) == {"read": 3, "unchanged": 1, "added": 1, "held": 1}
    assert catalogue.ids() == ["1", "2", "3"]
    assert "not withdrawn" in result.notices[-1]
    assert catalogue.findings() == [("violation", "unreadable", 2, "", '{"id": 2, "tit')]


def test_a_file_that_cannot_be_read_changes_nothing(catalogue):
    catalogue.ingest(TWO)
    before = catalogue.snapshot, ledger(catalogue, "SELECT * FROM runs")
    files = [
        catalogue.write("more.csv", HEADER + "3,Rain,,\n"),
        catalogue.write("cut.json", '[{"id": 4}, {"id"'),
    ]
    with pytest.raises(KgError, match=r"cut\.json"):
        catalogue.workspace.ingest(*files, source="s")
    assert (catalogue.snapshot, ledger(catalogue, "SELECT * FROM runs")) == before


def test_validate_tells_what_would_happen_and_stores_nothing(catalogue):
    file = catalogue.write("new.csv", HEADER + "1,Harbour,,\n5,,,\n")
    assert counts(catalogue.workspace.validate(file, source="s")) == {"read": 2, "added": 1, "held": 1}
    assert not catalogue.workspace.path.exists()

    catalogue.ingest(TWO)
    before = catalogue.snapshot, ledger(catalogue, "SELECT * FROM versions")
    result = catalogue.workspace.validate(file, source="s", replace=True)
    assert counts(result) == {"read": 2, "changed": 1, "held": 1, "removed": 1}
    assert result.problems[0].examples[0].row == 3
    assert (catalogue.snapshot, ledger(catalogue, "SELECT * FROM versions"), catalogue.findings()) == (
        *before,
        [],
    )


def test_a_source_keeps_its_mapping(catalogue):
    catalogue.ingest("id,title,Kop\n1,wrong,right\n", "elements: {id: id, title: Kop}")
    catalogue.ingest("id,title,Kop\n2,wrong,right\n")
    assert catalogue.at(2, "dcterms:title") == ["right"]
    catalogue.workspace.ingest(catalogue.folder / "records.csv", source="s", mapping="auto")
    assert catalogue.at(2, "dcterms:title") == ["wrong"]


def test_thousands_of_rows_go_through_the_workers_and_make_one_problem(catalogue):
    rows = "".join(f"{n},Title {n},Maker {n % 7},soon\n" for n in range(5000))
    result = catalogue.ingest("id,title,creator,date\n" + rows + "17,Again,,\n")
    assert counts(result) == {"read": 5001, "added": 5000, "held": 1}
    duplicate, dates = result.problems
    assert (duplicate.records, dates.records) == (1, 5000)
    assert [(one.row, one.column) for one in dates.examples] == [(2, "date"), (3, "date"), (4, "date")]
    assert catalogue.at(4999, "dcterms:creator/skos:prefLabel") == ["Maker 1"]


ROWS = st.lists(
    st.tuples(
        st.sampled_from("123"),
        st.sampled_from(["Quay", "Fog", ""]),
        st.sampled_from(["Ann Ash", '"Ash, Ann"', "after Ann Ash", "workshop of Ann Ash", ""]),
        st.sampled_from(["ships", "Ships; fog", ""]),
    ),
    min_size=1,
    max_size=3,
)


@settings(max_examples=15)
@given(st.lists(st.tuples(ROWS, st.booleans()), min_size=2, max_size=4))
def test_any_sequence_of_ingests_gives_the_graph_of_a_rebuild(tmp_path_factory, runs):
    catalogue = Catalogue(tmp_path_factory.mktemp("sequence"))
    for rows, replace in runs:
        catalogue.ingest(HEADER + "".join(",".join(row) + "\n" for row in rows), replace=replace)
    patched, findings = catalogue.triples(), catalogue.findings()
    catalogue.workspace.rebuild()
    assert (catalogue.triples(), catalogue.findings()) == (patched, findings)


def test_replace_withdraws_nothing_while_a_row_has_no_id(catalogue):
    catalogue.ingest(TWO)
    result = catalogue.ingest(HEADER + "1,Quay,Ann Ash,ships\n,Fog,,\n", replace=True)
    assert (result.removed, catalogue.ids()) == (0, ["1", "2"])
    assert "not withdrawn" in result.notices[-1]
