"""From a job to each part's records and index."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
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
    from sakuin.proof.corrections.applied import Checkpoint
    from sakuin.proof.corrections.working_records import WorkingRecords

CONFIRMED = "confirmed-readings.csv"
_FRONT_MATTER_STYLE = "a5-text"


@dataclass(slots=True)
class CompiledPart:
    job: JobPart
    style: Style
    files: list[Path]  # that it was made from
    records: Sequence[Record] = ()  # with the corrections applied, and the book's pages given
    index: Index = field(default_factory=Index)
    name: str = ""  # what a correction calls it; empty if it is the only part
    corrections: Applied | None = None
    read: Sequence[Record] = ()
    paged: dict[int, Record] = field(default_factory=dict)  # by the id of the one without pages
    checkpoint: Checkpoint | None = field(default=None, repr=False)  # of earlier corrections
    _uncorrected: WorkingRecords | None = field(default=None, repr=False)
    _findings: list[Diagnostic] | None = field(default=None, init=False, repr=False)

    @property
    def title(self) -> str:
        return self.style.title or self.job.title

    @property
    def kind(self) -> str:
        return self.job.kind

    @property
    def uncorrected(self) -> WorkingRecords:
        """The records as they were read, to be found by content."""
        if self._uncorrected is None:
            from sakuin.proof.corrections.working_records import WorkingRecords

            self._uncorrected = WorkingRecords(self.read, self.style)
        return self._uncorrected

    @property
    def working(self) -> WorkingRecords:
        """The same, as the corrections have left them."""
        return self.corrections.working if self.corrections else self.uncorrected

    def uncorrected_again(self) -> CompiledPart:
        """As it was once read, to be corrected otherwise."""
        return CompiledPart(
            self.job, self.style, self.files.copy(), name=self.name, read=self.read,
            checkpoint=self.corrections.checkpoint if self.corrections else None,
            _uncorrected=self.uncorrected,
        )  # fmt: skip

    def with_pages(self, record: Record) -> Record:
        """One of the working records, as it was compiled."""
        return self.paged.get(id(record), record)

    def findings(self) -> list[Diagnostic]:
        """What the checks find and nobody has accepted, and the editors' notes."""
        if self._findings is None:
            from sakuin.proof.checks import run_checks

            self._findings = run_checks(
                self.records, self.index, self.style, self.kind, self.corrections
            )
        return self._findings


Compiler = Callable[[CompiledPart, Report], Index]
"""Makes the index of a part's corrected records."""


def compile_job(job: Job, report: Report) -> list[CompiledPart]:
    """Every part is tried, so that one run reports the problems of them all."""
    parts = read_parts(job, report)
    compile_parts(job, parts, report)
    return parts


def read_parts(job: Job, report: Report) -> list[CompiledPart]:
    """Each with its style and its records as they are in the files."""
    parts, found = [], Report()
    for each in job.parts:
        try:
            parts.append(part := styled(each, job.trusted))
            part.name = _names(job, each)[0] if sum(not p.generate for p in job.parts) > 1 else ""
            if not each.generate:
                use_confirmed_readings(part, job)
                part.files += job.book.files if job.book else ()
                part.read = read_records(
                    each.inputs, part.style, found, kind=each.kind, format=each.format
                )
        except SakuinError as error:
            found.extend(error.diagnostics)
    report.extend(
        d for d in found.diagnostics if not (d.code == "file-empty" and _starts_empty(job))
    )
    return parts


def _starts_empty(job: Job) -> bool:
    """The terms of a book's index may all be added as corrections."""
    return job.book is not None


def confirmed_readings(job: Job) -> Path | None:
    """Where the job keeps the guesses that were confirmed. The file need not exist yet."""
    return job.corrections and job.corrections.with_name(CONFIRMED)


def use_confirmed_readings(part: CompiledPart, job: Job) -> None:
    """Put the job's file in the part's style if it exists now, and else take it out."""
    path, readings = confirmed_readings(job), part.style.readings
    files = [each for each in readings.confirmed if each != path]
    part.files = [each for each in part.files if each != path]
    if path and path.exists():
        files.append(path)
        part.files.append(path)
    if files != readings.confirmed:
        readings = readings.model_copy(update={"confirmed": files})
        part.style = part.style.model_copy(update={"readings": readings})


def compile_whole(part: CompiledPart, report: Report) -> Index:
    order = part.style.sort.order
    with registry.blaming("kinds", part.kind), registry.blaming("orders", order):
        return compile_index(part.records, part.kind, part.style, report)


def compile_parts(
    job: Job, parts: list[CompiledPart], report: Report, compiler: Compiler = compile_whole
) -> None:
    """Correct and compile parts that have been read, with what reading found in `report`."""
    unread = report.failed
    corrections = _corrections(job, report)
    for part in parts:
        if part.read or not (unread or part.job.generate):
            found = Report()
            try:
                _correct(part, corrections, job, found)
                _compile(part, compiler, found)
            except SakuinError as error:
                found.extend(error.diagnostics)
            _pass_on(part, found.diagnostics, report)
    if corrections and not report.failed:  # else a correction may only seem to be stale
        from sakuin.proof.corrections import report_outcomes

        report_outcomes(corrections, [p.corrections for p in parts if p.corrections], report)


def _names(job: Job, part: JobPart) -> list[str]:
    """What a correction may call a part: its title or kind if no other has it, or its number."""
    others = [each for each in job.parts if each is not part and not each.generate]
    taken = {name for each in others for name in (each.title, each.kind)}
    number = next(n for n, each in enumerate(job.parts, 1) if each is part)
    return [name for name in (part.title, part.kind) if name and name not in taken] + [str(number)]


def _corrections(job: Job, report: Report) -> list[Filed]:
    if job.corrections is None or not job.corrections.exists():
        return []
    from sakuin.proof.corrections.file import load, report_lost

    try:
        filed = load(job.corrections)
        report_lost(job.corrections, report)
    except SakuinError as error:
        report.extend(error.diagnostics)
        return []
    for correction, source in filed if sum(not p.generate for p in job.parts) > 1 else ():
        if correction.add and not correction.part:
            report.add("correction-needs-part", source)
    return filed


def _correct(part: CompiledPart, corrections: list[Filed], job: Job, report: Report) -> None:
    """The book is searched last, for the headings as they have been corrected."""
    part.records = part.read
    if corrections:
        from sakuin.proof.corrections import apply_corrections

        names = None, *_names(job, part.job)
        part.corrections = apply_corrections(
            corrections, part.uncorrected, part.kind, part.style, names, part.checkpoint
        )
        part.records = part.working.records()
    if job.book:
        from sakuin.book import give_pages
        from sakuin.proof.corrections.choices import choices_of

        choices = choices_of(part.corrections) if part.corrections else {}
        given = give_pages(part.records, job.book, part.style, report, choices)
        pairs = zip(part.records, given, strict=True)
        part.records, part.paged = given, {id(old): new for old, new in pairs if new is not old}
    elif type(part.records) is list:  # Word's index marks, which are never a table
        marks = [r for r in part.records if "marked_at" in r.fields and not r.fields.get("page")]
        if marks:
            report.add("xe-no-pages", Source(marks[0].file), count=len(marks))
    first = part.job.inputs[0]
    if not (part.records or _starts_empty(job)) and isinstance(first, Path | Upload):
        report.add("no-records", Source(str(first) if isinstance(first, Path) else first.name))


def _compile(part: CompiledPart, compiler: Compiler, report: Report) -> None:
    found = Report()
    try:
        part.index = compiler(part, found)
    finally:
        report.extend(found.diagnostics)
    if part.corrections:
        part.corrections.finish(part.index, part.style)


def _pass_on(part: CompiledPart, found: Iterable[Diagnostic], report: Report) -> None:
    """All but what was accepted or switched off."""
    if part.corrections:
        found = part.corrections.outstanding(found)
    report.extend(each for each in found if each.code not in part.style.checks.off)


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
