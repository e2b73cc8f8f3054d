"""Which snapshot is served, who is reading it, and when an old one can go.

A snapshot never changes once the ledger names it. Reading an Oxigraph store while another process
writes or deletes it is undefined, so a reader holds a `Lease` for as long as it has the store open.
"""

import shutil
import sqlite3
import uuid
from contextlib import suppress
from pathlib import Path
from types import TracebackType
from typing import TYPE_CHECKING, Self

from filelock import FileLock, Timeout
from msgspec import Struct

from kg.errors import WorkspaceError
from kg.store.database import reading

if TYPE_CHECKING:
    from pyoxigraph import Store

SNAPSHOTS_FOLDER = "snapshots"


class Snapshot(Struct, frozen=True):
    """One published state of the graph. No two states share a `name`, in any workspace."""

    name: str
    base_iri: str
    folder: Path

    @property
    def number(self) -> int:
        """Its place in the workspace's sequence of snapshots."""
        return int(self.name.partition("-")[0])

    @property
    def graph_folder(self) -> Path:
        """Where the Oxigraph store is."""
        return self.folder / "graph"

    def open(self) -> "Store":
        """The store, read-only. Some process must hold a lease on the snapshot meanwhile."""
        from pyoxigraph import Store

        try:
            return Store.read_only(str(self.graph_folder))
        except (OSError, RuntimeError) as error:
            raise WorkspaceError(
                f"The published graph in {self.folder} is missing or damaged. No record is lost: "
                'run "kg rebuild" to make it again from the ledger.'
            ) from error


class Lease:
    """Keeps a snapshot from being removed. The operating system ends it if the process dies."""

    def __init__(self, snapshot: Snapshot) -> None:
        self.snapshot = snapshot
        self._lock = FileLock(snapshot.folder / f"{uuid.uuid4().hex}.lease", thread_local=False)
        # A reader that may not write here goes without. A missing folder is for `open` to report.
        with suppress(OSError):
            if snapshot.folder.is_dir():
                self._lock.acquire()

    def release(self) -> None:
        """Gives the snapshot up, and removes it if it is out of date and this was its last reader."""
        self._lock.release(force=True)
        with suppress(OSError, WorkspaceError):  # whatever stays is removed by the next writer
            Path(self._lock.lock_file).unlink(missing_ok=True)
            remove_old_snapshots(self.snapshot.folder.parent.parent)

    def __enter__(self) -> Self:
        return self

    def __exit__(
        self, kind: type[BaseException] | None, error: BaseException | None, trace: TracebackType | None
    ) -> None:
        self.release()


def named_snapshot(database: sqlite3.Connection, workspace: Path) -> Snapshot | None:
    """The snapshot that this view of the ledger names."""
    row = database.execute("SELECT name, base_iri FROM snapshots ORDER BY id DESC LIMIT 1").fetchone()
    return None if row is None else Snapshot(row[0], row[1], workspace / SNAPSHOTS_FOLDER / row[0])


def current_snapshot(workspace: Path) -> Snapshot | None:
    """The snapshot to serve, or None before the first ingest. Cheap enough to ask on every request."""
    with reading(workspace) as database:
        return None if database is None else named_snapshot(database, workspace)


def lease_current(workspace: Path) -> Lease | None:
    """A lease on the snapshot to serve, or None before the first ingest."""
    while (snapshot := current_snapshot(workspace)) is not None:
        lease = Lease(snapshot)
        if current_snapshot(workspace) == snapshot:  # so nobody was removing it as the lease was taken
            return lease
        lease.release()
    return None


def is_withdrawn(workspace: Path, source: str, record_id: str) -> bool:
    """Whether this record was public once and is not now. A record that was only ever held is not."""
    with reading(workspace) as database:
        query = "SELECT 1 FROM records WHERE source = ? AND record_id = ? AND withdrawn"
        return database is not None and database.execute(query, (source, record_id)).fetchone() is not None


def newer_id(workspace: Path, source: str, record_id: str) -> str | None:
    """The id of the public record that supersedes this one."""
    with reading(workspace) as database:
        query = "SELECT new_id FROM redirects WHERE source = ? AND old_id = ?"
        row = None if database is None else database.execute(query, (source, record_id)).fetchone()
        return None if row is None else str(row[0])


def remove_old_snapshots(workspace: Path, *, unfinished_too: bool = False) -> None:
    """Removes the snapshots before the current one that nobody reads.

    Only the holder of the workspace's lock may pass `unfinished_too`, which also removes what an
    interrupted writer left: to anyone else that looks just like a snapshot in the making.
    """
    current = current_snapshot(workspace)
    for folder in (workspace / SNAPSHOTS_FOLDER).glob("[0-9]*-*"):
        number = folder.name.partition("-")[0]
        if not number.isdecimal() or (current is not None and folder.name == current.name):
            continue
        is_old = current is not None and int(number) < current.number
        if (is_old or unfinished_too) and not any(map(_is_held, folder.glob("*.lease"))):
            shutil.rmtree(folder, ignore_errors=True)


def _is_held(lease_file: Path) -> bool:
    try:
        with FileLock(lease_file, timeout=0):
            return False
    except (Timeout, OSError):
        return True
