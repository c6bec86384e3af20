"""sakuin check"""

from __future__ import annotations

import csv
import gc
import io
import json
import sys
from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from sakuin.cli.book_options import book_options, overrides_in
from sakuin.cli.messages import progress_bar
from sakuin.cli.options import job_from, job_options
from sakuin.model.diagnostics import Diagnostic, Report, SakuinError, language

if TYPE_CHECKING:
    from sakuin.style.job import Job

_COLUMNS = ("file", "line", "severity", "code", "heading", "message", "hint")
_TOTALS = {
    "en": "errors: {error}, warnings: {warning}",
    "ja": "エラー {error} 件、警告 {warning} 件",
}


@click.command()
@job_options
@click.option("--json", "as_json", is_flag=True, help="Print the problems as JSON.")
@click.option("--csv", "as_csv", is_flag=True, help="Print them as CSV, for a spreadsheet.")
@click.option("--export", metavar="FILE.xlsx|FILE.csv", type=click.Path(path_type=Path),
              help="Write the records with their corrections applied.")  # fmt: skip
@click.option("--book", "books", metavar="BOOK.pdf", type=click.Path(path_type=Path), multiple=True,
              help="Check the pages against the book. Repeat it for each file.")  # fmt: skip
@book_options
@click.option("--strict", is_flag=True, help="Make warnings errors.")
@click.option("-v", "--verbose", is_flag=True, help="Say how the input was understood.")
def command(
    *,
    as_json: bool,
    as_csv: bool,
    export: Path | None,
    books: tuple[Path, ...],
    strict: bool,
    verbose: bool,
    **options: Any,
) -> None:
    """List the problems of the records, in the order of their rows.

    INPUT is record files, - for standard input, or one job file (.yaml).
    """
    if as_json and as_csv:
        raise click.UsageError("Choose either --json or --csv.")
    if export and export.suffix.lower() not in (".csv", ".xlsx"):
        raise click.UsageError("The name after --export must end in .csv or .xlsx.")
    gc.disable()  # a volume is millions of small objects, and hardly any cycles
    from sakuin.pipeline.export import write_export
    from sakuin.pipeline.problems import problems

    report = Report(strict=strict)
    try:
        overrides = overrides_in(options)
        job = _with_book(job_from(**options), books, overrides)
        report.extend(problems(job, partial(write_export, path=export) if export else None))
    except SakuinError as error:
        report.extend(error.diagnostics)
    shown = [each for each in report.diagnostics if verbose or each.severity != "info"]
    shown.sort(key=lambda each: (each.file, each.line))
    (_print_json if as_json else _print_csv if as_csv else _print_text)(shown)
    sys.stdout.flush()
    sys.exit(int(report.failed))


def _with_book(job: Job, files: Sequence[Path], overrides: dict[str, Any]) -> Job:
    """The book is read here, where its progress can be shown."""
    if not (files or job.book):
        if overrides:
            raise click.UsageError("The options about a book's pages go with --book.")
        return job
    from sakuin.book import read_book
    from sakuin.style.job_file import book_of
    from sakuin.system.background import allow_helper_processes

    allow_helper_processes()
    book = book_of({"files": list(files), **overrides}) if files else book_of(overrides, job.book)
    with progress_bar() as progress:
        read_book(book, None, progress)
    return replace(job, book=book)


def _print_text(diagnostics: list[Diagnostic]) -> None:
    spoken = language()
    sys.stdout.writelines(f"{each.format(spoken)}\n" for each in diagnostics)
    sys.stdout.flush()
    counts: Counter[str] = Counter(each.severity for each in diagnostics)
    print(_TOTALS[spoken].format_map(counts), file=sys.stderr)


def _as_json(diagnostic: Diagnostic) -> dict[str, object]:
    return {**diagnostic.as_json(language()), "heading": diagnostic.details.get("heading", "")}


def _print_json(diagnostics: list[Diagnostic]) -> None:
    print(json.dumps(list(map(_as_json, diagnostics))))


def _print_csv(diagnostics: list[Diagnostic]) -> None:
    from sakuin.collate.dictionary import as_cell

    text = io.StringIO()
    rows = ([as_cell(str(each[name])) for name in _COLUMNS] for each in map(_as_json, diagnostics))
    csv.writer(text).writerows([_COLUMNS, *rows])
    sys.stdout.buffer.write(text.getvalue().encode("utf-8-sig", "replace"))  # Excel needs the mark
