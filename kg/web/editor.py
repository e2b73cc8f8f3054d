"""The endpoint's page for a browser: a form, the saved queries, and a table of results."""

from itertools import islice
from typing import Any

from flask import Response, render_template
from msgspec import structs
from werkzeug.datastructures import MultiDict

from kg.namespaces import prefixes
from kg.sparql.failure import QueryFailure
from kg.sparql.formats import GRAPH_FORMATS, JSON, NTRIPLES, RESULT_FORMATS
from kg.sparql.messages import Job
from kg.sparql.saved import saved_queries
from kg.web.problems import as_http_error
from kg.web.protocol import make_job
from kg.web.site import base_iri, edition, site

ROWS_SHOWN = 1000
_FIRST_QUERY = """\
SELECT ?record ?title WHERE {
  ?record void:inDataset ?source ;
          rdfs:label ?title .
}
LIMIT 20
"""


def editor_page(parameters: MultiDict[str, str]) -> Response:
    """The editor, with the result of the query if the request has one."""
    if "query" not in parameters:
        return Response(_render(_FIRST_QUERY))
    job = structs.replace(make_job(parameters, None), result_format=JSON.name, graph_format=NTRIPLES.name)
    try:
        response = Response(_render(job.query, **_results(job)))
    except QueryFailure as failure:
        error = as_http_error(failure)
        response = Response(_render(job.query, problem=str(failure)), error.code, error.get_headers())
    return response


def _results(job: Job) -> dict[str, Any]:
    answer = site().pool.run(edition().snapshot, job)
    with answer.file:
        columns, rows = answer.table()
        shown = list(islice(rows, ROWS_SHOWN))
        return {
            "columns": columns,
            "rows": shown,
            "has_more": next(rows, None) is not None,
            "downloads": GRAPH_FORMATS if answer.kind == "graph" else RESULT_FORMATS,
        }


def _render(query: str, **outcome: Any) -> str:
    return render_template(
        "editor.html",
        query=query,
        examples=saved_queries(site().workspace).values(),
        prefixes=prefixes(base_iri()),
        limits=site().settings.limits,
        **outcome,
    )
