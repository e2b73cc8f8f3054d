"""Checks a graph against the official ontologies: terms, domains and ranges."""

from collections import defaultdict

from pyoxigraph import Literal, RdfFormat, parse

from kg.datafiles import BUNDLED
from kg.namespaces import prefixes
from tests.catalogue import BASE

NS = prefixes(BASE)
TYPE, LITERAL = NS["rdf"] + "type", NS["rdfs"] + "Literal"
CHECKED = tuple(NS[prefix] for prefix in ("crm", "dcterms", "dcmitype", "skos", "la", "edm", "kg"))
# What DCMI suggests without requiring it, in the classes that we use.
SUGGESTED_RANGES = {
    NS["dcterms"] + "Agent": NS["crm"] + "E39_Actor",
    NS["dcterms"] + "LinguisticSystem": NS["crm"] + "E56_Language",
    NS["dcterms"] + "Location": NS["crm"] + "E53_Place",
}


class Ontologies:
    def __init__(self, shared):
        folder = shared / "standards/ontologies"
        files = [
            (folder / "cidoc-crm/CIDOC_CRM_v7.1.3.rdf", RdfFormat.RDF_XML),
            (folder / "dcterms.ttl", RdfFormat.TURTLE),
            (folder / "dcmitype.ttl", RdfFormat.TURTLE),
            (folder / "skos.ttl", RdfFormat.TURTLE),
            (folder / "edm.owl", RdfFormat.RDF_XML),
            *((path, RdfFormat.TURTLE) for path in (BUNDLED / "ontology").glob("*.ttl")),
        ]
        self.said = defaultdict(lambda: defaultdict(set))
        for path, syntax in files:
            self._read(parse(path=path, format=syntax, base_iri=f"{BASE}/"))
        linked_art = parse(path=folder / "linked-art/terms.xml", format=RdfFormat.RDF_XML, base_iri=NS["crm"])
        self._read(quad for quad in linked_art if quad.subject.value.startswith(NS["la"]))

    def _read(self, quads):
        for subject, predicate, value, _ in quads:
            self.said[subject.value][predicate.value.rpartition("#")[2].rpartition("/")[2]].add(value.value)

    def faults(self, store):
        """Each kind of misuse in the store, as text."""
        classes = defaultdict(frozenset)
        for row in store.query("SELECT ?node ?class WHERE { ?node a ?class }"):
            classes[row[0]] |= {row[1].value}
        uses = {
            (
                classes[s],
                p.value,
                None if isinstance(o, Literal) else classes[o],
                o.value if p.value == TYPE else "",
            )
            for s, p, o, _ in store
        }
        return {fault for use in uses for fault in self._faults(*use)}

    def _faults(self, subject_classes, predicate, object_classes, named_class):
        yield from (
            f"unknown {t}" for t in (predicate, named_class) if t.startswith(CHECKED) and t not in self.said
        )
        # Agents, places and records have labels and matches too, so SKOS is checked for its terms only.
        # EDM's domains and ranges are its own classes, which overlap with those of CRM.
        said = {} if predicate.startswith((NS["skos"], NS["edm"])) else self.said.get(predicate, {})
        for domain in said.get("domain", ()):
            if domain.startswith("http") and domain not in self._all(subject_classes):
                yield f"domain of {predicate}: {sorted(subject_classes)}"
        suggested = {
            SUGGESTED_RANGES[one] for one in said.get("rangeIncludes", ()) if one in SUGGESTED_RANGES
        }
        for wanted in {*said.get("range", ()), *(suggested if object_classes else ())}:
            if wanted == LITERAL or wanted.startswith(NS["xsd"]):
                fits = object_classes is None
            else:  # a file's address on the web is not described here, so it has no class
                is_address = predicate == NS["la"] + "access_point"
                fits = object_classes is not None and (is_address or wanted in self._all(object_classes))
            if not fits:
                yield f"range of {predicate}: {object_classes and sorted(object_classes)}"

    def _all(self, classes):
        """The classes with all their superclasses."""
        above = {one for name in classes for one in self.said.get(name, {}).get("subClassOf", ())}
        return classes if above <= classes else self._all(classes | above)
