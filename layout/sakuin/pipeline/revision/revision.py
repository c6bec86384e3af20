"""A job as it stands after its latest correction."""

from __future__ import annotations

import os
from collections.abc import Iterator, Sequence
from functools import cached_property
from itertools import count
from pathlib import Path

from sakuin.compose.inline.context import Context
from sakuin.model.diagnostics import Diagnostic, Report
from sakuin.model.index import Entry, Index
from sakuin.paginate.book import Part
from sakuin.pipeline.compile import (
    CompiledPart,
    compile_parts,
    compile_whole,
    confirmed_readings,
    read_parts,
    use_confirmed_readings,
)
from sakuin.pipeline.document import Document, figures_in
from sakuin.pipeline.revision.blocks import Recomposer, Standing, change_between, reuse_entries
from sakuin.pipeline.revision.resuming import Changed, Shortcuts
from sakuin.pipeline.revision.sheets import Drawn, Sheets, only_glyphs_of, with_slug
from sakuin.pipeline.revision.splice import Compiled, Unspliceable
from sakuin.proof.diff import fingerprints
from sakuin.style.job import Job
from sakuin.system.files import read_bytes
from sakuin.typeface.typefaces import Typefaces
from sakuin.write.pdf import write_pdf

EVERY = 1 << 30
_LARGEST = 64 << 20
_NOT_ABOUT_A_PAGE = ("font-restricted",)


class Revision(Document):
    """Make it, check its `files`, then `set` it. Both raise SakuinError for any error.

    With an `earlier` one, only the corrections and the confirmed readings are read again. That one
    hands over what it has made, and may be looked at afterwards, but not revised again.
    """

    def __init__(self, job: Job, earlier: Revision | None = None) -> None:
        report = Report()
        parts = earlier._uncorrected(report) if earlier else read_parts(job, report)
        self._read: list[Diagnostic] = report.diagnostics.copy()
        path = confirmed_readings(job)
        self._confirmed = read_bytes(path, _LARGEST) if path and path.exists() else None
        self._earlier = earlier
        self._compiled: dict[int, Compiled] = {}  # by the id of the job's part
        compile_parts(job, parts, report, self._compile)
        report.raise_errors()
        super().__init__(job, parts, report)
        self._figure_files: list[Path] = earlier._figure_files.copy() if earlier else []
        self.corrected: list[Entry] = []  # the entries that the earlier one has not
        for old, part in zip(earlier.parts if earlier else (), parts, strict=False):
            self.corrected += reuse_entries(old.index.entries, part.index.entries)
        if job.trusted:
            self._figure_files += figures_in(self.corrected if earlier else self.index.entries)

    def _uncorrected(self, report: Report) -> list[CompiledPart]:
        report.extend(self._read)
        parts = [part.uncorrected_again() for part in self.parts]
        for part in parts:
            use_confirmed_readings(part, self.job)
        return parts

    def _compile(self, part: CompiledPart, report: Report) -> Index:
        earlier = self._earlier
        try:
            if earlier is None or earlier._confirmed != self._confirmed:
                raise Unspliceable
            compiled = earlier._compiled[id(part.job)].corrected(part)
            report.extend(compiled.found)
        except Unspliceable:
            compiled = Compiled(part, compile_whole(part, report), report.diagnostics.copy())
        self._compiled[id(part.job)] = compiled
        return compiled.index

    def _figures(self) -> Iterator[Path]:
        return iter(self._figure_files)

    def prepare(self) -> None:
        """Do now what the next correction would have to wait for."""
        for compiled in self._compiled.values():
            compiled.prepare()

    def set(self) -> None:
        """Compose what is new, and make up the pages as far as the last that has any of it."""
        earlier, self._earlier = self._earlier, None  # or each would keep all before it alive
        self._typefaces: Typefaces = earlier._typefaces if earlier else Typefaces()
        self._composers: list[Recomposer] = []
        changes = [each for n in range(len(self.parts)) for each in self._compose(n, earlier)]
        self.report.raise_errors()
        self._composed = len(self.report.diagnostics)
        self.sheets_made: Sheets = self._start_sheets(earlier, changes)
        if self._has_contents:  # its entries are known only now
            self.sheets_made.make(EVERY)
            del self.numbers
        for entry in changes[-1].heads[-1:] if earlier and changes else ():
            self.sheets_made.find(entry)

    def _start_sheets(self, earlier: Revision | None, changes: list[Changed]) -> Sheets:
        shortcuts = Shortcuts(self._composers, changes, self.numbers)
        old = earlier.sheets_made.expected if earlier else []
        if earlier and earlier.date.date() != self.date.date():  # every slug has the date
            old = [sheet.outdated() for sheet in old]
        elif earlier and self._is_resumable(earlier):
            self.report.extend(earlier._found_in_pages())
            shortcuts.follow(earlier.sheets_made)
        self._resumption = shortcuts.resumption
        standing = [composer.standing for composer in self._composers]
        return Sheets(shortcuts.kept, self.sheets(), old, standing, shortcuts.rejoins)

    def _compose(self, number: int, earlier: Revision | None) -> Iterator[Changed]:
        part, composer, old = self.parts[number], None, list[Entry]()
        if earlier:
            before, old = earlier._composers[number], earlier.parts[number].index.entries
            before.context.report = self.report
            composer = Recomposer(before.context, part.index, before.standing)
        if composer is None or not composer.suits_standing:
            context = Context(part.style, self.report, self._typefaces, trusted=self.job.trusted)
            composer, old = Recomposer(context, part.index, Standing()), []
        self._composers.append(composer)
        if change := change_between(old, part.index.entries):
            yield Changed(number, old, change, composer.renew(old, change))
        self.report.extend(each for found in composer.standing.found.values() for each in found)

    @property
    def _has_contents(self) -> bool:
        return any(part.job.generate == "contents" for part in self.parts)

    def _is_resumable(self, earlier: Revision) -> bool:
        """Whether a page owes nothing to later ones, and little to those before it."""
        is_quiet = all(each.code in _NOT_ABOUT_A_PAGE for each in earlier._found_in_pages())
        style = self.parts[0].style
        is_in_order = not any(part.style.folio.reverse for part in self.parts)
        is_whole_pages = self.job.stage == "page" and not (style.proof.spreads or style.press.pages)
        return is_quiet and is_in_order and is_whole_pages and not self._has_contents

    def _found_in_pages(self) -> list[Diagnostic]:
        return self.report.diagnostics[self._composed :]

    def _parts_to_set(self) -> list[Part]:
        parts = zip(self._composers, self.parts, count())
        return [Part(composer, part.title, number) for composer, part, number in parts]

    @cached_property
    def numbers(self) -> dict[int, int]:
        """The place of each entry among those of all the parts, by its id."""
        return dict(zip(map(id, self.index.entries), count()))

    def draw(self, places: Sequence[int]) -> tuple[str, bytes]:
        """A PDF of these sheets, and its name. It gives them their fingerprints."""
        sheets, total = [self.sheets_made.made[n] for n in places], len(self.sheets_made.expected)
        pages = [with_slug(sheet.page, total) for sheet in sheets]
        with only_glyphs_of(pages if len(pages) < total else ()):
            pdf, _ = write_pdf(self._volume(pages))
        name = os.urandom(6).hex()
        for page, (sheet, fingerprint) in enumerate(zip(sheets, fingerprints(pdf), strict=True)):
            sheet.fingerprint, sheet.drawn = fingerprint, Drawn(name, page, total)
        return name, pdf
