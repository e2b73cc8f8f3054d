"""Notices one id that a source uses for different people, such as 0 for everyone who has none."""

import re
import sqlite3
from collections.abc import Iterator

from kg.iris import decode_id
from kg.lift.merge import labels
from kg.store.contents import descriptions_that_differ

_SHOWN = 3


def shared_ids(database: sqlite3.Connection, base_iri: str, source: str) -> Iterator[str]:
    """A sentence if some agent's names have no word in common. No one record shows that."""
    start = f"{base_iri}/id/agent/{source}/"
    clashes = []
    for iri, descriptions in descriptions_that_differ(database, start):
        names = sorted({name for description in descriptions for name in labels(description)})
        words = [set(re.findall(r"\w+", name.casefold())) for name in names]
        if "/" not in iri.removeprefix(start) and not set.intersection(*words):
            clashes.append(f'"{decode_id(iri.removeprefix(start))}" ({"; ".join(names[:_SHOWN])})')
    if clashes:
        yield (
            f"Some ids of people stand for quite different names, which are published as one person: "
            f"{', '.join(clashes[:_SHOWN])}. If such an id means none, blank it with a lookup."
        )
