"""What every command shares: the workspace's folder and the way to standard error."""

from pathlib import Path

import click


def workspace_folder() -> Path:
    """The folder chosen with `-w` or `KG_WORKSPACE`."""
    folder: Path = click.get_current_context().find_root().params["workspace"]
    return folder


def say(message: str) -> None:
    """Prints a message to standard error. Results go to standard output."""
    click.echo(message, err=True)
