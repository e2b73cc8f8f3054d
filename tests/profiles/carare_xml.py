"""CARARE records to take apart, and the schemas to check them with."""

from copy import deepcopy
from pathlib import Path

from lxml import etree

FOLDER = Path(__file__).with_name("carare")
NAMESPACE = "http://www.carare.eu/carareSchema"
ASSET, RESOURCE = "heritageAssetIdentification", "digitalResource"

# The children that a record without findings needs.
_ENTRY = "recordInformation appellation description"
_NEEDED = {
    "carare": f"collectionInformation {ASSET} {RESOURCE}",
    "collectionInformation": "title rights source language",
    ASSET: f"{_ENTRY} characters spatial",
    RESOURCE: f"{_ENTRY} format spatial subject temporal type link relations rights",
    "activity": "recordInformation appellation eventType",
    "references": "appellation",
    "recordInformation": "id source country language rights",
    "appellation": "name id",
    "characters": "heritageAssetType temporal",
    "temporal": "periodName",
    "timeSpan": "startDate endDate",
    "spatial": "locationSet spatialReferenceSystem",
    "locationSet": "namedLocation",
    "cartographicReference": "coordinates",
    "coordinates": "x y",
    "quickpoint": "x y",
    "boundingBox": "minX maxX minY maxY",
    "relations": "sourceOfRelation typeOfRelation targetOfRelation",
    "rights": "licence",
    "copyright": "rightsHolder creditLine",
    "creation": "date actor",
    "actors": "name",
    "actor": "name",
}


def find(element, path):
    found = element.find(path, {"": NAMESPACE})
    assert found is not None, path
    return found


def full_record():
    return etree.parse(FOLDER / "full.xml").getroot()[0]


def small_record(record_id, *paths):
    """The full record without what it can do without, but for the elements at `paths`."""
    record = full_record()
    _prune(record, [find(record, path) for path in paths])
    record.set("id", f"C-{record_id}")
    find(record, f"{ASSET}/recordInformation/id").text = record_id
    return record


def _prune(element, wanted):
    needed = _NEEDED.get(etree.QName(element).localname, "").split()
    for child in list(element):
        name = etree.QName(child).localname
        is_needed = name in needed and element.find(child.tag) is child
        if child in wanted and not is_needed:
            continue
        if is_needed or any(child in one.iterancestors() for one in wanted):
            _prune(child, wanted)
        else:
            element.remove(child)


def replace(record, path, xml):
    """Puts any number of elements in the place of one."""
    old = find(record, path)
    for new in reversed(etree.fromstring(f'<new xmlns="{NAMESPACE}">{xml}</new>')):
        old.addnext(new)
    old.getparent().remove(old)
    return record


def document(*records):
    root = etree.Element(f"{{{NAMESPACE}}}carareWrap", nsmap={None: NAMESPACE})
    root.extend(map(deepcopy, records))
    return etree.tostring(root, encoding="unicode")


def schema(shared, version="1.0.6.1"):
    return etree.XMLSchema(file=shared / f"standards/xsd/carare/carare-v{version}.xsd")
