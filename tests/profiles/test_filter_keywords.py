"""FILTER's keywords, schemes and subject areas."""

import pytest

from kg import KgError
from tests.profiles.test_filter import IMAGE, RESOURCE
from tests.profiles.variants import ingest_variants

MESH = "Parasites (MeSH D010271), Anti-Infective Agents (MeSH D000890), Food Microbiology (MeSH D005516)"
FREE = "s-subject"
# Each cell, with the scheme, label and notation of its concepts.
CELLS = {
    MESH: ["mesh Anti-Infective Agents D000890", "mesh Food Microbiology D005516", "mesh Parasites D010271"],
    "jet engines; foreign-object damage; high-cycle fatigue (HCF)": [
        f"{FREE} {word}" for word in ("foreign-object damage", "high-cycle fatigue (HCF)", "jet engines")
    ],
    "altarpieces (AAT)": ["aat altarpieces"],
    "Parasites (MeSH)": ["mesh Parasites"],
    "Geology - England - Dorset (LCSH); Coastal ecology - England - Dorset (LCSH)": [
        "lcsh Coastal ecology - England - Dorset",
        "lcsh Geology - England - Dorset",
    ],
    "Genetics, human - Biology (LCSH).": ["lcsh Genetics, human - Biology"],
    "Rash (SNOMED M-01710), Guinea Pigs (MeSH D006168)": ["mesh Guinea Pigs D006168", "snomed Rash M-01710"],
    "sand dunes, Isle of Purbeck": [f"{FREE} Isle of Purbeck", f"{FREE} sand dunes"],
    "Studland, Dorset; wire (mesh)": [f"{FREE} Studland, Dorset", f"{FREE} wire (mesh)"],
    "Anti-Infective Agents (mesh: 890), worms": ["mesh Anti-Infective Agents D000890", f"{FREE} worms"],
    "COVID-19 (MESH d000086382)": ["mesh COVID-19 D000086382"],
    "Mercury (Planet) (LCSH SH 00000001)": ["lcsh Mercury (Planet) sh00000001"],
}
SCHEMES = "Scheme,Names,Prefix,Digits,Notation,Link\n"


def keywords(catalogue, number):
    rows = catalogue.select(f"""SELECT ?scheme ?label ?notation {{
        ?work dcterms:identifier "{number}" ; dcterms:subject ?term .
        ?term skos:inScheme/skos:prefLabel ?scheme ; skos:prefLabel ?label
        OPTIONAL {{ ?term skos:notation ?notation }} }}""")
    return [" ".join(row).strip() for row in rows]


def test_keywords_become_concepts_that_can_be_searched_by_scheme_label_or_notation(catalogue):
    result = ingest_variants(catalogue, "filter-image", IMAGE, [{"Subject": cell} for cell in CELLS])
    assert result.problems == ()
    assert {cell: keywords(catalogue, number) for number, cell in enumerate(CELLS)} == CELLS
    searches = {
        'skos:inScheme/skos:prefLabel "mesh"': ["0", "10", "3", "6", "9"],
        'skos:prefLabel "Parasites"': ["0", "3"],
        'skos:altLabel "MeSH D000890"': ["0", "9"],
        "skos:exactMatch <http://id.nlm.nih.gov/mesh/D010271>": ["0"],
        'skos:notation "890"': [],
        'skos:prefLabel "Rash" ; skos:inScheme/skos:prefLabel "mesh"': [],
    }
    query = "SELECT DISTINCT ?id {{ [] dcterms:identifier ?id ; dcterms:subject [ {} ] }}"
    assert {search: catalogue.select(query.format(search)) for search in searches} == searches


def test_what_is_not_understood_stays_whole_with_a_warning(catalogue):
    cells = ["Parasites (MeSH D0102711)", "Fleas (ICD-10 B88.1)"]
    ingest_variants(catalogue, "filter-image", IMAGE, [{"Subject": ", ".join(cells)}])
    assert keywords(catalogue, 0) == [f"{FREE} {cell}" for cell in sorted(cells)]
    assert catalogue.findings() == [
        ("warning", "keyword-notation", 2, "Subject", cells[0]),
        ("warning", "keyword-scheme", 2, "Subject", cells[1]),
    ]


def test_a_subject_area_tells_the_scheme_of_a_bare_notation(catalogue):
    resource = RESOURCE | {"Subject": "Parasites (D010271); Soho (1854)"}
    ingest_variants(catalogue, "filter-resource", resource, [{"FILTER Subject": "medicine"}, {}])
    assert keywords(catalogue, 0) == ["mesh Parasites D010271", f"{FREE} Soho (1854)"]
    assert keywords(catalogue, 1) == [f"{FREE} Parasites (D010271)", f"{FREE} Soho (1854)"]
    derived = "SELECT ?term { [] kg:derived true ; crm:P141_assigned ?term }"
    assert catalogue.select(derived) == ["/id/concept/mesh/D010271"]


def test_a_workspace_s_own_tables_and_browsing_by_area(catalogue):
    catalogue.write(
        "workspace/ontology/subject-schemes.csv", f"{SCHEMES}rocks,Rock List,R,4,,\nmesh,MeSH,,,,\n"
    )
    catalogue.write("workspace/ontology/subject-areas.csv", "Subject area,Schemes\nGeology,Rock List\n")
    ingest_variants(catalogue, "filter-resource", RESOURCE, [{"Subject": "chalk (Rock List 7); Lice (MeSH)"}])
    browse = """SELECT ?term { ?work kg:broadSubject [ skos:prefLabel "Geology" ; kg:keywordScheme ?scheme ] ;
        dcterms:subject ?term . ?term skos:inScheme/skos:prefLabel ?scheme }"""
    assert catalogue.select(browse) == ["/id/concept/rocks/R0007"]


@pytest.mark.parametrize(
    ("name", "text", "words"),
    [
        ("subject-schemes", f"{SCHEMES}a b,,,,,\n", "row 2: .Scheme. goes into web addresses"),
        ("subject-schemes", f"{SCHEMES}a,,,six,,\n", "row 2: .Digits. is a number"),
        ("subject-schemes", f"{SCHEMES}a,,,,(,\n", "regular expression"),
        ("subject-schemes", f"{SCHEMES}a,,,,,nowhere\n", "is a web address"),
        ("subject-areas", "Subject area,Schemes\nMedicine,mesch\n", 'Did you mean "mesh"'),
    ],
)
def test_a_mistake_in_a_table(catalogue, name, text, words):
    catalogue.write(f"workspace/ontology/{name}.csv", text)
    with pytest.raises(KgError, match=words):
        ingest_variants(catalogue, "filter-image", IMAGE, [{}])
