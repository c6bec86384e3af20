"""Leaders. Their cells are counted from the head of the column, so dots align from line to line."""

from __future__ import annotations

from math import ceil

from sakuin.compose.inline.atoms import EPSILON
from sakuin.compose.inline.context import Context
from sakuin.compose.inline.shaper import Shaper
from sakuin.model.lines import PlacedRun, Run

_LEAST_CELL = 0.1  # points


class Leader:
    def __init__(self, context: Context, character: str, shaper: Shaper) -> None:
        shaper = shaper.with_format(solid=True, kenten=False)
        western = character.isascii() and not context.style.type.fixed_pitch
        mark = shaper.centred_mark if shaper.text_format.vertical else shaper.word
        self.atom = mark(character) if western else shaper.character(character)
        self._cell = max(self.atom.width, _LEAST_CELL)
        self._runs: dict[tuple[int, int], tuple[PlacedRun, ...]] = {}

    def between(self, start: float, end: float) -> tuple[PlacedRun, ...]:
        cell = self._cell
        cells = ceil(start / cell - EPSILON), int(end / cell + EPSILON)
        runs = self._runs.get(cells)
        return self._runs.setdefault(cells, self._fill(*cells)) if runs is None else runs

    def _fill(self, first: int, stop: int) -> tuple[PlacedRun, ...]:
        atom, count = self.atom, stop - first
        if not atom.sized or count < 1 or atom.width < _LEAST_CELL:
            return ()
        track = round(atom.width - atom.advance, 6)
        run = Run(atom.sized, atom.text * count, atom.glyphs * count, (), track)
        return ((first * atom.width + atom.lead, run),)
