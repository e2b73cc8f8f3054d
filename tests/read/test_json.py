import json
import tracemalloc

import pytest
from hypothesis import given
from hypothesis import strategies as st

from kg.read import ReadOptions, json_cursor, read_file

TWO = '[{"id": 1}, {"id": 2}]'
RECORDS = [{"id": 1}, {"id": 2}]
FORMS = {
    "lines": ('{"id": 1}\n%s\n{"id": 2}\n', "objects.jsonl"),
    "list": ('[{"id": 1}, %s, {"id": 2}]', "objects.json"),
    "wrapper": ('{"data": [{"id": 1}, %s, {"id": 2}]}', "objects.json"),
}


@pytest.fixture(params=FORMS)
def read_between(request, read):
    """Read a value that stands between two sound records, in each form of JSON file."""
    template, name = FORMS[request.param]
    return lambda text: read((template % text).encode(errors="surrogateescape"), name)


def test_numbers_stay_as_written(read_between):
    record = read_between('{"n": [1997.10, 1e5, 0.0000001, 12, -123456789012345678901234567890]}').fields[1]
    assert record == {"n": ["1997.10", "1e5", "0.0000001", 12, "-123456789012345678901234567890"]}
    assert read_between('{"n": ' + "9" * 5000 + "}").fields[1] == {"n": "9" * 5000}


@pytest.mark.parametrize(
    ("text", "fields", "news"),
    [
        ('{"a": {"tag": "x", "tag": "y"}}', {"a": {"tag": ["x", "y"]}}, "repeated"),
        ('{"height": NaN}', {"height": None}, "NaN"),
        ('{"title": "a\\ud83d"}', {"title": "a\ufffd"}, "half a character"),
    ],
)
def test_irregular_json_is_read_and_told(read_between, text, fields, news):
    result = read_between(text)
    assert result.fields[1] == fields
    assert news in result.notices[-1]


@pytest.mark.parametrize("text", ["7", "null", "[1]", '{"a":' * 101 + "1" + "}" * 101, '{"é": "\udce9"}'])
def test_what_is_not_a_record_is_unreadable(read_between, text):
    result = read_between(text)
    assert result.fields == RECORDS
    assert [bad.position.number for bad in result.unreadable] == [2]


@pytest.mark.parametrize("broken", ['{"id": ', '{"id": 3, "tags": [', "nonsense", "[" * 5000])
@pytest.mark.parametrize("name", ["objects.jsonl", "objects.json"])
@pytest.mark.parametrize("line", [1, 2])
def test_a_broken_line_costs_that_line(read, broken, name, line):
    lines = ['{"id": 1}', "", '{"id": 2}', '{"id": 3}']
    lines.insert(line - 1, broken)
    result = read("\n".join(lines), name)
    assert [(bad.position.number, bad.text) for bad in result.unreadable] == [(line, broken.strip())]
    assert result.numbers[1:] == [4, 5]


@pytest.mark.parametrize("name", ["a.json", "a.jsonl", "a.csv", "a"])
@pytest.mark.parametrize(
    "text",
    [
        TWO,
        '[\n{"id": 1},\n{"id": 2}\n]',
        '{"id": 1}\r\n\ufeff{"id": 2}',
        '{"id": 1}{"id": 2}',
        '{\n"id": 1\n}\n{\n"id": 2\n}',
        '[{"id": 1}]\n[{"id": 2}]',
    ],
)
def test_the_form_is_told_from_the_content(read, name, text):
    result = read(text, name)
    assert (result.fields, result.notices) == (RECORDS, [])


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-be", "utf-32"])
def test_json_in_other_forms_of_unicode(read, encoding):
    assert read('[{"title": "Café"}]'.encode(encoding), "a.json").fields == [{"title": "Café"}]


@pytest.mark.parametrize(
    ("template", "path"),
    [
        ('{"meta": {"id": 9}, "data": %s}', "data"),
        ('{"title": "Export", "records": %s, "artists": [{"id": 9}]}', "records"),
        ('{"response": {"numFound": 2, "docs": %s}}', "response.docs"),
        ('{"count": 2, "schilderijen": %s}', "schilderijen"),
    ],
)
def test_a_plain_wrapper_is_opened(read, template, path):
    result = read(template % TWO, "a.json")
    assert result.fields == RECORDS
    assert f'the list "{path}"' in result.notice


@pytest.mark.parametrize(
    "template",
    [
        '{"acno": "A1", "contributors": %s}',
        '{"title": "Vase", "makers": %s}',
        '{"id": "box 1", "items": %s}',
        '{"title": "Vase", "images": {"data": %s}}',
    ],
)
def test_a_record_with_its_own_list_is_one_record(read, template):
    result = read(template % TWO, "a.json")
    assert (result.fields, result.notices) == ([json.loads(template % TWO)], [])
    assert str(result.items[0].position).endswith("a.json")


def test_the_records_option(read, refusal):
    text = f'{{"out": {{"works": {TWO}, "one": {{"id": 3}}}}}}'
    assert read(text, "a.json", records="out.works").fields == RECORDS
    assert read(f"{text}\n{text}", "a.jsonl", records="out.works").fields == RECORDS * 2
    assert read(text, "a.json", records="out.one").fields == [{"id": 3}]
    assert 'Did you mean "works"?' in refusal(text, "a.json", records="out.work")


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ('[\n {"id": 1},\n {"id" 2}\n]', "line 3: the JSON is broken at column 8"),
        ('[{"id": 1}, {"id": 2}', "ends too early"),
        ('[{"id": 1},]', "broken at column 12"),
        ('[{"id": 1}] oops', "broken at column 13"),
        ("{'id': 1, 'title': 2}", "double quotes"),
        pytest.param("[" * 500_000, "too deeply", id="nested"),
        ("[]", "empty"),
        ('{"count": 0, "data": []}', "empty"),
        ("42", "single value"),
        (f'{{"vases": {TWO}, "bowls": {TWO}}}', 'several lists that could be the records: "vases", "bowls"'),
    ],
)
def test_documents_that_cannot_be_read(refusal, text, cause):
    assert cause in refusal(text, "a.json")


@pytest.mark.parametrize(
    ("start", "row", "end"),
    [('{"data": [', '{"a": "%s"},', "{}]}"), ("", '{"a": "%s"}\n', "{}"), ("id,a\n", "1,%s\n", "2,b")],
)
def test_memory_does_not_grow_with_the_file(tmp_path, start, row, end):
    path = tmp_path / "big"
    path.write_text(start + row % ("x" * 4000) * 6000 + end)
    tracemalloc.start()
    count = sum(1 for _ in read_file(path, ReadOptions(), print))
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert count == 6001
    assert peak < path.stat().st_size / 4


VALUES = st.recursive(
    st.none() | st.booleans() | st.integers(-(10**17), 10**17) | st.floats(-1e30, 1e30) | st.text(),
    lambda inner: st.lists(inner, max_size=3) | st.dictionaries(st.text(), inner, max_size=3),
    max_leaves=8,
)


@given(st.lists(VALUES, min_size=1, max_size=4), st.integers(1, 40), st.sampled_from([None, 1]))
def test_a_document_reads_the_same_wherever_its_chunks_end(read, values, chunk, indent):
    text = json.dumps({"total": 12.5e-9, "data": [{"v": value} for value in values]}, indent=indent)
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(json_cursor, "_CHUNK_CHARACTERS", chunk)
        assert read(text, "a.json").fields == json.loads(text, parse_float=str)["data"]
