"""The grid on one side of the sheet: from rows and columns to the page."""

from __future__ import annotations

from sakuin.model.pages import Box, PlacedLine
from sakuin.paginate.columns import Row
from sakuin.style.hanmen import Hanmen


class Frame:
    def __init__(self, hanmen: Hanmen, left_hand: bool) -> None:
        self.hanmen, self.left_hand = hanmen, left_hand
        self.left, self.top = hanmen.left(left_hand), hanmen.top
        self.right, self.bottom = self.left + hanmen.width, self.top + hanmen.height

    def place(self, rows: list[Row]) -> list[PlacedLine]:
        """Lines from their columns and the rows of their centres."""
        hanmen = self.hanmen
        step, pitch, half = hanmen.measure + hanmen.gap, hanmen.pitch, hanmen.size / 2
        if hanmen.vertical:
            x, y = self.right - half, self.top
            return [PlacedLine(ln, x - row * pitch, y + n * step, True, n) for n, row, ln in rows]
        x, y = self.left, self.top + half
        return [PlacedLine(ln, x + n * step, y + row * pitch, False, n) for n, row, ln in rows]

    def box(self, column: int, row: int, rows: int, start: float, end: float) -> Box:
        """The area of so many rows, from `start` to `end` along the line."""
        hanmen = self.hanmen
        head = column * (hanmen.measure + hanmen.gap)
        near = row * hanmen.pitch
        far = near + hanmen.depth(rows)
        if hanmen.vertical:
            return Box(
                self.right - far,
                self.top + head + start,
                self.right - near,
                self.top + head + end,
            )
        return Box(
            self.left + head + start, self.top + near, self.left + head + end, self.top + far
        )
