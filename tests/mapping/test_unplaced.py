"""A value that its record type has no place for."""

import pytest

TYPES = """
record_types:
  sitter: {class: crm:E21_Person, family: person, takes: [crm:P1_is_identified_by, "dcterms:"]}
elements:
  sitter_born: {label: Born, kind: date, path: birth/crm:P4_has_time-span}
"""
MAPPING = """
elements:
  id: id
  record_type: {from: kind}
  title: name
  sitter_born: born
  material: material
  height: height
  location: {from: site, coordinates: point}
"""
HEADER = "id,kind,name,born,material,height,site,point\n"


@pytest.fixture
def ingest(catalogue):
    catalogue.workspace.init()
    catalogue.write("workspace/ontology/elements/sitters.yaml", TYPES)
    return lambda row: catalogue.ingest(HEADER + row, MAPPING)


def test_it_becomes_a_note_with_a_warning(catalogue, ingest):
    ingest("1,sitter,Ann,1900,oak,170 cm,,\n2,object,Chest,1900,oak,,,\n")
    assert catalogue.findings() == [
        ("warning", "no-place", 2, "height", "170 cm"),
        ("warning", "no-place", 2, "material", "oak"),
        ("warning", "no-place", 3, "born", "1900"),
    ]
    notes = "crm:P67i_is_referred_to_by/crm:P190_has_symbolic_content"
    assert catalogue.at(1, notes) == ["Height: 170 cm", "Material: oak"]
    assert catalogue.at(2, notes) == ["Born: 1900"]
    assert catalogue.at(1, "crm:P98i_was_born/crm:P4_has_time-span/rdfs:label") == ["1900"]
    assert catalogue.at(1, "skos:prefLabel") == ["Ann"]


def test_a_position_is_not_published_as_a_note(catalogue, ingest):
    ingest('1,sitter,Ann,,,,Barrow,"51.123, 3.456"\n')
    assert [finding[1] for finding in catalogue.findings()] == ["no-place"]
    assert catalogue.ids() == ["1"] and "51.123" not in str(catalogue.triples())
