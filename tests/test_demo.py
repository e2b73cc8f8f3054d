"""The bundled sample ingests cleanly and says what its files say."""

from dataclasses import dataclass
from pathlib import Path

import pytest
from pyoxigraph import QueryBoolean, Store

from kg.demo import DEMO_FOLDER, build_demo
from kg.ingest.outcome import Result
from kg.namespaces import prefixes
from kg.sparql.saved import saved_queries
from kg.store.snapshots import current_snapshot
from kg.validate.profiles import profile_names
from tests.serving import BROWSER, serving

BASE = "https://demo.example.org"


@dataclass
class Demo:
    workspace: Path
    results: dict[str, Result]
    store: Store

    def values(self, item, path):
        """The texts at the end of a property path from a record, sorted."""
        query = f"SELECT ?value {{ <{BASE}/id/item/{item}> {path} ?value }}"
        return sorted(row["value"].value for row in self.store.query(query, prefixes=prefixes(BASE)))


@pytest.fixture(scope="module")
def demo(tmp_path_factory):
    workspace = tmp_path_factory.mktemp("demo")
    results = {result.source: result for result in build_demo(workspace, BASE)}
    return Demo(workspace, results, current_snapshot(workspace).open())


def test_every_record_is_published(demo):
    counts = {source: (result.read, result.added) for source, result in demo.results.items()}
    assert all(read == added > 0 for read, added in counts.values())
    assert [counts[source][0] for source in ("monuments", "recordings", "works")] == [15, 8, 32]


def test_every_profile_has_an_example(demo):
    assert set(profile_names(demo.workspace)) - {"core"} <= set(demo.results)


def test_every_saved_query_runs_on_it(demo):
    for query in saved_queries(demo.workspace).values():
        answer = demo.store.query(query.text, prefixes=prefixes(BASE))
        assert bool(answer) if isinstance(answer, QueryBoolean) else list(answer), query.name


def test_every_iri_in_it_has_a_page(demo):
    iris = {quad.subject.value.partition("#")[0] for quad in demo.store}
    paths = {iri.removeprefix(BASE).replace("/id/", "/doc/", 1) for iri in iris if iri.startswith(BASE)}
    with serving(demo.workspace) as server:
        assert {server.get(path, Accept=BROWSER).status for path in paths} == {200}


@pytest.mark.parametrize("source", sorted(folder.name for folder in DEMO_FOLDER.iterdir() if folder.is_dir()))
def test_there_are_no_findings_and_no_unused_columns(demo, source):
    assert demo.results[source].problems == ()
    assert demo.results[source].unused_fields == {}


def test_the_monuments_need_no_mapping():
    assert [file.name for file in (DEMO_FOLDER / "monuments").iterdir()] == ["monuments.csv"]


MADE = "crm:P108i_was_produced_by"
SPAN = f"{MADE}/crm:P4_has_time-span"
COMMONS = "https://commons.wikimedia.org/wiki/Special:FilePath"


@pytest.mark.parametrize(
    ("item", "path", "expected"),
    [
        ("works/W12", "crm:P43_has_dimension/kg:centimetres", ["111.8", "76.2"]),
        ("works/W16", "crm:P43_has_dimension/kg:centimetres", ["73.66", "92.075"]),
        ("works/W19", "rdfs:label", ["Under the Wave off Kanagawa"]),
        ("works/W19", "dcterms:isPartOf/rdfs:label", ["Thirty-six Views of Mount Fuji"]),
        ("works/W26", f"{SPAN}/crm:P82a_begin_of_the_begin", ["-1344-01-01T00:00:00Z"]),
        ("works/W26", "dcterms:creator/rdfs:label", ["Thutmose"]),
        ("works/W25", f"{SPAN}/crm:P82b_end_of_the_end", ["1913-12-31T23:59:59Z"]),
        ("works/W22", "dcterms:creator/rdfs:label", ["Marcantonio Raimondi"]),
        ("works/W30", "dcterms:creator/crm:P2_has_type", [f"{BASE}/ns#anonymous"]),
        ("works/W05", "dcterms:subject/skos:broader*/rdfs:label", ["men", "people", "soldiers"]),
        ("works/W05", "foaf:depiction", [f"{COMMONS}/The_Night_Watch_-_HD.jpg?width=800"]),
        ("works/W02", "foaf:depiction|foaf:page", []),
        ("monuments/M14", "crm:P43_has_dimension/kg:centimetres", ["33000"]),
        ("monuments/M15", "dcterms:spatial/geo:hasGeometry/geo:asWKT", ["POINT(151.215 -33.857)"]),
        ("monuments/M15", "dcterms:spatial/crm:P89_falls_within/rdfs:label", ["Australia"]),
        ("recordings/R02", "dcterms:creator/rdfs:label", ["Theo Wangemann"]),
        ("recordings/R02", "dcterms:contributor/rdfs:label", ["Otto von Bismarck"]),
        ("recordings/R02", "crm:P128i_is_carried_by/crm:P45_consists_of/rdfs:label", ["wax"]),
        ("recordings/R07", "crm:P43_has_dimension/kg:seconds", ["562"]),
    ],
)
def test_a_value_arrives_in_the_graph(demo, item, path, expected):
    assert demo.values(item, path) == expected


def test_an_original_title_has_its_own_language(demo):
    query = f"SELECT ?title {{ <{BASE}/id/item/works/W19> dcterms:title ?title }}"
    titles = [row["title"] for row in demo.store.query(query, prefixes=prefixes(BASE))]
    assert {title.language: title.value for title in titles} == {
        "en": "Under the Wave off Kanagawa",
        "ja": "神奈川沖浪裏",
    }
