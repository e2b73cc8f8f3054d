"""MILE records for the tests: the least that conforms, and ways to ingest variations of it."""

import csv
import io
import json

SUPPLIER = "Example Picture Library"
_COMMON = {
    "image_supplier": SUPPLIER,
    "status": "accepted",
    "comp_copies": "no",
    "image_location": "Example Museum",
    "materials": "bronze",
    "image_type": "artefact",
}
ROW = _COMMON | {
    "title": "Figure",
    "title_language": "en",
    "creator": "Ann Ash",
    "creator_role": "sculptor",
    "earliest_date": "1880",
    "work_type": "sculpture",
}
TITLE = {"title": "Figure", "language": "en"}
CREATOR = {"name": "Ann Ash", "role": "sculptor"}
RECORD = _COMMON | {
    "titles": [TITLE],
    "creators": [CREATOR],
    "creation_date": {"earliest": "1880"},
    "work_types": [{"work_type": "sculpture"}],
}
MADE = "crm:P108i_was_produced_by"
SPAN = f"{MADE}/crm:P4_has_time-span"
TEXT = "crm:P190_has_symbolic_content"


def image(number):
    return f"EPL{number:06}"


def ingest_rows(catalogue, *changes, base=ROW, **options):
    """A sheet with a row for each change, whose ids count from `image(0)`."""
    rows = [{"image_id": image(number)} | base | change for number, change in enumerate(changes)]
    sheet = io.StringIO()
    writer = csv.DictWriter(sheet, list(dict.fromkeys(name for row in rows for name in row)))
    writer.writeheader()
    writer.writerows(rows)
    return catalogue.ingest(sheet.getvalue(), profile="mile", **options)


def ingest_json(catalogue, *changes, **options):
    """JSON Lines with a record for each change, whose ids count from `image(0)`."""
    records = [{"image_id": image(number)} | RECORD | change for number, change in enumerate(changes)]
    return catalogue.ingest("\n".join(map(json.dumps, records)), name="r.jsonl", profile="mile", **options)


def statements(catalogue, record_id, type_name):
    """The texts of a record's statements of one type."""
    return catalogue.select(
        f'SELECT ?text {{ [] dcterms:identifier "{record_id}" ; '
        f"crm:P67i_is_referred_to_by [ crm:P2_has_type {type_name} ; {TEXT} ?text ] }}"
    )


def assigned(catalogue, record_id, attribute):
    """(the value's text, the attribute's value) for each value that has the attribute."""
    return catalogue.select(
        f'SELECT ?text ?said {{ [] dcterms:identifier "{record_id}" ; crm:P140i_was_attributed_by ?a . '
        f"?a {attribute} ?said ; rdf:value|crm:P141_assigned/(rdfs:label|{TEXT}) ?text }}"
    )


def derived(catalogue, record_id):
    """The texts of the values that are marked as worked out."""
    return [text for text, _ in assigned(catalogue, record_id, "kg:derived")]
