"""The kihon-hanmen (JLReq 2.4): the grid in points, fitted to its page."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any

from sakuin.model.diagnostics import SakuinError, problem
from sakuin.model.lengths import MM
from sakuin.model.records import Source
from sakuin.style.paper import paper_size
from sakuin.style.schema import Style

# Share of the page that a fitted grid leaves as margins, across and down.
_MARGINS = (0.16, 0.16)
_SLACK = 1e-6


@dataclass(frozen=True, slots=True)
class Hanmen:
    """Inline is along a line and block is from line to line, whatever the direction."""

    page_width: float
    page_height: float
    vertical: bool
    right_bound: bool
    size: float
    cell: float  # a character's advance: the size plus the body's letter spacing
    pitch: float
    gap: float
    columns: int
    chars: int
    lines: int
    head: float | None = None
    gutter: float | None = None

    @classmethod
    def of(cls, style: Style, at: Source | None = None) -> Hanmen:
        """The style's grid. One that does not fit is refused, as a fault at `at`."""
        size, grid, page = style.type.size.points, style.grid, style.page
        width, height = paper_size(page.size)
        binding = page.binding
        hanmen = cls(
            width, height, style.is_vertical,
            right_bound=style.is_vertical if binding == "auto" else binding == "right",
            size=size, cell=size + style.type.track.at(size), pitch=grid.pitch.at(size),
            gap=grid.gap.at(size), columns=grid.columns, chars=1, lines=1,
            head=page.head.at(size) if page.head else None,
            gutter=page.gutter.at(size) if page.gutter else None,
        )  # fmt: skip
        if hanmen.pitch < size - _SLACK:
            raise SakuinError(
                problem("pitch-too-small", at, pitch=grid.pitch, size=style.type.size)
            )
        chars, lines = hanmen._capacity(*_MARGINS)
        hanmen = hanmen._with(grid.chars or max(chars, 1), grid.lines or max(lines, 1))
        hanmen._check(at)
        for name, start, limit in (
            ("start_char", grid.start_char, hanmen.chars),
            ("start_line", grid.start_line, hanmen.lines),
        ):
            if start > limit:
                reason = f"{start} is outside the grid, which has {limit}"
                raise SakuinError(
                    problem("bad-value", at, key=f"grid.{name}", reason=reason, description="")
                )
        return hanmen

    @property
    def measure(self) -> float:
        return self.chars * self.cell

    @property
    def inline_extent(self) -> float:
        return self.columns * self.measure + (self.columns - 1) * self.gap

    @property
    def block_extent(self) -> float:
        return self.depth(self.lines)

    def depth(self, lines: int) -> float:
        """The block extent of so many lines (JLReq 4.1.6)."""
        return (lines - 1) * self.pitch + self.size

    @property
    def width(self) -> float:
        return self.block_extent if self.vertical else self.inline_extent

    @property
    def height(self) -> float:
        return self.inline_extent if self.vertical else self.block_extent

    @property
    def top(self) -> float:
        return (self.page_height - self.height) / 2 if self.head is None else self.head

    def left(self, left_hand_page: bool) -> float:
        spare = self.page_width - self.width
        if self.gutter is None:
            return spare / 2
        return spare - self.gutter if left_hand_page else self.gutter

    def _with(self, chars: int, lines: int) -> Hanmen:
        return replace(self, chars=chars, lines=lines)

    def _capacity(self, across: float, down: float) -> tuple[int, int]:
        """Characters and lines that fit inside margins of these shares of the page."""
        width = _room(self.page_width, self.gutter, across)
        height = _room(self.page_height, self.head, down)
        inline, block = (height, width) if self.vertical else (width, height)
        chars = (inline - (self.columns - 1) * self.gap) / self.columns / self.cell
        lines = (block - self.size) / self.pitch + 1
        return max(int(chars + _SLACK), 0), max(int(lines + _SLACK), 0)

    def _check(self, at: Source | None) -> None:
        chars, lines = self._capacity(0, 0)
        if self.chars > chars or self.lines > lines:
            sizes = {
                name: f"{getattr(self, name) / MM:.1f}".removesuffix(".0")
                for name in ("width", "height", "page_width", "page_height")
            }
            counts = {"columns": self.columns, "chars": self.chars, "lines": self.lines}
            details: dict[str, Any] = {**sizes, **counts, "max_chars": chars, "max_lines": lines}
            raise SakuinError(problem("grid-too-large", at, **details))


def _room(extent: float, first_margin: float | None, share: float) -> float:
    margin = extent * share / 2
    return extent - margin - (margin if first_margin is None else first_margin)
