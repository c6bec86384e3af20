"""sakuin build"""

from __future__ import annotations

import gc
import os
import re
import sys
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from sakuin.cli.messages import Terminal, progress_bar
from sakuin.cli.options import check_name, job_from, job_options

if TYPE_CHECKING:
    from sakuin.pipeline import Document

_FILE = click.Path(path_type=Path)


@click.command()
@job_options
@click.option(
    "--to",
    metavar="FORMAT",
    help="The output format, such as pdf, txt, docx or indesign; by default OUT's suffix.",
)
@click.option("-o", "--output", "outputs", metavar="OUT", type=_FILE, multiple=True,
              help="Where to write; - is standard output. May be repeated.")  # fmt: skip
@click.option(
    "--fit-pages", metavar="N", type=click.IntRange(1), help="Make the index fit N pages."
)
@click.option("--guesses", metavar="FILE", type=_FILE, help="Write the guessed readings as CSV.")
@click.option("--deps", metavar="FILE", type=_FILE, help="Write the files used, as a make rule.")
@click.option("--diagnostics", type=click.Choice(["text", "json"]), default="text",
              help="The form of the messages on standard error.")  # fmt: skip
@click.option("--strict", is_flag=True, help="Make warnings errors.")
@click.option("-v", "--verbose", is_flag=True, help="Say how the input was understood.")
def command(
    *,
    to: str | None,
    outputs: tuple[Path, ...],
    fit_pages: int | None,
    guesses: Path | None,
    deps: Path | None,
    diagnostics: str,
    strict: bool,
    verbose: bool,
    **options: Any,
) -> None:
    """Set records as a galley, a page proof or a final.

    INPUT is record files, - for standard input, or one job file (.yaml).
    """
    gc.disable()  # a volume is millions of small objects, and hardly any cycles
    os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "__all__")  # or it searches every package
    from sakuin.pipeline import run
    from sakuin.pipeline.output import format_of, suffix_of
    from sakuin.system.background import allow_helper_processes

    allow_helper_processes()
    terminal = Terminal(verbose, diagnostics == "json")
    with terminal.failing(), progress_bar() as progress:
        job = job_from(**options)
        targets = list(outputs or job.outputs)
        for format in [format_of(target, to) for target in targets] or [to or "pdf"]:
            check_name("writers", format, "output format")
        targets = targets or [Path(f"{job.name.strip('<>')}.{suffix_of(to or 'pdf')}")]
        if fit_pages:
            from sakuin.pipeline.fit import run_to_fit

            document = run_to_fit(job, fit_pages, strict=strict, progress=progress)
        else:
            document = run(job, strict=strict, progress=progress)
        for target in targets:
            document.write(sys.stdout.buffer if str(target) == "-" else target, to)
        sys.stdout.flush()
        _write_beside(document, targets, guesses, deps)
    terminal.say(document.report.diagnostics)
    click.get_current_context().ensure_object(list).append(document)


def _write_beside(
    document: Document, targets: list[Path], guesses: Path | None, deps: Path | None
) -> None:
    from sakuin.pipeline.output import to_file

    if guesses:
        from sakuin.indexes.guesses import guesses_csv

        text = guesses_csv(document.index).removeprefix("\ufeff")
        to_file([text.encode("utf-8-sig")], guesses, document.files)  # Excel needs the mark
    if deps:
        used = list(map(_for_make, [*document.files, *_rounds_file(document.job.path)]))
        rules = [f"{' '.join(map(_for_make, targets))}: {' '.join(used)}", *(f"{f}:" for f in used)]
        to_file([os.fsencode("\n".join(rules) + "\n")], deps, document.files)


def _rounds_file(job: Path | None) -> list[Path]:
    """Freezing a round changes the slug."""
    from sakuin.proof.rounds import Rounds

    return [Rounds(job).path] if job and Rounds(job).path.exists() else []


def _for_make(path: Path) -> str:
    return re.sub(r"([ #]|(?<!^[A-Za-z]):)", r"\\\1", path.as_posix()).replace("$", "$$")
