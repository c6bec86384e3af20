"""The composing stick: atoms go in, and come out as a few runs."""

from __future__ import annotations

from collections.abc import Sequence

from sakuin.compose.atoms import EPSILON, Atom
from sakuin.model.lines import Bar, Cut, PlacedRun, Run
from sakuin.typeface.case import Flaw


class Stick:
    def __init__(self) -> None:
        self.runs: list[PlacedRun] = []
        self.notes: list[PlacedRun] = []
        self.bars: list[Bar] = []
        self.flaws: list[tuple[Flaw, str]] = []
        self.size = 0.0
        self.edges: list[float] = []  # where each atom of the last call to `set` starts

    def set(self, atoms: Sequence[Atom], gaps: Sequence[float], position: float) -> float:
        """Set `atoms` from `position`, each after its gap. Returns where they end."""
        cut: Cut | None = None
        run: Run | None = None
        kerns: list[tuple[int, float]] = []
        pen_at = 0.0
        self.edges = []
        for atom, gap in zip(atoms, gaps, strict=True):
            position += gap
            self.edges.append(position)
            if atom.cut and atom.glyphs:
                origin = position + atom.lead
                if run is None or atom.cut is not cut:
                    _close(run, kerns)
                    cut, run, kerns = atom.cut, Run(atom.cut, "", ""), []
                    self.runs.append((origin, run))
                elif abs(origin - pen_at) > EPSILON:
                    kerns.append((len(run.glyphs), origin - pen_at))
                if atom.kerns:
                    kerns += [(len(run.glyphs) + number, kern) for number, kern in atom.kerns]
                run.text += atom.text
                run.glyphs += atom.glyphs
                pen_at = origin + atom.advance
            elif atom.parts:
                cut = None
                self.runs += [(position + at, part) for at, part in atom.parts]
            if atom.notes or atom.bars or atom.flaws:
                self._take_extras(atom, position)
            if atom.size > self.size:
                self.size = atom.size
            position += atom.width
        _close(run, kerns)
        return position

    def _take_extras(self, atom: Atom, position: float) -> None:
        self.notes += [(position + at, note) for at, note in atom.notes]
        self.bars += [b._replace(start=position + b.start, end=position + b.end) for b in atom.bars]
        self.flaws += atom.flaws


def _close(run: Run | None, kerns: list[tuple[int, float]]) -> None:
    if run and kerns:
        run.gaps = tuple(kerns)
