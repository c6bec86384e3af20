"""The command line. A command's module, and the engine, load only when it runs."""

from __future__ import annotations

import os
import sys
from importlib import import_module

import click

# Each is the function `command` of the module with its name.
_COMMANDS = {
    "build": "Set records as a proof or a final.",
    "check": "List the problems of the records.",
    "find": "Find the pages of terms in a book's PDF.",
    "carry": "Move locators to a book's next edition.",
    "diff": "Compare two proofs.",
    "preflight": "Check that a PDF is fit for the press.",
    "open": "Make an index in the browser.",
    "serve": "Start the review page and the HTTP API.",
    "styles": "List the styles, or print one.",
    "init": "Start a job, with a Makefile.",
    "mendex": "Take the place of mendex or upmendex.",
}


class _Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(_COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in _COMMANDS:
            return None
        command: click.Command = import_module(f"sakuin.cli.{cmd_name}").command
        return command

    def format_commands(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        with formatter.section("Commands"):
            formatter.write_dl(list(_COMMANDS.items()))


@click.group(cls=_Commands, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(package_name="sakuin")
def sakuin() -> None:
    """Typeset Japanese index volumes."""


def main() -> None:
    for stream in (sys.stdout, sys.stderr):  # a CP932 or ASCII console cannot show every name
        if hasattr(stream, "reconfigure"):
            stream.reconfigure(errors="backslashreplace")
    built: list[object] = []
    try:
        sakuin(prog_name="sakuin", obj=built)
    except SystemExit as leaving:
        if built and not leaving.code:  # freeing a volume object by object takes seconds
            sys.stderr.flush()
            os._exit(0)
        raise
    except Exception as error:
        if os.environ.get("SAKUIN_TRACEBACK"):
            raise
        from sakuin.cli.messages import fail

        fail(error)
