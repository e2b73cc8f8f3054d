import langcodes
import pyoxigraph
import pytest
from hypothesis import given
from hypothesis import strategies as st

from kg.values.languages import language_name, parse_language


@pytest.mark.parametrize(
    ("text", "tag"),
    [
        ("en_GB", "en-GB"),
        ("de_DE.UTF-8", "de-DE"),
        ("ZH-hant", "zh-Hant"),
        ("spa", "es"),
        ("ger", "de"),
        ("iw", "he"),
        ("grc", "grc"),
        ("English", "en"),
        (" Deutsch ", "de"),
        ("néerlandais", "nl"),
        ("Swahili", "sw"),
        ("@x-flemish", "nl-BE"),
        ("http://id.loc.gov/vocabulary/iso639-2/fre", "fr"),
    ],
)
def test_codes_and_names_become_tags(text, tag):
    assert parse_language(text) == tag


@pytest.mark.parametrize("text", ["", "und", "mul", "zxx", "xx", "qaa", "x-default", "n/a", "en, fr", "12"])
def test_what_names_no_one_language(text):
    assert parse_language(text) is None


@pytest.mark.parametrize(
    ("tag", "name"),
    [("nl-BE", "Dutch"), ("es", "Spanish"), ("el", "Greek"), ("grc", "Ancient Greek"), ("und", None)],
)
def test_english_names(tag, name):
    assert language_name(tag) == name


@given(st.one_of(st.text(), st.from_regex(r"(en|de|zh|sgn|x|i)([-_][a-z0-9]{1,5}){0,3}", fullmatch=True)))
def test_a_tag_is_valid_and_stable(text):
    if tag := parse_language(text):
        assert langcodes.tag_is_valid(tag)
        assert pyoxigraph.Literal("a", language=tag).language == tag.lower()
        assert parse_language(tag) == tag
