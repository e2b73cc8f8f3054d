"""Records that use every element and part of the element table, whatever the table holds."""

import json
from pathlib import Path

import yaml

from kg.model.elements import Kind, load_elements
from kg.values.names import QUALIFIERS

TABLE = load_elements(Path("no such workspace"))

_TEXTS = {
    Kind.LINK: "http://x.test/page",
    Kind.AUTHORITY_LINK: "http://x.test/authority",
    Kind.GROUP: "http://x.test/file",
    Kind.FLAG: "yes",
    Kind.UNIT: "cm",
    Kind.DATE: "?c.44 BC, recast 1960s",
    Kind.DIMENSIONS: "frame: ca. 10 x 20 x 3 in",
    Kind.COORDINATES: "51.05, 3.72",
    Kind.LANGUAGE: "nl",
}
_BY_NAME = {
    "earliest": "50 BC",
    "latest": "40 BC",
    "dates": "1867-1956",
    "qualifier": "attributed to",
    "weight": "2 kg",
    "duration": "3 min",
}
_SAID_OTHERWISE = {"latitude", "longitude"}  # by "coordinates"


def rule(element, depth=0, agent_type="person"):
    plain = "12 cm" if element.measures else _TEXTS.get(element.kind, f"some {element.name}")
    text = agent_type if element.name == "agent_type" else _BY_NAME.get(element.name, plain)
    parts = {
        name: rule(part, depth + 1, agent_type)
        for name, part in element.children.items()
        if depth < 2 and name != element.main and name not in _SAID_OTHERWISE
    }
    if "id" in parts:
        parts["id"] = {"value": f"{element.name} {agent_type} {depth}"}
    return {"value": text, **parts}


def ingest_full_records(catalogue, **options):
    """One record of each type with people in it, and one with groups."""
    records = [{"id": name, "kind": name} for name in TABLE.record_types]
    results = []
    for agent_type in ("person", "group"):
        rules = {name: rule(element, 0, agent_type) for name, element in TABLE.elements.items()}
        rules["id"], rules["record_type"] = "id", {"from": "kind"}
        qualified = [
            {"value": "Bo Birch", "qualifier": {"value": key.replace("-", " ")}} for key in QUALIFIERS
        ]
        rules["creator"] = [rules["creator"], *qualified]
        mapping = yaml.safe_dump({"language": "en", "licence": "http://x.test/licence", "elements": rules})
        results.append(
            catalogue.ingest(json.dumps(records), mapping, name="r.json", source=agent_type, **options)
        )
    return results
