"""Phrases that the readers' messages share."""

from collections.abc import Sequence


def some_of(names: Sequence[str], limit: int = 5) -> str:
    """The first few names in quotes, and how many more there are."""
    shown = ", ".join(f'"{name}"' for name in names[:limit])
    return f"{shown} and {len(names) - limit:,} more" if len(names) > limit else shown


def set_option(name: str) -> str:
    """How to give a reading option."""
    return f"set `{name}` under `read:` in the mapping"
