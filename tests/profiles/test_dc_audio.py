"""The profile dc-audio."""

import csv
import hashlib
import json
import wave

import pytest
from pyoxigraph import RdfFormat, parse

from kg import KgError
from kg.datafiles import BUNDLED
from kg.validate.engines import ENGINES
from tests.ontologies import Ontologies
from tests.profiles import rule_names
from tests.profiles.variants import broken_rules, ingest_variants, rules_of_an_object, table

PROFILE = "dc-audio"
LABEL = "skos:prefLabel"
MAKING, FILE, CARRIER = "crm:P94i_was_created_by", "crm:P165i_is_incorporated_in", "crm:P128i_is_carried_by"
WHEN = "crm:P4_has_time-span/crm:P82a_begin_of_the_begin"
SECONDS = "crm:P43_has_dimension/kg:seconds"
RELATORS = "http://id.loc.gov/vocabulary/relators/"
TITLE_FIELDS = [
    *("Work title", "Item title", "Collection title", "Product title", "Original species"),
    *("Broadcast title", "Short title", "Published series", "Unpublished series"),
]
RECORD = {"Title": "A talk", "Type": "Sound"}
FULL = dict.fromkeys(TITLE_FIELDS, "Evenings") | {
    "id": "A1",
    "Title": "A quartet",
    "Subject": "chamber music; quartets",
    "Description": "Played twice.",
    "Creator": "Example Sound Archive",
    "Publisher": "Example Sound Archive",
    "Contributor": "Beethoven, Ludwig van, 1770-1827; Quatuor Pascal",
    "Role": "CMP; Performer",
    "Date": "2009-03-01; 2012",
    "Type": "http://purl.org/dc/dcmitype/Sound",
    "Format": "audio/wav",
    "Identifier": "C1/2 | https://example.org/a1 | https://example.org/a1.wav",
    "Source": "Tape C1",
    "Language": "fr",
    "Relation": "https://example.org/a2",
    "Coverage": "Viennese classicism",
    "Rights": "All rights reserved.",
    "Alternative": "Un quatuor",
    "Extent": "0:02, 16,044 bytes",
    "extentOriginal": "2 reels, 7.5 in/s; 30 min",
    "Spatial": "Paris",
    "Coordinates": "48.85, 2.35",
    "Temporal": "A public rehearsal",
    "Created": "1952-05-06; 1953",
    "File": "audio/a.wav",
}
BREAKS = {
    "title-required": {"Title": ""},
    "title-once": {"Title": ["A talk", "Une causerie"]},
    "creator-is-the-archive": {"Creator": "Beethoven, Ludwig van, 1770-1827"},
    "contributor-has-role": {"Contributor": "Ash, Ann (speaker); Birch, Bo"},
    "role-is-a-relator": {"Contributor": "Nightingale", "Role": "species"},
    "recording-type-value": {"Type": "Jazz"},
    "format-is-of-the-file": {"Format": "78 rpm shellac disc"},
    "one-size": {"File": "audio/a.wav", "Extent": "12 bytes"},
    "one-file": {"File": ["audio/a.wav", "audio/b.wav"]},
    "checksum-is-sha256": {"File": "audio/a.wav", "Checksum": "900150983cd24fb0d6963f7d28e17f72"},
    "checksum-agrees": {"File": "audio/a.wav", "Checksum": "0" * 64},
}
XML = """<?xml version="1.0"?>
<records xmlns:dcterms="http://purl.org/dc/terms/" xmlns:dc="http://purl.org/dc/elements/1.1/"
    xmlns:marcrel="http://id.loc.gov/vocabulary/relators/">
  <record><dc:identifier>X1</dc:identifier><dc:identifier>C7</dc:identifier>
    <dc:title xml:lang="en">A quartet</dc:title>
    <dcterms:contributor>
      <marcrel:CMP>Beethoven, Ludwig van, 1770-1827</marcrel:CMP>
      <marcrel:PRF>Quatuor Pascal</marcrel:PRF>
    </dcterms:contributor></record>
  <record><dcterms:identifier>X2</dcterms:identifier><itemTitle>A dialogue</itemTitle>
    <dcterms:contributor>
      <marcrel:SPK>Greer, Germaine, 1939- (female)</marcrel:SPK>
      <marcrel:SPK>McCulloch, Joseph, 1908-1990 (male)</marcrel:SPK>
    </dcterms:contributor>
    <dcterms:contributor><machine>Bells</machine></dcterms:contributor>
    <dc:contributor role="rcd">Ash, Ann</dc:contributor></record>
</records>"""
SHARES = f"""SELECT ?name ?role ?link {{ [] crm:P9_consists_of ?share . ?share crm:P2_has_type ?type ;
    (crm:P11_had_participant|crm:P15_was_influenced_by)/{LABEL} ?name .
    ?type {LABEL} ?role OPTIONAL {{ ?type skos:exactMatch ?link }} }}"""


@pytest.fixture
def digest(catalogue):
    """Writes two sound files of one size, and gives the SHA-256 of the first."""
    (catalogue.folder / "audio").mkdir()
    for name in "ab":
        with wave.open(str(catalogue.folder / f"audio/{name}.wav"), "wb") as sound:
            sound.setparams((1, 1, 8000, 0, "NONE", ""))
            sound.writeframes(name.encode() * 16000)
    return hashlib.sha256((catalogue.folder / "audio/a.wav").read_bytes()).hexdigest()


@pytest.mark.parametrize(("engine", "write"), list(zip(ENGINES, (table, json.dumps), strict=True)))
def test_the_full_record(catalogue, shared, digest, engine, write):
    pytest.importorskip(engine)
    record = FULL | {"Checksum": f"SHA256:{digest.upper()}"}
    name = "records.csv" if write is table else "records.json"
    result = catalogue.ingest(write([record]), name=name, profile=PROFILE, engine=engine)
    assert (result.added, result.problems, result.unused_fields) == (1, (), {})
    expected = {
        "dcterms:title": ["A quartet"],
        "dcterms:alternative": ["Un quatuor"],
        f"dcterms:subject/{LABEL}": ["chamber music", "quartets"],
        "dcterms:description": ["Played twice."],
        f"dcterms:publisher/{LABEL}": ["Example Sound Archive"],
        f"dcterms:type/{LABEL}": ["Sound"],
        "dcterms:source": ["Tape C1"],
        "dcterms:language": ["/id/concept/language/fr"],
        "dcterms:relation": ["https://example.org/a2"],
        "dcterms:coverage": ["Viennese classicism"],
        f"crm:P137_exemplifies/{LABEL}": ["Viennese classicism"],
        "dcterms:rights": ["All rights reserved."],
        "dcterms:creator|dcterms:format|dcterms:extent": [],
        f"dcterms:contributor/{LABEL}": ["Beethoven, Ludwig van", "Quatuor Pascal"],
        f"{MAKING}/crm:P11_had_participant/{LABEL}": ["Quatuor Pascal"],
        f"{MAKING}/crm:P15_was_influenced_by/{LABEL}": ["Beethoven, Ludwig van"],
        f"{MAKING}/{WHEN}": ["1952-05-06T00:00:00Z"],
        "kg:significantDate/rdfs:label": ["1953"],
        f"{MAKING}/crm:P7_took_place_at/crm:P168_place_is_defined_by": ["POINT(2.35 48.85)"],
        "dcterms:temporal": ["A public rehearsal"],
        f"{MAKING}/crm:P10_falls_within/rdfs:label": ["A public rehearsal"],
        "kg:extentOriginal": ["2 reels, 7.5 in/s; 30 min"],
        f"{CARRIER}/{SECONDS}": ["1800"],
        f"{FILE}/{MAKING}/crm:P14_carried_out_by/{LABEL}": ["Example Sound Archive"],
        f"{FILE}/{MAKING}/{WHEN}": ["2009-03-01T00:00:00Z"],
        f"{FILE}/dcterms:date": ["2012"],
        f"{FILE}/dcterms:format": ["audio/wav"],
        f"{FILE}/la:access_point": ["https://example.org/a1.wav"],
        f"{FILE}/{SECONDS}": ["2"],
        f"{FILE}/premis:size": ["16044"],
        f"{FILE}/premis:fixity/rdf:value": [digest],
    }
    assert {path: catalogue.at("A1", path) for path in expected} == expected
    assert Ontologies(shared).faults(catalogue.snapshot.open()) == set()
    template = (BUNDLED / "examples/templates/dc-audio.csv").read_text(encoding="utf-8")
    assert set(template.strip().split(",")) == set(record)


@pytest.mark.usefixtures("digest")
@pytest.mark.parametrize("engine", ENGINES)
def test_each_rule_fails_alone(catalogue, engine):
    pytest.importorskip(engine)
    found = broken_rules(catalogue, PROFILE, RECORD, [{}, *BREAKS.values()], engine=engine)
    assert found == [set(), *({rule} for rule in BREAKS)]
    assert {*BREAKS, "record-type"} == rule_names(PROFILE)
    assert {
        ("warning", "contributor-has-role", 6, "Contributor", "Birch, Bo"),
        ("warning", "role-is-a-relator", 7, "Role", "species"),
        ("violation", "checksum-agrees", 13, "Checksum", "0" * 64),
    } <= set(catalogue.findings())


@pytest.mark.parametrize("engine", ENGINES)
def test_an_own_mapping_must_make_recordings(catalogue, engine):
    pytest.importorskip(engine)
    assert rules_of_an_object(catalogue, PROFILE, engine) == {"record-type"}


def test_an_md5_beside_the_right_sha_256_only_warns(catalogue, digest):
    change = BREAKS["checksum-is-sha256"] | {"SHA-256": digest}
    assert broken_rules(catalogue, PROFILE, RECORD, [change]) == [{"checksum-is-sha256"}]


def test_the_printed_xml(catalogue):
    result = catalogue.ingest(XML, name="records.xml", profile=PROFILE)
    assert (catalogue.ids(), result.unused_fields) == (["X1", "X2"], {})
    assert catalogue.select(SHARES) == [
        ("Ash, Ann", "recordist@en", f"{RELATORS}rcd"),
        ("Beethoven, Ludwig van", "composer@en", f"{RELATORS}cmp"),
        ("Bells", "machine", ""),
        ("Greer, Germaine", "speaker@en", f"{RELATORS}spk"),
        ("McCulloch, Joseph", "speaker@en", f"{RELATORS}spk"),
        ("Quatuor Pascal", "performer@en", f"{RELATORS}prf"),
    ]
    people = f"""SELECT ?name ?gender (YEAR(?born) AS ?birth) (YEAR(?died) AS ?death) {{
        ?person a crm:E21_Person ; {LABEL} ?name ; crm:P2_has_type/{LABEL} ?gender ;
            crm:P98i_was_born/{WHEN} ?born OPTIONAL {{ ?person crm:P100i_died_in/{WHEN} ?died }} }}"""
    assert catalogue.select(people) == [
        ("Greer, Germaine", "female", "1939", ""),
        ("McCulloch, Joseph", "male", "1908", "1990"),
    ]
    assert [(one[0], one[1], one[4]) for one in catalogue.findings()] == [
        ("warning", "role-is-a-relator", "machine")
    ]


def test_contributors_in_json(catalogue):
    contributors = [
        "Ash, Ann (female) (singer, lyricist)",
        {"name": "Birch, Bo", "role": f"{RELATORS}ivr"},
        {"marcrel:IVE": ["Cole, Cy"]},
    ]
    record = {"dc:identifier": "J1", "dc:title": "A song", "contributor": contributors}
    assert catalogue.ingest(json.dumps([record]), name="records.json", profile=PROFILE).problems == ()
    assert [(name, link[-3:]) for name, _, link in catalogue.select(SHARES)] == [
        *(("Ash, Ann", "lyr"), ("Ash, Ann", "sng"), ("Birch, Bo", "ivr"), ("Cole, Cy", "ive"))
    ]
    assert len(catalogue.at("J1", f"{MAKING}/crm:P11_had_participant")) == 3


def test_the_relators_are_the_official_ones_and_each_is_found_by_code_and_by_name(catalogue, shared):
    quads = parse(path=shared / "standards/ontologies/marc-relators-mads.ttl", format=RdfFormat.TURTLE)
    official = {
        q.subject.value: q.object.value for q in quads if q.predicate.value.endswith("authoritativeLabel")
    }
    with (BUNDLED / "ontology/marc-relators.csv").open(encoding="utf-8") as file:
        assert {RELATORS + row["Code"]: row["Name"] for row in csv.DictReader(file)} == official
    spellings = [[link[-3:].upper() for link in official], list(official.values())]
    changes = [{"Contributor": "Ash, Ann", "Role": "; ".join(roles)} for roles in spellings]
    changes += [{"Contributor": "Birch, Bo (ART) (CON)"}]
    assert ingest_variants(catalogue, PROFILE, RECORD, changes).problems == ()
    links = f"{MAKING}/crm:P9_consists_of/crm:P2_has_type/skos:exactMatch"
    assert [catalogue.at(number, links) for number in (0, 1)] == [sorted(official)] * 2
    assert catalogue.at(2, links) == [f"{RELATORS}art", f"{RELATORS}con"]


def test_a_mistake_in_a_workspace_s_relators(catalogue):
    catalogue.write("workspace/ontology/marc-relators.csv", "Code,Name\nbird,Bird\n")
    with pytest.raises(KgError, match="row 2: a relator has a code of three"):
        ingest_variants(catalogue, PROFILE, RECORD, [{}])


def test_the_title_falls_back_in_order_and_is_marked_as_derived(catalogue):
    changes = [{field: f"From {field}" for field in TITLE_FIELDS[start:]} for start in range(9)]
    changes += [
        {"Title": "[no title]", "Work title": "Unused"},
        {"Item title": ["One", "Two"], "Short title": "2"},
    ]
    assert broken_rules(catalogue, PROFILE, {"Type": "Sound"}, changes) == [set()] * 10 + [{"title-once"}]
    derived = """SELECT ?id ?title ?field { ?work dcterms:identifier ?id ; dcterms:title ?title
        OPTIONAL { ?work crm:P140i_was_attributed_by [ kg:derived true ; dcterms:source ?field ] } }"""
    assert catalogue.select(derived) == [
        *((str(number), f"From {field}", field) for number, field in enumerate(TITLE_FIELDS)),
        ("9", "[no title]", ""),
    ]


def test_extents_and_positions(catalogue):
    position = f"{MAKING}/crm:P7_took_place_at/({LABEL}|crm:P168_place_is_defined_by)"
    figures = f"{FILE}/({SECONDS}|premis:size)"
    cases = [
        ({"Extent": "3 minutes, 25 seconds"}, figures, ["205"]),
        ({"Extent": "00:03:25 (34.5 MB)"}, figures, ["205"]),
        ({"Extent": ["75:10", "900 bytes"]}, figures, ["4510", "900"]),
        ({"extentOriginal": "30 cm, 78 rpm"}, f"{CARRIER}/crm:P43_has_dimension/kg:centimetres", ["30"]),
        ({"Spatial": "Soho (51.51, -0.13)"}, position, ["POINT(-0.13 51.51)", "Soho"]),
        ({"Spatial": "east=3.72; north=51.05; name=Ghent"}, position, ["Ghent", "POINT(3.72 51.05)"]),
        (
            {"Spatial": "Oslo", "Latitude": "59.9", "Longitude": "10.7"},
            position,
            ["Oslo", "POINT(10.7 59.9)"],
        ),
        ({"Spatial": "Studios (1, 2)"}, position, ["Studios (1, 2)"]),
        ({"Extent": "1 cassette"}, f"{FILE}/dcterms:extent", ["1 cassette"]),
    ]
    ingest_variants(catalogue, PROFILE, RECORD, [change for change, _, _ in cases])
    assert [catalogue.at(n, path) for n, (_, path, _) in enumerate(cases)] == [case[2] for case in cases]
    assert [(one[0], *one[3:]) for one in catalogue.findings()] == [("warning", "Extent", "1 cassette")]


def test_a_checksum_is_only_stated_without_the_file_and_a_changed_file_is_caught(catalogue, digest):
    changes = [{"File": "audio/a.wav"}, {"File": "gone.wav"}]
    result = ingest_variants(catalogue, PROFILE, RECORD | {"Checksum": digest}, changes)
    assert result.problems == () and any("gone.wav" in notice for notice in result.notices)
    assert [catalogue.at(1, f"{FILE}/{way}") for way in ("premis:fixity", "kg:statedChecksum")] == [
        [],
        [digest],
    ]
    catalogue.write("audio/a.wav", "damaged")
    assert broken_rules(catalogue, PROFILE, RECORD | {"Checksum": digest}, changes) == [
        {"checksum-agrees"},
        set(),
    ]
