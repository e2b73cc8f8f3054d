"""Who holds the rights, and the permissions and credit line that an image inherits from its agencies."""

import re

from msgspec import structs

from kg.model.record import AgentValue, Value
from kg.profiles.mile.agencies import Agency
from kg.profiles.mile.entry import Entry, derived
from kg.profiles.tables import key

_CHAIN = ("rights_holder", "copyright_handler", "image_supplier")  # each overrides those after it
_NOTHING = "none"  # an empty cell inherits, so it takes a word to inherit nothing
_PLACEHOLDER = re.compile(r"\{([^{}]*)\}")


def complete_rights(entry: Entry, agencies: dict[str, Agency]) -> None:
    """Fills in the handler, the holder, the permissions and the credit line."""
    for name in (*_CHAIN, "bacs_agency") if agencies else ():
        entry.put(name, [_as_listed(entry, value, agencies) for value in entry.all(name)])
    _by_default(entry, "copyright_handler", "image_supplier")
    _by_default(entry, "rights_holder", "copyright_handler")
    chain = [agencies.get(key(value.text)) if (value := entry.first(name)) else None for name in _CHAIN]
    supplier = chain[-1]
    if supplier and supplier.prefixes and not entry.id.startswith(supplier.prefixes):
        entry.flag("id-prefix", entry.all("id")[0])
    _permissions(entry, supplier)
    _credit_line(entry, next((one.credit_line for one in chain if one and one.credit_line), ""))


def _as_listed(entry: Entry, value: Value, agencies: dict[str, Agency]) -> Value:
    """The agency under the name that the authority file has for it."""
    agency = agencies.get(key(value.text))
    if agency is None:
        entry.flag("agency-listed", value)
        return value
    named = entry.make(value.element.name, agency.name, value.column, value.language)
    return structs.replace(named, parts=value.parts or named.parts)


def _by_default(entry: Entry, name: str, otherwise: str) -> None:
    if entry.first(name) is None and (other := entry.first(otherwise)):
        entry.derive(name, other.text, other.column, other.language)


def _permissions(entry: Entry, supplier: Agency | None) -> None:
    if given := entry.all("licence"):
        entry.put("licence", [value for value in given if key(value.text) != _NOTHING])
    elif supplier:
        for permission in supplier.permissions:
            entry.derive("licence", permission)


def _credit_line(entry: Entry, inherited: str) -> None:
    templates = entry.all("credit_line") or [entry.make("credit_line", inherited)]
    used = [template for template in templates if key(template.text) not in ("", _NOTHING)]
    entry.put("credit_line", [_filled(entry, template) for template in used])


def _filled(entry: Entry, template: Value) -> Value:
    """The template with its placeholders replaced, once and as plain text. An unknown one stays."""
    words = _words(entry)
    if any(key(name) not in words for name in _PLACEHOLDER.findall(template.text)):
        entry.flag("credit-line-placeholder", template)
    text = _PLACEHOLDER.sub(lambda found: words.get(key(found[1]), found[0]), template.text)
    is_as_given = text == template.text and template in entry.all("credit_line")
    return template if is_as_given else derived(structs.replace(template, text=text.strip()))


def _words(entry: Entry) -> dict[str, str]:
    """What each placeholder stands for."""
    values = {
        "supplier": entry.first("image_supplier"),
        "handler": entry.first("copyright_handler"),
        "holder": entry.first("rights_holder"),
        "title": entry.record().primary_title or entry.first("description"),
        "date": entry.first("date"),
        "location": entry.first("location"),
    }
    creators = ", ".join(_credited(one) for one in entry.all("creator") if isinstance(one, AgentValue))
    return {"id": entry.id, "creator": creators} | {n: v.text if v else "" for n, v in values.items()}


def _credited(creator: AgentValue) -> str:
    """The name with its qualifier, so that a copy is not credited to the master."""
    qualifier = creator.qualifier
    return f"{creator.name.natural} ({qualifier.text})" if qualifier else creator.name.natural
