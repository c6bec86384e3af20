"""sakuin styles"""

from __future__ import annotations

import json
import sys

import click

from sakuin.cli.messages import Terminal
from sakuin.model.diagnostics import language


@click.command()
@click.argument("name", metavar="[NAME|FILE]", required=False)
@click.option("--set", "settings", metavar="KEY=VALUE", multiple=True, help="Change a key first.")
@click.option("--schema", type=click.Choice(["style", "job"]), is_flag=False, flag_value="style",
              help="Print the JSON Schema of style files, or of job files.")  # fmt: skip
def command(name: str | None, settings: tuple[str, ...], schema: str | None) -> None:
    """List the styles, or print one with every key resolved."""
    from sakuin.style import describe
    from sakuin.style.load import load_style

    with Terminal().failing():
        if schema:
            text = json.dumps(describe.json_schema(schema), ensure_ascii=False, indent=1) + "\n"
        elif name or settings:
            text = describe.resolved(load_style(name or "a5-2col", settings))
        else:
            _list()
            return
    sys.stdout.buffer.write(text.encode())  # it is a file, whatever the console's encoding
    sys.stdout.flush()


def _list() -> None:
    from sakuin.model.diagnostics import Report
    from sakuin.style.describe import descriptions

    report = Report()
    for name, description in descriptions(report, language()).items():
        click.echo(f"{name:<20}{description}")
    Terminal().say(report.diagnostics)
