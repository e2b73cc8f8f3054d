"""Whatever stands in a cell, the record is lifted and validated, and its triples pass a strict parser."""

from pathlib import Path

import msgspec
import yaml
from hypothesis import given, settings
from hypothesis import strategies as st
from pyoxigraph import RdfFormat, parse

from kg.ingest.processing import Processor
from kg.ingest.recipe import Recipe, Setup
from kg.ingest.staging import Staged
from kg.settings import Settings
from kg.store.packing import unpack
from kg.validate.engines import choose_engine

PIECES = [
    *[
        "0",
        "1",
        "12",
        "1999",
        "1/2",
        "9999999999999999999999",
        "1e99",
        "Y-17E99",
        "c.",
        "BC",
        "-",
        "–",
        "/",
        ",",
        ";",
        "|",
        "(",
        ")",
        "[",
        "]",
        "?",
        "x",
        "cm",
        "in",
        "'",
        '"',
        "\\",
        "<",
        ">",
        "#",
    ],
    *(
        "after ",
        "http://x.test/",
        "POINT(",
        " ",
        "\n",
        "\x00",
        "\u2028",
        "é",
        "٣",
        "²",
        "%",
        "EPSG:",
        "T23:59Z",
    ),
]
TEXTS = st.text(max_size=20) | st.lists(st.sampled_from(PIECES), max_size=8).map("".join)
RULES = {
    "id": {"value": "1"},
    "title": {"from": "a", "language": {"from": "b"}},
    "creator": {"from": "a", "role": "b", "dates": "b", "born": "a", "ulan": "a", "reliability": "b"},
    "date": {"from": "a", "earliest": "b"},
    "dimensions": "a",
    "height": {"from": "a", "unit": "cm"},
    "location": {"from": "a", "latitude": "a", "longitude": "b", "geometry": {"from": "a", "crs": "b"}},
    "subject": {"from": "a", "id": "b", "levels": "/"},
    **dict.fromkeys(("url", "image", "rights", "language", "related"), "a"),
}


def test_any_text():
    recipe = Recipe(mapping="any", text=yaml.safe_dump({"elements": RULES}), accept_invalid=True)
    processor = Processor(Setup.of(Path("no such workspace"), Settings(), "s", recipe, choose_engine(None)))

    @settings(max_examples=300)
    @given(TEXTS, TEXTS)
    def check(a, b):
        processed = processor.process([Staged((), msgspec.json.encode([{"a": a, "b": b}]), b"")])
        triples = unpack(processed.entries[0].graph.triples).decode()
        triples += "".join(description.triples for description in processed.descriptions)
        assert len(list(parse(triples, RdfFormat.N_TRIPLES))) == triples.count("\n")

    check()
