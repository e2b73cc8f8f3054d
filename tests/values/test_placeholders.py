import pytest

from kg.values.placeholders import is_placeholder


@pytest.mark.parametrize(
    "text",
    [
        *("", "-", " -- ", "–", "?", "???", "[?]", "n/a", "N/A", "n.a.", "NULL", "(null)", "None", "#N/A"),
        *("Non renseigné", "k.A.", "k. A.", "Keine Angabe", "n.v.t.", "non disponibile", "[no consta]"),
    ],
)
def test_a_cell_that_says_there_is_no_value(text):
    assert is_placeholder(text)


@pytest.mark.parametrize(
    "text",
    ["0", "nan", "unknown", "Untitled", "Na", "NA", "Nil", "Null", "Ka", "K.A.", "Leer", "None Such", "-1"],
)
def test_words_and_names_are_values(text):
    assert not is_placeholder(text)
