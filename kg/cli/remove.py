"""`kg remove`."""

import click

from kg.cli.context import workspace_folder


@click.command()
@click.argument("ids", metavar="[ID]...", nargs=-1)
@click.option("--source", metavar="NAME", required=True, help="The source that the records are in.")
@click.option("--all", "everything", is_flag=True, help="Withdraw every record of the source.")
def command(ids: tuple[str, ...], source: str, everything: bool) -> None:
    """Withdraw records from the published graph.

    The ledger keeps them, their IRIs answer 410 Gone, and ingesting them again brings them back.
    """
    from kg.validate.report_formats import plural
    from kg.workspace import Workspace

    if bool(ids) == everything:
        raise click.UsageError("Give either the ids of the records or --all.")
    result = Workspace(workspace_folder()).remove(source, None if everything else ids)
    click.echo(f"{source}: {plural(result.removed, 'record')} withdrawn")
