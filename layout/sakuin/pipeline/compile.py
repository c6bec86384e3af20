"""From a job to each part's records and index."""

from __future__ import annotations

from dataclasses import dataclass, field
from pathlib import Path

from sakuin.indexes import Kind, compile_index
from sakuin.model import registry
from sakuin.model.diagnostics import Report, SakuinError
from sakuin.model.index import Index
from sakuin.model.records import Record
from sakuin.read import read_records
from sakuin.style.job import Job, JobPart
from sakuin.style.load import load_style
from sakuin.style.schema import Style
from sakuin.style.yamlfile import Parsed

_FRONT_MATTER_STYLE = "a5-text"


@dataclass(slots=True)
class CompiledPart:
    job: JobPart
    style: Style
    files: list[Path]  # that it was made from
    records: list[Record] = field(default_factory=list)
    index: Index = field(default_factory=Index)

    @property
    def title(self) -> str:
        return self.style.title or self.job.title


def compile_job(job: Job, report: Report) -> list[CompiledPart]:
    """Every part is tried, so that one run reports the problems of them all."""
    parts = []
    for each in job.parts:
        try:
            parts.append(part := styled(each, job.trusted))
            if not each.generate:
                part.records = read_records(
                    each.inputs, part.style, report, kind=each.kind, format=each.format
                )
        except SakuinError as error:
            report.extend(error.diagnostics)
    unread = report.failed
    for part in parts:
        try:
            if part.records or not (unread or part.job.generate):
                with registry.blaming("kinds", part.job.kind):
                    part.index = compile_index(part.records, part.job.kind, part.style, report)
        except SakuinError as error:
            report.extend(error.diagnostics)
    return parts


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
