"""Geometries in the published graph, exact and coarsened."""

import pytest
from msgspec import structs

from kg.lift.lifter import Lifter
from kg.model.record import Record, Value
from kg.profiles.coarsen import coarsen
from kg.settings import SourceSettings
from tests.catalogue import BASE
from tests.full_record import TABLE

MAPPING = """
    elements:
      id: id
      title: title
      description: about
      location:
        from: site
        latitude: lat
        longitude: lon
        broader: county
        same_as: map
        geometry:
          from: shape
          crs: crs
          x: x
          y: y
          z: z
          min_x: west
          min_y: south
          max_x: east
          max_y: north
      creator:
        from: finder
        birth_place:
          from: born
          broader:
            from: parish
            coordinates: parish_at
"""
COLUMNS = [line.split()[-1] for line in MAPPING.strip().splitlines() if not line.endswith(":")]
SHAPE = "dcterms:spatial/geo:hasGeometry"
# Caister water tower, on the National Grid and in WGS 84.
GRID = {"x": "651409.804", "y": "313177.450", "z": "63.822", "crs": "OSGB36"}
DEGREES = {"lat": "52.6580078", "lon": "1.7160739"}
EXACT = ("651409", "313177", "63.822", "52.6580", "52.6579", "1.7160", "52-6580", "1-7160", "28.8282")
CELL = "POINT(1.7124 52.6555)"


def ingest(catalogue, *rows, metres=None):
    records = [{"id": str(number), "title": "Tower", **row} for number, row in enumerate(rows, 1)]
    lines = [COLUMNS, *([record.get(column, "") for column in COLUMNS] for record in records)]
    setting = f"    coarsen_to_m: {metres}" if metres else ""
    catalogue.ingest("".join("\t".join(line) + "\n" for line in lines), setting + MAPPING, name="sites.tsv")
    assert len(catalogue.ids()) == len(rows)


def test_a_grid_point_is_published_in_wgs84_with_its_original(catalogue):
    ingest(catalogue, {"site": "Paris", "x": "700000,0", "y": "6600000", "z": "35", "crs": "Lambert 93"})
    assert catalogue.at(1, "dcterms:spatial/crm:P168_place_is_defined_by") == ["POINT(3 46.5)"]
    assert catalogue.at(1, f"{SHAPE}/geo:asWKT") == ["POINT(3 46.5)"]
    assert catalogue.at(1, f"{SHAPE}/kg:originalGeometry") == ["x=700000,0; y=6600000; z=35"]
    assert catalogue.at(1, f"{SHAPE}/kg:originalReferenceSystem") == ["Lambert 93"]
    assert catalogue.at(1, f"{SHAPE}/kg:coarsenedToMetres") == []
    assert catalogue.findings() == []


def test_text_point_and_box_each_get_a_node(catalogue):
    box = {"west": "5", "south": "52", "east": "6", "north": "53"}
    ingest(catalogue, {"site": "Dyke", "shape": "LINESTRING(5 52,6 53)", "x": "5.5", "y": "52.5", **box})
    assert catalogue.select("SELECT ?wkt ?old { ?node geo:asWKT ?wkt ; kg:originalGeometry ?old }") == [
        ("LINESTRING(5 52, 6 53)", "LINESTRING(5 52,6 53)"),
        ("POINT(5.5 52.5)", "x=5.5; y=52.5"),
        ("POLYGON((5 52, 6 52, 6 53, 5 53, 5 52))", "min_x=5; min_y=52; max_x=6; max_y=53"),
    ]
    assert len(catalogue.at(1, SHAPE)) == 3


def test_what_is_not_understood_is_a_note_and_a_warning(catalogue):
    ingest(catalogue, {"site": "Pit", "x": "1200", "y": "3400", "crs": "site grid"})
    assert catalogue.at(1, SHAPE) == []
    assert catalogue.at(1, "dcterms:spatial/crm:P3_has_note") == ["Geometry: x=1200; y=3400 (site grid)"]
    assert catalogue.findings() == [("warning", "geometry", 2, "x + y", "x=1200; y=3400")]


def test_a_doubtful_position_is_published_with_a_warning(catalogue):
    ingest(catalogue, {"site": "Wreck", "x": "51.641832", "y": "1.854589", "crs": "ETRS89"})
    assert catalogue.at(1, f"{SHAPE}/geo:asWKT") == ["POINT(1.854589 51.641832)"]
    assert [finding[:2] for finding in catalogue.findings()] == [("warning", "geometry")]


def test_namesakes_are_told_apart_by_their_geometry(catalogue):
    ingest(catalogue, {"site": "Barrow", "shape": "POINT(1 52)"}, {"site": "Barrow", "shape": "POINT(2 52)"})
    assert catalogue.at(1, f"{SHAPE}/geo:asWKT") == ["POINT(1 52)"]


PLANTED = [
    {"site": "Tower", **GRID},
    {"site": "Tower", **DEGREES},
    GRID,
    DEGREES,
    {"site": "52.6580078, 1.7160739"},
    {"site": "Tower", "shape": "SRID=27700;LINESTRING(651409 313177, 651419 313187)"},
    {"site": "Tower", "shape": '<Point srsName="EPSG:27700"><pos>651409.804 313177.450</pos></Point>'},
    {"site": "Tower", "west": "651409", "south": "313177", "east": "661409", "north": "323177", "crs": "BNG"},
    {"site": "Tower", **GRID, "crs": "site grid"},
    {"site": "Tower", "shape": "near 651409 313177"},
    {"lat": "52.6580078", "county": "Norfolk"},
    {"site": "Tower 651409", "about": "At 52.65801 N.", "map": "https://example.org/?x=651409", **GRID},
    {
        "finder": "Ann Lee",
        "born": "Caister",
        "parish": "Flegg",
        "parish_at": "52°39'28.8282\"N 1°42'57.8663\"E",
    },
]


def leaks(catalogue):
    return [triple for triple in catalogue.triples() if any(figure in triple for figure in EXACT)]


@pytest.mark.parametrize("row", PLANTED)
def test_the_exact_position_is_published_only_without_coarsening(catalogue, row):
    ingest(catalogue, row)
    assert leaks(catalogue)
    ingest(catalogue, row, metres=1000)
    assert leaks(catalogue) == []


@pytest.mark.parametrize("site", ["Tower", ""])
@pytest.mark.parametrize(
    ("here", "nearby"),
    [(GRID, {**GRID, "x": "651380", "z": "9"}), (DEGREES, {"lat": "52.6591", "lon": "1.7149"})],
)
def test_positions_in_one_cell_give_the_same_graph(catalogue, site, here, nearby):
    """So not even a hash in an IRI depends on the exact position."""
    ingest(catalogue, {"site": site, **here}, metres=1000)
    first = catalogue.triples()
    ingest(catalogue, {"site": site, **nearby}, metres=1000)
    assert catalogue.triples() == first


def test_a_coarse_geometry_says_how_coarse_it_is(catalogue):
    """The cell is in row 15863 of 20015, and is number 12257 of that row's 24282."""
    ingest(catalogue, {"site": "Tower", **GRID}, DEGREES, metres=1000)
    for record in (1, 2):
        assert catalogue.at(record, f"{SHAPE}/geo:asWKT") == [CELL]
        assert catalogue.at(record, f"{SHAPE}/kg:coarsenedToMetres") == ["1000"]
        assert catalogue.at(record, f"{SHAPE}/(kg:originalGeometry|kg:originalReferenceSystem)") == []
    assert catalogue.at(2, "dcterms:spatial/skos:prefLabel") == ["52.6555, 1.7124"]


def test_a_place_known_only_by_unreadable_figures_gives_way_to_its_region(catalogue):
    ingest(catalogue, {"lat": "52.6580078", "county": "Norfolk"}, metres=1000)
    assert catalogue.at(1, "dcterms:spatial/skos:prefLabel") == ["Norfolk"]


def test_what_locates_is_dropped_with_any_name_made_from_it(tmp_path):
    location = TABLE.elements["location"]
    address = structs.replace(location.children["alternative_name"], locates=True)
    address.attach("address", {}, {})
    street = Value(element=address, text="1 Mill Lane")
    places = tuple(Value(element=location, text=name, parts=(street,)) for name in ("Mill", street.text))
    coarse = coarsen(Record("1", places), 1000)
    assert coarse.values == (Value(element=location, text="Mill"),)
    assert Lifter(tmp_path, BASE, "s", SourceSettings()).lift(coarse).descriptions()
