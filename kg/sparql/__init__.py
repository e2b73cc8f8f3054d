"""Read-only SPARQL over a snapshot, in worker processes and within the workspace's limits."""

from kg.sparql.answer import Answer
from kg.sparql.single import run_query

__all__ = ["Answer", "run_query"]
