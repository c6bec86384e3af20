"""Pouring an index into frames, one at a time, when the size of the next is not known.

A `Place` is never changed, since platypus tries the same text in several spaces.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from itertools import groupby
from typing import NamedTuple

from sakuin.compose.composer import Composer
from sakuin.compose.inline.context import Context
from sakuin.embed.grid import fitted
from sakuin.embed.rest import Rest, rest_of, with_rest_forms
from sakuin.model.diagnostics import Report
from sakuin.model.index import Entry, Index
from sakuin.model.lines import Line
from sakuin.model.pages import Page
from sakuin.paginate.book import Book, Part
from sakuin.paginate.columns import Work, rows_of
from sakuin.paginate.figures import Area, Areas
from sakuin.paginate.makeup import MadeUp, page_with_figures, top_up
from sakuin.style.hanmen import Hanmen
from sakuin.style.schema import Style
from sakuin.typeface.typefaces import Typefaces


class _Planner(Composer):
    """Gives each paragraph as one empty line, which knows its parents and what it is kept with."""

    def set(self, entry: Entry) -> list[Line]:
        form = self.context.style.paragraphs.get(entry.form)
        return [Line("", [], 0, 0, 0, entry, form.role if form else "entry")]


class _Areas(Areas):
    def __init__(self, composer: Composer) -> None:
        super().__init__(composer)
        self.controls: dict[Area, Line] = {}

    def of(self, control: Line) -> Area:
        area = super().of(control)
        self.controls[area] = control
        return area


class _Compositor(Composer):
    """Sets paragraphs to one measure."""

    def __init__(self, context: Context, index: Index) -> None:
        super().__init__(context, index)
        self.areas = _Areas(self)

    def continued(self, entry: Entry) -> Line:
        return super().continued(entry.whole if isinstance(entry, Rest) and entry.whole else entry)

    def set_like(self, last: Line, entry: Entry) -> list[Line]:
        """`entry`, bound to its neighbours as the paragraph that ended in `last` was."""
        lines = self.set(entry)
        lines[-1].keep = lines[-1].keep or last.keep
        for line in lines:
            line.parents = last.parents
            if isinstance(entry, Rest) and line.role == "entry":
                line.role = "turnover"
        return lines

    def take_over(self, work: Work, other: _Compositor) -> Work:
        """The work that `other` had in hand, set again."""
        lines = [other.areas.controls[area] for area in work.deferred]
        for _, group in groupby(work.lines, lambda line: id(line.entry)):
            old = list(group)
            first = next((line for line in old if line.role != "control"), None)
            if first is None:
                lines += old
            else:
                begun = first.extras and first.extras.number
                lines += self.set_like(old[-1], rest_of(old) if begun else first.entry)
        header = tuple(self.set(work.header[0].entry)) if work.header else ()
        opening = lines[0].extras if lines else None
        is_broken = work.broken == 0 and opening and opening.start
        return Work(lines, header=header, broken=0 if is_broken else -1)


@dataclass(frozen=True, slots=True)
class Place:
    """How far the text has been poured."""

    taken: int = 0  # paragraphs that have gone into `work`
    work: Work = field(default_factory=lambda: Work([]))
    compositor: _Compositor | None = None


@dataclass(frozen=True, slots=True)
class Piece:
    """What one frame holds. `corner` is where its top left lies on the page."""

    page: Page
    corner: tuple[float, float]
    height: float
    rest: Place | None


class _Measure(NamedTuple):
    """What of a grid decides where lines break."""

    chars: int
    columns: int
    gap: float


class FrameFiller:
    def __init__(self, style: Style, index: Index, report: Report, typefaces: Typefaces) -> None:
        self._style, self._index = with_rest_forms(style), index
        self._report, self._typefaces = report, typefaces
        self._own = Hanmen.of(style)
        self._compositors: dict[_Measure, _Compositor] = {}
        planner = _Planner(Context(style, report, typefaces), index)
        self._plan = [paragraph[0] for paragraph in planner.paragraphs()]

    def pour(self, place: Place, width: float, height: float, *, must: bool) -> Piece | None:
        """None if nothing fits. With `must`, lines that belong together may be parted."""
        if not self._plan:
            return Piece(Page("", width, 0), (0, 0), 0, None)
        grid = fitted(self._own, width, height, fixed=bool(self._style.grid.chars), must=must)
        if grid is None:
            return None
        # A scrap of a frame is treated as the foot of a full column, so a figure is not cut to it.
        top = 0 if must else max(self._own.lines - grid.lines, 0)
        compositor = self._compositor(replace(grid, lines=grid.lines + top))
        work, taken = self._topped_up(place, compositor, (grid.columns + 1) * grid.lines + 2)
        if not must and min(_opening(work.lines), self._own.lines - 2) > grid.lines:
            return None
        made = page_with_figures(compositor, compositor.areas, work, top)
        left = made.filled.work
        if not (made.filled.rows or made.filled.figures or left.is_done or left.broken >= 0):
            return None
        left = replace(
            left, lines=left.lines[left.position :], position=0, broken=left.broken - left.position
        )
        is_done = left.is_done and taken == len(self._plan)
        rest = None if is_done else Place(taken, left, compositor)
        return _piece(compositor, made, top, width, rest)

    def _compositor(self, grid: Hanmen) -> _Compositor:
        measure = _Measure(grid.chars, grid.columns, grid.gap)
        grid = replace(grid, page_width=grid.width, page_height=grid.height, head=0, gutter=0)
        if measure not in self._compositors:
            context = Context(self._style, self._report, self._typefaces)
            context.hanmen = grid
            self._compositors[measure] = _Compositor(context, self._index)
        self._compositors[measure].context.hanmen = grid
        return self._compositors[measure]

    def _topped_up(self, place: Place, compositor: _Compositor, rows: int) -> tuple[Work, int]:
        work, taken = replace(place.work, lines=list(place.work.lines)), place.taken
        if place.compositor and place.compositor is not compositor:
            work = compositor.take_over(work, place.compositor)
        numbers = iter(range(taken, len(self._plan)))
        planned = map(self._plan.__getitem__, numbers)
        top_up(work, (compositor.set_like(line, line.entry) for line in planned), rows)
        return work, next(numbers, len(self._plan))


def _opening(lines: Sequence[Line]) -> int:
    """The rows of the first line and of those that it is kept with."""
    rows = 0
    for line in (line for line in lines if line.role != "control"):
        rows += rows_of(line)
        if not line.keep:
            break
    return rows


def _piece(composer: Composer, made: MadeUp, top: int, width: float, rest: Place | None) -> Piece:
    grid, part = composer.context.hanmen, Part(composer)
    page = Book([part]).leaf(part, made, "", 1).page
    rows, figures = made.filled.rows, made.filled.figures
    if grid.vertical:
        tiers = 1 + max((column for column, _, _ in (*rows, *figures)), default=0)
        spanning = any(line.extras and line.extras.span for _, _, line in rows)
        spanning = spanning or any(area.span for _, _, area in figures)
        height = grid.height if spanning else replace(grid, columns=tiers).height
        return Piece(page, (grid.width - top * grid.pitch - width, 0), height, rest)
    ends = [row + (line.extras.rows + 1) / 2 if line.extras else row + 1 for _, row, line in rows]
    last = max([*ends, *(row + area.rows for _, row, area in figures)], default=top)
    height = grid.depth(round(last) - top) if last > top else 0
    return Piece(page, (0, top * grid.pitch), height, rest)
