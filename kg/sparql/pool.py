"""The worker processes of one server or command: how many run, who waits, and which are kept."""

from collections.abc import Iterator
from contextlib import contextmanager
from threading import Lock, Semaphore

from kg.settings import Limits
from kg.sparql.answer import Answer
from kg.sparql.failure import QueryFailure, Reason, too_long
from kg.sparql.messages import Job
from kg.sparql.process import Worker
from kg.store.snapshots import Snapshot

KILOBYTE = 1024
MAX_WAITING = 48
MAX_WAIT_S = 10
_BUSY = "The server is busy with other queries. Try again shortly."
_STOPPING = "The server is stopping."


class QueryPool:
    """Runs queries within `limits`, from any thread. Workers start when they are first needed."""

    def __init__(self, limits: Limits) -> None:
        self.limits = limits
        self._admitted = Semaphore(limits.query_workers + MAX_WAITING)
        self._running = Semaphore(limits.query_workers)
        self._lock = Lock()
        self._idle: list[Worker] = []
        self._busy: set[Worker] = set()
        self._is_closed = False

    def run(self, snapshot: Snapshot, job: Job) -> Answer:
        """The job's complete result. The caller holds a lease on `snapshot`, and closes the result's file."""
        self._check_text(job.query)
        patience = min(MAX_WAIT_S, self.limits.query_timeout_s / 2)
        with _turn(self._admitted, 0), _turn(self._running, patience):
            worker = self._take(snapshot)
            try:
                return worker.run(job)
            finally:
                self._give_back(worker)

    def retire(self, snapshot: Snapshot) -> None:
        """Ends the idle workers that have `snapshot` open."""
        with self._lock:
            for worker in [worker for worker in self._idle if worker.snapshot == snapshot]:
                self._idle.remove(worker)
                worker.close()

    def close(self) -> None:
        """Ends every worker. Queries that are running or waiting fail."""
        with self._lock:
            self._is_closed = True
            for worker in self._busy:
                worker.kill(QueryFailure(Reason.UNAVAILABLE, _STOPPING))
            while self._idle:
                self._idle.pop().close()

    def _check_text(self, query: str) -> None:
        try:
            size = len(query.encode())
        except UnicodeEncodeError as error:
            raise QueryFailure(Reason.MALFORMED, "The query is not valid UTF-8.") from error
        if size > self.limits.query_size_kb * KILOBYTE:
            raise too_long(self.limits.query_size_kb)

    def _take(self, snapshot: Snapshot) -> Worker:
        with self._lock:
            if self._is_closed:
                raise QueryFailure(Reason.UNAVAILABLE, _STOPPING)
            worker = self._reuse(snapshot) or Worker(snapshot, self.limits)
            self._busy.add(worker)
            return worker

    def _reuse(self, snapshot: Snapshot) -> Worker | None:
        while self._idle:
            worker = self._idle.pop()
            if worker.snapshot == snapshot and worker.is_reusable:
                return worker
            worker.close()
        return None

    def _give_back(self, worker: Worker) -> None:
        with self._lock:
            self._busy.remove(worker)
            if worker.is_reusable and not self._is_closed:
                self._idle.append(worker)
                return
        worker.close()


@contextmanager
def _turn(places: Semaphore, patience_s: float) -> Iterator[None]:
    if not places.acquire(timeout=patience_s):
        raise QueryFailure(Reason.UNAVAILABLE, _BUSY)
    try:
        yield
    finally:
        places.release()
