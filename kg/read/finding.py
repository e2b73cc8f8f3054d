"""Turn the paths that a user gives into the list of files to read."""

from collections.abc import Callable, Sequence
from pathlib import Path

from kg.errors import ReadError

EXTENSIONS = (".csv", ".tsv", ".tab", ".xlsx", ".xlsm", ".xlsb", ".xls", ".ods", ".json", ".jsonl", ".ndjson")


def find_files(paths: Sequence[Path], notify: Callable[[str], None]) -> list[Path]:
    """Files as given, and the catalogue files under each folder in sorted order."""
    found: list[Path] = []
    for path in paths:
        if not path.exists():
            raise ReadError(f"{path}: there is no such file or folder.")
        inside = sorted(p for p in path.rglob("*") if p.name.lower().removesuffix(".gz").endswith(EXTENSIONS))
        found += inside if path.is_dir() else [path]
    return found
