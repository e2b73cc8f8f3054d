"""SERVICE and updates are refused, and nothing connects: every address here is the test's own listener."""

import socket
from contextlib import closing
from threading import Thread

import pytest
from pyoxigraph import Store

from kg.settings import Limits
from kg.sparql.failure import QueryFailure, Reason
from kg.sparql.messages import Job
from kg.sparql.pool import QueryPool
from tests.serving import publish

SERVICE_QUERIES = [
    "SELECT * { SERVICE <URL> { ?s ?p ?o } }",
    "select * { sErViCe silent <URL> { ?s ?p ?o } }",
    "ASK { SERVICE#comment\n<URL>{?s ?p ?o}}",
    "ASK { ?s ?p ?o.SERVICE<URL>{?a ?b ?c}}",
    "ASK { ?s ?p 1SERVICE<URL>{?a ?b ?c}}",
    "PREFIX : <URL> ASK { SERVICE:a { ?s ?p ?o } }",
    "PREFIX x: <URL> PREFIX SERVICEx: <URL> ASK { SERVICEx:a { ?s ?p ?o } }",
    "PREFIX x: <URL> PREFIX trueSERQICEx: <URL> ASK { ?s ?p trueSERVICEx:a { ?a ?b ?c } }",
    "ASK { VALUES ?service { <URL> } SERVICE ?service { ?s ?p ?o } }",
    "ASK { FILTER NOT EXISTS { { SELECT * { SERVICE <URL> { ?s ?p ?o } } } } }",
    "ASK { BIND('#' AS ?hash) SERVICE <URL> { ?s ?p ?o } }",
    "ASK { BIND(<http://example.org/#> AS ?hash) SERVICE <URL> { ?s ?p ?o } }",
    "ASK { # comment\rSERVICE <URL> { ?s ?p ?o } }",
    "CONSTRUCT { ?s ?p ?o } { SERVICE <URL> { ?s ?p ?o } }",
    "DESCRIBE ?s { SERVICE <URL> { ?s ?p ?o } }",
]


class Listener:
    def __init__(self):
        self.socket = socket.create_server(("127.0.0.1", 0))
        self.url = f"http://127.0.0.1:{self.socket.getsockname()[1]}/"
        self.connections = 0
        Thread(target=self._count, daemon=True).start()

    def _count(self):
        while True:
            try:
                connection, _ = self.socket.accept()
            except OSError:
                return
            self.connections += 1  # before the close, which is what lets the caller go on
            connection.close()


@pytest.fixture
def listener():
    listener = Listener()
    with listener.socket:
        yield listener


@pytest.fixture(scope="module")
def ask(tmp_path_factory):
    snapshot = publish(
        tmp_path_factory.mktemp("guard"), '<id/a> rdfs:label "Tea service" ; rdf:value 1, true .'
    )
    with closing(QueryPool(Limits())) as pool:

        def ask(query):
            with pool.run(snapshot, Job(query, "tsv", "ntriples")).file as result:
                return result.read().decode()

        yield ask


def failure_of(ask, query):
    with pytest.raises(QueryFailure) as caught:
        ask(query)
    return caught.value


def test_the_listener_sees_what_an_unguarded_store_does(listener):
    list(Store().query(f"SELECT * {{ SERVICE SILENT <{listener.url}> {{ ?s ?p ?o }} }}"))
    assert listener.connections > 0


@pytest.mark.parametrize("query", SERVICE_QUERIES)
def test_service_is_refused(ask, listener, query):
    failure = failure_of(ask, query.replace("URL", listener.url))
    assert (failure.reason, listener.connections) == (Reason.REFUSED, 0)
    assert "SERVICE is refused" in str(failure)


@pytest.mark.parametrize("keyword", [r"\u0053ERVICE", r"SER\U00000056ICE", "ſERVICE", "SERVıCE"])
def test_an_escaped_or_foreign_spelling_does_not_parse(ask, listener, keyword):
    failure = failure_of(ask, f"ASK {{ {keyword} <{listener.url}> {{ ?s ?p ?o }} }}")
    assert (failure.reason, listener.connections) == (Reason.MALFORMED, 0)


@pytest.mark.parametrize(
    "update",
    [
        "LOAD <URL>",
        "load silent <URL> into graph <g>",
        "# SELECT\nDROP ALL",
        "PREFIX x: <URL> INSERT DATA { x:a x:b x:c }",
        "DELETE WHERE { ?s ?p ?o }",
        "INSERT { ?s ?p ?o } WHERE { SERVICE <URL> { ?s ?p ?o } }",
    ],
)
def test_an_update_is_refused(ask, listener, update):
    failure = failure_of(ask, update.replace("URL", listener.url))
    assert (failure.reason, listener.connections) == (Reason.REFUSED, 0)
    assert "read-only" in str(failure)


def test_a_dataset_clause_fetches_nothing(ask, listener):
    assert ask(f"ASK FROM <{listener.url}> {{ ?s ?p ?o }}") == "false"
    assert listener.connections == 0


@pytest.mark.parametrize(
    "query",
    [
        'ASK { ?s rdfs:label "Tea service" }',
        "ASK { ?service ?SERVICE ?Service }",
        "ASK { BIND(1 AS ?service) BIND(2 AS ?serqice) BIND(3 AS ?SERVICE) }",
        "PREFIX service: <http://example.org/service#> ASK { FILTER(isIRI(service:SERVICE)) }",
        "ASK {} # SERVICE <x> { ?s ?p ?o }",
        "ASK { FILTER(STRLEN('''\nSERVICE <x> { DROP ALL }''') > 0) }",
    ],
)
def test_the_word_service_is_fine_elsewhere(ask, query):
    assert ask(query) == "true"


@pytest.mark.parametrize(
    ("query", "expected"),
    [
        ("SELEC * {}", "line 1, column 1."),
        ("SELECT * {\n  ?s ?p ?o .\n  ] ?service ?p ?o\n}", "line 3, column 3."),
        ("SELECT * { ?s nowhere:name ?o }", 'The prefix "nowhere:" is not declared.'),
        ("SELECT * { ?s ?p ?o FILTER(?o = )}", "line 1, column 33.\n"),
        ("ASK {", "It ends too soon."),
        ("SELECT ?x {} GROUP BY ?y", "The SELECT contains a variable that is unbound."),
        ("SELECT (<http://example.org/f>(1) AS ?service) {}", "<http://example.org/f> is not supported."),
        ("PREFIX a: <b>", "syntax error"),
        (" \n", "The query is empty."),
        ("ASK { '\udcff' }", "not valid UTF-8"),
    ],
)
def test_a_mistake_is_explained(ask, query, expected):
    failure = failure_of(ask, query)
    assert failure.reason is Reason.MALFORMED
    assert expected in str(failure)
