"""For each CARARE rule, a record that breaks it and no other."""

from copy import deepcopy

import pytest
from lxml import etree

from kg.validate.engines import ENGINES
from tests.profiles import bundled, rule_names
from tests.profiles.carare_xml import ASSET, RESOURCE, document, find, schema, small_record

INFO = f"{ASSET}/recordInformation"
CHARACTERS = f"{ASSET}/characters"
SPATIAL = f"{ASSET}/spatial"
POINT = "cartographicReference/coordinates"

# Under each start of a rule's name: where its shape is in the XML, and the XML element of each element.
WHERE = {
    "": (".", f"carare_id=. collection_information=collectionInformation asset={ASSET} resource={RESOURCE}"),
    "asset-": (ASSET, "description type=characters/heritageAssetType temporal=characters/temporal"),
    "resource-": (RESOURCE, "description link spatial subject temporal"),
    "named-": (SPATIAL, "location=locationSet/namedLocation"),
    "reference-": (SPATIAL, "system=spatialReferenceSystem"),
    "coordinates": (SPATIAL, f"={POINT}"),
    "monument-": (
        ASSET,
        "record_information=recordInformation appellation_set=appellation description "
        "characters_section=characters spatial_statement=spatial",
    ),
    "carare_designation-": (
        f"{ASSET}/designations",
        "protection_type=protectionType grade date_from=dateFrom date_to=dateTo",
    ),
    "carare_condition-": (
        f"{ASSET}/conditions",
        "condition assessment=conditionAssessment date=conditionDate",
    ),
    "carare_reference-": (
        f"{ASSET}/references",
        "record_information=recordInformation type medium extent note",
    ),
    "carare_resource-": (
        RESOURCE,
        "record_information=recordInformation appellation_set=appellation format type description "
        "created_wording=created provenance language_code=language link url=isShownAt "
        "metadata_location=resourceMetadataLocation related=relations rights_terms=rights",
    ),
    "carare_activity-": (
        "activity",
        "record_information=recordInformation appellation_set=appellation description type=eventType "
        "spatial_statement=spatial",
    ),
    "carare_collection-": (
        "collectionInformation",
        "title rights_terms=rights source stated_language=language language_code=language",
    ),
    "carare_relation-": (
        f"{RESOURCE}/relations",
        "source=sourceOfRelation type=typeOfRelation target=targetOfRelation",
    ),
    "carare_record_information-": (
        INFO,
        "id source country creation creation-date=creation/date update-date=update/date "
        "stated_language=language language_code=language rights_terms=rights",
    ),
    "carare_copyright-": (f"{RESOURCE}/rights/copyright", "date=rightsDates credit_line=creditLine"),
    "carare_access-": (f"{RESOURCE}/rights/accessRights", "date_from=dateFrom date_to=dateTo"),
    "carare_appellation-": (f"{ASSET}/appellation", "name id"),
    "carare_dimensions-": (f"{CHARACTERS}/dimensions", "measurement_type=measurementType figure=value"),
    "carare_craft-": (f"{CHARACTERS}/craft", "nationality propulsion last_journey=lastJourneyDetails"),
    "carare_journey-": (
        f"{CHARACTERS}/craft/lastJourneyDetails",
        "departure manner_of_loss=mannerOfLoss date_of_loss=dateOfLoss",
    ),
    "carare_temporal-": (f"{CHARACTERS}/temporal", "period_name=periodName"),
    "carare_time_span-": (
        f"{CHARACTERS}/temporal/timeSpan",
        "start=startDate end=endDate dimension-figure=dimension/value",
    ),
    "carare_spatial-": (
        SPATIAL,
        "location_section=locationSet address=locationSet/address area=locationSet/geopoliticalArea "
        "area-name=locationSet/geopoliticalArea/geopoliticalAreaName "
        "area-type=locationSet/geopoliticalArea/geopoliticalAreaType "
        "cadastral_reference=locationSet/cadastralReference crs=spatialReferenceSystem "
        "cartographic_section=cartographicReference feature_type=cartographicReference/spatialFeatureType "
        f"coordinates={POINT} geometry_section=geometry bounding_box=geometry/boundingBox "
        "quickpoint=geometry/quickpoint entity=geometry/entity precision=geometry/storedPrecision "
        "height=geometry/height surface=geometry/area representation=representations",
    ),
    "carare_point-": (f"{SPATIAL}/{POINT}", "x y z"),
    "carare_box-": (f"{SPATIAL}/geometry/boundingBox", "min_x=minX max_x=maxX min_y=minY max_y=maxY"),
    "carare_address-": (
        f"{SPATIAL}/locationSet/address",
        "building_name=buildingName number=numberInRoad road=roadName town=townOrCity "
        "postcode=postcodeOrZipcode locality admin_area=adminArea country",
    ),
    "carare_actor-": (
        f"{ASSET}/actors",
        "actor_id=id vital_dates-birth=vitalDates/birthDate vital_dates-death=vitalDates/deathDate",
    ),
    "carare_publication-": (f"{ASSET}/references/publicationStatement", "date"),
}
PATHS = {
    start + pair.partition("=")[0]: f"{place}/{pair.rpartition('=')[2]}"
    for start, (place, pairs) in WHERE.items()
    for pair in pairs.split()
}
# What has to be there as well, for the rule to apply or for the parent not to be empty.
BESIDE = {
    "named-location-recommended": f"{SPATIAL}/locationSet/historicalName",
    "reference-system-recommended": f"{SPATIAL}/geometry/quickpoint",
    "carare_temporal-period_name-recommended": f"{CHARACTERS}/temporal/displayDate",
}


def remove(element):
    if element.getparent().getparent() is None:
        del element.attrib["id"]
    else:
        element.getparent().remove(element)


def repeat(element):
    """A second one that differs. A second of the wrappers that have no node of their own is empty."""
    twin = deepcopy(element)
    if etree.QName(twin).localname in ("characters", "locationSet", "cartographicReference", "geometry"):
        twin.clear()
    elif not len(twin):
        text = twin.text
        twin.text = text[:-2] + ("16" if text.endswith("15") else "15") if text[-1].isdigit() else f"{text}s"
    element.addnext(twin)


def misspell(element):
    """The same value in a form that can be read, but is not the one asked for."""
    text = element.text
    if text.isalpha():
        element.text = "English"
    elif text.count("-") == 2:
        element.text = f"May {text[:4]}"
    else:
        element.text = text.replace(".", ",") if "." in text else f"{text},5"


def untag(element):
    del element.attrib["lang"]


FAULTS = {"required": remove, "recommended": remove, "once": repeat, "value": misspell, "datatype": untag}


def breaking(rule):
    name, _, fault = rule.rpartition("-")
    record = small_record(rule, PATHS[name], BESIDE.get(rule, "."))
    if rule == "reference-system-recommended":  # without a system the figures must be degrees
        find(record, f"{BESIDE[rule]}/x").text, find(record, f"{BESIDE[rule]}/y").text = "1.7", "52.6"
    FAULTS[fault](find(record, PATHS[name]))
    return record


@pytest.mark.parametrize("engine", ENGINES)
def test_each_rule_is_broken_by_a_record_that_breaks_no_other(catalogue, engine):
    rules = sorted(rule_names("carare"))
    assert {rule.rpartition("-")[0] for rule in rules} == set(PATHS)
    result = catalogue.ingest(document(*map(breaking, rules)), name="broken.xml", engine=engine)
    found = {rule: set() for rule in rules}
    for problem in catalogue.workspace.report():
        for one in problem.examples:
            found[one.record_id.removeprefix("C-")].add(problem.rule)
    assert found == {rule: {rule} for rule in rules}
    assert result.held == sum(one.severity == "violation" for one in bundled("carare").rules.values())


def test_the_record_that_they_start_from_is_valid(catalogue, shared):
    text = document(small_record("sound"))
    schema(shared).assertValid(etree.fromstring(text))
    assert (catalogue.ingest(text, name="sound.xml").added, catalogue.findings()) == (1, [])


def test_where_the_specification_contradicts_itself_the_stricter_reading_is_a_warning():
    severities = {one.name: one.severity for one in bundled("carare").rules.values()}
    lenient = ("asset-recommended", "asset-once", "monument-description-once", "carare_spatial-area-once")
    assert {severities[name] for name in lenient} == {"warning"}
    assert {severities[name] for name in ("asset-description-required", "resource-required")} == {"violation"}
