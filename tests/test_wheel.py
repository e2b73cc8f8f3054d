"""The wheel carries the data folders and the demo, and works outside the checkout."""

import os
import re
import subprocess
import sys
import zipfile
from pathlib import Path
from urllib.request import urlopen

ROOT = Path(__file__).resolve().parents[1]


def test_the_demo_runs_from_the_wheel(tmp_path):
    build = [
        sys.executable,
        "-m",
        "build",
        "--no-isolation",
        "--outdir",
        tmp_path,
        ROOT,
    ]  # by way of the sdist
    subprocess.run(build, check=True, capture_output=True)
    with zipfile.ZipFile(next(tmp_path.glob("*.whl"))) as wheel:
        wheel.extractall(tmp_path / "site")
    options = {"cwd": tmp_path, "env": os.environ | {"PYTHONPATH": str(tmp_path / "site")}, "text": True}
    where = subprocess.check_output(
        [sys.executable, "-c", "import kg.datafiles as d; print(d.BUNDLED)"], **options
    )
    assert Path(where.strip()) == tmp_path / "site/kg/data"
    folders = {folder.name for folder in Path(where.strip()).iterdir()}
    assert folders == {"examples", "mappings", "ontology", "queries", "shapes"}

    with subprocess.Popen(
        [sys.executable, "-m", "kg", "demo", "--port", "0"], stderr=subprocess.PIPE, **options
    ) as demo:
        try:
            url = next(
                found[0] for line in demo.stderr if (found := re.search(r"http://127\.0\.0\.1:\d+", line))
            )
            with urlopen(f"{url}/id/item/works/W01", timeout=60) as page:
                assert "/doc/item/works/W01" in page.url
        finally:
            demo.terminate()
    assert not (tmp_path / "kg-workspace").exists()
