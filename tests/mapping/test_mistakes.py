"""A mistake in a mapping gets its line and a suggestion, and nothing is stored."""

import pytest

from kg import KgError

TABLE = "No,Title,Painter\n1,Quay,Ann Ash\n"
START = "elements:\n  id: No\n"


@pytest.mark.parametrize(
    ("mapping", "line", "words"),
    [
        (START + "  titel: Title", 3, 'Did you mean "title"?'),
        (START + "  artist: Painter", 3, 'Did you mean "creator"?'),
        (START + "  title: Titel", 3, 'no column "Titel". Did you mean "Title"?'),
        (START + "  title:\n    form: Title", 4, 'Did you mean "from"?'),
        (START + "  creator:\n    from: Painter\n    rol: Title", 5, 'Did you mean "role"?'),
        (START + "  creator:\n    from: Painter\n    role: engraver", 5, "{value: engraver}"),
        (START + "  title: Title\n  title: Painter", 4, "already on line 3"),
        (START + "  title:", 3, "has no value"),
        (START + "  title: {from: Title, value: x}", 3, "not both"),
        (START + "  title: {language: en}", 3, 'needs "from"'),
        (START + "  title: {from: Title, language: Sprache}", 3, "{from: Sprache}"),
        (START + "  title: {from: Title, lookup: titles}", 3, 'no table "titles"'),
        (START + "  title: {from: Title, pattern: '('}", 3, "regular expression"),
        (START + "  title: {from: Title, split: ''}", 3, '"split" needs'),
        (START + "  title: {from: Title, levels: '>'}", 3, "terms and places"),
        (START + "  title: {from: Title, when: {Titel: x}}", 3, 'Did you mean "Title"?'),
        (START + "  title: {template: No braces}", 3, "in braces"),
        (START + "  subject: {from: Title, scheme: a/b}", 3, "web addresses"),
        (START + "  height: {from: Title, unit: cubits}", 3, "is one of"),
        (START + "  record_type: monumnet", 3, 'Did you mean "monument"?'),
        (START + "  title: a: b", 3, "not valid YAML"),
        (START + "\ttitle: Title", 3, "not valid YAML"),
        ("elemnts:\n  id: No", 1, 'Did you mean "elements"?'),
        ("language: en\nid: No", 2, 'below a line "elements:"'),
        ("elements:\n  title: Title", 1, "identifies a record"),
        ("elements: [id]", 1, '"name: value"'),
        ("date_order: dayfirst", 1, 'Did you mean "day-first"?'),
        ("read: {header_row: top}", 1, "a row number"),
        ("read:\n  seperator: ';'", 2, 'Did you mean "separator"?'),
        ("joins:\n  m: {file: record.csv, match: No}", 2, 'Did you mean "records.csv"?'),
        ("joins:\n  m: {file: records.csv, match: Noo}", 2, 'Did you mean "No"?'),
        ("joins:\n  m: {file: records.csv}", 2, 'needs "file" and "match"'),
    ],
)
def test_a_mistake(catalogue, mapping, line, words):
    with pytest.raises(KgError) as error:
        catalogue.ingest(TABLE, mapping)
    assert f"mapping.yaml, line {line}: " in str(error.value)
    assert words in str(error.value)
    assert not catalogue.workspace.path.exists()


def test_a_misspelt_column_of_a_joined_table(catalogue):
    catalogue.write("makers.csv", "No,Name\n1,Ann Ash\n")
    mapping = (
        "joins:\n  makers: {file: makers.csv, match: No}\n" + START + "  creator: {each: makers, from: Nam}"
    )
    with pytest.raises(KgError, match=r'line 5: .*"makers.Nam". Did you mean "Name"\?'):
        catalogue.ingest(TABLE, mapping)


def test_an_optional_column_may_be_absent(catalogue):
    result = catalogue.ingest(TABLE, START + "  title: Title\n  note: {from: Remarks, optional: true}")
    assert (result.added, result.notices) == (1, ())


def test_json_may_lack_a_field_but_not_by_a_misspelling(catalogue):
    record = '{"No": 1, "Title": "Quay", "description": "x"}'
    result = catalogue.ingest(record, START + "  title: Title\n  note: Remarks", name="r.json")
    assert result.added == 1
    assert 'line 4: no record has a field "Remarks"' in result.notices[0]
    with pytest.raises(KgError, match='Did you mean "description"'):
        catalogue.ingest(record, START + "  title: Title\n  note: descripton", name="r.json")


def test_an_unknown_mapping_name(catalogue):
    with pytest.raises(KgError, match='Did you mean "tate"'):
        catalogue.workspace.ingest(catalogue.write("r.csv", TABLE), mapping="tat")


def test_aliases_that_multiply_or_loop_are_refused(catalogue):
    levels = "".join(f"a{n + 1}: &a{n + 1} [{', '.join([f'*a{n}'] * 9)}]\n" for n in range(12))
    with pytest.raises(KgError, match="once its aliases are written out"):
        catalogue.ingest(TABLE, "a0: &a0 x\n" + levels)
    with pytest.raises(KgError, match="contains itself"):
        catalogue.ingest(TABLE, START + "  subject: &s {from: Title, broader: *s}")


def test_the_workspaces_own_mapping_wins(catalogue):
    catalogue.write("workspace/mappings/tate.yaml", START + "  title: Painter")
    catalogue.workspace.ingest(catalogue.write("r.csv", TABLE), source="s", mapping="tate")
    assert catalogue.at(1, "dcterms:title") == ["Ann Ash"]


def test_a_table_needs_its_id_column_even_where_all_are_optional(catalogue):
    assert catalogue.ingest(TABLE, "optional: true\nelements: {id: [Nr, No], title: Title}").added == 1
    with pytest.raises(KgError, match='no column "Nr"'):
        catalogue.ingest(TABLE, "optional: true\nelements: {id: [Nr, Inv], title: Title}")
