"""Writes elements.md from the element table: python docs/write_elements.py"""

from collections.abc import Iterable
from pathlib import Path

from kg.model.elements import Element, ElementTable, Node
from kg.model.table import load_elements

PAGE = Path(__file__).with_name("elements.md")
INTRODUCTION = """\
# Elements

<!-- Written by write_elements.py from ontology/elements/. -->

What a [mapping](mappings.md) can fill, and where each goes in the [graph](graph.md). Without a mapping, a
column is taken by the element's name, its other names or its Dublin Core term. A private element is checked
and kept in the ledger, but never published.

A path may start with a named node, which stands for these steps ("itself" is no step):
"""


def page() -> str:
    """The text of elements.md."""
    table = load_elements(PAGE.parent)
    sections = [INTRODUCTION, _nodes(table), "## Elements of a record\n", _elements(table.elements.values())]
    for name, parts in table.parts.items():
        sets = [name, *(other for other, included in table.includes.items() if included == name)]
        owners = dict.fromkeys(
            f"`{one.name}`" for one in table.all_elements() if (one.parts or one.kind) in sets
        )
        sections += [
            f"## Parts: {name.replace('_', ' ')}\n",
            f"For {', '.join(owners) or 'any value'}.\n",
            _elements(parts.values()),
        ]
    return "\n".join(sections)


def _nodes(table: ElementTable) -> str:
    rows = [
        (
            f"*{name}*",
            family,
            f"`{node.property}` to {_code(node.classes)}" if isinstance(node, Node) else "itself",
        )
        for family, nodes in table.nodes.items()
        for name, node in nodes.items()
    ]
    return _table(("Node", "From what is", "Step"), sorted(rows))


def _elements(elements: Iterable[Element]) -> str:
    rows = [
        (f"`{one.name}`", _meaning(one), one.kind.replace("_", " "), _path(one), _code([one.shortcut]))
        for one in elements
    ]
    return _table(("Element", "Meaning", "Read as", "Path", "Shortcut"), rows)


def _meaning(element: Element) -> str:
    sentences = [f"{element.label}.", element.help]
    if element.choices:
        sentences.append(f"One of {_code(element.choices)}.")
    if other_names := [name for name in element.names if name != element.name]:
        sentences.append(f"Also {_code(other_names)}.")
    return " ".join(filter(None, [*sentences, "**Private.**" if element.private else ""]))


def _path(element: Element) -> str:
    path = " / ".join(filter(None, [*(f"*{node}*" for node in element.via), _code([element.predicate])]))
    notes = [
        path,
        f"a {_code(element.classes)}" if element.classes else "",
        f"type {element.type}" if element.type else "",
        f"the wording as a {element.statement.replace('-', ' ')}" if element.statement else "",
    ]
    return "; ".join(filter(None, notes))


def _code(names: Iterable[str | None]) -> str:
    return ", ".join(f"`{name}`" for name in names if name)


def _table(header: tuple[str, ...], rows: Iterable[tuple[str, ...]]) -> str:
    return "".join(f"| {' | '.join(row)} |\n" for row in (header, ("---",) * len(header), *rows))


if __name__ == "__main__":
    PAGE.write_text(page(), encoding="utf-8")
