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
from sakuin.model.diagnostics import Diagnostic, Report, SakuinError, language, problem
from sakuin.model.fields import STANDARD
from sakuin.model.records import Record, Source
from sakuin.model.table import column
from sakuin.pipeline.output import to_file
from sakuin.read import read_records
from sakuin.style.job import BookSource, Input
from sakuin.style.job_file import book_of, is_job_file, load_job
from sakuin.style.load import load_style
from sakuin.style.schema import Style
from sakuin.style.yamlfile import Parsed
from sakuin.write.table import table_bytes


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
    report = Report(strict=strict)
    records = _records(inputs, load_style({}, settings), report) if inputs else ()
    book = read_book(source, report, progress)
    rows = list(rows_of_terms(book, records, report, best=best, progress=progress))
    if highlights:
        rows += rows_of_highlights(book, report)
    if propose:
        rows += rows_of_proposals(book, propose, rows[:], people=people, best=best)
    report.raise_errors()
    return Rows(columns_of(rows), rows, report.diagnostics)


def carried(
    old: BookSource,
    new: BookSource,
    inputs: Sequence[Input],
    *,
    settings: Sequence[str | Parsed] = (),
    strict: bool = False,
    progress: Progress | None = None,
) -> Rows:
    """With `strict`, a doubt is an error."""
    report, style = Report(strict=strict), load_style({}, settings)
    records = _records(inputs, style, report)
    if not any(column(records, "page")):
        raise SakuinError(problem("carry-no-pages", Source(records[0].file if records else "")))
    editions = read_book(old, report, progress), read_book(new, report, progress)
    headers, page = _own_columns(records)
    rows = []
    for record, moved in zip(records, carry_records(*editions, records, style), strict=True):
        doubt = "; ".join(each.wording(language())[0] for each in moved.doubt)
        rows.append({**record.fields, page: moved.pages, "doubt": doubt})
        if strict:
            report.extend(replace(each, file=record.file, line=record.line) for each in moved.doubt)
    if doubts := sum(bool(row["doubt"]) for row in rows):
        report.add("carry-doubts", Source(records[0].file), count=doubts, total=len(rows))
    report.raise_errors()
    return Rows(list(dict.fromkeys([*headers, "doubt"])), rows, report.diagnostics)


def _own_columns(records: Sequence[Record]) -> tuple[list[str], str]:
    """The records' own headers, and that of their pages."""
    names = dict.fromkeys(name for record in records for name in record.fields)
    first_of: dict[tuple[str, ...], str] = {}
    own = [
        name
        for name in names
        if first_of.setdefault(tuple(column(records, name)), name) == name or name not in STANDARD
    ]
    return own, first_of[tuple(column(records, "page"))]


def _records(inputs: Sequence[Input], style: Style, report: Report) -> Sequence[Record]:
    records = read_records(inputs, style, report, kind="subject")
    report.raise_errors()
    return records
