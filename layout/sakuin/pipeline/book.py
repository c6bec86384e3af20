"""From a book's PDF to tables of records: `sakuin find` and `sakuin carry`."""

from __future__ import annotations

import os
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

from sakuin.book import carry_records, read_book
from sakuin.book.pdf.sheets import Progress
from sakuin.book.rows import (
    Row,
    columns_of,
    rows_of_highlights,
    rows_of_proposals,
    rows_of_terms,
)
from sakuin.model import markup
from sakuin.model.diagnostics import Diagnostic, Report, SakuinError, language, problem
from sakuin.model.records import Record, Source, Upload
from sakuin.model.rich import plain
from sakuin.model.table import column, has_markup
from sakuin.pipeline.output import to_file
from sakuin.read import read_records
from sakuin.read.preview import Column, preview_table
from sakuin.style.job import BookSource, Input
from sakuin.style.job_file import book_of, is_job_file, load_job
from sakuin.style.load import load_style
from sakuin.style.schema import Style
from sakuin.style.yamlfile import Parsed
from sakuin.write.table import table_bytes

_PAGE_FIELDS = ("page", "first_page", "last_page")
_FROM_THE_BOOK = ("context", "near", "doubt")


class Rows(list[Row]):
    """Records as dicts, each with all the `columns`. `sakuin.build` takes them."""

    def __init__(
        self, columns: Sequence[str], rows: Iterable[Row], diagnostics: list[Diagnostic]
    ) -> None:
        super().__init__({name: row.get(name, "") for name in columns} for row in rows)
        self.columns, self.diagnostics = list(columns), diagnostics

    def as_bytes(self, name: str | os.PathLike[str]) -> bytes:
        cells = ([row.get(column, "") for column in self.columns] for row in self)
        return table_bytes(name, self.columns, cells)

    def write(self, path: str | os.PathLike[str], inputs: Sequence[Path] = ()) -> None:
        """As a workbook if the name ends in .xlsx, and else as CSV; never over one of `inputs`."""
        to_file([self.as_bytes(path)], Path(path), inputs)


def book_source(files: Sequence[Path], overrides: Mapping[str, Any]) -> BookSource:
    """PDF files, or a job file that names its book."""
    if len(files) != 1 or not is_job_file(files[0]):
        return book_of({"files": list(files), **overrides})
    if book := load_job(files[0]).book:
        return book_of(overrides, over=book)
    raise SakuinError(problem("job-without-book", Source(str(files[0]))))


def found(
    source: BookSource,
    inputs: Sequence[Input] = (),
    *,
    best: bool = False,
    highlights: bool = False,
    propose: int = 0,
    people: bool = False,
    settings: Sequence[str | Parsed] = (),
    strict: bool = False,
    progress: Progress | None = None,
) -> Rows:
    report, style = Report(strict=strict), load_style({}, settings)
    records = _records(inputs, style, report) if inputs else ()
    book = read_book(source, report, progress)
    own = [each.key for one in inputs for each in _table_columns(one, style) if not each.field]
    rows = rows_of_terms(book, records, report, best=best, own_columns=own, progress=progress)
    _settle_markup(rows, records, style, report)
    if highlights:
        rows += rows_of_highlights(book, report)
    if propose:
        rows += rows_of_proposals(book, propose, rows[:], people=people, best=best)
    report.raise_errors()
    return Rows(columns_of(rows), rows, report.diagnostics)


def carried(
    old: BookSource,
    new: BookSource,
    source: Input,
    *,
    settings: Sequence[str | Parsed] = (),
    strict: bool = False,
    progress: Progress | None = None,
) -> Rows:
    """With `strict`, a doubt is an error."""
    report, style = Report(strict=strict), load_style({}, settings)
    records = _records([source], style, report)
    if not any(column(records, "page")):
        raise SakuinError(problem("carry-no-pages", Source(records[0].file if records else "")))
    editions = read_book(old, report, progress), read_book(new, report, progress)
    columns = _own_columns(source, records, style)
    rows = [
        {name: each.fields.get(own.key, "") for name, own in columns.items()} for each in records
    ]
    doubts: list[list[Diagnostic]] = [[] for _ in records]
    for name, own in columns.items():
        if own.field in _PAGE_FIELDS:
            cells = [
                replace(r, fields=r.fields | {"page": r.fields.get(own.key, "")}) for r in records
            ]
            for place, moved in enumerate(carry_records(*editions, cells, style)):
                rows[place][name] = moved.pages
                doubts[place] += moved.doubt
    for record, row, found in zip(records, rows, doubts, strict=True):
        row["doubt"] = "; ".join(each.wording(language())[0] for each in found)
        if strict:
            report.extend(replace(each, file=record.file, line=record.line) for each in found)
    if count := sum(map(bool, doubts)):
        report.add("carry-doubts", Source(records[0].file), count=count, total=len(rows))
    _settle_markup(rows, records, style, report)
    report.raise_errors()
    return Rows(list(dict.fromkeys([*columns, "doubt"])), rows, report.diagnostics)


def _table_columns(source: Input, style: Style) -> Sequence[Column]:
    """None for records that are not in a table."""
    if isinstance(source, Path | Upload):
        return preview_table(source, style, "subject").columns
    return ()


def _own_columns(source: Input, records: Sequence[Record], style: Style) -> dict[str, Column]:
    """By the header to write: those of a table as its author headed them, or else the fields."""
    own = _table_columns(source, style)
    if not any(each.field in _PAGE_FIELDS for each in own):
        names = dict.fromkeys(name for record in records for name in record.fields)
        own = [Column(name, name, name, False) for name in names]
    columns: dict[str, Column] = {}
    for each in own:
        name = each.header or each.field or each.key
        columns[each.key if name in columns else name] = each
    return columns


def _settle_markup(
    rows: list[Row], records: Sequence[Record], style: Style, report: Report
) -> None:
    """Word and Excel files are read as markup. It is written as plain text unless it has tags."""
    if style.input.markup or not has_markup(records):
        return
    cells = [(row, name) for row in rows for name in row if name not in _FROM_THE_BOOK]
    if any("<" in row[name] for row, name in cells):
        report.add("export-needs-markup", Source(records[0].file))
        return
    for row, name in cells:
        row[name] = plain(markup.parse(row[name], None, Report()))


def _records(inputs: Sequence[Input], style: Style, report: Report) -> Sequence[Record]:
    records = read_records(inputs, style, report, kind="subject")
    report.raise_errors()
    return records
