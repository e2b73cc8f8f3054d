"""Restates actors, datings, measurements and whereabouts as the values that every profile has."""

import re
from collections.abc import Iterator
from decimal import Decimal

from msgspec import structs

from kg.model.elements import Element
from kg.model.record import DateValue, SizeValue, Value
from kg.profiles.carare.parts import by_preference, named, text_of
from kg.profiles.carare.places import places
from kg.profiles.new_values import derived_mark, restate
from kg.values.dates import parse_date
from kg.values.dimensions import parse_dimensions
from kg.values.names import is_making_role

# Each thing, with the element that its dating gives. A resource is dated by what it shows.
_DATES = {
    "heritage_asset": "date",
    "recorded_activity": "date",
    "digital_resource": "topic_date",
    "collection_information": "topic_date",
    "information_source": "",
}
# A monument's photographer or compiler made a picture or an account of it.
_MAKES_A_RECORD_OF_IT = re.compile(
    r"(ph|f)ot[oó]gra|compil|bearbeit|samenstel|publish|verleg|uitgev|herausgeb|[eé]dit|redact|il+ustra|survey",
    re.IGNORECASE,
)
_SIZE = re.compile(r"\+?([0-9]+\.?[0-9]*|\.[0-9]+)")
_APPROXIMATE = re.compile(r"approx|estimat|circa|about", re.IGNORECASE)


def with_gist(thing: Value) -> Value:
    """An asset, resource, reference, activity or collection, with what follows from its wrappers."""
    if thing.element.name not in _DATES:
        return thing
    own, parts = thing.element.children, thing.parts
    added = [actor for one in named(parts, "involvement") for actor in _actor(thing, one)]
    if datings := named(parts, "temporal_statement"):
        dates = (_date(own[_DATES[thing.element.name]], one) for one in datings)
        added += [*filter(None, dates)][:1]
        periods = named(parts, "temporal_statement", "period_name")
        added += [restate(period, own["period"]) for period in periods]
    for measurement in named(parts, "stated_measurement"):
        added += _sizes(own["dimensions"], measurement)
    for whereabouts in named(parts, "spatial_statement"):
        added += places(own["location"], whereabouts)
    return structs.replace(thing, parts=(*map(with_gist, parts), *dict.fromkeys(added)))


def _actor(thing: Value, involvement: Value) -> Iterator[Value]:
    """A maker only by a role that makes; or by having none, where CARARE lists those who made the thing."""
    own, roles = thing.element.children, named(involvement.parts, "role")
    making = [role for role in roles if is_making_role(role.text)]
    if thing.element.name == "heritage_asset":
        making = [role for role in making if not _MAKES_A_RECORD_OF_IT.search(role.text)]
    lists_makers = thing.element.name in ("digital_resource", "information_source")
    for agent in named(involvement.parts, "agent"):
        if thing.element.name == "recorded_activity":
            yield structs.replace(agent, element=own["participant"])
        elif making or (lists_makers and not roles):
            shares = (structs.replace(role, element=own["creator"].children["role"]) for role in making)
            yield restate(agent, own["creator"], (*agent.parts, *shares))
        else:
            yield structs.replace(agent, element=own["associated_actor"])


def _date(element: Element, dating: Value) -> Value | None:
    """The first time span under the display date's words, or else a display date that can be read."""
    shown = by_preference(named(dating.parts, "display_date"))
    spans = named(dating.parts, "time_span", "date")
    if spans:
        span = spans[0]
        is_only = len(named(dating.parts, "time_span")) == 1
        text = shown[0].text if shown and is_only else span.text
        return structs.replace(span, element=element, text=text, parts=(*span.parts, derived_mark(element)))
    for words in shown:
        reading = parse_date(words.text, words.language)
        if (reading.begin or reading.end) and not (reading.problem or reading.undecided):
            parts = (derived_mark(element),)
            return DateValue(
                element=element, text=words.text, column=words.column, parts=parts, reading=reading
            )
    return None


def _sizes(element: Element, stated: Value) -> Iterator[Value]:
    """The figures that have a unit of length or weight. The others stay as they were stated."""
    figures, units = named(stated.parts, "figure"), named(stated.parts, "units")
    units = units * len(figures) if len(units) == 1 else units
    if len(units) == len(figures):
        for figure, unit in zip(figures, units, strict=True):
            if _SIZE.fullmatch(figure.text):
                yield from _size(element, stated, figure, unit.text)


def _size(element: Element, stated: Value, figure: Value, unit: str) -> Iterator[Value]:
    kind, part = stated.part("measurement_type"), text_of(stated, "extent")
    label = kind.text if kind else ""
    # The figure is left out of the reading: in prose 1.500 may be a thousand and a half, in XML never.
    read = parse_dimensions(f"{label} 1 {unit}".strip(), None, None, kind.language if kind else None)
    if read.problem or len(read.measurements) != 1:
        return
    is_approximate = bool(_APPROXIMATE.match(text_of(figure, "stated_type")))
    words = " ".join(filter(None, (label, "c." if is_approximate else "", figure.text, unit)))
    one = read.measurements[0]
    one = structs.replace(
        one, value=Decimal(figure.text), part=part or one.part, approximate=is_approximate, text=words
    )
    text = f"{part}: {words}" if part else words
    yield SizeValue(element=element, text=text, column=figure.column, measurements=(one,))
