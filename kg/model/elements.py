"""The element table, `ontology/elements.yaml`, as typed objects."""

from collections.abc import Iterator
from enum import StrEnum
from functools import lru_cache
from pathlib import Path
from typing import Any, Literal

import msgspec
import yaml
from msgspec import Struct, field

from kg.datafiles import data_files, read_text
from kg.errors import WorkspaceError, did_you_mean


class Kind(StrEnum):
    """How an element's text is read, and what stands for it in the graph."""

    TEXT = "text"  # words in some language
    CODE = "code"  # text that has no language: a number, a media type
    REFERENCE = "reference"  # a web address, or else text
    LINK = "link"
    AUTHORITY_LINK = "authority_link"  # a link that may be written as a Getty or Wikidata id
    FLAG = "flag"
    CHOICE = "choice"
    UNIT = "unit"
    BOUND = "bound"  # the earliest or latest date of the date that it is part of
    DATE = "date"
    DIMENSIONS = "dimensions"
    COORDINATES = "coordinates"
    LANGUAGE = "language"
    TERM = "term"
    AGENT = "agent"
    MAKER = "maker"  # an agent with a role and an attribution qualifier
    PLACE = "place"
    SET = "set"
    GROUP = "group"  # a node that consists of its parts


# Values of these kinds are nodes that records share.
SHARED_KINDS = frozenset({Kind.LANGUAGE, Kind.TERM, Kind.AGENT, Kind.MAKER, Kind.PLACE, Kind.SET})
# Values of these kinds can consist of their parts alone.
NAMELESS_KINDS = frozenset({Kind.DATE, Kind.PLACE, Kind.GROUP})


class _Classed(Struct, kw_only=True, forbid_unknown_fields=True, eq=False):
    class_: str | tuple[str, ...] = field(name="class", default=())
    family: str | None = None  # the family whose nodes the paths from here pass through

    @property
    def classes(self) -> tuple[str, ...]:
        """The classes of the node, as prefixed names."""
        return (self.class_,) if isinstance(self.class_, str) else self.class_


class RecordType(_Classed, kw_only=True):
    """What a record can describe."""


class Node(_Classed, kw_only=True):
    """A node that paths pass through, such as the production. It is made when a value needs it."""

    property: str
    type: str | None = None
    takes_shortcuts: bool = False  # it is a thing in its own right, as an image's file is


class Element(_Classed, kw_only=True, dict=True):
    """One element. Elements compare by identity. `name` and `children` are set as the table is loaded."""

    label: str
    kind: Kind
    help: str = ""
    path: str | None = None  # names of nodes and then a property, joined by "/"
    type: str | None = None  # a name in aat.yaml or kg.ttl, given to the value's node
    statement: str | None = None  # the type of a statement that keeps the wording as well
    shortcut: str | None = None
    private: bool = False
    single: bool = False
    of_link: bool = False  # a part that is about this use of a shared node, not about the node
    names: tuple[str, ...] = ()  # other column names that are taken for it without a mapping
    separators: tuple[str, ...] = ()  # what a cell is split at without a mapping
    choices: tuple[str, ...] | Literal["record_types"] = ()
    measures: str | None = None
    vocabulary: str | None = None  # whose bare ids an authority link accepts
    scheme: str | None = None  # names a source's own list of these terms, if the element's name will not do
    parts: str | None = None
    main: str | None = None  # the part of a group that a plain value goes to

    def attach(self, name: str, children: dict[str, "Element"]) -> None:
        """Completes the element with what only the whole table knows."""
        self.name = name
        self.children = children
        steps = self.path.split("/") if self.path else []
        self.via = tuple(steps[:-1])
        self.predicate = steps[-1] if steps else None
        # The rest only steer how the value that they are part of is read.
        self.has_triples = bool(self.path or self.shortcut or self.statement or self.type)

    def __repr__(self) -> str:
        return f"<element {self.name}>"  # the default would follow `broader` for ever


class ElementTable(Struct, forbid_unknown_fields=True, eq=False):
    """The whole table."""

    record_types: dict[str, RecordType]
    nodes: dict[str, dict[str, Node | Literal["self"]]]
    elements: dict[str, Element]
    parts: dict[str, dict[str, Element]]
    patterns: Any = None  # only there for YAML's anchors

    def all_elements(self) -> Iterator[Element]:
        """Every element of a record, then every part."""
        for group in (self.elements, *self.parts.values()):
            yield from group.values()


def load_elements(workspace: Path) -> ElementTable:
    """The workspace's element table, which is the bundled one unless it has its own."""
    path = data_files(workspace, "ontology", ".yaml")["elements"]
    return _parse(read_text(path), path)


@lru_cache(maxsize=4)
def _parse(text: str, path: Path) -> ElementTable:
    try:
        loader = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
        table = msgspec.convert(yaml.load(text, loader), ElementTable)
    except (yaml.YAMLError, msgspec.ValidationError) as error:
        raise WorkspaceError(f"{path}: {error}") from error
    for group in (table.elements, *table.parts.values()):
        for name, element in group.items():
            if element.choices == "record_types":
                element.choices = tuple(table.record_types)
            element.attach(name, table.parts.get(element.parts or element.kind, {}))
            _check(element, table, path)
    return table


def _check(element: Element, table: ElementTable, path: Path) -> None:
    node_names = {name for family in table.nodes.values() for name in family}
    references = [
        *(("node", step, node_names) for step in element.via),
        ("set of parts", element.parts, set(table.parts)),
        ("family", element.family, set(table.nodes)),
        ("part", element.main, set(element.children)),
    ]
    for what, name, known in references:
        if name is not None and name not in known:
            hint = did_you_mean(name, known)
            raise WorkspaceError(f'{path}: "{element.name}" names a {what} "{name}" that is not there.{hint}')
