"""A SELECT or ASK result as plain Python values."""

from decimal import Decimal, InvalidOperation
from typing import IO

import msgspec

from kg.namespaces import STANDARD_PREFIXES

PlainValue = str | int | float | Decimal | bool | None

_XSD = STANDARD_PREFIXES["xsd"]
# Dates stay text: Python's own cannot hold a year before 1.
_NUMBERS = {f"{_XSD}integer": int, f"{_XSD}decimal": Decimal, f"{_XSD}double": float, f"{_XSD}float": float}


def plain_answer(results_json: IO[bytes]) -> list[dict[str, PlainValue]] | bool:
    """A bool, or rows with every variable in them. An unbound one is None."""
    document = msgspec.json.decode(results_json.read())
    if "boolean" in document:
        return bool(document["boolean"])
    names = document["head"]["vars"]
    return [{name: _plain(row.get(name)) for name in names} for row in document["results"]["bindings"]]


def _plain(term: dict[str, str] | None) -> PlainValue:
    if term is None:
        return None
    text, datatype = term["value"], term.get("datatype", "")
    if datatype == f"{_XSD}boolean":
        return text in ("true", "1")
    try:
        value: PlainValue = _NUMBERS.get(datatype, str)(text)
    except (ValueError, InvalidOperation):
        return text
    return value
