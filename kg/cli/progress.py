"""Shows on standard error how far a long run is."""

import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager

from kg.cli.context import say
from kg.ingest.outcome import Progress

_LINE_EVERY_S = 5


@contextmanager
def showing_progress() -> Iterator[Progress]:
    """A bar in a terminal; elsewhere a line now and then, and nothing for a short run."""
    if not sys.stderr.isatty():
        yield _Lines()
        return
    from rich import progress as rich
    from rich.console import Console

    columns = (
        rich.SpinnerColumn(),
        rich.TextColumn("{task.description}"),
        rich.BarColumn(),
        rich.TimeElapsedColumn(),
    )
    with rich.Progress(*columns, console=Console(stderr=True), transient=True) as bar:
        task = bar.add_task("Starting", total=None)

        def show(stage: str, done: int, total: int | None) -> None:
            bar.tasks[task].total = total  # `update` cannot set it back to unknown
            bar.update(task, description=_words(stage, done, total), completed=done)

        yield show


class _Lines:
    def __init__(self) -> None:
        self._due = time.monotonic() + _LINE_EVERY_S
        self._stage: str | None = None  # of the last line

    def __call__(self, stage: str, done: int, total: int | None) -> None:
        if time.monotonic() >= self._due or self._stage not in (None, stage):
            self._due, self._stage = time.monotonic() + _LINE_EVERY_S, stage
            say(_words(stage, done, total))


def _words(stage: str, done: int, total: int | None) -> str:
    if total:
        return f"{stage}: {done:,} of {total:,}"
    return f"{stage}: {done:,}" if done else stage
