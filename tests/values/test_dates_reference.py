"""The reference cases and Tate's catalogue."""

from benchmarks.dates import compare
from kg.values.dates import parse_date


def day(instant):
    return instant.xsd().partition("T")[0] if instant else ""


def test_every_reference_case_holds(shared):
    lines = (shared / "cases/dates.tsv").read_text(encoding="utf-8").splitlines()
    rows = [line.split("\t") for line in lines if not line.startswith("#")][1:]
    assert rows
    for text, language, begin, end, note in rows:
        for reading in (parse_date(text, language), parse_date(text)):
            assert (day(reading.begin), day(reading.end), reading.undecided) == (begin, end, None), text
            assert reading.approximate == ("approximate" in note), text
            assert reading.uncertain == ("uncertain" in note), text
            assert bool(reading.later) == ("later event" in note), text
            assert bool(reading.qualifier) == ("qualifier" in note), text
            assert bool(reading.problem) == ("text kept" in note), text


def test_years_agree_with_tate(shared):
    comparison = compare(shared / "records/json/tate/artworks.jsonl.gz")
    assert comparison.total > 60_000
    assert comparison.equal / comparison.total >= 0.97
    assert comparison.overlapping / comparison.total >= 0.995
