"""Nothing private, held or unaccepted shows on a public route or in an export."""

import json
import re
from urllib.parse import urlsplit

import pytest
import yaml

from kg.model.elements import Kind
from kg.sparql.formats import GRAPH_FORMATS
from kg.store.database import reading
from kg.store.packing import unpack
from tests.catalogue import BASE, Catalogue
from tests.full_record import TABLE
from tests.serving import BROWSER, serving

MARKER = "zqmarkerqz"
HIDING = ("status", "new_id", "withdrawal_date")  # a marker in these hides the whole record


def planted(element, passed, is_private=False):
    """A rule that reads the marker into each private element at or below this one, if there is any."""
    is_private = is_private or element.private
    if (element, is_private) in passed or element.name in HIDING:
        return None
    passed.add((element, is_private))
    below = {name: planted(part, passed, is_private) for name, part in element.children.items()}
    parts = {name: rule for name, rule in below.items() if rule}
    if element.kind is Kind.GROUP and element.main is None:
        return parts or None
    if is_private:
        return {"from": "secret", **parts}
    return {"from": "title", **parts} if parts else None


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    catalogue = Catalogue(tmp_path_factory.mktemp("privacy"))
    passed = set()
    rules = {name: rule for name, one in TABLE.elements.items() if (rule := planted(one, passed))}
    attributes = {name: "secret" for name, one in TABLE.parts["attributes"].items() if one.private}
    rules |= {
        "id": "id",
        "title": {"from": "title", **attributes},
        "subject": "subject",
        "related": "related",
    }
    rules |= {"date": {"earliest": "from", "latest": "to"}, **{name: name for name in HIDING}}
    records = [
        {"id": "open", "title": "Quay", "secret": MARKER, "subject": "ships", "withdrawal_date": "2099"},
        {"id": "open-2", "title": "Fog", "subject": "ships"},
        {
            "id": f"held-{MARKER}",
            "title": MARKER,
            "subject": MARKER,
            "related": "open",
            "from": 1950,
            "to": 1900,
        },
        *(
            {"id": name, "title": MARKER, "subject": MARKER, "related": "open", name: MARKER}
            for name in HIDING
        ),
    ]
    mapping = yaml.safe_dump({"optional": True, "elements": rules})
    catalogue.ingest(json.dumps(records), mapping, name="r.json")
    catalogue.ingest(
        json.dumps(records[2] | {"id": "open-2"}), mapping, name="r.json"
    )  # held over a good one
    catalogue.planted = {element for element, is_private in passed if is_private}
    return catalogue


def test_the_marker_is_in_every_private_element_and_in_the_ledger(site):
    private = {
        one for one in TABLE.all_elements() if one.private and one.name not in HIDING and not one.of_link
    }
    assert private <= site.planted
    assert site.ids() == ["open", "open-2"]
    with reading(site.workspace.path) as ledger:
        assert (
            sum(MARKER.encode() in unpack(data) for (data,) in ledger.execute("SELECT data FROM payloads"))
            == 6
        )


def test_no_export_has_it(site):
    for format in GRAPH_FORMATS:
        for source in (None, "s"):
            site.workspace.export(site.folder / "out", format=format.name, source=source)
            text = (site.folder / "out").read_text(encoding="utf-8")
            assert "Quay" in text
            assert MARKER not in text.casefold() and "2099" not in text


def test_no_route_has_it(site):
    minted = {urlsplit(iri).path for iri in re.findall(rf"<({BASE}/[^>#]*)", str(site.triples()))}
    waiting = {"/", "/health", "/sparql", *minted, *(f"/id/item/s/{name}" for name in HIDING)}
    visited = set()
    with serving(site.workspace.path) as server:
        while waiting:
            visited.add(path := waiting.pop())
            reply = server.get(path, Accept=BROWSER)
            assert reply.status < 500
            assert MARKER not in f"{reply.headers}{reply.text}".casefold(), path
            links = [*re.findall(r'href="(/[^"#]*)', reply.text), reply.headers.get("Location", "/")]
            waiting |= {link.replace("&amp;", "&") for link in links if "query=" not in link} - visited
        everything = server.query("SELECT * { { ?s ?p ?o } UNION { GRAPH ?g { ?s ?p ?o } } }").text
        assert "Quay" in everything and MARKER not in everything.casefold()
        assert server.get(f"/id/item/s/held-{MARKER}").status == 404
    assert {"/doc/item/s/open", "/doc/item/s/open?format=turtle", "/profiles", "/ns"} <= visited
