"""sakuin carry"""

from __future__ import annotations

import gc
from pathlib import Path
from typing import Any

import click

import sakuin.cli.book_options as shared
from sakuin.cli.messages import Terminal, progress_bar

_FILE = click.Path(path_type=Path)


@click.command()
@click.argument("old", metavar="OLD.pdf", type=_FILE)
@click.argument("new", metavar="NEW.pdf", type=_FILE)
@click.argument("records", metavar="RECORDS")
@shared.table_output
@shared.book_options
@shared.reading_options
@click.option("--strict", is_flag=True, help="Make warnings and doubts errors.")
@click.option("-v", "--verbose", is_flag=True, help="Say what was concluded about the editions.")
def command(
    *, old: Path, new: Path, records: str, output: Path, verbose: bool, **options: Any
) -> None:
    """Move the pages of RECORDS from one edition of a book to the next.

    The options about pages apply to both editions. For one that is in several files, or that needs
    options of its own, give a job file that names it as its book.
    """
    gc.disable()  # a book is millions of small objects, and hardly any cycles
    from sakuin.pipeline.book import book_source, carried
    from sakuin.system.background import allow_helper_processes

    allow_helper_processes()
    terminal = Terminal(verbose)
    with terminal.failing(), progress_bar() as progress:
        overrides = shared.overrides_in(options)
        before, after = book_source([old], overrides), book_source([new], overrides)
        (source,) = shared.sources_from([records])
        rows = carried(before, after, source, progress=progress, **options)
        shared.write_rows(rows, output, [old, new, Path(records), *before.files, *after.files])
    terminal.say(rows.diagnostics)
    click.get_current_context().ensure_object(list).append(rows)
