"""`kg init`."""

import click

from kg.cli.context import say, workspace_folder


@click.command()
@click.option("--base-iri", metavar="IRI", help="The web address where the data will be served.")
@click.option("--title", help="The name at the top of every page.")
def command(base_iri: str | None, title: str | None) -> None:
    """Write a commented kg.toml with the workspace's settings."""
    from kg.settings import SETTINGS_FILE
    from kg.workspace import Workspace

    Workspace(workspace_folder()).init(base_iri=base_iri, title=title)
    say(f"Wrote {workspace_folder() / SETTINGS_FILE}. Next: kg ingest FILE")
