"""A compiled job, which sets its pages when they are asked for."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterable, Iterator
from contextlib import closing
from datetime import UTC, datetime
from functools import cached_property
from pathlib import Path
from typing import BinaryIO

from sakuin.compose.composer import Composer
from sakuin.compose.inline.context import Context
from sakuin.model.diagnostics import Diagnostic, Report, SakuinError
from sakuin.model.index import Entry, Index
from sakuin.model.pages import Page
from sakuin.model.rich import Figure, walk
from sakuin.paginate.book import Book, Part, Resumption, is_right_bound
from sakuin.paginate.findings import Findings, Found, remark_of
from sakuin.paginate.stages import paginate
from sakuin.pipeline import front_matter, output
from sakuin.pipeline.compile import CompiledPart, compile_job
from sakuin.pipeline.final import REFUSED, list_guesses
from sakuin.style.folders import STYLES
from sakuin.style.job import Job
from sakuin.style.yamlfile import Parsed
from sakuin.system.background import BackgroundCall
from sakuin.system.images import named_by
from sakuin.typeface.typefaces import Typefaces
from sakuin.write import Volume

Progress = Callable[[str, int, int], None]
"""Called with a step (`compile`, `pages`), how much of it is done, and how much there is."""

_MOST_PASSES = 4


def in_its_round(job: Job) -> Job:
    """With the round after the last frozen one in its slug. Later settings overrule that."""
    if job.path is None:
        return job
    from sakuin.proof.rounds import Rounds

    settings = Rounds(job.path).settings()
    return job.overridden(settings=[Parsed(settings, "")]) if settings else job


def run(job: Job, *, strict: bool = False, progress: Progress | None = None) -> Document:
    """Read and compile. Raises SakuinError with everything found if there is any error."""
    if progress:
        progress("compile", 0, 1)
    document = compiled(job, strict=strict)
    document.report.raise_errors()
    document.progress = progress
    return document


def compiled(job: Job, *, strict: bool = False) -> Document:
    """Its report may hold errors."""
    report = Report(strict=strict, refused=REFUSED if job.stage == "final" else ())
    parts = compile_job(job, report)
    if job.stage == "final":
        list_guesses(parts, report)
    return Document(job, parts, report)


def figures_in(entries: Iterable[Entry]) -> Iterator[Path]:
    for entry in entries:
        if type(entry.heading) is tuple and entry.records:
            figures = (node for node in walk(entry.heading) if isinstance(node, Figure))
            yield from (named_by(entry, figure.src) for figure in figures if figure.src)


class Document:
    """The result of a build."""

    def __init__(self, job: Job, parts: list[CompiledPart], report: Report) -> None:
        self.job, self.parts, self.report = job, parts, report
        self.progress: Progress | None = None
        self._pages: list[Page] | None = None
        self._is_set = False
        self._resumption: Resumption | None = None
        for part in parts:
            if part.job.generate == "title-page":
                part.index = front_matter.title_page(part.job.title or job.title, part.job.lines)

    @property
    def index(self) -> Index:
        """The entries in order; of a volume, those of all its parts."""
        if len(self.parts) == 1:
            return self.parts[0].index
        return Index([entry for part in self.parts for entry in part.index.entries])

    @property
    def pages(self) -> list[Page]:
        """All the pages, kept in memory. `write` does not need them."""
        if self._pages is None:
            self._pages = list(self.sheets())
        return self._pages

    @property
    def diagnostics(self) -> list[Diagnostic]:
        """The warnings and notes, those of setting the pages included."""
        if not self._is_set:
            for _ in self.sheets():
                pass
        return [each for each in self.report.diagnostics if each.severity != "info"]

    def write(self, target: str | os.PathLike[str] | BinaryIO, format: str | None = None) -> None:
        """Write a file, whole or not at all. The format follows the suffix; for a stream, PDF."""
        try:
            output.write(self._volume(self._pages or self.sheets()), target, format, self.files)
        except SakuinError as error:
            earlier = [d for d in self.report.diagnostics if d not in error.diagnostics]
            raise SakuinError(*earlier, *error.diagnostics) from error.__cause__

    def _volume(self, pages: Iterable[Page]) -> Volume:
        """What a writer is given."""
        style = self.parts[0].style
        return Volume(
            self.job.title or self.parts[0].title or self.job.name, self.job.stage, self.date,
            style, [(part.title, part.index) for part in self.parts], pages, is_right_bound(style),
            [part.style for part in self.parts], self.report,
        )  # fmt: skip

    @cached_property
    def files(self) -> list[Path]:
        """Every file that the result depends on."""
        own = [path for path in (self.job.path, self.job.corrections) if path and path.exists()]
        used = [path for part in self.parts for path in part.files]
        return list(dict.fromkeys([*own, *used, *self._figures()]))

    def _figures(self) -> Iterator[Path]:
        return figures_in(self.index.entries if self.job.trusted else ())

    @cached_property
    def date(self) -> datetime:
        """Never the clock, so that the same input gives the same bytes."""
        given = os.environ.get("SOURCE_DATE_EPOCH", "")
        if given.isascii() and given.isdigit() and len(given) <= 11:
            return datetime.fromtimestamp(int(given), UTC)
        own = [path for path in self.files if path.is_file() and STYLES not in path.parents]
        return datetime.fromtimestamp(int(max((p.stat().st_mtime for p in own), default=0)), UTC)

    def sheets(self) -> Iterator[Page]:
        """Set the pages one at a time. Errors are raised after the last, all together."""
        stage, proof = self.job.stage, self.parts[0].style.proof
        as_comments = stage == "page" and proof.comments
        # A galley prints what the checks find, and a spread copies it, so those cannot go ahead.
        checks: BackgroundCall[Found] = BackgroundCall(
            self._found if as_comments or stage == "galley" else list,
            worthwhile=as_comments and not proof.spreads,
        )
        with closing(checks):
            yield from self._sheets(Findings(self.report.diagnostics, checks))
        self._is_set = True
        self.report.raise_errors()

    def _sheets(self, findings: Findings) -> Iterator[Page]:
        parts = self._parts_to_set()
        self._settle_contents(parts)
        name = self.job.title or self.job.name
        total, done = sum(len(part.index.entries) for part in self.parts), 0
        for page in paginate(parts, self.job.stage, name, self.date, findings, self._resumption):
            if self.progress:
                done += sum(placed.line.role in ("entry", "group") for placed in page.lines)
                self.progress("pages", min(done, total), total)
            yield page

    def _found(self) -> Found:
        found: Found = []
        for part in self.parts:
            for finding in part.findings():
                place = finding.details.get("entry")
                # A run-in family is set as a new entry, which only its records identify.
                if isinstance(place, int) and not part.style.entries.run_in:
                    found.append((id(part.index.entries[place]), remark_of(finding)))
                elif finding.line:
                    found.append(((finding.file, finding.line), remark_of(finding)))
        return found

    def _parts_to_set(self) -> list[Part]:
        typefaces, parts = Typefaces(), []
        for number, part in enumerate(self.parts):
            context = Context(part.style, self.report, typefaces, trusted=self.job.trusted)
            parts.append(Part(Composer(context, part.index), part.title, number))
        return parts

    def _settle_contents(self, parts: list[Part]) -> None:
        """A table of contents moves the pages that it lists, so count until they stay."""
        tables = [n for n, part in enumerate(self.parts) if part.job.generate == "contents"]
        listed = [p for p in parts if p.title and not self.parts[p.number].job.generate]
        for _ in range(_MOST_PASSES if tables else 0):
            folios = [part.folio for part in listed]
            for number in tables:
                self.parts[number].index = front_matter.contents(listed)
                parts[number].composer = Composer(
                    parts[number].composer.context, self.parts[number].index
                )
            for _ in Book(parts).leaves():
                pass
            if folios == [part.folio for part in listed]:
                return
