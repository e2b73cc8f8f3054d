"""Triples and shapes in, findings out; reports."""
