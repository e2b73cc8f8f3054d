"""The prefixes that data files, queries and exports share."""

STANDARD_PREFIXES: dict[str, str] = {
    "aat": "http://vocab.getty.edu/aat/",
    "crm": "http://www.cidoc-crm.org/cidoc-crm/",
    "dc": "http://purl.org/dc/elements/1.1/",
    "dcmitype": "http://purl.org/dc/dcmitype/",
    "dcterms": "http://purl.org/dc/terms/",
    "dig": "http://www.ics.forth.gr/isl/CRMdig/",  # CRMdig, under the namespace that Linked Art uses
    "edm": "http://www.europeana.eu/schemas/edm/",
    "foaf": "http://xmlns.com/foaf/0.1/",
    "geo": "http://www.opengis.net/ont/geosparql#",
    "la": "https://linked.art/ns/terms/",
    "marcrel": "http://id.loc.gov/vocabulary/relators/",
    "owl": "http://www.w3.org/2002/07/owl#",
    "premis": "http://www.loc.gov/premis/rdf/v3/",
    "rdf": "http://www.w3.org/1999/02/22-rdf-syntax-ns#",
    "rdfs": "http://www.w3.org/2000/01/rdf-schema#",
    "schema": "https://schema.org/",
    "skos": "http://www.w3.org/2004/02/skos/core#",
    "tgn": "http://vocab.getty.edu/tgn/",
    "ulan": "http://vocab.getty.edu/ulan/",
    "void": "http://rdfs.org/ns/void#",
    "xsd": "http://www.w3.org/2001/XMLSchema#",
}


def prefixes(base_iri: str) -> dict[str, str]:
    """Every predeclared prefix, with `kg:` for the own terms of a graph under `base_iri`."""
    return {**STANDARD_PREFIXES, "kg": f"{base_iri}/ns#"}


def turtle_base(base_iri: str) -> str:
    """The base against which ontology and shapes files are read, so that `<ns#>` in them is `kg:`."""
    return f"{base_iri}/"
