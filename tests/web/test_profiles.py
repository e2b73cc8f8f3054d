"""Profiles are published as tables and as SHACL, and pages show relations and groups."""

import json

import pyshacl
import pytest
from rdflib import Graph

from kg import Workspace
from kg.demo import DEMO_FOLDER, ingest_sample
from kg.validate.profiles import profile_names
from tests.catalogue import Catalogue
from tests.serving import BROWSER, serving

HOUSE = "propertyID,propertyLabel,mandatory,note\ncredit_line,<b>Credit</b>,true,Who gave it\n"
RECORDS = [
    {"id": "hall", "title": "Great Hall", "to": "castle", "tag": "ruins", "file": "http://x.test/a.mp3"},
    {"id": "castle", "title": "The Castle"},
]
MAPPING = """
    elements:
      id: id
      title: title
      related: {from: to, relation_type: {value: isNorthOf}}
      subject: {from: tag, manual: {value: no}, reliability: {value: 0.2}}
      media: {from: file, format: {value: audio/mpeg}}
"""


@pytest.fixture(scope="module")
def catalogue(tmp_path_factory):
    catalogue = Catalogue(tmp_path_factory.mktemp("profiles"))
    catalogue.write("workspace/shapes/house.csv", HOUSE)
    catalogue.write("workspace/shapes/broken.ttl", "not Turtle")
    catalogue.ingest(json.dumps(RECORDS), MAPPING, name="r.json")
    return catalogue


@pytest.fixture(scope="module")
def server(catalogue):
    with serving(catalogue.workspace.path) as running:
        yield running


def test_every_profile_is_a_table_and_shacl(catalogue, server):
    index = server.get("/profiles", Accept=BROWSER).text
    for name in set(profile_names(catalogue.workspace.path)) - {"broken"}:
        assert f'href="/profiles/{name}"' in index
        assert "<table" in server.get(f"/profiles/{name}", Accept=BROWSER).text
        turtle = Graph().parse(
            data=server.get(f"/profiles/{name}", Accept="text/turtle").text, format="turtle"
        )
        triples = Graph().parse(data=server.get(f"/profiles/{name}?format=ntriples").text, format="nt")
        assert len(turtle) == len(triples) > 0
    assert [server.get(f"/profiles/{name}").status for name in ("broken", "nothing")] == [404, 404]


def test_an_own_profile_keeps_its_text_as_text_and_works_elsewhere(catalogue, server):
    assert "&lt;b&gt;Credit" in server.get("/profiles/house", Accept=BROWSER).text
    shapes = Graph().parse(data=server.get("/profiles/house?format=turtle").text, format="turtle")
    conforms, _, report = pyshacl.validate(catalogue.workspace.to_rdflib(), shacl_graph=shapes)
    assert (conforms, "Results (2)" in report) == (False, True)


def test_a_page_shows_relations_groups_and_automatic_subjects(server):
    def entry(path):
        return " ".join(server.get(f"/doc/{path}", Accept=BROWSER).text.partition("As data")[0].split())

    hall, castle = entry("item/s/hall"), entry("item/s/castle")
    assert "Is north of" in hall and 'href="/doc/item/s/castle"' in hall
    assert "Is south of" in castle and "Great Hall" in castle
    assert "Automatic subject" in hall and "reliability 0.2" in hall and "<dt>Subject</dt>" not in hall
    assert "<dt>Media type</dt>" in hall and "audio/mpeg" in hall
    assert "Mentioned in" in entry("concept/s-subject/name/ruins")


def test_a_page_says_what_is_derived_or_inherited_and_keeps_a_parts_values_to_it(tmp_path):
    workspace = Workspace(tmp_path)
    for source in ("carare", "filter-image", "filter-resource", "mile"):
        ingest_sample(workspace, DEMO_FOLDER / source)
    with serving(tmp_path) as running:
        paths = ("mile/EPL000002", "filter-resource/FR1", "carare/housesteads")
        goya, lesson, fort = (running.get(f"/doc/item/{path}", Accept=BROWSER).text for path in paths)
    assert "Francisco de Goya · 1814</p>" in goya
    assert 'out of copyright</span> <span class="aside">(derived)' in goya
    assert "(inherited from A flea)" in lesson
    assert "<dt>Subject</dt>" not in fort.partition("<dt>Digital resource</dt>")[0]
