"""sakuin serve"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import asdict
from pathlib import Path
from typing import Any, TypeVar

import click

from sakuin.cli.messages import Terminal, language
from sakuin.model.diagnostics import problem
from sakuin.serve.limits import Limits

F = TypeVar("F", bound=Callable[..., Any])
_DEFAULTS = asdict(Limits())


def _limits(_: click.Context, __: click.Parameter, given: tuple[str, ...]) -> Limits:
    chosen = {}
    for limit in given:
        name, _equals, value = limit.partition("=")
        if name not in _DEFAULTS:
            raise click.BadParameter(f"there is no limit {name!r}, only {', '.join(_DEFAULTS)}")
        most = 64 if name == "workers" else 100_000
        chosen[name] = click.IntRange(0 if name == "queue" else 1, most)(value)
    return Limits(**chosen)


def server_options(command: F) -> F:
    for option in (
        click.option("--limit", "limits", metavar="NAME=N", multiple=True, callback=_limits,
                     help="upload (MB), time (s), memory (MB), workers or queue."),
        click.option("--token", metavar="SECRET", default="", envvar="SAKUIN_TOKEN",
                     help="What clients must show; by default $SAKUIN_TOKEN."),
        click.option("--host", metavar="ADDRESS", default="127.0.0.1",
                     help="By default 127.0.0.1. Any but a loopback address needs a token."),
    ):  # fmt: skip
        command = option(command)
    return command


def announce(address: str) -> None:
    click.echo("\n".join(problem("serving", address=address).wording(language())))


@click.command()
@click.argument("job", required=False, type=click.Path(path_type=Path))
@click.option("--port", metavar="N", type=click.IntRange(0, 65535), default=8000,
              help="By default 8000; 0 takes any free port.")  # fmt: skip
@server_options
def command(job: Path | None, port: int, host: str, token: str, limits: Limits) -> None:
    """Start the review page for JOB, and the HTTP API.

    Without JOB, the page takes a file of records and gives back the PDF.
    """
    from sakuin.serve.server import serve
    from sakuin.serve.workspace.workspace import Workspace

    with Terminal().failing():
        workspace = Workspace.of_job(job, limits) if job else None
        serve(workspace, host, port, token, limits, announce)
