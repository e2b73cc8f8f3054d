"""The bundled mapping on real Tate records: every fortieth, and those with odd makers or bad years."""

import gzip
import json

import pytest

from tests.catalogue import BASE, Catalogue
from tests.ontologies import Ontologies

TURNER = "/id/agent/tate/558"


@pytest.fixture(scope="module")
def records(shared):
    with gzip.open(shared / "records/json/tate/artworks.jsonl.gz", "rt", encoding="utf-8") as lines:
        return [
            record
            for number, record in enumerate(map(json.loads, lines))
            if number % 40 == 0
            or record["acno"] in ("N01506", "D14881")
            or any(one["role"] not in ("artist", "after") for one in record["contributors"])
        ]


@pytest.fixture(scope="module")
def tate(records, tmp_path_factory):
    catalogue = Catalogue(tmp_path_factory.mktemp("tate"))
    file = catalogue.write("artworks.jsonl", "\n".join(map(json.dumps, records)))
    catalogue.result = catalogue.workspace.ingest(file, source="tate", mapping="tate")
    return catalogue


def test_all_are_published_but_one_that_ends_before_it_begins(tate, records):
    assert tate.ids() == sorted(record["acno"] for record in records if record["acno"] != "D14881")
    assert (tate.result.held, tate.result.problems[0].rule, tate.result.notices) == (
        1,
        "begin-before-end",
        (),
    )


def test_ophelia(tate):
    height = """SELECT ?value ?unit { ?work dcterms:identifier "N01506" ; crm:P43_has_dimension [
        crm:P2_has_type aat:300055644 ; kg:measuredPart "support" ;
        crm:P90_has_value ?value ; crm:P91_has_unit/skos:prefLabel ?unit ] }"""
    assert tate.select(height) == [("762", "millimetres@en")]
    assert tate.at("N01506", "dcterms:creator/skos:prefLabel", "tate") == ["Sir John Everett Millais, Bt"]
    span = "crm:P108i_was_produced_by/crm:P4_has_time-span"
    assert tate.at("N01506", f"{span}/crm:P82b_end_of_the_end", "tate") == ["1852-12-31T23:59:59Z"]


def test_the_subject_tree_is_a_scheme(tate):
    chain = """SELECT ?middle ?top ?scheme { ?willow skos:prefLabel "willow"@en ; skos:broader ?m .
        ?m skos:prefLabel ?middle ; skos:broader [ skos:prefLabel ?top ; skos:topConceptOf ?scheme ] }"""
    assert tate.select(chain) == [("trees@en", "nature@en", "/id/concept/tate-subjects")]


def test_a_print_after_turner_is_not_by_turner(tate, records):
    def with_turner_as(role):
        return {
            r["acno"] for r in records for one in r["contributors"] if (one["id"], one["role"]) == (558, role)
        }

    def linked(path):
        return set(
            tate.select(
                f"SELECT ?id {{ ?work {path} <{tate.snapshot.base_iri}{TURNER}> ; dcterms:identifier ?id }}"
            )
        )

    by_turner = (with_turner_as("artist") | with_turner_as("attributed to")) - {"D14881"}
    assert len(with_turner_as("after")) > 20
    assert linked("crm:P108i_was_produced_by/crm:P15_was_influenced_by") >= with_turner_as("after")
    assert (
        linked("dcterms:creator") == linked("crm:P108i_was_produced_by/crm:P14_carried_out_by") == by_turner
    )


def test_each_of_tates_qualifiers_is_recognised(tate):
    roles = f"SELECT ?label {{ [] skos:inScheme <{BASE}/id/concept/tate-role> ; skos:prefLabel ?label }}"
    assert tate.select(roles) == ["artist@en", "stylist@en"]


def test_terms_domains_and_ranges(tate, shared):
    assert Ontologies(shared).faults(tate.snapshot.open()) == set()
