"""MILE's rights: the agencies, what is inherited from them, and the copyright status."""

import pytest

from kg import KgError
from tests.profiles.mile_records import SUPPLIER, derived, image, ingest_rows, statements

IN, OUT, UNKNOWN = "in copyright", "out of copyright", "status unknown"
CREDIT = "aat:300026687"
AGENCIES = f"""
    name,prefix,permissions,credit_line
    {SUPPLIER},EPL,Editorial use; No cropping,Photo: {{supplier}}
    Example Rights,,Not inherited,{{handler}} / {{supplier}}
    Example Estate,,,© {{holder}} / {{handler}}
    Quiet Estate,,,
"""


@pytest.fixture
def year(monkeypatch):
    def set_year(number):
        for module in ("kg.model.lifecycle", "kg.ingest.recipe"):
            monkeypatch.setattr(f"{module}.today", lambda: f"{number}-12-31")

    return set_year


def maker(dates, nationality, name="Ann Ash", **more):
    who = {"creator": name, "creator_dates": dates, "creator_nationality": nationality}
    return who | {"earliest_date": "1600"} | more  # before every death here


def joint(dates, nationalities, primary="yes; yes"):
    return maker(dates, nationalities, "Ann Ash; Bo Birch", creator_primary=primary)


def statuses(catalogue, rows):
    assert ingest_rows(catalogue, *rows).problems == ()
    return [status for n in range(len(rows)) for status in catalogue.at(image(n), "dcterms:rights")]


def test_the_copyright_status_in_2026(catalogue, year):
    cases = [
        (maker("1880-1955", "British"), OUT),
        (maker("1880-1956", "British"), IN),  # until the year is over
        (maker("", "germany", creator_died="1956-01-01"), IN),
        (maker("", "", "Ann Ash (French, 1840-1917)"), OUT),
        (maker("1880-1950", "Spanish"), IN),
        (maker("1880-1945", "Spanish"), OUT),
        (maker("1900-1971", "Canadian"), OUT),
        (maker("1900-1972", "Canadian"), IN),
        (maker("1840-1910", "American"), UNKNOWN),
        (maker("1840-1910", "Ruritanian"), UNKNOWN),
        (maker("1840-1910", ""), UNKNOWN),
        (maker("1880-1950", "French; Spanish"), UNKNOWN),
        (maker("1880-1930", "French; Spanish"), OUT),
        (maker("", "French"), UNKNOWN),
        (maker("born 1950", "French"), IN),
        (maker("born 1900", "French"), UNKNOWN),
        (maker("born 1700", "French"), OUT),
        (maker("active 1500-1520", "Italian"), OUT),
        (maker("1880-c.1952", "French"), UNKNOWN),
        (maker("1840-c.1900", "French"), OUT),
        (joint("1840-1910; 1880-1960", "French; French"), IN),
        (joint("1840-1910; born 1950", "French; French"), IN),
        (joint("1840-1910; 1850-1920", "French; German"), OUT),
        (joint("1840-1910;", "French; French"), UNKNOWN),
        (joint("1860-1930; 1880-1950", "Spanish; French"), UNKNOWN),
        (joint("1840-1910; 1880-1960", "French; French", "yes; no"), OUT),
        (maker("1577-1640", "Flemish", "Attributed to Ann Ash"), OUT),
        (maker("1577-1640", "Flemish", "After Ann Ash"), UNKNOWN),
        (maker("1577-1640", "Flemish", "Follower of Ann Ash"), UNKNOWN),
        (maker("1577-1640", "Flemish", "Formerly attributed to Ann Ash"), UNKNOWN),
        (maker("1880-1950", "French", "Ann Ash and assistants"), UNKNOWN),
        (maker("", "", "Bo Birch (British, born 1950) after Ann Ash (Flemish, 1577-1640)"), IN),
        (maker("", "", "Unknown"), UNKNOWN),
    ]
    year(2026)
    rows = [row for row, _ in cases]
    assert list(zip(rows, statuses(catalogue, rows), strict=True)) == cases


def test_the_status_changes_with_the_year(catalogue, year):
    found = []
    for number in (2026, 2027):
        year(number)
        found += statuses(catalogue, [maker("1880-1956", "British")])
    assert found == [IN, OUT]


def test_a_given_status_wins_and_is_not_marked_as_derived(catalogue):
    old = maker("1840-1910", "French")
    assert statuses(catalogue, [old, old | {"copyright_status": "In copyright"}]) == [OUT, IN]
    assert OUT in derived(catalogue, image(0))
    assert not {IN, OUT} & set(derived(catalogue, image(1)))


def test_a_workspace_s_terms_replace_the_bundled_ones(catalogue):
    rows = [maker("1840-1910", "Ruritanian"), maker("1840-1910", "French")]
    assert statuses(catalogue, rows) == [UNKNOWN, OUT]
    catalogue.write("workspace/ontology/copyright-terms.csv", "nationalities,years\nRuritanian,25\n")
    assert statuses(catalogue, rows) == [OUT, UNKNOWN]


def test_the_holder_overrides_the_handler_and_the_handler_the_supplier(catalogue):
    catalogue.write("workspace/ontology/agencies.csv", AGENCIES)
    handled = {"copyright_handler": "example rights"}
    cases = [
        ({"image_supplier": "EPL"}, SUPPLIER, f"Photo: {SUPPLIER}"),
        (handled, "Example Rights", f"Example Rights / {SUPPLIER}"),
        (
            handled | {"copyright_holder": "Example Estate"},
            "Example Estate",
            "© Example Estate / Example Rights",
        ),
        (handled | {"copyright_holder": "Quiet Estate"}, "Quiet Estate", f"Example Rights / {SUPPLIER}"),
    ]
    assert ingest_rows(catalogue, *(case[0] for case in cases)).problems == ()
    for number, (row, holder, credit) in enumerate(cases):
        assert catalogue.at(image(number), "dcterms:rightsHolder/rdfs:label") == [holder]
        assert statements(catalogue, image(number), CREDIT) == [credit]
        assert catalogue.at(image(number), "dcterms:license") == ["Editorial use", "No cropping"]
        marked = derived(catalogue, image(number))
        assert {credit, "Editorial use"} <= set(marked)
        assert (holder in marked) == ("copyright_holder" not in row)


def test_a_record_overrides_what_it_would_inherit(catalogue):
    catalogue.write("workspace/ontology/agencies.csv", AGENCIES)
    own = {"permissions": "Any use", "credit_line": "{creator}, {title}, {date}. {Location} / {id}"}
    assert ingest_rows(catalogue, own, {"permissions": "none", "credit_line": "None"}).problems == ()
    assert [catalogue.at(image(n), "dcterms:license") for n in (0, 1)] == [["Any use@en"], []]
    assert [statements(catalogue, image(n), CREDIT) for n in (0, 1)] == [
        ["Ann Ash, Figure, 1880. Example Museum / EPL000000@en"],
        [],
    ]


def test_a_template_is_plain_text(catalogue):
    template = r"{title} {title.__class__} {0} {title!r:>9} {} { \1 %s $id"
    ingest_rows(catalogue, {"title": r"{id} \g<0>", "credit_line": template})
    assert statements(catalogue, image(0), CREDIT) == [template.replace("{title}", r"{id} \g<0>") + "@en"]
    assert catalogue.findings() == [("warning", "credit-line-placeholder", 2, "credit_line", template)]


def test_an_unlisted_agency_gets_a_warning_only_if_the_file_has_entries(catalogue):
    row = {"image_supplier": "Other Library"}
    catalogue.write("workspace/ontology/agencies.csv", "name,prefix\r\n,\r\n")
    assert ingest_rows(catalogue, row).problems == ()
    catalogue.write("workspace/ontology/agencies.csv", AGENCIES)
    ingest_rows(catalogue, row)
    assert catalogue.findings() == [("warning", "agency-listed", 2, "image_supplier", "Other Library")]
    assert catalogue.ids() == [image(0)]


@pytest.mark.parametrize(
    ("table", "text", "words"),
    [
        ("agencies", "name,permisions\nA,b", 'Did you mean "permissions"'),
        ("agencies", "name,note,note\nA,b,c", "there twice"),
        ("agencies", "name,prefix\n,ABC", 'row 2: the agency has no "name"'),
        ("agencies", "name,prefix\nA,abcd", "row 2: a prefix is three capital letters"),
        ("agencies", "name,prefix\nA,ABC\nB,ABC", 'row 3: "ABC" already stands for'),
        ("copyright-terms", "country,years\nFrance,seventy", 'row 2: "years" is a whole number'),
        ("copyright-terms", "country,years\nFrance,70\nfrance,50", 'row 3: "france" already has a term'),
    ],
)
def test_a_mistake_in_a_table(catalogue, table, text, words):
    catalogue.write(f"workspace/ontology/{table}.csv", text)
    with pytest.raises(KgError, match=words):
        ingest_rows(catalogue, {})


@pytest.mark.parametrize(
    ("made", "life", "expected"),
    [("1840", "1780-1850", "out of copyright"), ("2005", "1780-1850", "status unknown")],
)
def test_a_creator_who_died_before_the_work_gives_no_status(catalogue, made, life, expected):
    ingest_rows(catalogue, {"earliest_date": made, "creator_dates": life, "creator_nationality": "Dutch"})
    assert expected in catalogue.at(image(0), "dcterms:rights|dcterms:rights/skos:prefLabel")[0]
