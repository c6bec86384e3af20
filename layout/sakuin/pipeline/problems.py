"""Everything that is wrong with a job, without writing it: `sakuin check` and /v1/check."""

from __future__ import annotations

from collections.abc import Callable

from sakuin.model.diagnostics import Diagnostic, Report, SakuinError
from sakuin.pipeline.compile import CompiledPart
from sakuin.pipeline.document import Document, compiled
from sakuin.style.job import BookSource, Job


def problems(job: Job, then: Callable[[Document], None] | None = None) -> list[Diagnostic]:
    """Those of reading, compiling and setting, and what the checks find.

    `then` is given the document, if there is no error up to that point.
    """
    document = compiled(job)
    report: Report = document.report
    try:
        if not report.failed:
            if then:
                then(document)
            report.extend(document.diagnostics)
    except SakuinError as error:
        report.extend(error.diagnostics)
    report.extend(finding for part in document.parts for finding in part.findings())
    if job.book and not report.failed:
        report.extend(each for part in document.parts for each in _against_book(job.book, part))
    return report.diagnostics


def _against_book(source: BookSource, part: CompiledPart) -> list[Diagnostic]:
    from sakuin.book import check_pages, read_book

    reading = Report()
    found = list(check_pages(read_book(source, reading), part.records, part.style))
    said = part.corrections.outstanding(found) if part.corrections else found
    return [
        each for each in (*reading.diagnostics, *said) if each.code not in part.style.checks.off
    ]
