"""Named values to the fields of a record."""

from collections.abc import Iterable

from kg.read.source import Data


def gather_repeats(pairs: Iterable[tuple[str, Data]]) -> dict[str, Data]:
    """A name that comes more than once gets the list of its values."""
    groups: dict[str, list[Data]] = {}
    for name, value in pairs:
        groups.setdefault(name, []).append(value)
    return {name: values if len(values) > 1 else values[0] for name, values in groups.items()}
