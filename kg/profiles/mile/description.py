"""Defaults and checks for titles, creators, work types, medium and subjects.

One title, creator or work type is primary unless it says otherwise. Among several, the source has to say.
"""

import re

from msgspec import structs

from kg.iris import name_key, slug
from kg.model.record import AgentValue, TermValue, Value
from kg.profiles.mile.entry import Entry, with_part
from kg.values.names import is_making_role

_STEM = 4  # letters, so that "wooden" names wood


def complete_description(entry: Entry) -> None:
    """Completes the elements that need no table."""
    _titles(entry)
    entry.put("description", sorted(entry.all("description"), key=lambda one: not _is_english(one)))
    _creators(entry)
    _work_types(entry)
    _medium(entry)
    entry.put("browsing_category", [_in_scheme(entry, one) for one in entry.all("browsing_category")])
    _people(entry)


def had_a_hand(creator: Value) -> bool:
    """False for someone whom the work is only "after", and for a sitter or donor."""
    if isinstance(creator, AgentValue) and creator.qualifier:
        return creator.qualifier.relation != "influence"
    roles = [part.text for part in creator.parts if part.element.name == "role"]
    return not roles or any(is_making_role(role) is not False for role in roles)


def _titles(entry: Entry) -> None:
    """Keeps lifting from taking the first of several titles as the primary one."""
    titles = entry.all("title")
    if len(titles) > 1:
        entry.put("title", [_by_default(title, "primary", "no") for title in titles])


def _is_english(value: Value) -> bool:
    return (value.language or "").partition("-")[0] == "en"


def _creators(entry: Entry) -> None:
    creators = entry.all("creator")
    makers = [one for one in creators if had_a_hand(one)] or creators
    if len(makers) == 1:
        marked = _by_default(makers[0], "primary_creator", "yes")
        entry.put("creator", [marked if one is makers[0] else one for one in creators])


def _work_types(entry: Entry) -> None:
    types = entry.all("type")
    if len(types) == 1:
        entry.put("type", [_by_default(types[0], "significance", "primary")])
    for one in entry.all("type"):
        if not one.part("significance"):
            entry.flag("significance-required", one)


def _by_default(value: Value, part: str, text: str) -> Value:
    return value if value.part(part) else with_part(value, part, text)


def _medium(entry: Entry) -> None:
    materials, medium = entry.all("material"), entry.first("medium")
    listed = ", ".join(material.text for material in materials)
    if materials and medium is None:
        entry.derive("medium", listed, materials[0].column, materials[0].language)
    elif materials and medium and not _stems(listed) & _stems(medium.text):
        entry.flag("medium-congruent", medium)


def _stems(text: str) -> set[str]:
    words = re.findall(r"\w+", text.casefold())
    return {(slug(word) or word).removesuffix("s")[:_STEM] for word in words}


def _in_scheme(entry: Entry, category: Value) -> Value:
    """The category as a concept of the scheme that its record names."""
    if not isinstance(category, TermValue) or category.scheme:
        return category
    scheme = category.part("category_scheme")
    if scheme is None:
        entry.flag("category-scheme-required", category)
        return category
    return structs.replace(category, scheme=f"category-{name_key(scheme.text)}")


def _people(entry: Entry) -> None:
    """Makes each kind of people a subject too, so that a search by subject finds it."""
    kinds = [kind for group in entry.all("people_depicted") if (kind := group.part("people"))]
    for kind in dict.fromkeys(kinds):
        entry.derive("subject", kind.text, kind.column, kind.language)
