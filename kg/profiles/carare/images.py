"""Gives a heritage asset the pictures among its digital resources, so that its page shows them."""

import re

from msgspec import structs

from kg.model.elements import Element
from kg.model.record import CodedValue, Value
from kg.profiles.carare.parts import named, text_of
from kg.profiles.new_values import derived_mark, make

_SHOWN = r"jpe?g|png|gif|webp|svg|avif"
_NOT_SHOWN = r"tiff?|jp2"  # by a browser
_PICTURE = re.compile(rf"^(still ?)?image(/|$)|(^|[./])({_SHOWN}|{_NOT_SHOWN})($|\?)", re.IGNORECASE)
_NEEDS_THUMBNAIL = re.compile(rf"(^|[./])({_NOT_SHOWN})($|\?)", re.IGNORECASE)
_CREDITS = ("creator", "rights")


def with_images(values: tuple[Value, ...]) -> tuple[Value, ...]:
    """The values, with each picture given to the assets it represents; to the first if it names none."""
    assets = named(values, "heritage_asset")
    images: dict[Value, list[Value]] = {asset: [] for asset in assets}
    for resource in named(values, "digital_resource"):
        if link := _picture(resource):
            shown = [one for one in assets if _represents(resource, one)]
            for asset in shown or ([] if _targets(resource, "isrepresentationof") else assets[:1]):
                images[asset].append(_image(asset.element.children["image"], resource, link))
    return tuple(
        structs.replace(one, parts=(*one.parts, *images[one])) if one in images else one for one in values
    )


def _picture(resource: Value) -> Value | None:
    """The link to show, if the resource's type, format or file name says that it is an image."""
    signs = [part.text for part in resource.parts if part.element.name in ("type", "format", "link")]
    if not any(map(_PICTURE.search, signs)):
        return None
    links = [*named(resource.parts, "link"), *named(resource.parts, "thumbnail")]
    if any(map(_NEEDS_THUMBNAIL.search, signs)):
        links.reverse()
    return next((link for link in links if isinstance(link, CodedValue) and link.code), None)


def _represents(resource: Value, asset: Value) -> bool:
    return _names(resource, "isrepresentationof", asset) or any(
        _names(asset, relation, resource) for relation in ("hasrepresentation", "isrepresentedby")
    )


def _names(holder: Value, relation: str, other: Value) -> bool:
    ids = {part.text for part in other.parts if part.element.name in ("id", "identifier")}
    return not ids.isdisjoint(_targets(holder, relation))


def _targets(holder: Value, relation: str) -> list[str]:
    return [
        text_of(one, "target")
        for one in named(holder.parts, "related")
        if text_of(one, "relation_type").replace(" ", "").casefold() == relation
    ]


def _image(element: Element, resource: Value, link: Value) -> Value:
    own = element.children
    parts = [
        structs.replace(part, element=own[name]) for name in _CREDITS for part in named(resource.parts, name)
    ]
    if title := resource.part("title"):
        parts.append(structs.replace(title, element=own["caption"], parts=()))
    return make(element, link.text, link.column, (*parts, derived_mark(element)))
