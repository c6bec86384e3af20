"""The options that say what to compile, shared by the commands that read records."""

from __future__ import annotations

import sys
from collections.abc import Callable
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypeVar

import click

if TYPE_CHECKING:
    from sakuin.style.job import Job
    from sakuin.system.registry import Group

F = TypeVar("F", bound=Callable[..., Any])
_MOST_PIPED = 1 << 30


def _settings(_: click.Context, __: click.Parameter, given: tuple[str, ...]) -> tuple[str, ...]:
    for setting in given:
        if "=" not in setting[1:]:
            raise click.BadParameter(f"{setting!r} is not KEY=VALUE")
    return given


def job_options(command: F) -> F:
    """Adds INPUT and the options that `job_from` takes."""
    for option in reversed(
        (
            click.argument("inputs", metavar="INPUT...", nargs=-1, required=True),
            click.option("--kind", metavar="K", help="subject (default), author, kwic, text…"),
            click.option("--style", metavar="NAME|FILE", help="See `sakuin styles`."),
            click.option("--stage", type=click.Choice(["galley", "page", "final"]),
                         help="By default page."),
            click.option("--set", "settings", metavar="KEY=VALUE", multiple=True,
                         callback=_settings, help="Change a style key."),
            click.option("--from", "format", metavar="FORMAT",
                         help="The input's format; by default it is detected."),
        )
    ):  # fmt: skip
        command = option(command)
    return command


def check_name(group: Group, name: str | None, what: str) -> None:
    """A slip in the command itself is bad usage, and is found before any work is done."""
    from sakuin.model.diagnostics import nearest
    from sakuin.system.registry import names

    if name is not None and name not in (known := names(group)):
        raise click.UsageError(
            f"There is no {what} '{name}'. Did you mean '{nearest(name, known)}'? "
            f"There are: {', '.join(known)}."
        )


def job_from(inputs: tuple[str, ...], **options: Any) -> Job:
    from sakuin.model.records import Upload
    from sakuin.pipeline.document import in_its_round
    from sakuin.style.job_file import job_of

    check_name("kinds", options["kind"], "kind")
    check_name("readers", options["format"], "input format")
    sources = [
        Upload("<stdin>", sys.stdin.buffer.read(_MOST_PIPED)) if name == "-" else Path(name)
        for name in inputs
    ]
    return in_its_round(job_of(sources)).overridden(**options)
