"""Dates as whole columns, and beside a source's own earliest and latest fields."""

import pytest

SPAN = "crm:P108i_was_produced_by/crm:P4_has_time-span"


def days(catalogue, record_id=1):
    bounds = ("crm:P82a_begin_of_the_begin", "crm:P82b_end_of_the_end")
    return tuple("".join(catalogue.at(record_id, f"{SPAN}/{bound}")).partition("T")[0] for bound in bounds)


@pytest.mark.parametrize(
    ("first", "other", "expected"),
    [
        ("03/04/1950", "25/12/1950", ("1950-04-03", "1950-04-03")),
        ("03/04/1950", "12/25/1950", ("1950-03-04", "1950-03-04")),
        ("1910-11", "1914-18", ("1910-01-01", "1911-12-31")),
        ("1910-11", "1914-08-04", ("1910-11-01", "1910-11-30")),
    ],
)
def test_a_later_row_decides_for_the_column(catalogue, first, other, expected):
    catalogue.ingest(f"id,title,date\n1,a,{first}\n2,b,{other}\n")
    assert days(catalogue) == expected
    assert catalogue.findings() == []


def test_where_nothing_decides_the_warning_names_column_and_setting(catalogue):
    table = "id,title,date,issued\n1,a,03/04/1950,25/12/1950\n"
    (problem,) = catalogue.ingest(table).problems
    assert days(catalogue) == ("1950-01-01", "1950-12-31")
    assert (problem.severity, problem.examples[0].column) == ("warning", "date")
    assert "date_order: day-first" in problem.message

    assert catalogue.ingest(table, "date_order: day-first").problems == ()
    assert days(catalogue) == ("1950-04-03", "1950-04-03")


def test_a_rebuild_remembers_what_decided(catalogue):
    catalogue.ingest("id,title,date\n1,a,03/04/1950\n2,b,25/12/1950\n")
    catalogue.workspace.remove("s", ["2"])
    catalogue.workspace.rebuild()
    assert days(catalogue) == ("1950-04-03", "1950-04-03")


@pytest.mark.parametrize(
    ("cells", "expected", "wording"),
    [
        ("c.1830,1825,1835", ("1825-01-01", "1835-12-31"), ["c.1830"]),
        ("Ming dynasty,1368,1644", ("1368-01-01", "1644-12-31"), ["Ming dynasty"]),
        ("1830-35,1828,", ("1828-01-01", "1835-12-31"), ["1830-35"]),
        ("1830,0,0", ("1830-01-01", "1830-12-31"), ["1830"]),
        (",1830,1830", ("1830-01-01", "1830-12-31"), ["1830"]),
        (",-43,14", ("-0043-01-01", "0014-12-31"), ["-43 – 14"]),
        ("no date,,", ("", ""), []),
        (",0,0", ("", ""), []),
    ],
)
def test_the_sources_own_bounds_win(catalogue, cells, expected, wording):
    catalogue.ingest(f"id,title,date,earliest,latest\n1,a,{cells}\n")
    assert (days(catalogue), catalogue.at(1, "dcterms:created")) == (expected, wording)
    assert catalogue.findings() == []


@pytest.mark.parametrize(
    ("cells", "expected"),
    [("1830,1840,", ("1840-01-01", "")), ("1830,1700,1710", ("1700-01-01", "1710-12-31"))],
)
def test_a_wording_that_its_bounds_contradict_gets_a_warning(catalogue, cells, expected):
    catalogue.ingest(f"id,title,date,earliest,latest\n1,a,{cells}\n")
    assert (days(catalogue), catalogue.findings()) == (expected, [("warning", "date", 2, "date", "1830")])


def test_bounds_the_wrong_way_round_hold_the_record(catalogue):
    result = catalogue.ingest("id,title,earliest,latest\n1,a,1950,1920\n")
    assert result.held == 1
    assert catalogue.findings() == [("violation", "begin-before-end", 2, "earliest + latest", "1950 – 1920")]


@pytest.mark.parametrize("text", ["58 Oct 1935", "1950-1920", "A. Smith"])
def test_what_is_not_a_date_is_published_as_text(catalogue, text):
    catalogue.ingest(f"id,title,date\n1,a,{text}\n")
    assert (days(catalogue), catalogue.at(1, f"{SPAN}/rdfs:label")) == (("", ""), [text])
    assert catalogue.findings() == [("warning", "date", 2, "date", text)]


def test_bce_dates_can_be_filtered(catalogue):
    catalogue.ingest("id,title,date\n1,a,44 BC\n2,b,5th century BC\n3,c,AD 14\n")
    query = f"""SELECT ?wording WHERE {{
        ?work {SPAN} [ rdfs:label ?wording ; crm:P82a_begin_of_the_begin ?begin ]
        FILTER(?begin >= "-0099-01-01T00:00:00Z"^^xsd:dateTime && YEAR(?begin) < 1) }}"""
    assert catalogue.select(query) == ["44 BC"]


def test_an_acquisition_is_a_date_of_acquiring_but_not_of_making(catalogue):
    catalogue.ingest("id,title,date,acquisition_date\n1,a,acquired 1950,acquired 1950\n")
    acquired = "crm:P24i_changed_ownership_through/crm:P4_has_time-span/crm:P82a_begin_of_the_begin"
    assert (days(catalogue), catalogue.at(1, acquired)) == (("", "1950-12-31"), ["1950-01-01T00:00:00Z"])
