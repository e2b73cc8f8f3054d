"""The Python API: a workspace, with the verbs of the command line."""

import os
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from sqlite3 import Connection
from typing import TYPE_CHECKING, Any

from kg.errors import WorkspaceError
from kg.ingest import upkeep
from kg.ingest.files import Request, ingest_files
from kg.ingest.outcome import Progress, Result, no_progress
from kg.settings import SETTINGS_FILE, Settings, check_base_iri, write_settings
from kg.store import contents
from kg.store.contents import SourceStatus
from kg.store.database import reading
from kg.validate.report import Problem

if TYPE_CHECKING:
    import rdflib
    import rdflib.query

PathLike = str | os.PathLike[str]


class Workspace:
    """A folder with settings, a ledger and the published graph. It is made on the first write.

    A method that raises `KgError` has changed nothing.
    """

    def __init__(self, path: PathLike = "kg-workspace") -> None:
        self.path = Path(path)

    def __repr__(self) -> str:
        return f"Workspace({str(self.path)!r})"

    def init(self, *, base_iri: str | None = None, title: str | None = None) -> None:
        """Writes a commented `kg.toml`. An existing one is never overwritten."""
        if (self.path / SETTINGS_FILE).exists():
            raise WorkspaceError(
                f"{self.path / SETTINGS_FILE} is already there. Edit it to change a setting."
            )
        default = Settings()
        base_iri = default.base_iri if base_iri is None else check_base_iri(base_iri)
        write_settings(self.path, Settings(base_iri=base_iri, title=title or default.title))

    def ingest(
        self,
        *paths: PathLike,
        source: str | None = None,
        mapping: PathLike | None = None,
        profile: str | None = None,
        replace: bool = False,
        accept_invalid: bool = False,
        engine: str | None = None,
        dry_run: bool = False,
        progress: Progress = no_progress,
    ) -> Result:
        """Adds and updates records by id, and publishes those that pass."""
        request = Request(
            command="validate" if dry_run else "ingest",
            paths=[Path(path) for path in paths],
            source=source,
            mapping=None if mapping is None else os.fspath(mapping),
            profile=profile,
            replace=replace,
            accept_invalid=accept_invalid,
            engine=engine,
        )
        return ingest_files(self.path, request, progress)

    def validate(self, *paths: PathLike, **options: Any) -> Result:
        """Takes the arguments of `ingest` and tells what it would do, storing nothing."""
        return self.ingest(*paths, **options, dry_run=True)

    def report(self, *, source: str | None = None, examples: int | None = None) -> list[Problem]:
        """The present findings, grouped by problem, each with all its occurrences or the first `examples`."""
        with self._ledger() as database:
            if source is not None:
                contents.require_source(database, source)
            return contents.problems(database, source, examples)

    def status(self) -> list[SourceStatus]:
        """How each source stands."""
        with reading(self.path) as database:
            return [] if database is None else contents.source_statuses(database)

    def remove(self, source: str, ids: Iterable[str] | None = None) -> Result:
        """Withdraws these records of a source, or without `ids` all of them."""
        self._require_ledger()
        chosen = None if ids is None else [ids] if isinstance(ids, str) else list(ids)
        return upkeep.remove(self.path, source, chosen)

    def rebuild(self, *, progress: Progress = no_progress) -> list[Result]:
        """Makes the graph anew from the ledger, with today's mappings, shapes and settings."""
        self._require_ledger()
        return upkeep.rebuild(self.path, progress)

    @contextmanager
    def _ledger(self) -> Iterator[Connection]:
        with reading(self.path) as database:
            if database is None:
                raise WorkspaceError(
                    f'The workspace {self.path} has no records yet. Run "kg ingest FILE" first.'
                )
            yield database

    def _require_ledger(self) -> None:
        with self._ledger():
            pass
