"""Leaders. Their cells are counted from the head of the column, so dots align from line to line."""

from __future__ import annotations

from math import ceil

from sakuin.compose.atoms import EPSILON
from sakuin.compose.pen import Pen
from sakuin.model.lines import PlacedRun, Run


class Leader:
    def __init__(self, character: str, pen: Pen) -> None:
        pen = pen.but(solid=True, kenten=False)
        western = character.isascii() and not pen.shop.style.type.fixed_pitch
        mark = pen.centred_mark if pen.setting.vertical else pen.word
        self.atom = mark(character) if western else pen.character(character)
        self._runs: dict[int, Run] = {}

    def between(self, start: float, end: float) -> list[PlacedRun]:
        atom = self.atom
        if not atom.cut or atom.width < 0.1:
            return []
        first = ceil(start / atom.width - EPSILON)
        count = int(end / atom.width + EPSILON) - first
        if count < 1:
            return []
        if count not in self._runs:
            track = atom.width - atom.advance
            self._runs[count] = Run(
                atom.cut, atom.text * count, atom.glyphs * count, (), round(track, 6)
            )
        return [(first * atom.width + atom.lead, self._runs[count])]
