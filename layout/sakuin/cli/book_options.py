"""What the commands that read a book's PDF share: its overrides, and a table as output."""

from __future__ import annotations

import sys
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypeVar

import click

from sakuin.model.records import Upload

if TYPE_CHECKING:
    from sakuin.pipeline.book import Rows

F = TypeVar("F", bound=Callable[..., Any])
OVERRIDES = ("folios", "skip", "keep", "spreads", "running_heads")


def _folios(_: click.Context, __: click.Parameter, given: tuple[str, ...]) -> dict[int, str] | None:
    starts = [each.partition("=") for each in given]
    for page, _equals, folio in starts:
        if not (page.isdecimal() and len(page) < 7 and int(page) and folio):
            raise click.BadParameter("give a page of the PDF and its folio, as in 15=1")
    return {int(page): folio for page, _equals, folio in starts} or None


def _pages(_: click.Context, __: click.Parameter, given: tuple[str, ...]) -> str | None:
    if not given:
        return None
    from sakuin.style.keys.book import page_spans

    try:
        page_spans(",".join(given))
    except ValueError as error:
        raise click.BadParameter(str(error)) from None
    return ",".join(given)


def book_options(command: F) -> F:
    """Adds OVERRIDES, which are the keys of a job's `book`. One that is not given is None."""
    for option in reversed(
        (
            click.option("--folio", "folios", metavar="PAGE=FOLIO", multiple=True, callback=_folios,
                         help="Count on from this page of the PDF: 15=1, 3=i, 1=none."),
            click.option("--skip", metavar="PAGES", multiple=True, callback=_pages,
                         help="Pages of the PDF not to search: 3,7-12."),
            click.option("--keep", metavar="PAGES", multiple=True, callback=_pages,
                         help="Pages to search though they look like contents or an index."),
            click.option("--spreads/--no-spreads", default=None,
                         help="Whether wide pages are spreads; by default it is detected."),
            click.option("--search-margins", "running_heads", flag_value=False, default=None,
                         type=bool, help="Do not set running heads and folios aside."),
        )
    ):  # fmt: skip
        command = option(command)
    return command


def overrides_in(options: dict[str, Any]) -> dict[str, Any]:
    """Takes them out of a command's options."""
    return {name: value for name in OVERRIDES if (value := options.pop(name)) is not None}


def reading_options(command: F) -> F:
    """Adds `settings`, for records whose columns or encoding must be named."""
    return click.option("--set", "settings", metavar="KEY=VALUE", multiple=True,
                        help="A style key, such as input.encoding.")(command)  # fmt: skip


def sources_from(names: Sequence[str]) -> list[Path | Upload]:
    piped = sys.stdin.buffer.read
    return [Upload("<stdin>", piped(1 << 30)) if name == "-" else Path(name) for name in names]


def _table_name(_: click.Context, __: click.Parameter, path: Path) -> Path:
    if str(path) != "-" and path.suffix.lower() not in (".csv", ".xlsx"):
        raise click.BadParameter("the name must end in .csv or .xlsx")
    return path


table_output = click.option(
    "-o", "--output", metavar="OUT", type=click.Path(path_type=Path), default="-",
    callback=_table_name, help="A .csv or .xlsx file; by default CSV on standard output.",
)  # fmt: skip


def write_rows(rows: Rows, output: Path, inputs: Sequence[Path]) -> None:
    if str(output) == "-":
        sys.stdout.buffer.write(rows.as_bytes(".csv"))
        sys.stdout.flush()
    else:
        rows.write(output, inputs)
