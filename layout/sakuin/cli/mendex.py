"""sakuin mendex"""

from __future__ import annotations

import click

from sakuin.mendex import main


class _Unparsed(click.Command):
    """mendex's flags are not click's: `-gq` is not two of them, and `--` must get through."""

    def parse_args(self, ctx: click.Context, args: list[str]) -> list[str]:
        ctx.params["arguments"] = list(args)
        return []


@click.command(cls=_Unparsed)
def command(arguments: list[str]) -> None:
    """Take the place of mendex or upmendex."""
    main(arguments)
