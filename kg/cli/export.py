"""`kg export`"""

import sys
from pathlib import Path

import click

from kg.cli.context import say, workspace_folder


@click.command("export")
@click.option(
    "--format", required=True, metavar="F", help="turtle, ntriples, nquads, trig, jsonld or rdfxml."
)
@click.option("--source", metavar="NAME", help="Only this source's records, and what they refer to.")
@click.option(
    "-o", "--output", required=True, metavar="PATH", help="The file to write; - is standard output."
)
def command(format: str, source: str | None, output: str) -> None:
    """Write the published graph to a file."""
    from rich.console import Console

    from kg.export import export

    if output == "-":
        export(workspace_folder(), format, sys.stdout.buffer, source)
        return
    with Console(stderr=True).status("Exporting"):
        export(workspace_folder(), format, Path(output), source)
    say(f"Wrote {output}.")
