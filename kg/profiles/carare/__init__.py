"""CARARE: makes a record of the first heritage asset, and restates the wrappers' gist in core elements."""

from pathlib import Path

from msgspec import structs

from kg.mapping.builders import problems
from kg.model.elements import Element
from kg.model.findings import Finding
from kg.model.record import Record, Value, first
from kg.model.table import load_elements
from kg.profiles import Completer
from kg.profiles.carare.gist import with_gist
from kg.profiles.carare.images import with_images
from kg.profiles.carare.parts import named
from kg.profiles.carare.wording import tidied
from kg.profiles.new_values import make

# Without an asset, resources and activities cannot be said to show it or to have involved it.
_WITHOUT_ASSET = {"digital_resource": "member_resource", "recorded_activity": "mentioned_activity"}


def completer(workspace: Path) -> Completer:
    """The logic of the profile."""
    elements = load_elements(workspace).elements

    def complete(record: Record) -> tuple[Record, list[Finding]]:
        known = {finding for value in record.values for finding in problems(value)}
        values = with_images(tuple(map(with_gist, tidied(record.values))))
        found = [finding for value in values for finding in problems(value) if finding not in known]
        asset = first(values, "heritage_asset")
        values = _as_set(values, elements) if asset is None else _as_asset(values, asset, elements)
        return Record(record.id, values), list(dict.fromkeys(found))

    return complete


def _as_asset(values: tuple[Value, ...], asset: Value, elements: dict[str, Element]) -> tuple[Value, ...]:
    """The asset's values in the place of the asset. The record has its id already."""
    own_id = named(values, "id")[0].text
    own = [
        structs.replace(part, element=elements["identifier"]) if part.element.name == "id" else part
        for part in asset.parts
        if (part.element.name, part.text) != ("id", own_id)
    ]
    return (make(elements["record_type"], "monument"), *own, *(one for one in values if one is not asset))


def _as_set(values: tuple[Value, ...], elements: dict[str, Element]) -> tuple[Value, ...]:
    """A set of resources, which goes by the title of the first that has one."""
    titles = (one.part("title") for one in named(values, "digital_resource"))
    title = next(filter(None, titles), None)
    label = [structs.replace(title, element=elements["title"], parts=())] if title else []
    members = [
        structs.replace(one, element=elements[_WITHOUT_ASSET[one.element.name]])
        if one.element.name in _WITHOUT_ASSET
        else one
        for one in values
    ]
    return (make(elements["record_type"], "resource_set"), *label, *members)
