"""What a maker's name is read into."""

from typing import Literal

import msgspec

Relation = Literal["maker", "group", "influence", "doubted"]
AgentKind = Literal["person", "group"]

# How the named agent stands to the work. Only "maker" makes that agent the maker: with "group" the
# maker is a group round the agent, with "influence" someone else, and with "doubted" it is not known.
QUALIFIERS: dict[str, Relation] = {
    "attributed-to": "maker",
    "with-others": "maker",
    "workshop-of": "group",
    "studio-of": "group",
    "circle-of": "group",
    "school-of": "group",
    "follower-of": "group",
    "pupil-of": "group",
    "after": "influence",
    "manner-of": "influence",
    "style-of": "influence",
    "imitator-of": "influence",
    "pseudo": "influence",
    "associated-with": "influence",
    "possibly-by": "doubted",
    "formerly-attributed-to": "doubted",
}


class Qualifier(msgspec.Struct, frozen=True):
    """An attribution qualifier: its key in `QUALIFIERS`, the source's wording and what it means."""

    key: str
    text: str
    relation: Relation


class Name(msgspec.Struct, frozen=True):
    """A name with what was written round it taken apart."""

    label: str
    natural: str
    life_dates: str | None = None
    qualifier: Qualifier | None = None
    role: str | None = None
    nationality: str | None = None
    kind: AgentKind | None = None
    anonymous: bool = False
