"""Writes the published graph out, a module for each family of formats."""

from kg.export.rdf import export

__all__ = ["export"]
