import pytest

from kg.values.dates import Convention, ConventionSurvey


@pytest.mark.parametrize(
    ("values", "convention"),
    [
        ([], Convention()),
        (["3/4/1956", "1910-11", "1900-1922", "no date"], Convention()),
        (["3/4/1956", "18/3/1929"], Convention(order="day-first")),
        (["01.07.1980", "27.08.1999"], Convention(order="day-first")),
        (["3/4/1956", "6/17/71"], Convention(order="month-first")),
        (["18/3/1929", "3/18/1929"], Convention()),
        (["1910-11", "c. 1952-53"], Convention(short_range="years")),
        (["1910-11", "1846-7"], Convention(short_range="years")),
        (["1910-11", "1908 - 09"], Convention(short_range="years")),
        (["1910-11", "1869-05-24"], Convention(short_range="month")),
        (["1910-11", "1846-07", "1950-00"], Convention(short_range="month")),
        (["1910-11", "1952-53", "1995-05"], Convention(short_range="years")),
        (["1910-11", "1952-53", "1869-05-24"], Convention()),
        (["1910-11", "1 May 1950-15 June 1950"], Convention()),
    ],
)
def test_only_unopposed_evidence_decides(values, convention):
    survey = ConventionSurvey()
    for value in values:
        survey.add(value)
    assert survey.convention() == convention
