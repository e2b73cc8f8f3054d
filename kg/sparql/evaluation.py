"""Runs one query against a store. It cannot be interrupted and can crash, so only a worker calls it."""

from typing import IO

from pyoxigraph import DefaultGraph, NamedNode, QueryBoolean, QuerySolutions, QueryTriples, Store

from kg.namespaces import prefixes
from kg.sparql.failure import QueryFailure, Reason
from kg.sparql.formats import FORMATS, GRAPH_FORMATS, RESULT_FORMATS, Format
from kg.sparql.guard import is_describe, refuse_service, rejection
from kg.sparql.messages import Done, Job
from kg.sparql.parts import add_parts
from kg.sparql.writing import write_graph, write_results

UNREADABLE = 'The published graph cannot be read. Its keeper can make it again with "kg rebuild".'
_RDFLIB_DEFAULT_GRAPH = "urn:x-rdflib:default"


def evaluate(store: Store, base_iri: str, job: Job, output: IO[bytes]) -> Done:
    """Writes the job's result to `output`, or raises a QueryFailure."""
    refuse_service(job.query, base_iri)
    try:
        return _write(store, base_iri, job, output)
    except SyntaxError as error:
        raise rejection(job.query, str(error), base_iri) from error
    except (OSError, RuntimeError) as error:
        if str(error).startswith("The custom function"):
            raise QueryFailure(Reason.MALFORMED, f"{error}.") from error
        raise QueryFailure(Reason.UNAVAILABLE, UNREADABLE) from error


def _write(store: Store, base_iri: str, job: Job, output: IO[bytes]) -> Done:
    results = _start(store, base_iri, job)
    if isinstance(results, QueryTriples):
        format = _chosen(job.graph_format, "a graph", GRAPH_FORMATS)
        triples = add_parts(store, results) if is_describe(job.query, base_iri) else results
        write_graph(triples, format, output, base_iri)
        return Done("graph", format.name)
    is_ask = isinstance(results, QueryBoolean)
    format = _chosen(job.result_format, "true or false" if is_ask else "a table", RESULT_FORMATS)
    write_results(results, format, output)
    return Done("ask" if is_ask else "select", format.name)


def _start(store: Store, base_iri: str, job: Job) -> QuerySolutions | QueryBoolean | QueryTriples:
    has_dataset = bool(job.default_graphs or job.named_graphs)  # which replaces all of the query's own
    return store.query(
        job.query,
        base_iri=f"{base_iri}/",
        prefixes=prefixes(base_iri),
        default_graph=[_default_graph(iri) for iri in job.default_graphs] if has_dataset else None,
        named_graphs=[_graph(iri) for iri in job.named_graphs] if has_dataset else None,
    )


def _default_graph(iri: str) -> NamedNode | DefaultGraph:
    return DefaultGraph() if iri == _RDFLIB_DEFAULT_GRAPH else _graph(iri)


def _graph(iri: str) -> NamedNode:
    try:
        return NamedNode(iri)
    except ValueError as error:
        raise QueryFailure(Reason.MALFORMED, f'The graph name "{iri}" is not an absolute IRI.') from error


def _chosen(name: str | None, result: str, choices: tuple[Format, ...]) -> Format:
    if name is None:
        listed = ", ".join(f"{format.name} ({format.media_type})" for format in choices)
        raise QueryFailure(Reason.WRONG_FORMAT, f"This query gives {result}. Ask for one of: {listed}.")
    return FORMATS[name]
