"""CARARE records in the graph."""

import pytest
from lxml import etree

from kg.datafiles import BUNDLED, read_text
from kg.lift.relations import Relations
from kg.mapping.loader import load_mapping
from tests.catalogue import BASE, Catalogue
from tests.full_record import TABLE
from tests.ontologies import Ontologies
from tests.profiles.carare_xml import (
    ASSET,
    FOLDER,
    RESOURCE,
    document,
    find,
    full_record,
    replace,
    schema,
    small_record,
)

VERSIONS = ("1.0.6.1", "2.0.0", "2.0.1", "2.0.6")
XS = "{http://www.w3.org/2001/XMLSchema}"
DEMO = BUNDLED / "examples/demo/carare/sites.xml"
ITEM = "/id/item/s"
NAME = "skos:prefLabel"
TEXT = "crm:P190_has_symbolic_content"
SAID = "crm:P67i_is_referred_to_by"
FILE, EVENT, SOURCE = "crm:P129i_is_subject_of", "crm:P12i_was_present_at", "crm:P70i_is_documented_in"
TERMS = f"{FILE}/crm:P104_is_subject_to/crm:P148_has_component"
MADE = "crm:P108i_was_produced_by/crm:P4_has_time-span"
WKT = "dcterms:spatial/geo:hasGeometry/geo:asWKT"


@pytest.fixture(scope="module")
def full(tmp_path_factory):
    catalogue = Catalogue(tmp_path_factory.mktemp("carare"))
    catalogue.result = catalogue.workspace.ingest(FOLDER, source="s")
    return catalogue


def ingest(catalogue, *records, name="records.xml", **options):
    return catalogue.ingest(document(*records), name=name, **options)


def rules(catalogue):
    return sorted(rule for _, rule, *_ in catalogue.findings())


@pytest.mark.parametrize(
    ("path", "version"),
    [(FOLDER / "full.xml", "1.0.6.1"), (DEMO, "1.0.6.1"), (FOLDER / "version-2.xml", "2.0.6")],
)
def test_the_inputs_pass_the_official_schemas(shared, path, version):
    assert schema(shared, version).validate(etree.parse(path))


def declared(node, root, path):
    """The path of every text and attribute below a node of a schema."""
    named = {one.get("name"): one for one in root if one.tag in (f"{XS}complexType", f"{XS}group")}
    for child in node.iterchildren(f"{XS}*"):
        below = (*path, child.get("name")) if child.tag == f"{XS}element" else path
        base = named.get(child.get("type") or child.get("base") or child.get("ref"))
        found = [one for part in (child, base) if part is not None for one in declared(part, root, below)]
        yield from found
        if child.tag == f"{XS}attribute":
            yield (*path, f"@{child.get('name')}")
        elif below != path and all(one[len(below)].startswith("@") for one in found):
            yield below


def schema_paths(shared, version):
    root = etree.parse(shared / f"standards/xsd/carare/carare-v{version}.xsd").getroot()
    paths = declared(root.find(f"{XS}element[@name='carare']"), root, ())
    return {path for path in paths if path[-1] != "@lang"}


@pytest.mark.parametrize("version", VERSIONS)
def test_the_mapping_reads_every_element_and_attribute_of_the_schema(shared, version):
    mapping = load_mapping(read_text(BUNDLED / "mappings/carare.yaml"), "carare", TABLE)
    paths = (path.full.split(".") for rule in mapping.all_rules() for path in rule.columns)
    read = {tuple(step for step in path if step != "0") for path in paths}
    wanted = schema_paths(shared, version)
    assert len(wanted) > 300
    assert wanted - read == set()


def test_the_full_record_has_every_element_of_the_schema(shared):
    elements = (path[:-1] if path[-1].startswith("@") else path for path in schema_paths(shared, "1.0.6.1"))
    given = {etree.QName(one).localname for one in full_record().iter()}
    assert {name for path in elements for name in path} <= given


def test_the_full_records_conform_and_are_known_by_their_namespace(full, shared):
    assert (full.ids(), full.findings(), full.result.unused_fields) == (["HA-1", "T-1"], [], {})
    assert Ontologies(shared).faults(full.snapshot.open()) == set()


def test_the_full_records_conform_under_the_other_engine(catalogue):
    result = catalogue.workspace.validate(FOLDER, DEMO, source="s", engine="pyshacl")
    assert (result.added, result.problems) == (5, ())


def test_every_text_is_published_but_for_contact_details(full):
    published = "\n".join(full.triples())
    texts = {
        (one.text or "").strip() for path in FOLDER.glob("*.xml") for one in etree.parse(path).iter("{*}*")
    }
    assert "PRIVATE" not in published
    assert {text for text in texts if text not in published and "PRIVATE" not in text} == set()


@pytest.mark.parametrize(
    ("path", "expected"),
    [
        ("a", ["http://www.cidoc-crm.org/cidoc-crm/E24_Physical_Human-Made_Thing"]),
        ("rdfs:label", ["Example Lightship@en"]),
        ("dcterms:title", ["Example Lightship@en", "Phare Exemple@fr"]),
        (
            f"crm:P1_is_identified_by/{TEXT}",
            ["C-1", "Example Lightship@en", "HA-1", "MON-77", "Phare Exemple@fr"],
        ),
        ("dcterms:description", ["A lightship that lies on the beach.@en"]),
        ("dcterms:type/(skos:prefLabel|skos:altLabel)", ["light vessel@en", "lightship@en"]),
        ("dcterms:type/skos:exactMatch", ["http://example.org/thesaurus/7"]),
        ("dcterms:type/skos:inScheme", ["/id/concept/example-org-thesaurus"]),
        (f"crm:P45_consists_of/{NAME}", ["oak@en"]),
        ("dcterms:created", ["early 19th century"]),
        (f"{MADE}/crm:P82a_begin_of_the_begin", ["1820-01-01T00:00:00Z"]),
        (f"{MADE}/crm:P82b_end_of_the_end", ["1825-12-31T23:59:59Z"]),
        (f"dcterms:temporal/{NAME}", ["Georgian@en"]),
        (f"{SAID}/kg:scientificDate", ["1250 bp +/-30 PBN-1675@en"]),
        (f"{SAID}/kg:datingMethod/{NAME}", ["radiocarbon dating@en"]),
        ("dcterms:creator", ["/id/agent/s/P-1"]),
        ("dcterms:creator/(skos:prefLabel|skos:altLabel)", ["Ada Builder", "Adelaide Builder"]),
        (f"dcterms:creator/crm:P98i_was_born/crm:P7_took_place_at/{NAME}", ["Northport@en"]),
        (f"crm:P108i_was_produced_by/crm:P9_consists_of/crm:P2_has_type/{NAME}", ["architect@en"]),
        (f"kg:associatedWith/{NAME}", ["Kit Keeper"]),
        (f"crm:P41i_was_classified_by/crm:P42_assigned/{NAME}", ["II*@en", "Protected wreck@en"]),
        ("crm:P41i_was_classified_by/kg:inForce/crm:P82a_begin_of_the_begin", ["1955-06-01T00:00:00Z"]),
        (f"crm:P34i_was_assessed_by/crm:P141_assigned/{NAME}", ["part destroyed@en"]),
        ("crm:P34i_was_assessed_by/dcterms:relation/dcterms:identifier", ["EV-1"]),
        ("crm:P43_has_dimension/(kg:centimetres|kg:measuredPart)", ["150", "Base"]),
        (
            "crm:P43_has_dimension/crm:P2_has_type",
            ["/ns#approximate", "http://vocab.getty.edu/aat/300055644"],
        ),
        (f"{SAID}/kg:constructionMethod/{NAME}", ["clinker@en"]),
        (f"{SAID}/crm:P67_refers_to/kg:mannerOfLoss", ["ran aground@en"]),
        (f"crm:P50_has_current_keeper/{NAME}", ["Example Harbour Trust"]),
        ("dcterms:spatial/(skos:prefLabel|skos:altLabel)", ["Example Sands@en", "Olde Sandes@en"]),
        (
            f"dcterms:spatial/crm:P89_falls_within+/{NAME}",
            ["England@en", "Sandby@en", "Shropshire@en", "United Kingdom@en"],
        ),
        (f"{SAID}/schema:address/schema:postalCode", ["EXACT 1AB"]),
        (f"dcterms:isPartOf/{NAME}", ["Wrecks and lights@en"]),
        (f"{SOURCE}/crm:P94i_was_created_by/dcterms:date", ["1981-04-05"]),
        (f"{SOURCE}/dcterms:creator/{NAME}", ["Wyn Writer"]),
        (f"{SOURCE}/dcterms:identifier", ["REF-1"]),
        ("foaf:depiction", ["http://example.org/1.jpg"]),
        (f"{FILE}/dcterms:identifier", ["DR-1"]),
        (f"{FILE}/dcterms:creator/{NAME}", ["Pat Lens"]),
        (f"{FILE}/dcterms:created", ["2009-03-02"]),
        (f"{FILE}/dcterms:license", ["http://creativecommons.org/publicdomain/mark/1.0/"]),
        (f"{FILE}/dcterms:language", ["/id/concept/language/fr"]),
        (f"{FILE}/edm:isRepresentationOf", [f"{ITEM}/HA-1"]),
        (f"{TERMS}/schema:creditText", ["© Example Picture Library@en"]),
        ("dcterms:license|dcterms:rights", []),
        (f"{EVENT}/crm:P11_had_participant/a", ["http://www.cidoc-crm.org/cidoc-crm/E74_Group"]),
        (f"{EVENT}/crm:P4_has_time-span/crm:P82b_end_of_the_end", ["1998-04-30T23:59:59Z"]),
        (f"{EVENT}/kg:isEventOf", [f"{ITEM}/HA-1"]),
    ],
)
def test_the_full_record_in_the_graph(full, path, expected):
    assert full.at("HA-1", path) == expected


def test_points_boxes_and_lines_become_wgs_84_and_keep_their_original(full):
    shapes = full.at("HA-1", WKT)
    assert [shape.partition("(")[0] for shape in shapes] == ["LINESTRING", "POINT", "POINT", "POLYGON"]
    # Caister water tower, the Ordnance Survey's worked example
    assert list(map(float, shapes[1][6:-1].split())) == pytest.approx([1.716074, 52.658008], abs=1e-4)
    assert "x=651409.804; y=313177.450; z=500" in full.at(
        "HA-1", WKT.replace("geo:asWKT", "kg:originalGeometry")
    )


def test_version_2(full):
    assert full.at("T-1", "foaf:depiction") == ["http://example.org/v.png"]
    assert full.at("T-1", "kg:hasRepresentation/dcterms:identifier") == ["M-1", "V-1"]
    assert full.at("T-1", "kg:wasDigitizedBy/kg:hasCreated/kg:createdDerivative/dcterms:identifier") == [
        "V-1"
    ]
    assert full.at("T-1", f"dcterms:type/{NAME}") == ["tower@en"]
    assert full.at("T-1", f"dcterms:spatial/crm:P89_falls_within/crm:P2_has_type/{NAME}") == ["province@en"]
    assert [shape[:12] for shape in full.at("T-1", WKT)] == ["POINT(5.3872", "POLYGON((5.3"]


def test_a_coarsened_site_has_its_exact_position_in_no_triple(full, catalogue):
    catalogue.workspace.init()
    with (catalogue.workspace.path / "kg.toml").open("a", encoding="utf-8") as settings:
        settings.write("\n[sources.s]\ncoarsen_to_m = 1000\n")
    nameless = replace(
        small_record("nameless", f"{ASSET}/spatial/geometry"), f"{ASSET}/spatial/locationSet", ""
    )
    assert ingest(catalogue, full_record(), nameless).added == 2
    assert catalogue.findings() == []
    exact = ["EXACT", "6514", "6513", "3131", "17.25", "1.716", "52.658", "52.6579"]
    before, after = ("\n".join(one.triples()) for one in (full, catalogue))
    assert [text for text in exact if text in before] == exact
    assert [text for text in exact if text in after] == []
    assert len(catalogue.at("HA-1", WKT)) == 1
    assert catalogue.at("HA-1", WKT) == catalogue.at("nameless", WKT)


def test_the_specifications_dates_figures_and_positions(catalogue):
    def dated(record_id, xml):
        text = f"<temporal>{xml}</temporal>"
        return replace(small_record(record_id), f"{ASSET}/characters/temporal", text)

    def placed(record_id, system, xml):
        text = f"<spatial><spatialReferenceSystem>{system}</spatialReferenceSystem>{xml}</spatial>"
        return replace(small_record(record_id), f"{ASSET}/spatial", text)

    count = "<timeSpan><dimension><measurementUnit>years</measurementUnit><value>474</value><type>{}</type>"
    count += "</dimension></timeSpan>"
    point = "<cartographicReference><coordinates><x>51.641832</x><y>1.854589</y><z>500</z></coordinates>"
    gml = '<gml:Point srsName="urn:ogc:def:crs:EPSG::4326"><gml:pos>54.36 -2.93</gml:pos></gml:Point>'
    day = "<timeSpan><startDate>1981-04-05Z</startDate><endDate>1981-04-05+01:00</endDate></timeSpan>"
    shapes = "<dimensions><measurementType>oval</measurementType></dimensions><dimensions><measurementType>"
    shapes += "length</measurementType><units>metres</units><value>1.500</value></dimensions>"
    records = [
        *(dated(era, count.format(era)) for era in ("AD", "BCE", "BPE")),
        dated("decade", "<displayDate>1950s</displayDate>"),
        dated("words", "<displayDate>Neolithic</displayDate>"),
        dated("day", day),
        placed("point", "WGS84", f"{point}</cartographicReference>"),
        placed("gml", "WGS84", f"<geometry><entity><![CDATA[{gml}]]></entity></geometry>"),
        replace(
            small_record("size", f"{ASSET}/characters/dimensions"), f"{ASSET}/characters/dimensions", shapes
        ),
    ]
    assert ingest(catalogue, *records).added == len(records)
    assert all(rule.endswith("-recommended") for rule in rules(catalogue))
    starts = {
        name: [text[:-10] for text in catalogue.at(name, f"{MADE}/crm:P82a_begin_of_the_begin")]
        for name in ("AD", "BCE", "BPE", "decade", "words", "day")
    }
    assert starts == {
        **{"AD": ["0474-01-01"], "BCE": ["-0473-01-01"], "BPE": []},
        **{"decade": ["1950-01-01"], "words": [], "day": ["1981-04-05"]},
    }
    assert catalogue.at("words", f"{SAID}/kg:displayDate") == ["Neolithic@en"]
    assert catalogue.at("point", WKT) + catalogue.at("gml", WKT) == [
        "POINT(51.641832 1.854589)",
        "POINT(-2.93 54.36)",
    ]
    assert catalogue.at("size", "crm:P43_has_dimension/kg:centimetres") == ["150"]
    assert catalogue.at("size", f"{SAID}/kg:statedType") == ["length@en", "oval@en"]


def test_only_those_who_made_it_are_creators(catalogue):
    roles = ("creator", "architect", "sculptor", "custody", "repository", "curator", "inhabitant", "")
    actors = "".join(
        f"<actors><name>The {role or 'other'}</name><roles>{role}</roles></actors>" for role in roles
    )
    ingest(catalogue, replace(small_record("1", f"{ASSET}/actors"), f"{ASSET}/actors", actors))
    assert catalogue.at(1, f"dcterms:creator/{NAME}") == ["The architect", "The creator", "The sculptor"]
    assert len(catalogue.at(1, "kg:associatedWith")) == 5


def test_a_record_without_an_asset_is_a_set_of_resources(catalogue):
    with_id = replace(small_record("1", "activity/eventType"), ASSET, "")
    without = replace(small_record("2"), ASSET, "")
    del without.attrib["id"]
    ingest(catalogue, with_id, without)
    assert catalogue.ids() == ["C-1", "DR-1"]
    assert rules(catalogue) == ["asset-recommended", "asset-recommended", "carare_id-recommended"]
    assert catalogue.at("C-1", "rdfs:label") == ["The lightship at low tide@en"]
    assert catalogue.at("C-1", "a")[0] == "/ns#ResourceSet"
    assert catalogue.at("C-1", "crm:P148_has_component/la:access_point") == ["http://example.org/1.jpg"]
    assert catalogue.at("C-1", "crm:P67_refers_to/dcterms:identifier") == ["EV-1"]


def test_a_further_asset_keeps_its_own_values_and_pictures(catalogue):
    record, other = small_record("first"), find(small_record("second"), ASSET)
    find(other, "appellation/name").text = "La bouée"
    find(other, "characters/temporal/periodName").text = "Restauration"
    find(other, "recordInformation/language").text = "fr"
    find(record, ASSET).addnext(other)
    ingest(catalogue, relating(record, RESOURCE, "DR-1", "isRepresentationOf", "second"))
    assert (catalogue.ids(), rules(catalogue)) == (["first"], ["asset-once"])
    assert catalogue.at("first", "dcterms:title|foaf:depiction") == ["Phare Exemple@fr"]
    further = "kg:describedWith/(dcterms:identifier|dcterms:title|foaf:depiction)"
    assert catalogue.at("first", further) == ["La bouée@fr", "http://example.org/1.jpg", "second"]
    assert catalogue.at("first", f"kg:describedWith/dcterms:temporal/{NAME}") == ["Restauration@fr"]


def relating(record, holder, source, relation, target):
    fields = {"sourceOfRelation": source, "typeOfRelation": relation, "targetOfRelation": target}
    xml = "".join(f"<{name}>{text}</{name}>" for name, text in fields.items())
    return replace(record, f"{holder}/relations", f"<relations>{xml}</relations>")


def test_relations_resolve_across_files_in_any_order(tmp_path):
    part = relating(
        small_record("parthenon", f"{ASSET}/relations"), ASSET, "parthenon", "isPartOf", "acropolis"
    )
    graphs = []
    for number, records in enumerate([(part, small_record("acropolis")), (small_record("acropolis"), part)]):
        catalogue = Catalogue(tmp_path / str(number))
        ingest(catalogue, records[0], name="a.xml")
        assert rules(catalogue) == (["dangling"] if records[0] is part else [])
        ingest(catalogue, records[1], name="b.xml")
        assert (rules(catalogue), catalogue.at("acropolis", "dcterms:hasPart")) == ([], [f"{ITEM}/parthenon"])
        graphs.append(catalogue.triples())
    assert graphs[0] == graphs[1]


def test_a_resource_that_has_the_id_of_its_asset_represents_the_asset(catalogue):
    record = relating(small_record("7"), RESOURCE, "7", "isRepresentationOf", "7")
    find(record, f"{RESOURCE}/recordInformation/id").text = "7"
    other = relating(small_record("8", f"{ASSET}/relations"), ASSET, "8", "isRepresentedBy", "8")
    find(other, f"{RESOURCE}/recordInformation/id").text = "8"
    ingest(catalogue, record, other)
    for name in "78":
        assert catalogue.at(name, "kg:hasRepresentation") == [f"{ITEM}/{name}#digital_resource-1"]


def test_every_type_of_relation_is_known_and_has_an_inverse(shared, tmp_path):
    in_prose = """Is Derivative Of, Has Derivative, Is Next In Sequence, Is Previous in Sequence,
        Is Related To, Is Representation Of, Has Representation, Is Successor Of, Occurred At, Happened At,
        Was Present At, Has Part, Is Part of, hasEvent, Is Replica of, Is In Front Of,
        Is Behind, Is Above, Is Below, Is North Of, Is South Of, Is East Of, Is West Of, Same As"""
    in_version_2 = "wasDigitizedBy, dcRelation, nextInSequence, createdDerivative, hasCreated"
    xsd = etree.parse(shared / "standards/xsd/carare/carare-v1.0.6.1.xsd")
    listed = [one.get("value") for one in xsd.iter(f"{XS}enumeration")]
    assert "isRepricatedBy" in listed
    relations = Relations(tmp_path, BASE)
    found = {name: relations.find(name) for name in (*listed, *f"{in_prose},{in_version_2}".split(","))}
    assert [name for name, one in found.items() if one is None or one.inverse is None] == []


def test_the_mapping_works_under_other_shapes(catalogue):
    assert ingest(catalogue, replace(small_record("1"), RESOURCE, ""), profile="core").added == 1
    assert catalogue.at(1, "rdfs:label") == ["Phare Exemple@fr"]


def test_an_element_that_carare_does_not_have_is_reported(catalogue):
    record = replace(
        small_record("1"), f"{ASSET}/characters/heritageAssetType", "<monumentType>fort</monumentType>"
    )
    assert ingest(catalogue, record).unused_fields == {f"{ASSET}.characters.monumentType": 1}


def test_an_area_of_version_2_may_give_its_type_in_both_places(catalogue):
    area = f"{ASSET}/spatial/locationSet/geopoliticalArea"
    xml = '<geopoliticalArea type="NUTS 2">Tuscany</geopoliticalArea>'
    xml += "<geopoliticalAreaType>region</geopoliticalAreaType>"
    ingest(catalogue, replace(small_record("1", area), area, xml))
    assert catalogue.findings() == []
    assert catalogue.at(1, f"dcterms:spatial/crm:P89_falls_within/crm:P2_has_type/{NAME}") == ["region@en"]
