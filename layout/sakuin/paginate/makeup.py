"""Making up pages from a stream of lines: bands, spanning lines, pinned figures and balance."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from sakuin.compose.composer import Composer
from sakuin.model.lines import Line
from sakuin.paginate.columns import Column, Filled, Obstacles, PlacedArea, Work, rows_of
from sakuin.paginate.figures import Area, Areas


class Band(NamedTuple):
    """The rows between two lines that span the page."""

    top: int
    bottom: int
    columns_used: int


@dataclass(slots=True)
class MadeUp:
    """One page in rows and columns, not yet on paper."""

    filled: Filled
    bands: list[Band] = field(default_factory=list)
    recto: bool = False  # it must be an odd page


def make_up(composer: Composer, *, for_press: bool = False, opens: bool = True) -> Iterator[MadeUp]:
    """One page at a time, holding only that page's lines and a little more.

    The first starts at `grid.start_line` if it `opens` the part.
    """
    hanmen, grid = composer.context.hanmen, composer.context.style.grid
    areas = Areas(composer, for_press=for_press)
    paragraphs = composer.paragraphs()
    work, top, recto = Work([]), grid.start_line - 1 if opens else 0, False
    while True:
        top_up(work, paragraphs, (hanmen.columns + 1) * hanmen.lines + 2)
        if work.is_done:
            return
        page = page_with_figures(composer, areas, work, top)
        filled = page.filled
        if filled.rows or filled.figures:
            page.recto, recto = recto, False
            yield page
        top = 0 if filled.rows or filled.stop == "full" else top
        recto = recto or filled.stop == "recto"
        work = filled.work
        if work.position > len(work.lines) // 2:
            work.lines = work.lines[work.position :]
            work.position, work.broken = 0, work.broken - work.position


def top_up(work: Work, paragraphs: Iterator[list[Line]], rows: int) -> None:
    """Take paragraphs until so many lines are waiting to be set."""
    lines = work.lines
    rows -= _real(lines[work.position : work.position + 2 * rows])
    while rows > 0 and (paragraph := next(paragraphs, None)):
        lines += paragraph
        rows -= len(paragraph) if paragraph[-1].extras is None else _real(paragraph)


def _real(lines: list[Line]) -> int:
    return sum(line.role != "control" for line in lines)


def page_with_figures(composer: Composer, areas: Areas, work: Work, top: int) -> MadeUp:
    """Pin each waiting head or foot figure, as long as its place in the text stays on the page."""
    areas.pinned = []
    page = _Page(composer, areas, top).make(work)
    while (waiting := page.filled.work.deferred) and waiting[0].place != "here":
        area = waiting[0]
        areas.pinned.append(area)
        maker = _Page(composer, areas, top)
        trial = maker.make(work) if maker.has_room() else None
        kept = [*work.deferred, *(trial.filled.met if trial else ())]
        if not trial or not all(each in kept for each in areas.pinned):
            break
        stranded = trial.filled.work.deferred
        if stranded and kept.index(stranded[0]) < kept.index(area):
            break  # it would pass an earlier figure
        page = trial
    return page


class _Page:
    def __init__(self, composer: Composer, areas: Areas, top: int) -> None:
        self._composer, self._areas = composer, areas
        self._hanmen, self._style = composer.context.hanmen, composer.context.style
        self._first_row = self._top = top
        self._bottom = self._hanmen.lines
        self._obstacles: list[Obstacles] = [{} for _ in range(self._hanmen.columns)]

    def has_room(self) -> bool:
        return sum(area.rows for area in self._areas.pinned) <= self._bottom - self._top

    def make(self, work: Work) -> MadeUp:
        pinned = self._areas.pinned
        work = replace(work, deferred=tuple(a for a in work.deferred if a not in pinned))
        page = MadeUp(Filled(work))
        self._pin(page, [area for area in reversed(pinned) if area.place == "foot"])
        self._span(page, leading=True)
        self._pin(page, [area for area in pinned if area.place == "head"])
        while page.filled.stop in ("full", "span") and self._top < self._bottom:
            self._band(page)
            if page.filled.stop != "span" or not self._span(page, leading=False):
                break
        return page

    def _pin(self, page: MadeUp, areas: list[Area]) -> None:
        """A figure of one column goes to the first column's head or the last one's foot."""
        for area in areas:
            column = self._hanmen.columns - 1 if area.place == "foot" and not area.span else 0
            taken = [*self._obstacles[column]]
            if area.span:
                taken = [row for obstacles in self._obstacles for row in obstacles]
            if area.place == "head":
                row = self._top
                while row in taken:
                    row += 1
            else:
                row = min([self._bottom, *taken]) - area.rows
            page.filled.figures.append(PlacedArea(column, row, area))
            for number in range(self._hanmen.columns) if area.span else (column,):
                self._obstacles[number] |= dict.fromkeys(range(row, row + area.rows), area.inset)

    def _span(self, page: MadeUp, *, leading: bool) -> bool:
        """Set the spanning lines that come next. False if there is no room for the first."""
        filled, work, done = page.filled, page.filled.work, False
        while work.position < len(work.lines):
            line = work.lines[work.position]
            extras = line.extras
            if not (extras and extras.span) or (extras.start and work.broken != work.position):
                break
            top = self._top + (extras.before if filled.rows else 0)
            while not leading and any(top in obstacles for obstacles in self._obstacles):
                top += 1
            blocked = [row for obstacles in self._obstacles for row in obstacles if row >= top]
            room = min([self._bottom, *blocked]) - top
            heads = sum(a.rows for a in self._areas.pinned if a.place == "head") if leading else 0
            needed = rows_of(line) + (2 if line.keep and not done else 0) + heads
            if needed > room and (filled.rows or self._areas.pinned):
                break
            rows = min(rows_of(line), room)
            filled.rows.append((0, top + rows - (min(extras.rows, rows) + 1) / 2, line))
            self._top, done = top + rows + extras.after, True
            work.position += 1
        return done

    def _band(self, page: MadeUp) -> None:
        """Text before a spanning line is folded back (JLReq 4.1.11), and a last page balanced."""
        band = self._columns(page, self._bottom)
        balance = self._style.grid.balance
        balance = not self._hanmen.vertical if balance is None else balance
        if band.rows and (band.stop == "span" or (balance and band.stop != "full")):
            band = self._balanced(page, band)
        filled = page.filled
        filled.rows += band.rows
        filled.figures += band.figures
        filled.met += band.met
        filled.work, filled.stop = band.work, band.stop
        if band.rows:
            page.bands.append(Band(self._top, band.bottom, band.rows[-1][0] + 1))
        self._top = max(self._top, band.bottom)

    def _balanced(self, page: MadeUp, band: Filled) -> Filled:
        left = len(band.work.lines) - band.work.position
        least = -(-len(band.rows) // self._hanmen.columns) - 2
        for bottom in range(self._top + max(least, 1), band.bottom):
            trial = self._columns(page, bottom)
            same_end = len(trial.work.lines) - trial.work.position == left
            same_end = same_end and trial.stop == band.stop
            if same_end and trial.torn <= band.torn and len(trial.figures) == len(band.figures):
                return trial
        return band

    def _columns(self, page: MadeUp, bottom: int) -> Filled:
        band = Filled(replace(page.filled.work))
        continued = self._style.entries.continued
        alone = not page.filled.rows
        for number, obstacles in enumerate(self._obstacles):
            column = Column(self._composer, self._areas, band, number, obstacles)
            repeats = continued == "column" or (continued == "page" and not number)
            must = alone and not (obstacles and not band.rows and self._top == self._first_row)
            band.stop = column.fill(self._top, bottom, must=must, continued=repeats)
            if band.stop != "full":
                break
        return band
