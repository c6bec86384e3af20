"""sakuin init"""

from __future__ import annotations

from pathlib import Path

import click

from sakuin.cli.messages import Terminal

_KINDS = ("subject", "author", "kwic", "text")  # those that have example records


@click.command()
@click.argument("folder", default=".", type=click.Path(file_okay=False, path_type=Path))
@click.option("--kind", type=click.Choice(_KINDS), default="subject", show_default=True)
@click.option("--style", metavar="NAME", help="The style to start from.")
def command(folder: Path, kind: str, style: str | None) -> None:
    """Start a job in FOLDER: a job file, a style, a few records and a Makefile."""
    from sakuin.model.diagnostics import language, problem
    from sakuin.pipeline.new_job import records_name, start_job

    with Terminal().failing():
        start_job(folder, kind=kind, style=style)
    started = problem("job-started", records=folder / records_name(kind))
    click.echo("\n".join(started.wording(language())))
