"""What a profile works out from a record before it is lifted. Its rules are shapes, not code.

A profile that has such logic has a module here of its name, with underscores for hyphens, whose
`completer(workspace)` gives a `Completer`.
"""

from collections.abc import Callable
from importlib import import_module
from pathlib import Path
from pkgutil import iter_modules

from kg.model.findings import Finding
from kg.model.record import Record

Completer = Callable[[Record], tuple[Record, list[Finding]]]


def completer_for(profile: str, workspace: Path) -> Completer | None:
    """The profile's logic, if it has any."""
    name = profile.replace("-", "_")
    if name not in {module.name for module in iter_modules(__path__)}:
        return None
    make: Callable[[Path], Completer] | None = getattr(import_module(f"{__name__}.{name}"), "completer", None)
    return None if make is None else make(workspace)
