"""The element table, `ontology/elements/*.yaml`, as typed objects."""

from collections.abc import Iterator
from enum import StrEnum
from typing import Literal

from msgspec import Struct, field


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
    GEOMETRY = "geometry"  # a point, box or shape in any coordinate system
    RELATION = "relation"  # a group that names another record
    GROUP = "group"  # a node that consists of its parts


# Values of these kinds are nodes that records share.
SHARED_KINDS = frozenset({Kind.LANGUAGE, Kind.TERM, Kind.AGENT, Kind.MAKER, Kind.PLACE, Kind.SET})
# Values of these kinds can consist of their parts alone.
NAMELESS_KINDS = frozenset({Kind.DATE, Kind.PLACE, Kind.GEOMETRY, Kind.RELATION, Kind.GROUP})


class _Classed(Struct, kw_only=True, forbid_unknown_fields=True, eq=False):
    class_: str | tuple[str, ...] = field(name="class", default=())
    family: str | None = None  # the family whose nodes the paths from here pass through

    @property
    def classes(self) -> tuple[str, ...]:
        """The classes of the node, as prefixed names."""
        return (self.class_,) if isinstance(self.class_, str) else self.class_


class RecordType(_Classed, kw_only=True):
    """What a record can describe."""

    takes: tuple[str, ...] = ()  # if given, the only properties, or prefixes, for paths without a node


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
    locates: bool = False  # gives a site away, so it is left out where coordinates are coarsened
    single: bool = False
    pairs_off: bool = False  # a part of which one value never holds for several values of its owner
    automatic: bool = False  # taken by its column's name when there is no mapping
    datatype: str | None = None  # of a code
    of_link: bool = False  # a part that is about this use of the value, not about the value
    names: tuple[str, ...] = ()  # other column names that are taken for it without a mapping
    separators: tuple[str, ...] = ()  # what a cell is split at without a mapping
    choices: tuple[str, ...] | Literal["record_types"] = ()
    measures: str | None = None
    vocabulary: str | None = None  # whose bare ids an authority link accepts
    scheme: str | None = None  # names a source's own list of these terms, if the element's name will not do
    parts: str | None = None
    main: str | None = None  # the part of a group that a plain value goes to

    def attach(self, name: str, children: dict[str, "Element"], attributes: dict[str, "Element"]) -> None:
        """Completes the element with what only the whole table knows."""
        self.name = name
        self.children = children
        self.attributes = attributes
        steps = self.path.split("/") if self.path else []
        self.via = tuple(steps[:-1])
        self.predicate = steps[-1] if steps else None
        # The rest only steer how the value that they are part of is read.
        self.has_triples = bool(self.path or self.shortcut or self.statement or self.type)

    def __repr__(self) -> str:
        return f"<element {self.name}>"  # the default would follow `broader` for ever


class ElementTable(Struct, eq=False):
    """The whole table."""

    record_types: dict[str, RecordType] = field(default_factory=dict)
    nodes: dict[str, dict[str, Node | Literal["self"]]] = field(default_factory=dict)
    elements: dict[str, Element] = field(default_factory=dict)
    parts: dict[str, dict[str, Element]] = field(
        default_factory=dict
    )  # each set's own, without those of a set that it includes
    includes: dict[str, str] = field(default_factory=dict)

    def all_elements(self) -> Iterator[Element]:
        """Every element of a record, then every part."""
        for group in (self.elements, *self.parts.values()):
            yield from group.values()

    def has_place(self, element: Element, family: str | None, takes: tuple[str, ...] = ()) -> bool:
        """Whether a thing of this family has the nodes of the element's path, or takes its property."""
        for step in element.via:
            node = self.nodes.get(family or "", {}).get(step)
            if node is None:
                return False
            if isinstance(node, Node):
                family = node.family
        direct = None if element.via else element.predicate or element.shortcut
        return not takes or direct is None or element.private or direct.startswith(takes)

    def part_set(self, name: str) -> dict[str, Element]:
        """A set of parts with those that it includes. The set "record" is the elements of a record."""
        if name == "record":
            return self.elements
        included = self.part_set(self.includes[name]) if name in self.includes else {}
        return included | self.parts.get(name, {})
