"""sakuin find"""

from __future__ import annotations

import gc
from pathlib import Path
from typing import Any

import click

import sakuin.cli.book_options as shared
from sakuin.cli.messages import Terminal, progress_bar

_FILE = click.Path(path_type=Path)


@click.command()
@click.argument("book", metavar="BOOK.pdf", type=_FILE)
@click.argument("inputs", metavar="[RECORDS]...", nargs=-1)
@click.option("--best", is_flag=True, help="Keep only the pages that an indexer would list.")
@click.option("--highlights", is_flag=True, help="Make a record of each highlight in the PDF.")
@click.option("--propose", metavar="N", type=click.IntRange(1, 100_000), help="Propose N terms.")
@click.option("--people", is_flag=True, help="Propose only people's names.")
@shared.table_output
@shared.book_options
@shared.reading_options
@click.option("--strict", is_flag=True, help="Make warnings errors.")
@click.option("-v", "--verbose", is_flag=True, help="Say what was concluded about the book.")
def command(
    *,
    book: Path,
    inputs: tuple[str, ...],
    propose: int | None,
    output: Path,
    verbose: bool,
    **options: Any,
) -> None:
    """Find the pages of terms in a book's PDF, and write them as records.

    RECORDS is a list of terms. Further PDF files among them are the rest of the book.
    """
    files = [book, *(Path(name) for name in inputs if name.lower().endswith(".pdf"))]
    lists = [name for name in inputs if not name.lower().endswith(".pdf")]
    if options["people"] and not propose:
        raise click.UsageError("--people goes with --propose N.")
    if not (lists or propose or options["highlights"]):
        raise click.UsageError("Give a list of terms, --highlights or --propose N.")
    gc.disable()  # a book is millions of small objects, and hardly any cycles
    from sakuin.pipeline.book import book_source, found
    from sakuin.system.background import allow_helper_processes

    allow_helper_processes()
    terminal = Terminal(verbose)
    with terminal.failing(), progress_bar() as progress:
        source = book_source(files, shared.overrides_in(options))
        rows = found(
            source, shared.sources_from(lists), propose=propose or 0, progress=progress, **options
        )
        shared.write_rows(rows, output, [*files, *map(Path, lists)])
    terminal.say(rows.diagnostics)
    click.get_current_context().ensure_object(list).append(rows)
