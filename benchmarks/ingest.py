"""Times a full ingest beside Oxigraph's bare bulk load of the graph that it makes, in one run.

python benchmarks/ingest.py ../shared/records/json/tate/artworks.jsonl.gz --mapping tate
"""

import argparse
import os
import platform
import subprocess
import sys
import tempfile
import time
from contextlib import suppress
from dataclasses import dataclass
from importlib.metadata import version
from pathlib import Path
from statistics import median

import psutil

from kg.sparql.saved import saved_queries

RATIO_TARGET = 5
MEMORY_TARGET_GB = 3
BARE_LOAD = """
import sys, pyoxigraph
store = pyoxigraph.Store(sys.argv[1])
store.bulk_load(path=sys.argv[2], format=pyoxigraph.RdfFormat.N_TRIPLES)
store.flush()
"""


@dataclass
class Cost:
    seconds: float
    gigabytes: float  # the most that the process and its children held at one time
    output: str


def measure(*arguments: object) -> Cost:
    """Runs Python with these arguments, from start to exit."""
    with tempfile.TemporaryFile("w+") as output, tempfile.TemporaryFile("w+") as messages:
        start, peak = time.perf_counter(), 0
        process = psutil.Popen([sys.executable, *map(str, arguments)], stdout=output, stderr=messages)
        while process.poll() is None:
            with suppress(psutil.NoSuchProcess):
                peak = max(peak, sum(one.memory_info().rss for one in (process, *process.children(True))))
            time.sleep(0.05)
        seconds = time.perf_counter() - start
        output.seek(0)
        messages.seek(0)
        text = messages.read()
        if process.returncode not in (0, 1) or "Traceback" in text:  # 1 only says that records were held
            raise subprocess.SubprocessError(text)
        return Cost(seconds, peak / 1e9, output.read().strip())


def gigabytes_in(path: Path) -> float:
    return sum(file.stat().st_size for file in (path, *path.rglob("*")) if file.is_file()) / 1e9


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("path", type=Path)
    parser.add_argument("--mapping", default="auto")
    options = parser.parse_args()
    print(
        f"{os.cpu_count()} cores, {psutil.virtual_memory().total / 2**30:.0f} GiB, {platform.machine()}, "
        f"Python {platform.python_version()}, pyoxigraph {version('pyoxigraph')}"
    )
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        workspace, triples = folder / "workspace", folder / "export.nt"
        kg = ("-m", "kg", "-w", workspace)
        ingest = (
            *kg,
            "ingest",
            options.path,
            "--source",
            "benchmark",
            "--mapping",
            options.mapping,
            "--json",
        )
        costs = {
            "Ingest": measure(*ingest),
            "Export as N-Triples": measure(*kg, "export", "--format", "ntriples", "-o", triples),
            "Bare bulk load": measure("-c", BARE_LOAD, folder / "bare", triples),
            "The same file again": measure(*ingest),
        }
        for step, cost in costs.items():
            print(f"{step:<20} {cost.seconds:6.1f} s {cost.gigabytes:5.2f} GB  {cost.output}")
        queries = {name: measure(*kg, "query", name).seconds for name in saved_queries(workspace)}
        slowest = max(queries, key=queries.__getitem__)
        print(f"Saved queries: median {median(queries.values()):.1f} s; {slowest} {queries[slowest]:.1f} s")
        with triples.open("rb") as lines:
            print(f"{sum(1 for _ in lines):,} triples")
        ledger, snapshots = gigabytes_in(workspace / "ledger.sqlite"), gigabytes_in(workspace / "snapshots")
        print(f"On disk: ledger {ledger:.2f} GB, snapshot {snapshots:.2f} GB")
    ratio, memory = costs["Ingest"].seconds / costs["Bare bulk load"].seconds, costs["Ingest"].gigabytes
    print(f"The ingest takes {ratio:.2f} times the bare load (target: {RATIO_TARGET})")
    print(f"The ingest holds {memory:.2f} GB (target: {MEMORY_TARGET_GB})")
    return 0 if ratio <= RATIO_TARGET and memory < MEMORY_TARGET_GB else 1


if __name__ == "__main__":
    sys.exit(main())
