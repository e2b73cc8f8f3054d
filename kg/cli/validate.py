"""`kg validate`."""

from typing import Any

import click

from kg.cli.ingest import run, with_options


@click.command()
@with_options
def command(**options: Any) -> int:
    """Tell what "kg ingest" would do, and store nothing."""
    return run(**options, dry_run=True)
