"""The pages of a revision. They are made up as they are needed, and kept while they stay alike."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from copy import copy
from dataclasses import replace
from functools import cached_property
from typing import NamedTuple

from sakuin.model.diagnostics import SakuinError
from sakuin.model.index import Entry
from sakuin.model.lines import Font
from sakuin.model.pages import Page, PlacedLine
from sakuin.pipeline.revision.blocks import Standing

FURNITURE = ("folio", "running-head")
_MADE_FOR_THE_PAGE = (*FURNITURE, "continued", "title", "note", "caption")


class Drawn(NamedTuple):
    """Where a sheet is in the PDFs that have been written."""

    pdf: str  # a name for the file
    page: int
    out_of: int  # the number of sheets that its slug gives


class Sheet:
    def __init__(self, page: Page, standing: Standing) -> None:
        self.page, self.entry_of = page, standing.entry_of
        self.fingerprint = ""  # known once it has been drawn
        self.drawn: Drawn | None = None
        self._is_outdated = False

    @cached_property
    def first_lines(self) -> dict[int, PlacedLine]:
        """By the id of each entry that has a line here, in the order of the page."""
        firsts: dict[int, PlacedLine] = {}
        for placed in self.page.lines:
            if placed.line.role not in FURNITURE:
                firsts.setdefault(id(self.entry_of(placed.line)), placed)
        return firsts

    @cached_property
    def groups(self) -> list[PlacedLine]:
        return [placed for placed in self.page.lines if placed.line.role == "group"]

    def is_like(self, page: Page) -> bool:
        return not self._is_outdated and _looks(self.page) == _looks(page)

    def outdated(self) -> Sheet:
        """One that can stand in for a sheet that is not made yet, but cannot be kept."""
        twin = copy(self)
        twin._is_outdated = True
        return twin


def _looks(page: Page) -> tuple[object, ...]:
    """Lines that are composed once are compared by identity, and the others by their text."""
    lines = [
        (line.text, line.end) if line.role in _MADE_FOR_THE_PAGE else line
        for line in (placed.line for placed in (*page.lines, *page.notes))
    ]
    places = [(placed.x, placed.y) for placed in (*page.lines, *page.notes)]
    heads = [id(placed.line.entry) for placed in page.lines if placed.line.role == "continued"]
    return page.folio, page.section, lines, places, heads, page.rules, page.marks, page.figures


class Sheets:
    """Those that are `made`, and a source of the rest."""

    def __init__(
        self,
        kept: list[Sheet],
        pages: Iterator[Page],
        earlier: Sequence[Sheet],
        standing: Sequence[Standing],
        rejoins: Callable[[Page, Page], bool],
    ) -> None:
        """Once a page `rejoins` the `earlier` one in its place, so do all after it."""
        self.made, self._pages, self._earlier = kept, pages, earlier
        self._standing, self._rejoins = standing, rejoins
        self._error: SakuinError | None = None
        self.is_whole = False

    @property
    def expected(self) -> list[Sheet]:
        """With the earlier ones standing in for those that are not made yet."""
        return self.made if self.is_whole else [*self.made, *self._earlier[len(self.made) :]]

    def make(self, count: int) -> None:
        """Until there are so many, or all."""
        while len(self.made) < count and not self.is_whole:
            place, page = len(self.made), self._next()
            old = self._earlier[place] if place < len(self._earlier) else None
            if page and not (old and self._rejoins(page, old.page)):
                self.made.append(old if old and old.is_like(page) else self._new(page, old))
                continue
            self.made += self._earlier[place:] if page else ()
            self.is_whole, self._earlier, self._pages = True, (), iter(())

    def _next(self) -> Page | None:
        """After an error the source is at its end, which must not pass for the last page."""
        if self._error:
            raise self._error
        try:
            return next(self._pages, None)
        except SakuinError as error:
            self._error = error
            raise

    def _new(self, page: Page, old: Sheet | None) -> Sheet:
        """Until it is drawn it has the old one's fingerprint, so that no mark flickers."""
        sheet = Sheet(page, self._standing[page.section])
        sheet.fingerprint = old.fingerprint if old else ""
        return sheet

    def holding(self, entry: Entry) -> int | None:
        """The first with a line of it, of those that are made."""
        key = id(entry)
        return next((n for n, sheet in enumerate(self.made) if key in sheet.first_lines), None)

    def find(self, entry: Entry) -> int | None:
        """The same, making more if need be."""
        place = self.holding(entry)
        while place is None and not self.is_whole:
            start = len(self.made)
            self.make(start + 1)
            later = enumerate(self.made[start:], start)
            place = next((n for n, sheet in later if id(entry) in sheet.first_lines), None)
        return place

    def undrawn(self) -> list[int]:
        total = len(self.expected)
        return [
            n for n, each in enumerate(self.made) if not each.drawn or each.drawn.out_of != total
        ]


def with_slug(page: Page, total: int) -> Page:
    """For a PDF that holds only some of the sheets."""
    slug = page.slug and page.slug(total)
    return replace(page, slug=(lambda _: slug) if slug else None)


@contextmanager
def only_glyphs_of(pages: Iterable[Page]) -> Iterator[None]:
    """A font is embedded with all that the volume uses of it, which takes longer than one page."""
    used: dict[Font, set[str]] = {}
    for page in pages:
        for placed in (*page.lines, *page.notes, *([page.slug(0)] if page.slug else ())):
            for _, run in placed.line.runs:
                used.setdefault(run.sized.font, set()).update(run.glyphs)
    whole = {font: font.texts for font in used}
    try:
        for font, glyphs in used.items():
            font.texts = {glyph: whole[font].get(glyph, "") for glyph in map(ord, glyphs)}
        yield
    finally:
        for font, texts in whole.items():
            font.texts = texts
