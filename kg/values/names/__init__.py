"""Makers' names with their life dates, roles and attribution qualifiers, in six languages."""

from kg.values.names.model import QUALIFIERS, Name, Qualifier
from kg.values.names.parser import parse_name, split_names
from kg.values.names.qualifiers import parse_qualifier

__all__ = ["QUALIFIERS", "Name", "Qualifier", "parse_name", "parse_qualifier", "split_names"]
