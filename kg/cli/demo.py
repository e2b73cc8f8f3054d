"""`kg demo`."""

import tempfile
from pathlib import Path

import click

from kg.cli.context import say


@click.command()
@click.option(
    "--port", type=click.IntRange(0, 65535), default=8000, show_default=True, help="0 picks a free one."
)
def command(port: int) -> None:
    """Build the bundled sample and serve it.

    The sample lives in a temporary folder, so your own workspace is not touched.
    """
    from kg.demo import build_demo, free_port
    from kg.web.server import serve

    port = port or free_port()
    with tempfile.TemporaryDirectory(prefix="kg-demo-", ignore_cleanup_errors=True) as folder:
        for result in build_demo(Path(folder), f"http://localhost:{port}"):
            say(f"{result.source}: {result.added} records published")
        serve(Path(folder), "127.0.0.1", port, say)
