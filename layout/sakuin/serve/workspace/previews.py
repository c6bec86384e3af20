"""Trying a job that is not yet written: its table, and its first page. These run in a worker."""

from __future__ import annotations

from collections import OrderedDict
from dataclasses import replace
from io import BytesIO
from itertools import islice
from pathlib import Path
from typing import Any, NamedTuple

from sakuin.book import propose_terms, read_book
from sakuin.model.diagnostics import Language, Report
from sakuin.pipeline import CompiledPart, Document, output
from sakuin.pipeline.compile import styled
from sakuin.pipeline.document import compiled
from sakuin.read.preview import preview_table
from sakuin.serve.folder import check_figures
from sakuin.serve.refusal import portable, refusal
from sakuin.serve.review.stamps import stamps_of
from sakuin.serve.wording import all_for_page
from sakuin.style.job import Job
from sakuin.write import Volume
from sakuin.write.png import render_page

_ROWS = 40
_LONGEST_CELL = 200
_SAMPLE_TERMS = 200
_DPI = 72
_MOST_COUNTED = 30  # pages; counting a longer index in every style would keep the editor waiting
_KEPT = 3
_LAYOUT_ONLY = {"page", "grid", "type", "folio", "running_head", "thumbs", "paragraphs", "kinsoku",
                "description"}  # fmt: skip

_compiled: OrderedDict[str, CompiledPart] = OrderedDict()


class Thumbnail(NamedTuple):
    png: bytes
    pages: int  # 0 if they were not counted


def table(job: Job, number: int, within: Path | None, language: Language) -> dict[str, Any]:
    """How an input of a job of one part is read, and what comes of it."""
    (part,) = job.parts
    source = part.inputs[number]
    assert isinstance(source, Path)
    style = styled(part, job.trusted).style
    preview = preview_table(source, style, part.kind, format=part.format, rows=_ROWS)
    document = compiled(replace(job, corrections=None))
    check_figures(document, within)
    found = sorted(document.report.diagnostics, key=lambda each: each.severity != "error")
    return {
        "sheets": list(preview.sheets),
        "sheet": preview.sheet,
        "headerLine": preview.header_line,
        "columns": [{"header": each.header, "field": each.field} for each in preview.columns],
        "rows": [(line, [cell[:_LONGEST_CELL] for cell in cells]) for line, cells in preview.rows],
        "records": sum(len(each.records) for each in document.parts),
        "entries": sum(entry.form != "group" for entry in document.index.entries),
        "diagnostics": all_for_page(portable(found), language),
    }


def check(job: Job, within: Path | None) -> None:
    document = compiled(job)
    document.report.raise_errors()
    check_figures(document, within)


def with_sample_terms(job: Job) -> Job:
    """A job with a book and no records is shown with terms that the book suggests."""
    (part,) = job.parts
    if not job.book:
        return job
    book = read_book(job.book)
    if part.inputs:
        return job
    terms = [{"term": each.term} for each in propose_terms(book, _SAMPLE_TERMS)]
    return replace(job, parts=[replace(part, inputs=[terms])] if terms else job.parts)


def thumbnail(job: Job, within: Path | None) -> Thumbnail:
    """Of a job of one part, as its final would print."""
    part = _in_style(with_sample_terms(job))
    document = Document(replace(job, stage="final"), [part], Report())
    check_figures(document, within)
    pages = list(islice(document.sheets(), _MOST_COUNTED + 1))
    if not pages:
        raise refusal("no-records")
    volume = Volume("", "final", document.date, part.style, [], pages[:1], right_bound=False)
    output.write(volume, pdf := BytesIO(), "pdf", [])
    count = len(pages) if len(pages) <= _MOST_COUNTED else 0
    return Thumbnail(render_page(pdf.getvalue(), 0, _DPI), count)


def _in_style(job: Job) -> CompiledPart:
    """Styles that differ only in layout share one reading and sorting of the records."""
    bare = ["press.pdfx=none", "press.marks=false", "press.pages=", "press.multiple=1"]
    job = job.overridden(settings=bare)
    (wanted,) = job.parts
    style = styled(wanted, job.trusted).style
    files = [each for each in (*wanted.inputs, job.corrections) if isinstance(each, Path)]
    key = repr((stamps_of(files), job.book, wanted.kind, style.model_dump(exclude=_LAYOUT_ONLY)))
    if key not in _compiled:
        document = compiled(job)
        document.report.raise_errors()
        _compiled[key] = document.parts[0]
        if len(_compiled) > _KEPT:
            _compiled.popitem(last=False)
    return replace(_compiled[key], style=style)
