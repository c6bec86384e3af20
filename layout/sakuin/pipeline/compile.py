"""From a job to each part's records and index."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import TYPE_CHECKING

from sakuin.indexes import Kind, compile_index
from sakuin.model.diagnostics import Diagnostic, Report, SakuinError
from sakuin.model.index import Index
from sakuin.model.records import Record, Source, Upload
from sakuin.read import read_records
from sakuin.style.job import Job, JobPart
from sakuin.style.load import load_style
from sakuin.style.schema import Style
from sakuin.style.yamlfile import Parsed
from sakuin.system import registry

if TYPE_CHECKING:  # a build with no corrections and no checks should not pay for loading them
    from sakuin.proof.corrections import Applied, Filed
    from sakuin.proof.corrections.working_records import WorkingRecords

_FRONT_MATTER_STYLE = "a5-text"


@dataclass(slots=True)
class CompiledPart:
    job: JobPart
    style: Style
    files: list[Path]  # that it was made from
    records: Sequence[Record] = ()  # with the corrections applied
    index: Index = field(default_factory=Index)
    name: str = ""  # what a correction calls it; empty if it is the only part
    corrections: Applied | None = None
    _findings: list[Diagnostic] | None = field(default=None, init=False, repr=False)
    _working: WorkingRecords | None = field(default=None, init=False, repr=False)

    @property
    def title(self) -> str:
        return self.style.title or self.job.title

    @property
    def kind(self) -> str:
        return self.job.kind

    @property
    def working(self) -> WorkingRecords:
        """The records, to be found by content."""
        if self._working is None:
            from sakuin.proof.corrections.working_records import WorkingRecords

            self._working = WorkingRecords(self.records)
        return self._working

    def findings(self) -> list[Diagnostic]:
        """What the checks find and nobody has accepted, and the editors' notes."""
        if self._findings is None:
            from sakuin.proof.checks import run_checks

            self._findings = run_checks(
                self.records, self.index, self.style, self.kind, self.corrections
            )
        return self._findings


def compile_job(job: Job, report: Report) -> list[CompiledPart]:
    """Every part is tried, so that one run reports the problems of them all."""
    parts = []
    for each in job.parts:
        try:
            parts.append(part := styled(each, job.trusted))
            part.name = _names(job, each)[0] if sum(not p.generate for p in job.parts) > 1 else ""
            if not each.generate:
                part.records = read_records(
                    each.inputs, part.style, report, kind=each.kind, format=each.format
                )
        except SakuinError as error:
            report.extend(error.diagnostics)
    unread = report.failed
    corrections = _corrections(job, report)
    for part in parts:
        if part.records or not (unread or part.job.generate):
            _compile(part, corrections, _names(job, part.job), report)
    if corrections and not report.failed:  # else a correction may only seem to be stale
        from sakuin.proof.corrections import report_unapplied

        report_unapplied(corrections, [p.corrections for p in parts if p.corrections], report)
    return parts


def _names(job: Job, part: JobPart) -> list[str]:
    """What a correction may call a part: its title or kind if no other has it, or its number."""
    others = [each for each in job.parts if each is not part and not each.generate]
    taken = {name for each in others for name in (each.title, each.kind)}
    number = next(n for n, each in enumerate(job.parts, 1) if each is part)
    return [name for name in (part.title, part.kind) if name and name not in taken] + [str(number)]


def _corrections(job: Job, report: Report) -> list[Filed]:
    if job.corrections is None or not job.corrections.exists():
        return []
    from sakuin.proof.corrections import load

    try:
        filed = load(job.corrections)
    except SakuinError as error:
        report.extend(error.diagnostics)
        return []
    for correction, source in filed if sum(not p.generate for p in job.parts) > 1 else ():
        if correction.add and not correction.part:
            report.add("correction-needs-part", source)
    return filed


def _compile(
    part: CompiledPart, corrections: list[Filed], names: list[str], report: Report
) -> None:
    found = Report()
    try:
        if corrections:
            from sakuin.proof.corrections import apply_corrections

            part.corrections = apply_corrections(
                corrections, part.records, part.kind, part.style, (None, *names)
            )
            part.records = part.corrections.records
        if not part.records and isinstance(first := part.job.inputs[0], Path | Upload):
            found.add("no-records", Source(str(first) if isinstance(first, Path) else first.name))
        order = part.style.sort.order
        with registry.blaming("kinds", part.kind), registry.blaming("orders", order):
            part.index = compile_index(part.records, part.kind, part.style, found)
        if part.corrections:
            part.corrections.finish(part.index)
    except SakuinError as error:
        found.extend(error.diagnostics)
    said = (
        part.corrections.outstanding(found.diagnostics) if part.corrections else found.diagnostics
    )
    report.extend(each for each in said if each.code not in part.style.checks.off)


def styled(part: JobPart, trusted: bool) -> CompiledPart:
    suited = _FRONT_MATTER_STYLE
    if not part.generate:
        suited = registry.load("kinds", part.kind, Kind, part.source).style
    files = [each for each in part.inputs if isinstance(each, Path)]
    own: dict[str, object] = {"title": part.title} if part.title else {}
    bare: list[Parsed] = []
    if part.generate == "title-page":  # JLReq 2.6.2: it counts, but shows no folio or head
        keys = {"title": "", "folio.position": "none", "running_head.position": "none"}
        bare = [Parsed({**keys, "running_head.rule": False, "thumbs.show": False}, "")]
    settings = [Parsed(own, ""), *part.settings, *bare]
    chosen = suited if part.style is None else part.style
    return CompiledPart(part, load_style(chosen, settings, trusted=trusted, files=files), files)
