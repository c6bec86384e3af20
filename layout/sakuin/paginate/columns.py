"""Filling one page's columns with lines, in rows of the grid.

A page is bands of columns, divided by lines that span them all. Everything still to be set is in
a small `Work` value, so that a band can be tried again at another height.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import repeat
from typing import Literal, NamedTuple

from sakuin.compose.composer import Composer
from sakuin.model.lines import NO_INSET, Inset, Line
from sakuin.model.rich import plain
from sakuin.paginate.figures import Area, Areas

_TEXT = ("entry", "turnover")

Stop = Literal["full", "end", "span", "page", "recto"]
Row = tuple[int, float, Line]
"""The column, the row of the line's centre, and the line. Unnamed, as there is one per line."""


class PlacedArea(NamedTuple):
    column: int
    row: int
    area: Area


@dataclass(slots=True)
class Work:
    lines: list[Line]
    position: int = 0
    deferred: tuple[Area, ...] = ()  # figures that wait for room, in input order
    header: tuple[Line, ...] = ()  # of the table being set
    broken: int = -1  # the position whose forced break has been made

    @property
    def is_done(self) -> bool:
        return self.position >= len(self.lines) and not self.deferred


@dataclass(slots=True)
class Filled:
    """Lines and figures in their rows."""

    work: Work
    rows: list[Row] = field(default_factory=list)
    figures: list[PlacedArea] = field(default_factory=list)
    bottom: int = 0
    stop: Stop = "full"
    torn: bool = False  # lines that belong together were parted
    met: list[Area] = field(default_factory=list)  # figures whose place in the text was passed


Obstacles = dict[int, Inset | None]
"""By row of one column: what a figure takes from it, or None if it takes the whole row."""


class Column:
    """Fills rows `top` to `bottom` of one column, adding to `filled`."""

    def __init__(
        self, composer: Composer, areas: Areas, filled: Filled, number: int, obstacles: Obstacles
    ) -> None:
        self._composer, self._areas, self._filled = composer, areas, filled
        self._work = filled.work
        self._number, self._obstacles = number, dict(obstacles)
        self._row = self._bottom = self._blank = 0
        self._empty = True
        self._in_chain = False

    def fill(self, top: int, bottom: int, *, must: bool, continued: bool) -> Stop:
        """With `must`, the column takes something even if that parts lines that belong together."""
        self._row, self._bottom = top, bottom
        work = self._work
        while True:
            if work.deferred:
                self._place_figures()
            if not (self._empty or self._obstacles or self._blank or self._in_chain or work.header):
                self._fill_plainly()
            if work.position >= len(work.lines):
                return "full" if work.deferred else "end"
            if stop := self._step(must, continued):
                return stop

    def _fill_plainly(self) -> None:
        """Most lines take one row each. Take them up to the last that a column may end with."""
        work, top, number = self._work, self._row, self._number
        lines = work.lines[work.position : work.position + max(self._bottom - top, 0)]
        count = 0
        for taken, line in enumerate(lines, 1):
            if line.extras and not line.extras.is_one_row:
                break
            if not line.keep:
                count = taken
        if count:
            self._filled.rows += zip(repeat(number), range(top, top + count), lines, strict=False)
            work.position += count
            self._advance(top + count)

    def _step(self, must: bool, continued: bool) -> Stop | None:
        work = self._work
        line = work.lines[work.position]
        extras = line.extras
        if extras and extras.start and work.broken != work.position:
            work.broken = work.position
            if extras.start != "column":
                return extras.start
            if not self._empty:
                return "full"
        if extras and line.role == "control":
            work.position += 1
            if extras.figure:
                self._meet(self._areas.of(line))
            return None
        if extras and extras.span:
            return "span"
        heads = list(self._heads(line, continued)) if self._empty else []
        free = self._free()
        needed = self._needed(free + 1)
        if not self._in_chain and needed + len(heads) > free:
            too_long = needed > self._composer.context.hanmen.lines - 2 and rows_of(line) <= free
            if not (self._empty and must and free > 0) and not (too_long and must and free > 1):
                return "full"
            self._filled.torn = True
        elif self._in_chain and rows_of(line) > free:
            return "full"
        is_first = self._empty
        for head in heads[: max(free - rows_of(line), 0)]:
            self._skip(head)
            self._put(head)
        return None if self._put_next(is_first) else "full"

    def _heads(self, line: Line, continued: bool) -> Iterator[Line]:
        """What a column repeats: a table's header, and the parents of its first line."""
        if line.extras and line.extras.repeat:
            return
        if self._work.header and not _ends_table(self._work.lines, self._work.position):
            yield from self._work.header
        if continued and line.role in _TEXT:
            entry = line.entry
            is_listed = entry.locators or entry.short
            own = [entry] if line.role == "turnover" and is_listed else []
            yield from map(self._composer.continued, [*line.parents, *own])

    def _free(self) -> int:
        blocked = sum(
            inset is None and self._row <= row < self._bottom
            for row, inset in self._obstacles.items()
        )
        return self._bottom - self._row - blocked

    def _needed(self, enough: int) -> int:
        """The rows of the next line and of those that it is kept with."""
        lines, rows, blank = self._work.lines, 0, self._blank
        enough = max(enough, self._composer.context.hanmen.lines)
        for position in range(self._work.position, len(lines)):
            line, extras = lines[position], lines[position].extras
            if rows and extras and (extras.start or extras.span):
                break
            if line.role != "control":
                before = max(blank, extras.before if extras else 0)
                rows += rows_of(line) + (before if rows or not self._empty else 0)
                blank = extras.after if extras else 0
                if not line.keep or rows > enough:
                    break
        return rows

    def _put_next(self, is_first: bool) -> bool:
        """The first line of a column has no space before it, even under repeated heads."""
        work = self._work
        line = work.lines[work.position]
        extras = line.extras
        if not is_first:
            self._row += max(self._blank, extras.before if extras else 0)
        self._skip(line)
        if self._row + rows_of(line) > self._bottom and not (is_first and not self._obstacles):
            return False
        beside = map(self._obstacles.get, range(self._row, self._row + rows_of(line)))
        inset = max(filter(None, beside), key=sum, default=NO_INSET)
        if inset != (extras.shape.inset(extras.number) if extras else NO_INSET):
            line = self._reflow(line, inset)
        self._put(line)
        if work.header and _ends_table(work.lines, work.position):
            work.header = ()
        work.position += 1
        self._in_chain = line.keep
        self._blank = line.extras.after if line.extras else 0
        if line.extras and line.extras.repeat:
            work.header = (*work.header, line) if line.extras.number else (line,)
        return True

    def _reflow(self, line: Line, inset: Inset) -> Line:
        work = self._work
        end = work.position
        while end < len(work.lines) and work.lines[end].entry is line.entry:
            end += 1
        again = self._composer.reflow(line, inset)
        again[-1].keep = work.lines[end - 1].keep
        work.lines = [*work.lines[: work.position], *again, *work.lines[end:]]
        return again[0]

    def _skip(self, line: Line) -> None:
        """Past the figures in the way. A line with a rule or an axis cannot run around one."""
        obstacles, extras = self._obstacles, line.extras
        rigid = line.role == "continued" or bool(line.entry.context)
        rigid = rigid or bool(extras and (extras.repeat or any(not b.image for b in extras.bars)))
        while obstacles and any(
            row in obstacles and (rigid or obstacles[row] is None)
            for row in range(self._row, self._row + rows_of(line))
        ):
            self._row += 1

    def _put(self, line: Line) -> None:
        rows = min(rows_of(line), max(self._bottom - self._row, 1))
        own = min(line.extras.rows, rows) if line.extras else 1
        self._filled.rows.append((self._number, self._row + rows - (own + 1) / 2, line))
        self._advance(self._row + rows)
        self._empty = False

    def _advance(self, row: int) -> None:
        self._row = row
        self._filled.bottom = max(self._filled.bottom, row)

    def _meet(self, area: Area) -> None:
        self._filled.met.append(area)
        if area not in self._areas.pinned:
            self._work.deferred += (area,)

    def _place_figures(self) -> None:
        """Those that wait, in order, while they fit. Text takes the room of one that does not."""
        work = self._work
        while work.deferred and (area := work.deferred[0]).place == "here":
            row = self._row + (0 if self._empty else self._blank)
            if work.position >= len(work.lines) or area.inset is None:
                while row in self._obstacles:
                    row += 1
            after = self._needed(0) if self._in_chain and area.inset is None else 0
            rows = range(row, row + area.rows)
            if rows.stop + after > self._bottom or not self._obstacles.keys().isdisjoint(rows):
                return
            work.deferred = work.deferred[1:]
            self._filled.figures.append(PlacedArea(self._number, row, area))
            self._obstacles |= dict.fromkeys(rows, area.inset)
            self._filled.bottom = max(self._filled.bottom, rows.stop)
            self._row, self._blank = row, 0


def _ends_table(lines: list[Line], position: int) -> bool:
    """A table goes on as long as its paragraphs have tabs. A heading goes with what follows it."""
    ahead = (line.entry for line in lines[position : position + 8] if line.role in _TEXT)
    entry = next(ahead, None)
    return entry is None or not (entry.locators or "\t" in plain(entry.heading))


def rows_of(line: Line) -> int:
    return line.extras.rows + line.extras.sink if line.extras else 1
