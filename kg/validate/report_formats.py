"""Writes a report for a terminal, a program, a spreadsheet, a browser or an RDF tool."""

import csv
import io
import json
from collections.abc import Callable, Iterator, Sequence
from dataclasses import asdict
from pathlib import Path

from kg.iris import item_path
from kg.lift.ntriples import iri, literal
from kg.spreadsheet import as_text
from kg.validate.report import Occurrence, Problem

Writer = Callable[[Sequence[Problem], str], str]  # takes the problems and the base IRI

_SHOWN_LENGTH = 100
_CSV_HEADER = ("source", "severity", "rule", "message", "id", "file", "row", "column", "value")


def plural(count: int, noun: str) -> str:
    """A count with its noun: 1 record, 1,200 records."""
    return f"{count:,} {noun}{'' if count == 1 else 's'}"


def printable(text: str) -> str:
    """`text` on one line, with nothing in it that a terminal would act on."""
    return "".join(c if c.isprintable() else " " if c.isspace() else repr(c)[1:-1] for c in text)


def text_report(problems: Sequence[Problem], base_iri: str = "") -> str:
    """Each problem in a sentence, with a count and its examples."""
    several_sources = len({problem.source for problem in problems}) > 1
    blocks = []
    for problem in problems:
        source = f" of {problem.source}" if several_sources else ""
        count = plural(problem.records, "record")
        lines = [f"{problem.severity.capitalize()} in {count}{source}: {problem.message}"]
        lines += [f"  {printable(_example(example))}" for example in problem.examples]
        if (more := problem.records - len({example.place for example in problem.examples})) > 0:
            lines.append(f"  and {more:,} more")
        blocks.append("\n".join(lines) + "\n")
    return "\n".join(blocks) or "No findings.\n"


def _example(example: Occurrence) -> str:
    column = f', column "{example.column}"' if example.column else ""
    record = f" (id {_shortened(example.record_id)})" if example.record_id else ""
    value = f": {_shortened(example.value)}" if example.value else ""
    return f"{example.place}{column}{record}{value}"


def _shortened(text: str) -> str:
    return text if len(text) <= 2 * _SHOWN_LENGTH else f"{text[:_SHOWN_LENGTH]}…{text[-_SHOWN_LENGTH:]}"


def _json(problems: Sequence[Problem], base_iri: str) -> str:
    return (
        json.dumps({"problems": [asdict(problem) for problem in problems]}, ensure_ascii=False, indent=2)
        + "\n"
    )


def _csv(problems: Sequence[Problem], base_iri: str) -> str:
    out = io.StringIO()
    writer = csv.writer(out)
    writer.writerow(_CSV_HEADER)
    for problem in problems:
        for one in problem.examples:
            about = (problem.source, problem.severity, problem.rule, problem.message)
            where = (one.record_id or "", one.file, str(one.row or ""), one.column, one.value)
            writer.writerow(as_text(cell) for cell in (*about, *where))
    return out.getvalue()


def _html(problems: Sequence[Problem], base_iri: str) -> str:
    from jinja2 import Environment

    template = Path(__file__).with_name("report.html").read_text(encoding="utf-8")
    return Environment(autoescape=True).from_string(template).render(problems=problems, plural=plural)


def _turtle(problems: Sequence[Problem], base_iri: str) -> str:
    results = "".join(f" ;\n    sh:result [\n{result}    ]" for result in _results(problems, base_iri))
    return (
        "@prefix dcterms: <http://purl.org/dc/terms/> .\n@prefix sh: <http://www.w3.org/ns/shacl#> .\n\n"
        f"[] a sh:ValidationReport ;\n    sh:conforms {'false' if problems else 'true'}{results} .\n"
    )


def _results(problems: Sequence[Problem], base_iri: str) -> Iterator[str]:
    for problem in problems:
        for one in problem.examples:
            focus = iri(base_iri + item_path(problem.source, one.record_id)) if one.record_id else "[]"
            statements = {
                "a": "sh:ValidationResult",
                "sh:focusNode": focus,
                "sh:resultSeverity": f"sh:{problem.severity.capitalize()}",
                "sh:resultMessage": literal(problem.message, "en"),
                "sh:value": one.value and literal(one.value),
                "dcterms:type": literal(problem.rule),
                "dcterms:source": literal(f'{one.place}, column "{one.column}"' if one.column else one.place),
            }
            yield "".join(f"        {key} {value} ;\n" for key, value in statements.items() if value)


# Each format's writer, and how many examples of a problem it shows; None is all.
FORMATS: dict[str, tuple[Writer, int | None]] = {
    "text": (text_report, 3),
    "json": (_json, None),
    "csv": (_csv, None),
    "html": (_html, 100),
    "turtle": (_turtle, None),
}
