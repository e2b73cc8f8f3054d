"""Statements of size, weight and duration, in six languages and both systems of units."""

from kg.values.dimensions.model import KINDS, UNITS, Dimensions, Measurement
from kg.values.dimensions.parser import parse_dimensions, parse_unit

__all__ = ["KINDS", "UNITS", "Dimensions", "Measurement", "parse_dimensions", "parse_unit"]
