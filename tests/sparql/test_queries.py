"""`run_query`, `kg query` and the saved queries."""

import json
import subprocess
import sys
from xml.etree import ElementTree

import pytest
from pyoxigraph import RdfFormat, parse

from kg.errors import QueryError, WorkspaceError
from kg.sparql import run_query
from kg.sparql.saved import SavedQuery, saved_queries
from tests.serving import publish, run_kg

ID = "http://localhost:8000/id/"
GRAPH = r"""
<id/1> rdfs:label "Ophelia" ; crm:P108i_was_produced_by <id/1#production> ; dcterms:relation <id/10> .
<id/1#production> crm:P4_has_time-span <id/1#time> ; crm:P14_carried_out_by <id/millais> .
<id/1#time> rdfs:label "1851–2" ; crm:P4i_is_time-span_of <id/1#production> .
<id/10> rdfs:label "=Sören" ; crm:P108i_was_produced_by <id/10#production> .
<id/10#production> rdfs:comment "one\r\ntwo\u000B" .
<id/millais> skos:prefLabel "Millais" .
"""
TITLES = "# Which titles are there?\n#\n# One row a work,\n# by title.\nSELECT ?title {\n  # not a note\n  ?s rdfs:label ?title ; crm:P108i_was_produced_by [] } ORDER BY ?title\n"  # noqa: E501


@pytest.fixture(scope="module")
def workspace(tmp_path_factory):
    workspace = tmp_path_factory.mktemp("queries")
    publish(workspace, GRAPH)
    (workspace / "queries").mkdir()
    (workspace / "queries" / "our-titles.rq").write_text(TITLES, encoding="utf-8")
    return workspace


def subjects(workspace, query):
    with run_query(workspace, query, None) as answer:
        assert (answer.kind, answer.media_type) == ("graph", "application/n-triples")
        return sorted(quad.subject.value.removeprefix(ID) for quad in parse(answer.file, RdfFormat.N_TRIPLES))


OPHELIA = ["1"] * 3 + ["1#production"] * 2 + ["1#time"] * 2


@pytest.mark.parametrize(
    ("query", "expected"),
    [
        ("DESCRIBE <id/1>", OPHELIA),
        ("# CONSTRUCT\ndescribe ?x WHERE { ?x rdfs:label 'Ophelia' }", OPHELIA),
        ("DESCRIBE <id/1#time> <id/1> <id/1#production>", OPHELIA),
        ("DESCRIBE <id/1> <id/10>", [*OPHELIA, "10", "10", "10#production"]),
        ("# DESCRIBE\nCONSTRUCT WHERE { <id/1> ?p ?describe }", ["1"] * 3),
    ],
)
def test_describe_alone_adds_the_parts_and_each_once(workspace, query, expected):
    assert subjects(workspace, query) == expected


def test_a_query_may_redeclare_a_prefix(workspace):
    with run_query(workspace, "PREFIX crm: <urn:x:> SELECT (crm:a AS ?a) (kg:b AS ?b) {}", "csv") as answer:
        assert answer.file.read() == b"a,b\r\nurn:x:a,http://localhost:8000/ns#b\r\n"


def test_xml_results_are_well_formed_and_keep_carriage_returns(workspace):
    with run_query(workspace, "SELECT ?o { ?s rdfs:comment ?o }", "xml") as answer:
        assert ElementTree.parse(answer.file).findtext(".//{*}literal") == "one\r\ntwo\ufffd"


@pytest.mark.parametrize(
    ("query", "format", "message"),
    [
        ("ASK {}", "turtel", 'Did you mean "turtle"'),
        ("SELECT * {}", "turtle", "gives a table. Ask for one of: json"),
        ("DESCRIBE <id/1>", "csv", "gives a graph. Ask for one of: turtle"),
        ("CONSTRUCT { <a> aat:300 1 } {}", "rdfxml", "cannot express <http://vocab.getty.edu/aat/300>"),
    ],
)
def test_a_format_that_does_not_fit(workspace, query, format, message):
    with pytest.raises(QueryError, match=message), run_query(workspace, query, format):
        pass


def test_an_empty_workspace_is_reported_and_not_made(tmp_path):
    with pytest.raises(WorkspaceError, match="kg ingest"), run_query(tmp_path / "none", "ASK {}", None):
        pass
    assert not (tmp_path / "none").exists()


def test_a_script_needs_no_main_guard_and_its_folder_cannot_shadow_modules(workspace, tmp_path):
    (tmp_path / "msgspec.py").write_text("raise SystemExit('shadowed')")
    script = (
        "import pathlib, sys; from kg.sparql import run_query\n"
        "with run_query(pathlib.Path(sys.argv[1]), 'ASK {}', 'csv') as answer: print(answer.file.read())"
    )
    run = subprocess.run([sys.executable, "-P", "-c", script, workspace], cwd=tmp_path, capture_output=True)
    assert (run.stdout.strip(), run.stderr) == (b"b'true'", b"")


def test_a_saved_query_has_its_question_and_notes(workspace):
    expected = SavedQuery("our-titles", "Which titles are there?", "One row a work, by title.", TITLES)
    assert saved_queries(workspace)["our-titles"] == expected


def test_the_command_prints_a_table(workspace):
    run = run_kg(workspace, "query", "SELECT ?title ?none (1 AS ?n) { <id/1#time> rdfs:label ?title }")
    assert run.stdout == "title   none  n\n------  ----  -\n1851–2        1\n"
    assert (run.returncode, run.stderr) == (0, "1 row\n")


def test_the_command_takes_a_name_a_file_or_standard_input(workspace):
    file = workspace / "queries" / "our-titles.rq"
    for argument in ("our-titles", file, "-"):
        run = run_kg(workspace, "query", argument, "--format", "csv", stdin=TITLES)
        assert run.stdout.splitlines() == ["title", "=Sören", "Ophelia"]


def test_the_command_takes_a_query_longer_than_a_file_name(workspace):
    run = run_kg(workspace, "query", f"ASK {{{' ' * 5000}}}", "--format", "json")
    assert json.loads(run.stdout)["boolean"] is True


def test_the_command_lists_and_suggests_saved_queries(workspace):
    assert "Which titles are there?" in run_kg(workspace, "query", "--list").stdout
    run = run_kg(workspace, "query", "our-title")
    assert (run.returncode, run.stdout) == (2, "")
    assert run.stderr == 'Error: There is no file or saved query "our-title". Did you mean "our-titles"?\n'
