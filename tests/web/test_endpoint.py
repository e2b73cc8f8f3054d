import gzip
import shutil
import subprocess
from urllib.parse import quote, urlencode

import pytest
import rdflib
import SPARQLWrapper
from pyoxigraph import RdfFormat, parse
from rdflib.plugins.stores.sparqlstore import SPARQLStore

from tests.serving import BROWSER, publish, serving

WORK = rdflib.URIRef("http://localhost:8000/id/item/a/1")
SELECT = "SELECT ?title { ?work rdfs:label ?title }"
CONSTRUCT = "CONSTRUCT WHERE { ?work rdfs:label ?title }"
FORM = "application/x-www-form-urlencoded"
JSON, XML = "application/sparql-results+json", "application/sparql-results+xml"


@pytest.fixture(scope="module")
def server(tmp_path_factory):
    workspace = tmp_path_factory.mktemp("endpoint")
    publish(workspace, f'<{WORK}> rdfs:label "Sören" ; rdfs:comment "{"long " * 500}" .')
    with serving(workspace) as server:
        yield server


@pytest.mark.parametrize(
    ("query", "accept", "expected"),
    [
        (SELECT, "", JSON),
        (SELECT, "*/*", JSON),
        (SELECT, "application/json", JSON),
        (SELECT, "application/xml", XML),
        (SELECT, "text/*", "text/csv"),
        (SELECT, "TEXT/Tab-Separated-Values; charset=utf-8", "text/tab-separated-values"),
        (SELECT, f"{JSON};q=0.5, text/csv;q=0.6", "text/csv"),
        (SELECT, f"{JSON};q=0, */*", XML),
        (SELECT, f"*/*, {XML}", XML),
        (SELECT, f"text/turtle, {XML};q=0.1", XML),
        (SELECT, BROWSER, "text/html"),
        (CONSTRUCT, "*/*", "text/turtle"),
        (CONSTRUCT, "application/ld+json, text/turtle;q=0.95, */*;q=0.1", "application/ld+json"),
        (
            CONSTRUCT,
            'application/ld+json;profile="http://www.w3.org/ns/json-ld#expanded"',
            "application/ld+json",
        ),
        (CONSTRUCT, "application/n-quads", "application/n-quads"),
        (CONSTRUCT, "application/trig", "application/trig"),
        (CONSTRUCT, "text/plain", "application/n-triples"),
        (CONSTRUCT, XML, "application/rdf+xml"),
    ],
)
def test_negotiation(server, query, accept, expected):
    reply = server.query(query, Accept=accept)
    assert (reply.status, reply.media_type) == (200, expected)
    assert "Sören" in reply.text
    assert "Accept" in reply.headers["Vary"].split(", ")


@pytest.mark.parametrize(("query", "accept"), [(SELECT, "text/turtle"), (CONSTRUCT, "image/png")])
def test_nothing_acceptable(server, query, accept):
    assert server.query(query, Accept=accept).status == 406


@pytest.mark.parametrize("parameter", ["format=csv", "output=CSV", "format=text/csv"])
def test_a_parameter_overrides_accept(server, parameter):
    reply = server.get(f"/sparql?query={quote(SELECT)}&{parameter}", Accept=BROWSER)
    assert (reply.text, reply.headers["Content-Type"]) == ("title\r\nSören\r\n", "text/csv; charset=utf-8")


@pytest.mark.parametrize(
    ("parameters", "status", "message"),
    [
        ("query=ASK{}&format=jsno", 400, 'Did you mean "json"?'),
        ("query=ASK{}&default-graph-uri=no+iri", 400, "not an absolute IRI"),
        ("query=ASK{FILTER('%F6')}", 400, "not valid UTF-8"),
        ("query=", 400, "empty"),
        ("query=ASK{", 400, "line 1, column 5"),
        ("query=CLEAR+ALL", 403, "read-only"),
        ("query=ASK{}&update=CLEAR+ALL", 403, "read-only"),
    ],
)
def test_an_error_is_plain_text_that_any_origin_may_read(server, parameters, status, message):
    reply = server.get(f"/sparql?{parameters}", Origin="https://other.example")
    assert (reply.status, reply.media_type) == (status, "text/plain")
    assert reply.headers["Access-Control-Allow-Origin"] == "*"
    assert message in reply.text


def test_preflight(server):
    reply = server.request(
        "OPTIONS",
        "/sparql",
        Origin="https://other.example",
        Access_Control_Request_Method="POST",
        Access_Control_Request_Headers="content-type",
    )
    assert (reply.status, reply.headers["Access-Control-Allow-Origin"]) == (200, "*")
    assert "POST" in reply.headers["Access-Control-Allow-Methods"]
    assert reply.headers["Access-Control-Allow-Headers"] == "content-type"


def test_head_has_the_headers_of_get(server):
    head, get = (server.request(method, f"/sparql?query={quote(SELECT)}") for method in ("HEAD", "GET"))
    assert (head.status, head.body, head.headers["ETag"]) == (200, b"", get.headers["ETag"])
    assert int(head.headers["Content-Length"]) == len(get.body)


def test_an_etag_is_for_one_query_in_one_format(server):
    tag = server.query(SELECT).headers["ETag"]
    again = server.query(SELECT, If_None_Match=tag)
    assert (again.status, again.body, again.headers["ETag"]) == (304, b"", tag)
    assert server.query(SELECT, If_None_Match=tag, Accept="text/csv").status == 200
    assert server.query("ASK {}", If_None_Match=tag).status == 200


@pytest.mark.parametrize("call", ["RAND()", "now ()", "STRUUID#\n()", "BNODE()"])
def test_an_answer_that_changes_by_itself_is_not_cached(server, call):
    reply = server.query(f"SELECT ({call} AS ?x) {{}}")
    assert (reply.status, reply.headers["ETag"], reply.headers["Cache-Control"]) == (200, None, "no-store")


@pytest.mark.parametrize("path", ["/sparql?query=SELECT*{?s?p?o}", "/doc/item/a/1"])
def test_gzip(server, path):
    plain, packed = server.get(path, Accept_Encoding="gzip;q=0"), server.get(path, Accept_Encoding="br, gzip")
    assert (plain.headers["Content-Encoding"], packed.headers["Content-Encoding"]) == (None, "gzip")
    assert gzip.decompress(packed.body) == plain.body


def test_the_longest_query_is_taken_by_every_method_and_one_byte_more_is_not(server):
    for extra, status in (("", 200), (" ", 413), (" " * 300_000, 413)):
        query = "ASK {} #" + "é" * (50 * 1024 - 4) + extra
        replies = [
            server.query(query),
            server.request("POST", "/sparql", urlencode({"query": query}), Content_Type=FORM),
            server.request("POST", "/sparql", query.encode(), Content_Type="application/sparql-query"),
        ]
        assert [(r.status, r.headers["Access-Control-Allow-Origin"]) for r in replies] == [(status, "*")] * 3


def in_editor(server, query):
    return server.request("POST", "/sparql", query, Content_Type="application/sparql-query", Accept=BROWSER)


@pytest.mark.parametrize(
    ("query", "heading"),
    [
        ("ASK {}", "1 row"),
        (f"DESCRIBE <{WORK}>", "2 rows"),
        (f"SELECT * {{ VALUES ?n {{ {' '.join(map(str, range(1001)))} }} }}", "The first 1,000 rows"),
        (
            f"SELECT * {{ ?s rdfs:comment ?o BIND(CONCAT({'?o, ' * 160}?o) AS ?long) VALUES ?n {{1 2 3}} }}",
            "The first 2 rows",
        ),
    ],
    ids=["ask", "graph", "many", "long"],
)
def test_the_editor_says_when_it_shows_only_the_start(server, query, heading):
    assert f"<h2>{heading}</h2>" in in_editor(server, query).text


def test_a_very_deep_term_in_a_result_does_not_crash_the_server(server):
    binds = "".join(f"BIND({'TRIPLE(?a,?a,' * 100}?v{n}{')' * 100} AS ?v{n + 1})" for n in range(70))
    assert in_editor(server, f"SELECT ?v70 {{ BIND(<a> AS ?a) BIND(1 AS ?v0) {binds} }}").status in (200, 422)
    assert server.get("/health").status == 200


def test_service_description(server):
    reply = server.get("/sparql", Accept="application/rdf+xml")
    said = {
        (quad.predicate.value.partition("#")[2], quad.object.value)
        for quad in parse(reply.body, RdfFormat.RDF_XML)
    }
    assert said >= {
        ("endpoint", f"{server.url}/sparql"),
        ("supportedLanguage", "http://www.w3.org/ns/sparql-service-description#SPARQL11Query"),
        ("resultFormat", "http://www.w3.org/ns/formats/SPARQL_Results_CSV"),
    }


def wrapped(server, query, format, method="GET", how=SPARQLWrapper.URLENCODED):
    client = SPARQLWrapper.SPARQLWrapper(f"{server.url}/sparql", returnFormat=format)
    client.setQuery(query)
    client.setMethod(method)
    client.setRequestMethod(how)
    return client.queryAndConvert()


@pytest.mark.filterwarnings("error::RuntimeWarning", "ignore::DeprecationWarning")
def test_sparqlwrapper(server):
    for method, how in (("GET", "urlencoded"), ("POST", "urlencoded"), ("POST", "postdirectly")):
        assert (
            wrapped(server, SELECT, "json", method, how)["results"]["bindings"][0]["title"]["value"]
            == "Sören"
        )
    assert wrapped(server, SELECT, "xml").getElementsByTagName("literal")[0].firstChild.data == "Sören"
    assert wrapped(server, SELECT, "tsv").decode() == '?title\n"Sören"\n'
    for format in ("xml", "rdf+xml", "json-ld"):
        assert list(wrapped(server, CONSTRUCT, format).objects()) == [rdflib.Literal("Sören")]
    for format in ("turtle", "n3"):
        assert 'rdfs:label "Sören"' in wrapped(server, CONSTRUCT, format).decode()


@pytest.mark.filterwarnings("ignore::DeprecationWarning")
@pytest.mark.parametrize(("format", "method"), [("xml", "GET"), ("json", "POST"), ("xml", "POST_FORM")])
def test_rdflib_store(server, format, method):
    store = SPARQLStore(f"{server.url}/sparql", returnFormat=format, method=method)
    for graph in (rdflib.Graph(store), rdflib.Graph(store, rdflib.graph.DATASET_DEFAULT_GRAPH_ID)):
        assert (len(graph), str(graph.value(WORK, rdflib.RDFS.label))) == (2, "Sören")
        assert [str(row.title) for row in graph.query(SELECT)] == ["Sören"]
        assert list(graph.query(CONSTRUCT)) == [(WORK, rdflib.RDFS.label, rdflib.Literal("Sören"))]


@pytest.mark.skipif(shutil.which("curl") is None, reason="curl is not installed")
def test_curl(server):
    def curl(*arguments):
        command = ["curl", "-fsSL", "--noproxy", "*", "--compressed", *arguments]
        return subprocess.run(command, capture_output=True, encoding="utf-8", check=True).stdout

    assert (
        curl("-H", "Accept: text/csv", "--data-urlencode", f"query={SELECT}", f"{server.url}/sparql")
        == "title\nSören\n"
    )
    assert 'rdfs:label "Sören"' in curl("-H", "Accept: text/turtle", f"{server.url}/id/item/a/1")
