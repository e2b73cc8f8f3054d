"""The profiles filter-image and filter-resource: full records, each rule, and inheritance."""

import json

import pytest

from kg.datafiles import BUNDLED
from kg.validate.engines import ENGINES
from tests.ontologies import Ontologies
from tests.profiles import rule_names
from tests.profiles.variants import broken_rules, ingest_variants, rules_of_an_object, table

LABEL = "skos:prefLabel"
FILE = "crm:P138i_has_representation/la:digitally_shown_by"
IMAGE = {
    "Title": "The Last Supper",
    "Subject": "altarpieces (AAT)",
    "Description": "A wall painting.",
    "Resource Type": "Painting",
    "Format": "image/jpeg",
    "Format Filesize": "44667 bytes",
    "Rights": "Held by the centre.",
    "Originating LTSN": "LTSN Physical Sciences Subject Centre",
}
FULL_IMAGE = IMAGE | {
    "FILTER Identifier": "I1",
    "Title": "The Last Supper; Il Cenacolo",
    "Creator": "Leonardo, da Vinci, 1452-1519",
    "Publisher": "Ordnance Survey",
    "Donor Name": "Taylor, John",
    "Owner Name": "Tate Britain",
    "URL": "https://example.org/1.jpg",
    "File": "1.jpg",
}
RESOURCE = {
    "Title": "Studland and the South Haven peninsula",
    "Creator": "West, I.A.",
    "Subject": "sand spits",
    "FILTER Subject": "Geology",
    "Description": "A field guide.",
    "Format": "text/html",
    "Language": "English",
    "Rights": "Copyright © 2002 Ian West.",
}
FULL_RESOURCE = RESOURCE | {
    "Resource Identifier": "R1",
    "Title": "Studland and the South Haven peninsula; Studland: a guide",
    "Creator": "West, I.A.; University of Southampton, School of Ocean and Earth Science",
    "Rights": "https://example.org/rights",
    "Audience": "Higher Education",
    "Interactivity Type": "Expositive",
    "Learning Resource Type": "Narrative Text; self assessment",
    "Interactivity Level": "low",
    "Typical Learning Time": "1H30M",
    "Images": "I1",
    "Originating LTSN": "LTSN Subject Centre for History, Classics and Archaeology",
    "URL": "https://example.org/guide",
}
IMAGE_BREAKS = {
    "teaching_image-title-required": {"Title": ""},
    "subject-required": {"Subject": ""},
    "teaching_image-description-required": {"Description": ""},
    "teaching_image-type-required": {"Resource Type": ""},
    "format-required": {"Format": ""},
    "format-once": {"Format": ["image/gif", "image/png"]},
    "format-media-type": {"Format": "JPEG"},
    "format-of-an-image": {"Format": "application/pdf"},
    "filesize-required": {"Format Filesize": ""},
    "filesize-once": {"File": "other.jpg"},
    "filesize-in-bytes": {"Format Filesize": "44 KB"},
    "teaching_image-rights-required": {"Rights": ""},
    "teaching_image-originating_centre-required": {"Originating LTSN": ""},
}
RESOURCE_BREAKS = {
    "learning_resource-title-required": {"Title": ""},
    "learning_resource-creator-required": {"Creator": ""},
    "subject-required": {"Subject": ""},
    "learning_resource-broad_subject-required": {"FILTER Subject": ""},
    "learning_resource-description-required": {"Description": ""},
    "format-required": {"Format": ""},
    "format-media-type": {"Format": "web/html"},
    "learning_resource-language-required": {"Language": ""},
    "learning_resource-rights-required": {"Rights": ""},
    "audience-context": {"Audience": "First Year Undergraduate"},
    "learning_resource-interactivity_type-once": {"Interactivity Type": "Active; Mixed"},
    "learning_resource-interactivity_type-value": {"Interactivity Type": "Passive"},
    "learning_resource-learning_resource_type-value": {"Learning Resource Type": "Slide; Lecture"},
    "learning_resource-interactivity_level-once": {"Interactivity Level": "low; high"},
    "learning_resource-interactivity_level-value": {"Interactivity Level": "Active"},
    "learning_resource-learning_time-once": {"Typical Learning Time": ["1H", "2H"]},
    "learning_resource-learning_time-datatype": {"Typical Learning Time": "an afternoon"},
}
CASES = {"filter-image": (IMAGE, IMAGE_BREAKS), "filter-resource": (RESOURCE, RESOURCE_BREAKS)}


def ingest_full(catalogue, *, as_json=False, **options):
    catalogue.write("1.jpg", "x" * 44667)
    write, suffix = (json.dumps, "json") if as_json else (table, "csv")
    return [
        catalogue.ingest(write([record]), name=f"{profile}.{suffix}", profile=profile, **options)
        for profile, record in (("filter-image", FULL_IMAGE), ("filter-resource", FULL_RESOURCE))
    ]


def pinned(catalogue, record_id, expected):
    return {path: catalogue.at(record_id, path) for path in expected}


@pytest.mark.parametrize(("engine", "as_json"), list(zip(ENGINES, (False, True), strict=True)))
def test_the_full_records_conform(catalogue, engine, as_json):
    pytest.importorskip(engine)
    results = ingest_full(catalogue, engine=engine, as_json=as_json)
    assert [(one.added, one.problems, one.unused_fields) for one in results] == [(1, (), {})] * 2


def test_the_full_records_in_the_graph(catalogue, shared):
    ingest_full(catalogue)
    image = {
        "dcterms:title": ["The Last Supper"],
        "dcterms:alternative": ["Il Cenacolo"],
        f"crm:P94i_was_created_by/crm:P14_carried_out_by/{LABEL}": ["Leonardo, da Vinci"],
        "crm:P129_is_about/skos:inScheme": ["/id/concept/aat"],
        "dcterms:description": ["A wall painting."],
        f"dcterms:publisher/{LABEL}": ["Ordnance Survey"],
        f"dcterms:type/{LABEL}": ["Painting"],
        f"{FILE}/dcterms:format": ["image/jpeg"],
        f"{FILE}/premis:size": ["44667"],
        "foaf:depiction": ["https://example.org/1.jpg"],
        "dcterms:rights": ["Held by the centre."],
        f"marcrel:prv/{LABEL}": ["LTSN Physical Sciences Subject Centre"],
        f"crm:P128i_is_carried_by/crm:P52_has_current_owner/{LABEL}": ["Tate Britain"],
        "dcterms:isPartOf": ["/id/item/s/R1"],
    }
    resource = {
        "dcterms:alternative": ["Studland: a guide"],
        f"dcterms:creator/{LABEL}": [
            "University of Southampton, School of Ocean and Earth Science",
            "West, I.A.",
        ],
        f"dcterms:subject/{LABEL}": ["altarpieces", "sand spits"],
        "kg:broadSubject/skos:inScheme": ["/id/concept/lcsh"],
        "kg:broadSubject/kg:keywordScheme": ["georef", "lcsh"],
        "dcterms:format": ["text/html"],
        "dcterms:language": ["/id/concept/language/en"],
        "dcterms:rights": ["https://example.org/rights"],
        "dcterms:audience": ["Higher Education"],
        f"schema:interactivityType/{LABEL}": ["Expositive"],
        f"schema:learningResourceType/{LABEL}": ["Narrative Text", "Self_Assessment"],
        f"crm:P140i_was_attributed_by/kg:preferred/^kg:preferred/crm:P141_assigned/{LABEL}": [
            "Narrative Text"
        ],
        f"kg:interactivityLevel/{LABEL}": ["low"],
        "schema:timeRequired": ["PT1H30M"],
        "crm:P106_is_composed_of": ["/id/item/s/I1"],
    }
    assert (pinned(catalogue, "I1", image), pinned(catalogue, "R1", resource)) == (image, resource)
    assert "Taylor" not in str(catalogue.triples())
    assert Ontologies(shared).faults(catalogue.snapshot.open()) == set()


@pytest.mark.parametrize("engine", ENGINES)
@pytest.mark.parametrize("profile", CASES)
def test_each_rule_fails_alone(catalogue, profile, engine):
    pytest.importorskip(engine)
    record, breaks = CASES[profile]
    catalogue.write("other.jpg", "a file of another size")
    found = broken_rules(catalogue, profile, record, [{}, {"id": ""}, *breaks.values()], engine=engine)
    assert found == [set(), {"id"}, *({rule} for rule in breaks)]
    assert {*breaks, "record-type"} == rule_names(profile)


@pytest.mark.parametrize("engine", ENGINES)
@pytest.mark.parametrize("profile", CASES)
def test_an_own_mapping_must_give_the_record_type(catalogue, profile, engine):
    pytest.importorskip(engine)
    assert rules_of_an_object(catalogue, profile, engine) == {"record-type"}


def test_a_finding_names_its_column(catalogue):
    changes = [{"Format": "JPEG"}, {"Format": "", "Format Filesize": ""}, {"Format Filesize": "0 bytes"}]
    ingest_variants(catalogue, "filter-image", IMAGE, changes)
    assert [
        (rule, row, column.split(" + ")[0], value) for _, rule, row, column, value in catalogue.findings()
    ] == [
        ("filesize-in-bytes", 4, "Format Filesize", "0"),
        ("filesize-required", 3, "Format Filesize", ""),
        ("format-media-type", 2, "Format", "JPEG"),
        ("format-required", 3, "Format", ""),
    ]


@pytest.mark.parametrize(
    ("profile", "record"), [("filter-image", FULL_IMAGE), ("filter-resource", FULL_RESOURCE)]
)
def test_the_template_has_the_full_record_s_columns(profile, record):
    header = (BUNDLED / f"examples/templates/{profile}.csv").read_text(encoding="utf-8")
    assert set(header.strip().split(",")) == set(record)


def test_the_printed_image_examples(catalogue):
    makers = {
        "Adams, Ansel": "Adams, Ansel",
        "Leighton, Frederic Leighton, Baron, 1830-1896": "Leighton, Frederic Leighton, Baron",
        "Great Britain, Ordnance Survey": None,
        "University of Southampton, Southampton Oceanography Centre": None,
        "Loughborough University, Water, Engineering and Development Centre": None,
        "Egyptian": None,
        "Pomo (Native American)": None,
        "Attributed to Rembrandt van Rijn": "Rembrandt van Rijn",
        "School of Caravaggio, Michelangelo Merisi da": "School of Michelangelo Merisi da Caravaggio@en",
    }
    title = "1902 Puddletown Cricket Club, winners senior cricket competition 1901-2"
    owner = "University of Reading, Department of Geography, Map Library"
    changes = [{"Creator": name, "Title": title, "Owner Name": owner} for name in makers]
    changes += [{"Format": f"image/{kind}"} for kind in ("gif", "png", "tiff")]
    changes += [{"Donor Name": IMAGE["Originating LTSN"], "Format Filesize": "", "File": "a.jpg"}]
    catalogue.write("a.jpg", "abc")
    assert ingest_variants(catalogue, "filter-image", IMAGE, changes).problems == ()
    assert [catalogue.at(n, f"dcterms:creator/{LABEL}") for n in range(len(makers))] == [
        [label or name] for name, label in makers.items()
    ]
    assert catalogue.at(0, f"dcterms:title|crm:P128i_is_carried_by/crm:P52_has_current_owner/{LABEL}") == [
        title,
        owner,
    ]
    assert catalogue.at(len(changes) - 1, f"{FILE}/premis:size") == ["3"]


def test_every_printed_value_of_a_resource_s_lists(catalogue):
    lists = {
        ("Audience", "dcterms:audience"): "Primary Education|Secondary Education|University First Cycle|"
        "University Second Cycle|University Postgrade|Technical School First Cycle|"
        "Technical School Second Cycle|Professional Formation|Continuous Formation|Vocational Training|"
        "Higher Education (First Year Undergraduate)",
        ("Interactivity Type", f"schema:interactivityType/{LABEL}"): "Active|Expositive|Mixed|Undefined",
        (
            "Learning Resource Type",
            f"schema:learningResourceType/{LABEL}",
        ): "Exercise|Simulation|Questionnaire|"
        "Diagram|Figure|Graph|Index|Slide|Table|Narrative Text|Exam|Experiment|"
        "Problem_Statement|Self_Assessment",
        ("Interactivity Level", f"kg:interactivityLevel/{LABEL}"): "very low|low|medium|high|very high",
        ("Format", "dcterms:format"): "application/msword|application/powerpoint|application/pdf",
    }
    cases = [(*where, text, text) for where, texts in lists.items() for text in texts.split("|")]
    cases += [
        ("Language", "dcterms:language/skos:notation", "en", "en"),
        ("Language", "dcterms:language/skos:notation", "Welsh", "cy"),
        ("Typical Learning Time", "schema:timeRequired", "PT1H30M", "PT1H30M"),
        ("Typical Learning Time", "schema:timeRequired", "3 hours, 30 minutes", "PT3H30M"),
    ]
    changes = [{column: text} for column, _, text, _ in cases]
    assert ingest_variants(catalogue, "filter-resource", RESOURCE, changes).problems == ()
    assert [catalogue.at(n, case[1]) for n, case in enumerate(cases)] == [[case[3]] for case in cases]


def test_a_resource_inherits_from_images_of_another_source_that_come_later(catalogue):
    resource = RESOURCE | {"Images": "pictures/0; pictures/1", "Subject": "Parasites (MeSH D010271)"}
    ingest_variants(catalogue, "filter-resource", resource, [{}])
    assert {finding[1] for finding in catalogue.findings()} == {"dangling"}
    subjects = [{"Subject": "Parasites (MeSH 10271); fleas"}, {"Subject": "lice"}]
    ingest_variants(catalogue, "filter-image", IMAGE, subjects, source="pictures")
    inherited = f"SELECT ?term ?image {{ [] kg:inheritedFrom ?image ; crm:P141_assigned/{LABEL} ?term }}"
    assert catalogue.select(inherited) == [("fleas", "/id/item/pictures/0"), ("lice", "/id/item/pictures/1")]
    assert catalogue.at(0, f"dcterms:subject/{LABEL}") == ["Parasites", "fleas", "lice"]
    assert (catalogue.at(1, f"dcterms:subject/{LABEL}", "pictures"), catalogue.findings()) == (["lice"], [])
