"""The W3C SPARQL 1.1 Protocol suite, driven by its manifest. Its updates must be refused."""

from urllib.parse import urlsplit
from urllib.request import url2pathname

from pyoxigraph import QueryBoolean, QueryResultsFormat, QuerySolutions, RdfFormat, parse, parse_query_results
from rdflib import RDF, RDFS, Graph, Namespace

from tests.serving import publish, serving

MF = Namespace("http://www.w3.org/2001/sw/DataAccess/tests/test-manifest#")
HT = Namespace("http://www.w3.org/2011/http#")
CNT = Namespace("http://www.w3.org/2011/content#")
UT = Namespace("http://www.w3.org/2009/sparql/tests/test-update#")


def test_protocol_suite(shared, tmp_path, subtests):
    manifest = Graph().parse(shared / "standards/suites/sparql11/protocol/manifest.ttl")
    root = manifest.value(predicate=RDF.type, object=MF.Manifest)
    cases = {case.fragment: case for case in manifest.items(manifest.value(root, MF.entries))}
    assert sum(name.startswith(("query_", "bad_")) for name in cases) == 27
    publish(tmp_path, named_graphs(manifest))
    with serving(tmp_path) as server:
        for name, case in cases.items():
            requests = list(manifest.items(manifest.value(manifest.value(case, MF.action), HT.requests)))
            with subtests.test(name):
                if name.startswith("update_"):
                    assert send(server, manifest, requests[0]).status == 403
                    continue
                for request in requests:
                    check(send(server, manifest, request), manifest, manifest.value(request, HT.resp))


def named_graphs(manifest):
    graphs = []
    for data in manifest.objects(None, UT.graphData):
        path = url2pathname(urlsplit(manifest.value(data, UT.graph)).path)
        triples = " ".join(f"{quad.triple} ." for quad in parse(path=path))
        graphs.append(f"<{manifest.value(data, RDFS.label)}> {{ {triples} }}")
    return "\n".join(graphs)


def send(server, manifest, request):
    headers = {
        str(manifest.value(header, HT.fieldName)): str(manifest.value(header, HT.fieldValue))
        for header in manifest.items(manifest.value(request, HT.headers))
    }
    body = manifest.value(request, HT.body)
    content = body and manifest.value(body, CNT.chars).encode(manifest.value(body, CNT.characterEncoding))
    path = manifest.value(request, HT.absolutePath).replace("/sparql/", "/sparql", 1)
    return server.request(str(manifest.value(request, HT.methodName)), path, content, **headers)


def check(reply, manifest, expected):
    statuses = {status.fragment for status in manifest.objects(expected, MF.expectedStatus)}
    assert f"StatusCode{reply.status // 100}xx" in statuses
    format = str(manifest.value(expected, MF.expectedFormat))
    if format == "RDF":
        list(parse(reply.body, RdfFormat.from_media_type(reply.media_type)))
    elif format in ("boolean", "tabular"):
        results = parse_query_results(reply.body, QueryResultsFormat.from_media_type(reply.media_type))
        assert isinstance(results, QueryBoolean if format == "boolean" else QuerySolutions)
        if (boolean := manifest.value(expected, MF.expectedBoolean)) is not None:
            assert bool(results) is boolean.toPython()
