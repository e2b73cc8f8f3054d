"""The triples of one record: those it owns, and what it says about the nodes that it shares."""

from hashlib import blake2b
from typing import Self

from msgspec import Struct

from kg.model.record import Value

HASH_SIZE = 16


class Description(Struct, frozen=True, array_like=True):
    """What one record says about one shared node and its fragments. Records may differ in that."""

    iri: str
    triples: str
    hash: bytes

    @classmethod
    def of(cls, iri: str, triples: str) -> Self:
        """A description with its hash."""
        return cls(iri, triples, blake2b(triples.encode(), digest_size=HASH_SIZE).digest())


class Shared(Struct, frozen=True):
    """A shared node, with its description and those of the shared nodes that it leads to."""

    term: str
    descriptions: tuple[Description, ...]
    omits_private: bool = False


class Graph:
    """The triples whose subject is `iri` or a fragment of it, as lines of N-Triples."""

    def __init__(self, iri: str, *, is_shared: bool = False) -> None:
        self.iri = iri
        self.is_shared = is_shared
        self.lines: list[str] = []
        self.used: list[Shared] = []
        self.omits_private = False
        # Which value wrote which lines and used which nodes; a value's parts come before it.
        self.spans: list[tuple[Value, int, int, int, int]] = []

    def triples(self) -> str:
        """The owned triples, each once. A shared node's keep their order, which ranks its labels."""
        return "".join(dict.fromkeys(self.lines) if self.is_shared else sorted(set(self.lines)))

    def descriptions(self) -> dict[bytes, Description]:
        """The descriptions of every shared node in reach, by hash."""
        return {one.hash: one for shared in self.used for one in shared.descriptions}

    def has_private(self) -> bool:
        """Whether a private value was left out, here or in a shared node."""
        return self.omits_private or any(shared.omits_private for shared in self.used)

    def value_behind(self, subject: str, predicate: str | None, obj: str | None) -> Value | None:
        """The value that a statement about `subject` came from. All three are N-Triples terms."""
        starts = [f"{subject} {predicate} {obj} ", f"{subject} {predicate} "]
        if subject != f"<{self.iri}>":  # what the record as a whole lacks is no one value's fault
            starts.append(f"{subject} ")
        for start in starts:
            for value, first_line, end_line, first_used, end_used in self.spans:
                shared = [one.triples for node in self.used[first_used:end_used] for one in node.descriptions]
                if f"\n{start}" in "".join(("\n", *self.lines[first_line:end_line], *shared)):
                    return value
        return None
