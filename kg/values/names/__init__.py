"""Makers' names with their life dates, roles and attribution qualifiers, in six languages."""

from kg.values.names.model import QUALIFIERS, Name, Qualifier
from kg.values.names.parser import parse_name
from kg.values.names.qualifiers import parse_qualifier
from kg.values.names.roles import is_making_role
from kg.values.names.split import split_names

__all__ = [
    "QUALIFIERS",
    "Name",
    "Qualifier",
    "is_making_role",
    "parse_name",
    "parse_qualifier",
    "split_names",
]
