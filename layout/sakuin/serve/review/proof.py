"""One setting of the job. It stays in the worker that made it, which answers questions about it.

Sending a volume's entries and lines to the server would take as long as setting them.
"""

from __future__ import annotations

import os
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any, NamedTuple

from sakuin.model.pages import Box, PlacedLine
from sakuin.model.rich import plain
from sakuin.paginate.book import is_right_bound
from sakuin.pipeline.revision import EVERY, Drawn, Revision, Sheet
from sakuin.serve.refusal import refusal
from sakuin.serve.review.entries import Entries
from sakuin.serve.review.search import Finder
from sakuin.serve.review.worklist import Worklist

Json = dict[str, Any]

_MOST_GROUPS = 2000
_SLICE = 40  # sheets to draw at a time, so that no question waits long


@dataclass(frozen=True, slots=True)
class Outline:
    """All that the server keeps of a proof."""

    revision: str
    title: str
    right_bound: bool
    sheets: list[Json]
    groups: list[Json]
    drawn: list[Drawn | None]  # for each sheet
    pdfs: dict[str, bytes]  # all that may yet be needed, by name; empty if it was sent before
    files: list[Path]
    corrections: Path | None
    is_finished: bool  # else later sheets, fingerprints and findings are still to come


class Place(NamedTuple):
    number: int  # of the entry whose line shows it, which for a run-in one is its parent
    sheet: int
    box: Box | None


class Proof:
    def __init__(self, document: Revision, watched: Sequence[Path]) -> None:
        """`watched` are files that the document does not use, or not yet."""
        self.revision = _new_name()  # in addresses that browsers cache, across restarts
        self.document, self.sheets, self.watched = document, document.sheets_made, watched
        numbers = (document.numbers.get(id(entry)) for entry in document.corrected)
        self.entries = Entries(document.parts, [n for n in numbers if n is not None])
        self.is_finished = False
        self._new_pdfs: dict[str, bytes] = {}
        self._total = len(self.sheets.expected)

    @cached_property
    def finder(self) -> Finder:
        return Finder(self.entries.all)

    @cached_property
    def worklist(self) -> Worklist:
        self.sheets.make(EVERY)
        return Worklist(self.entries, self.document.report.diagnostics)

    def sheet(self, number: int) -> Sheet:
        self.sheets.make(number + 1)
        if number >= len(self.sheets.made):
            raise refusal("no-such-page")
        return self.sheets.made[number]

    def lines(self, sheet: Sheet) -> Iterator[tuple[int, PlacedLine]]:
        """Those that print an entry, each with its number."""
        for placed in sheet.page.lines:
            if (number := self.document.numbers.get(id(sheet.entry_of(placed.line)))) is not None:
                yield number, placed

    def place(self, number: int) -> Place:
        runs_in = self.entries.parts[self.entries.part_of(number)].style.entries.run_in
        for shown in range(number, -1, -1):
            entry = self.entries.all[shown]
            look = self.sheets.holding if runs_in and entry.level else self.sheets.find
            if (sheet := look(entry)) is not None:
                return Place(shown, sheet, self.sheets.made[sheet].first_lines[id(entry)].box)
        return Place(number, 0, None)

    def folio(self, number: int) -> str:
        return self.sheet(self.place(number).sheet).page.folio

    def draw(self, numbers: Sequence[int]) -> None:
        if numbers:
            name, self._new_pdfs[name] = self.document.draw(numbers)

    def advance(self) -> None:
        """Do the next slice of what is left: make up the pages, draw them, and run the checks."""
        if not self.sheets.is_whole:
            self.sheets.make(len(self.sheets.made) + 3 * _SLICE)
        elif undrawn := self.sheets.undrawn():
            self.draw(undrawn[:_SLICE])
        else:
            _ = self.worklist
            self.document.prepare()
            self.finish()

    def finish(self) -> None:
        self.sheets.make(EVERY)
        self.draw(self.sheets.undrawn())
        self.is_finished = True
        if self._total != len(self.sheets.made):  # pictures that were shown have it in their slugs
            self.revision, self._total = _new_name(), len(self.sheets.made)

    def outline(self) -> Outline:
        document, job, sheets = self.document, self.document.job, self.sheets.expected
        undrawn = {*self.sheets.undrawn(), *range(len(self.sheets.made), len(sheets))}
        pdfs = {each.drawn.pdf: b"" for each in sheets if each.drawn} | self._new_pdfs
        self._new_pdfs = {}
        return Outline(
            self.revision, job.title or document.parts[0].title or job.name,
            is_right_bound(document.parts[0].style), list(self._described(sheets)),
            list(self._groups(sheets))[:_MOST_GROUPS],
            [None if n in undrawn else sheet.drawn for n, sheet in enumerate(sheets)], pdfs,
            [*document.files, *self.watched], job.corrections, self.is_finished,
        )  # fmt: skip

    def _described(self, sheets: list[Sheet]) -> Iterator[Json]:
        start, numbers = 0, self.document.numbers
        taken: Counter[str] = Counter()  # a blank page may share its number with a folio
        for sheet in sheets:
            page = sheet.page
            taken[key := f"{page.section + 1}/{page.folio}"] += 1
            start = next((numbers[each] for each in sheet.first_lines if each in numbers), start)
            yield {
                "key": key + "'" * (taken[key] - 1), "fingerprint": sheet.fingerprint,
                "folio": page.folio, "part": page.section, "start": start,
                "width": round(page.width, 2), "height": round(page.height, 2),
                "margin": round(page.margin, 2), "leftHand": page.left_hand,
            }  # fmt: skip

    def _groups(self, sheets: list[Sheet]) -> Iterator[Json]:
        """Those of a volume follow the title of their part, which has no box."""
        for number, sheet in enumerate(sheets):
            if sheet.page.part and len(self.document.parts) > 1:
                yield {"label": sheet.page.part, "sheet": number}
            for placed in sheet.groups:
                label = plain(placed.line.entry.heading)[:60]
                yield {"label": label, "sheet": number, "box": placed.box}


def _new_name() -> str:
    return os.urandom(6).hex()
