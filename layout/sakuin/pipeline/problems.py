"""Everything that is wrong with a job, without writing it: `sakuin check` and /v1/check."""

from __future__ import annotations

from collections.abc import Callable

from sakuin.model.diagnostics import Diagnostic, Report, SakuinError
from sakuin.pipeline.document import Document, compiled
from sakuin.style.job import Job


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
    return report.diagnostics
