"""The title rule of BLAP-S, the British Library's profile for sound."""

from kg.mapping.fields import fold
from kg.model.elements import Element
from kg.model.record import Value, first
from kg.profiles.new_values import derived_mark, make, restate

FALL_BACK_ORDER = (
    *("Work title", "Item title", "Collection title", "Product title", "Original species"),
    *("Broadcast title", "Short title", "Published series", "Unpublished series"),
)


def with_title(values: list[Value], title: Element) -> list[Value]:
    """The values, with the first filled field as a derived title if they have no title.

    Two values in that field give two titles, and no field gives none: the shapes object to both.
    """
    if first(values, "title"):
        return values
    for field in FALL_BACK_ORDER:
        if given := [value for value in values if _is_of_field(value, field)]:
            return [*values, *(_derived(title, value, field) for value in given)]
    return values


def _is_of_field(value: Value, field: str) -> bool:
    own = value.part("field") if value.element.name == "catalogue_title" else None
    return own is not None and fold(own.text) == fold(field)


def _derived(title: Element, value: Value, field: str) -> Value:
    return restate(value, title, (derived_mark(title), make(title.attributes["value_source"], field)))
