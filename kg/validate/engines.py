"""The two SHACL engines, behind one small interface."""

from collections.abc import Callable
from importlib import import_module
from importlib.util import find_spec

from msgspec import Struct

from kg.errors import KgError, WorkspaceError

_MODULES = {"shacl": "kg.validate.fast_engine", "pyshacl": "kg.validate.reference_engine"}
ENGINES = tuple(_MODULES)


class Result(Struct, frozen=True):
    """One SHACL validation result. `focus`, `path` and `value` are N-Triples terms."""

    focus: str
    path: str | None  # only a path that is one property
    value: str | None
    shape: str
    component: str  # such as "MinCount"
    severity: str  # such as "Violation"


Engine = Callable[[str], list[Result]]  # takes N-Triples


def choose_engine(name: str | None) -> str:
    """The engine asked for, or else the fast one where it is installed."""
    if name is None:
        return "shacl" if find_spec("shacl") else "pyshacl"
    if name not in ENGINES:
        raise KgError(f'There is no engine "{name}". The engines are: {", ".join(ENGINES)}.')
    if not find_spec(name):
        raise KgError(f'The engine "{name}" is not installed on this machine. Use --engine pyshacl.')
    return name


def start_engine(name: str, shapes: str) -> Engine:
    """An engine that holds `shapes`, which are N-Triples."""
    engine: Engine = import_module(_MODULES[name]).start(shapes)
    return engine


def unusable_shapes(error: Exception) -> WorkspaceError:
    """The error for shapes that an engine refuses."""
    return WorkspaceError(
        f"The profile's shapes cannot be used: {' '.join(str(error).split())}. "
        "Correct its file in shapes/, or try the other --engine."
    )
