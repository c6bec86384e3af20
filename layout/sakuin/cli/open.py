"""sakuin open"""

from __future__ import annotations

import webbrowser
from pathlib import Path
from threading import Thread

import click

from sakuin.cli.messages import Terminal
from sakuin.cli.serve import announce, server_options
from sakuin.serve.limits import Limits


@click.command()
@click.argument("target", metavar="[JOB|RECORDS|BOOK.pdf|FOLDER]", default=".",
                type=click.Path(path_type=Path))  # fmt: skip
@click.option("--port", metavar="N", type=click.IntRange(0, 65535),
              help="By default 8000, or any free port if that is taken.")  # fmt: skip
@server_options
@click.option("--no-browser", is_flag=True, help="Only print the address.")
def command(
    target: Path, port: int | None, host: str, token: str, limits: Limits, no_browser: bool
) -> None:
    """Make an index in the browser, from records or from a book's PDF.

    The page reaches only FOLDER, or the folder that the file is in; by default this one.
    """
    from sakuin.serve.server import serve
    from sakuin.serve.workspace.workspace import Workspace

    def ready(address: str) -> None:
        announce(address)
        if not no_browser:  # some browsers do not return until they are closed
            Thread(target=webbrowser.open, args=(address,), daemon=True).start()

    with Terminal().failing():
        serve(Workspace.of(target, limits), host, port, token, limits, ready)
