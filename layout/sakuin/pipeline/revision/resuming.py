"""Where making up pages can start after a correction, and where it can stop.

A page that opens with the first line of a main heading owes nothing to those before it but its
number and its group, provided that no figure floats and no table repeats its header.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from sakuin.model.index import Entry
from sakuin.model.numerals import read_number
from sakuin.model.pages import Page
from sakuin.paginate.book import Resumption
from sakuin.pipeline.revision.blocks import Change, Recomposer
from sakuin.pipeline.revision.sheets import Sheet, Sheets


class Changed(NamedTuple):
    """A part whose entries have changed."""

    part: int
    old: Sequence[Entry]
    change: Change
    heads: list[Entry]  # of the blocks that were composed anew


class Shortcuts:
    """There are none until it is given the earlier pages to `follow`."""

    def __init__(
        self, composers: Sequence[Recomposer], changes: list[Changed], numbers: Mapping[int, int]
    ) -> None:
        self._composers, self._changes, self._numbers = composers, changes, numbers
        self.kept: list[Sheet] = []
        self.resumption: Resumption | None = None
        self._unchanged_from: int | None = None

    def follow(self, earlier: Sheets) -> None:
        floats = any(composer.standing.has_floats for composer in self._composers)
        if floats or not all(map(self._keeps_groups, self._changes)):
            return
        if earlier.is_whole:
            last = self._changes[-1] if self._changes else None
            self._unchanged_from = self._start_of(last.part) + last.change.new.stop if last else 0
        for place in range(self._last_untouched(earlier), 0, -1):
            before, page = earlier.made[place - 1].page, earlier.made[place].page
            if before.section == page.section and before.lines and (head := self._opener(page)):
                self._resume(earlier.made[:place], page, head)
                return

    def _keeps_groups(self, changed: Changed) -> bool:
        """Running heads and thumb tabs on other pages depend on them."""
        composer = self._composers[changed.part]
        forms = composer.context.style.paragraphs
        groups = {name for name, form in forms.items() if form.role == "group"}
        old, new = (
            [id(each) for each in entries[span.start : span.stop] if each.form in groups]
            for entries, span in zip(
                (changed.old, composer.index.entries), changed.change, strict=True
            )
        )
        return old == new

    def _last_untouched(self, earlier: Sheets) -> int:
        """A whole page before the change, since where a page ends depends on the lines after it."""
        if not self._changes:
            return 0 if earlier.is_whole else len(earlier.made) - 2
        _, old, change, _ = self._changes[0]
        heads = (old[n] for n in range(change.old.start - 1, -1, -1) if not old[n].level)
        if (head := next(heads, None)) is None:
            return 0
        place = earlier.holding(head)
        if place is None and earlier.is_whole:  # it prints nothing
            return 0
        return (len(earlier.made) - 1 if place is None else place) - 1

    def _opener(self, page: Page) -> Entry | None:
        """The main heading that the page opens with, unless a break was forced before it."""
        line = page.lines[0].line if page.lines else None
        if line is None or (line.extras and line.extras.start):
            return None
        return self._composers[page.section].block_opened_by(line)

    def _start_of(self, part: int) -> int:
        return sum(len(composer.index.entries) for composer in self._composers[:part])

    def _resume(self, kept: list[Sheet], page: Page, head: Entry) -> None:
        own = (sheet for sheet in reversed(kept) if sheet.page.section == page.section)
        lines = (placed.line for sheet in own for placed in reversed(sheet.groups))
        group = next((line for line in lines if not (line.extras and line.extras.number)), None)
        self._composers[page.section].start = self._numbers[id(head)] - self._start_of(page.section)
        self.kept = kept
        self.resumption = Resumption(page.section, len(kept), read_number(page.folio)[0], group)

    def rejoins(self, page: Page, old: Page) -> bool:
        """Whether this page and all after it are as they were."""
        if self._unchanged_from is None or not (page.lines and old.lines):
            return False
        is_level = (page.folio, page.lines[0].line) == (old.folio, old.lines[0].line)
        head = self._opener(page) if is_level and page.lines[0].y == old.lines[0].y else None
        return head is not None and self._numbers[id(head)] >= max(self._unchanged_from, 1)
