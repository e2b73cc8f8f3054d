"""The MultiMatch profile, in the schema's own element names."""

from pathlib import Path

import pytest

from tests.catalogue import Catalogue
from tests.ontologies import Ontologies
from tests.profiles import rule_names, rules_by_place

FULL = Path(__file__).with_name("multimatch") / "full.xml"
ENGINES = ["shacl", "pyshacl"]
MADE = "(crm:P108i_was_produced_by|crm:P94i_was_created_by)"
SAID = "crm:P140i_was_attributed_by"


@pytest.fixture(scope="module", params=ENGINES)
def full(request, tmp_path_factory):
    catalogue = Catalogue(tmp_path_factory.mktemp("full"))
    result = catalogue.workspace.ingest(FULL, source="s", profile="multimatch", engine=request.param)
    assert (result.added, catalogue.findings(), dict(result.unused_fields)) == (16, [], {})
    return catalogue


def item(name):
    return f"/id/item/s/{name}"


PINNED = [
    ("photo", "rdfs:label", ["Portrait@en"]),
    ("photo", "dcterms:title", ["Portrait@en", "Ritratto@it"]),
    ("photo", f"{SAID}/kg:translatedFrom/skos:notation", ["en", "it"]),
    ("photo", "dcterms:source", ["Library"]),
    ("photo", "dcterms:description", ["A portrait.@en"]),
    ("photo", "schema:keywords/skos:prefLabel", ["beard", "hat"]),
    ("photo", "crm:P65_shows_visual_item/crm:P67_refers_to/geo:hasGeometry/geo:asWKT", ["POINT(12.5 41.9)"]),
    ("photo", "crm:P53_has_former_or_current_location/skos:prefLabel", ["Florence"]),
    ("photo", "dcterms:format", ["18 x 24 cm"]),
    ("photo", "(dcterms:publisher|dcterms:rightsHolder)/skos:prefLabel", ["Library", "Press"]),
    ("photo", "kg:copyrighted|dcterms:rights|dcterms:license", ["Ask first.", "true", "© Library"]),
    ("photo", "kg:hasRepresentation", [item("scan")]),
    ("photo", "crm:P62_depicts", [item("painter")]),
    ("photo", "dcterms:relation", [item("page"), "http://www.x.test"]),
    ("book", f"{MADE}/crm:P14_carried_out_by", [item("painter")]),
    ("book", "dcterms:language/skos:notation", ["es"]),
    ("talk", "schema:transcript", ["Good evening.@en"]),
    ("talk", "dcterms:contributor", [item("painter")]),
    ("film", "kg:transcriptFile", ["http://x.test/film.xml"]),
    ("film", "dcterms:creator", [item("studio")]),
    ("painter", "skos:prefLabel", ["Ann Ash"]),
    ("painter", "crm:P2_has_type/skos:prefLabel", ["Creator", "German", "female"]),
    (
        "painter",
        "crm:P1_is_identified_by/crm:P190_has_symbolic_content",
        ["500", "A. Ash", "Ann Ash", "painter"],
    ),
    ("painter", "dcterms:subject/skos:prefLabel", ["Expressionism"]),
    ("painter", f"{SAID}/kg:subjectCategory", ["period_style"]),
    ("painter", "(crm:P98i_was_born|crm:P100i_died_in)/crm:P4_has_time-span/rdfs:label", ["1867", "1956"]),
    ("painter", "(crm:P98i_was_born|crm:P100i_died_in)/crm:P7_took_place_at/skos:prefLabel", ["Kiel", "Ulm"]),
    ("painter", "crm:P107i_is_current_or_former_member_of", [item("studio")]),
    ("painter", "foaf:depiction", ["http://x.test/ann.jpg"]),
    ("scan", "schema:thumbnailUrl", ["http://x.test/small.jpg"]),
    ("scan", "crm:P43_has_dimension/rdfs:label", ["600 px", "800 px"]),
    ("scan", "edm:isRepresentationOf|foaf:depicts", [item("painter"), item("photo")]),
    ("mpeg", "kg:streamed|kg:audioChannels|kg:samplingRate", ["2", "44100", "true"]),
    ("mpeg", "schema:bitrate|kg:frameRate", ["128 kbps", "25"]),
    ("pdf", f"rdfs:label|{SAID}/kg:derived", ["Digital text@en", "true"]),
    ("show", "crm:P4_has_time-span/rdfs:label|crm:P7_took_place_at/skos:prefLabel", ["1937", "Munich"]),
    (
        "site",
        "foaf:homepage|schema:relatedLink|kg:pageContent",
        ["http://www.x.test", "http://y.test/", "site.html"],
    ),
    (
        "page",
        "foaf:page|kg:dateCaptured|dcterms:modified",
        ["2007-12-10", "2008-01-02", "http://x.test/page"],
    ),
    ("page", "dcterms:creator/skos:prefLabel", ["Bo Birch"]),
    ("news", "kg:feedStatus|kg:feedEngine|kg:feedQuery", ["Finder", "art", "lasting"]),
    ("news", "dcterms:hasPart", [item("episode")]),
    ("episode", "crm:P165i_is_incorporated_in/la:access_point", ["http://x.test/1.mp3"]),
]


def test_the_values_of_the_full_file(full):
    assert [(name, path, full.at(name, path)) for name, path, _ in PINNED] == PINNED


def test_the_full_file_keeps_to_the_ontologies(full, shared):
    assert Ontologies(shared).faults(full.snapshot.open()) == set()


def test_the_two_subjects_of_diagram_1(full):
    said = f"""SELECT ?label ?manual ?reliability ?source ?classifier ?category {{ ?work {SAID} [
        crm:P141_assigned/skos:prefLabel ?label ; kg:manual ?manual ; kg:reliability ?reliability ;
        dcterms:source ?source ; kg:classifier ?classifier ; kg:subjectCategory ?category ] }}"""
    assert full.select(said) == [
        ("Cervantes@es", "true", "1", "MMTop40", "gold", "creator"),
        ("Harry Mulisch@en", "false", "0.2", "BGThesaurus", "SVM", "creator"),
    ]
    assert full.at("photo", "dcterms:subject/skos:prefLabel") == ["Cervantes@es"]


def test_painter_and_photographer_made_different_things_whichever_end_says_so(full):
    for name, maker, year in (("photo", "studio", "1950"), ("photo#content-work_shown-1", "painter", "1910")):
        assert (
            full.at(name, "dcterms:creator")
            == full.at(name, f"{MADE}/crm:P14_carried_out_by")
            == [item(maker)]
        )
        assert full.at(name, "dcterms:created") == [year]
    assert full.at("painter", "foaf:made") == [item("book"), item("photo#content-work_shown-1")]


def two(name, first="1", second="2", attributes=""):
    return "".join(f"<{name} {attributes}>{text}</{name}>" for text in (first, second))


def two_links(name, attributes=""):
    return two(name, "http://x.test/1", "http://x.test/2", attributes)


HOME, URI, PREFERRED = "<Homepage>http://x.test/</Homepage>", "<URI>http://x.test/</URI>", 'preferred="true"'
SOUND = {
    "streamed": two("Streamed", "yes", "no"),
    **{name: two(name) for name in ("audio_channels", "sampling_rate", "bit_rate", "frame_rate")},
}
PICTURE = {"thumbnail_link": two_links("Thumbnail"), "height": two("Height"), "width": two("Width")}
LIFE = {
    "actor_gender": two("Gender", "male", "female"),
    "born": two("DateOfBirth", "1900", "1901"),
    "died": two("DateOfDeath", "1900", "1901"),
    "birth_place": two("PlaceOfBirth", "Ulm", "Kiel"),
    "death_place": two("PlaceOfDeath", "Ulm", "Kiel"),
}
CONTENT = {"page_content": two("Content")}
PAGE = CONTENT | {"creator": two("Author", "Ann Ash", "Bo Birch")}
# An entity, what it must have, and the elements that it may have only once.
ONCE = [
    ("digital_audio", "", SOUND),
    ("digital_still_image", "", PICTURE),
    ("digital_video", "", SOUND | PICTURE),
    ("person", "", LIFE),
    ("event", "", {"language": two("Language", "eng", "ita")}),
    *((entity, HOME, CONTENT | {"homepage": two_links("Homepage")}) for entity in ("website", "feed")),
    ("webpage", URI, PAGE | {"url": two_links("URI")}),
    ("feed_item", URI + HOME, PAGE | {"url": two_links("URI"), "homepage": two_links("FeedHomepage")}),
]
BROKEN = {
    **{
        f"{entity}-{element}-once": (entity, needed + twice)
        for entity, needed, elements in ONCE
        for element, twice in elements.items()
    },
    "event-language-required": ("Event", ""),
    "website-homepage-required": ("Website", ""),
    "feed-homepage-required": ("Feed", ""),
    "webpage-url-required": ("Webpage", ""),
    "feed_item-url-required": ("FeedItem", HOME),
    "feed_item-homepage-recommended": ("FeedItem", URI),
    "entity": ("Catalogue", "<Title>a</Title>"),
    "manual": ("Text", '<Subject manual="perhaps">a</Subject>'),
    "reliability": ("Text", '<Subject reliability="1.5">a</Subject>'),
    "preferred": ("Text", '<Title preferred="rather">a</Title>'),
    "category": ("Text", '<Subject category="mood">a</Subject>'),
    **{
        f"one-preferred-{name}": ("Person", two(name, "a", "b", PREFERRED))
        for name in ("title", "description", "type", "nationality")
    },
    "one-preferred-depiction": ("Person", two_links("Depiction", PREFERRED)),
    "one-preferred-webpage": ("Text", two_links("RelatedWebpage", PREFERRED)),
    "one-preferred-website": ("Text", two_links("RelatedWebsite", PREFERRED)),
}


def ingest_lines(catalogue, entities, **options):
    """Ingests an entity a line, and gives the rules that each one broke."""
    lines = [
        f"<{name}><Identifier>r{n}</Identifier>{body}</{name}>" for n, (name, body) in enumerate(entities)
    ]
    catalogue.ingest("<all>" + "\n".join(lines) + "</all>", name="r.xml", profile="multimatch", **options)
    found = rules_by_place(catalogue)
    return [found.get(("r.xml", row), set()) for row in range(1, len(lines) + 1)]


@pytest.mark.parametrize("engine", ENGINES)
def test_each_rule_can_be_broken_alone(catalogue, engine):
    assert set(BROKEN) == rule_names("multimatch")
    found = ingest_lines(catalogue, BROKEN.values(), engine=engine)
    assert dict(zip(BROKEN, found, strict=True)) == {rule: {rule} for rule in BROKEN}


@pytest.mark.parametrize("engine", ENGINES)
def test_the_limits_of_reliability_and_both_spellings_of_the_categories(catalogue, engine):
    categories = "Creator Period/Style Place Time Artwork Exhibition period_style place_time artwork_name"
    good = ['reliability="0"', 'reliability="1"', *(f'category="{name}"' for name in categories.split())]
    bad = ['reliability="-0.1"', 'reliability="1.01"', 'reliability="high"']
    entities = [("Text", f"<Subject {attribute}>a</Subject>") for attribute in good + bad]
    assert ingest_lines(catalogue, entities, engine=engine) == [set()] * len(good) + [{"reliability"}] * len(
        bad
    )


def test_an_element_of_another_entity_is_a_note(catalogue):
    entities = [("Person", "<RightsHolder>Heirs</RightsHolder>"), ("Text", "<DateOfBirth>1900</DateOfBirth>")]
    assert ingest_lines(catalogue, entities) == [{"no-place"}] * 2
    assert catalogue.at("r1", "crm:P67i_is_referred_to_by/crm:P190_has_symbolic_content") == ["Born: 1900"]


def test_an_entity_without_an_identifier_is_held(catalogue):
    text = "<all><Person><Name>Ann</Name></Person><Text><Identifier>1</Identifier></Text></all>"
    result = catalogue.ingest(text, name="r.xml", profile="multimatch")
    assert (result.held, catalogue.ids()) == (1, ["1"])
