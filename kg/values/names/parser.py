"""From a maker's name as catalogued to its parts."""

import re

from kg.values.names.model import QUALIFIERS, Name, Qualifier


def parse_qualifier(text: str) -> Qualifier | None:
    key = "-".join(text.lower().split())
    return Qualifier(key, text, QUALIFIERS[key]) if key in QUALIFIERS else None


def parse_name(text: str, language: str | None = None) -> Name:
    match = re.fullmatch(r"(.+) \((\d{4}[-–]\d{4})\)", text.strip())
    label = match[1] if match else text.strip()
    return Name(label, label, match[2] if match else None)


def split_names(text: str) -> list[str]:
    return [name.strip() for name in re.split("[;|]", text) if name.strip()]
