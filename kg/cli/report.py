"""`kg report`."""

import click

from kg.cli.context import workspace_folder


@click.command()
@click.option(
    "--format",
    "format_name",
    type=click.Choice(["text", "json", "csv", "html", "turtle"]),
    default="text",
    show_default=True,
    help="text and html show examples; the others list every finding.",
)
@click.option("--source", metavar="NAME", help="Only this source.")
def command(format_name: str, source: str | None) -> None:
    """Show what is wrong in the records, grouped by problem."""
    from kg.settings import load_settings
    from kg.validate.report_formats import FORMATS
    from kg.workspace import Workspace

    write, examples = FORMATS[format_name]
    problems = Workspace(workspace_folder()).report(source=source, examples=examples)
    click.echo(write(problems, load_settings(workspace_folder()).base_iri).encode(), nl=False)
