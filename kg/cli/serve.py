"""`kg serve`"""

import click

from kg.cli.context import say, workspace_folder


@click.command("serve")
@click.option("--host", default="127.0.0.1", show_default=True, help="The address to listen on.")
@click.option(
    "--port", type=click.IntRange(0, 65535), default=8000, show_default=True, help="0 picks a free one."
)
def command(host: str, port: int) -> None:
    """Serve the pages and the SPARQL endpoint."""
    from kg.web.server import serve

    serve(workspace_folder(), host, port, say)
