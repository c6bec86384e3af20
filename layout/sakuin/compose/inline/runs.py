"""Atoms to the few glyph runs that a finished line keeps."""

from __future__ import annotations

from collections.abc import Sequence

from sakuin.compose.inline.atoms import EPSILON, Atom
from sakuin.compose.inline.rules import IDEOGRAPH
from sakuin.model.lines import Bar, PlacedRun, Run, SizedFont
from sakuin.typeface.typefaces import Flaw


class RunBuilder:
    def __init__(self) -> None:
        self.runs: list[PlacedRun] = []
        self.notes: list[PlacedRun] = []
        self.bars: list[Bar] = []
        self.flaws: list[tuple[Flaw, str]] = []
        self.size = 0.0
        self.edges: list[float] = []  # where each atom of the last call to `set` starts

    def set(self, atoms: Sequence[Atom], gaps: Sequence[float], position: float) -> float:
        """Set `atoms` from `position`, each after its gap. Returns where they end."""
        sized: SizedFont | None = None
        run: Run | None = None
        kerns: list[tuple[int, float]] = []
        advanced_to = 0.0
        self.edges = []
        for atom, gap in zip(atoms, gaps, strict=True):
            position += gap
            self.edges.append(position)
            if atom.sized and atom.glyphs:
                origin = position + atom.lead
                if run is None or atom.sized is not sized:
                    _close(run, kerns)
                    sized, run, kerns = atom.sized, Run(atom.sized, "", ""), []
                    self.runs.append((origin, run))
                elif abs(origin - advanced_to) > EPSILON:
                    kerns.append((len(run.glyphs), origin - advanced_to))
                if atom.kerns:
                    kerns += [(len(run.glyphs) + number, kern) for number, kern in atom.kerns]
                run.text += atom.text
                run.glyphs += atom.glyphs
                advanced_to = origin + atom.advance
            elif atom.parts:
                sized = None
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


def weld(atoms: Sequence[Atom], gaps: Sequence[float] = ()) -> Atom:
    """One atom of several, set solid or with `gaps` before each."""
    glyphs = RunBuilder()
    end = glyphs.set(atoms, gaps or [0.0] * len(atoms), 0.0)
    return Atom(
        "".join(atom.text for atom in atoms), end, glyphs.size,
        atoms[0].head if atoms else IDEOGRAPH, atoms[-1].tail if atoms else IDEOGRAPH,
        parts=glyphs.runs, notes=glyphs.notes, bars=glyphs.bars, flaws=tuple(glyphs.flaws),
    )  # fmt: skip


def _close(run: Run | None, kerns: list[tuple[int, float]]) -> None:
    if run and kerns:
        run.gaps = tuple(kerns)
