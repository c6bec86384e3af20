"""Joining atoms into one, whose glyphs are in the few runs that a finished line keeps."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import repeat

from sakuin.compose.inline.atoms import EPSILON, Atom, Marked
from sakuin.model.lines import Bar, PlacedRun, Run, Stretch


def weld(atoms: Sequence[Atom], gaps: Sequence[float] = (), marked: Sequence[Marked] = ()) -> Atom:
    """One atom of several, set solid or with `gaps` before each. All text passes through here."""
    parts: list[PlacedRun] = []
    run: Run | None = None  # the one that the next glyphs may join
    kerns: list[tuple[int, float]] = []
    text, position, drawn_to, size, has_extras = "", 0.0, 0.0, 0.0, False
    for atom, gap in zip(atoms, gaps or repeat(0.0), strict=False):
        position += gap
        if atom.sized and atom.glyphs:
            origin = position + atom.lead
            if run and run.sized is atom.sized:
                count = len(run.glyphs)
                if not -EPSILON < origin - drawn_to < EPSILON:
                    kerns.append((count, origin - drawn_to))
                run.text += atom.text
                run.glyphs += atom.glyphs
            else:
                if run and kerns:
                    run.gaps, kerns = tuple(kerns), []
                run, count = Run(atom.sized, atom.text, atom.glyphs), 0
                parts.append((origin, run))
            for number, kern in atom.kerns:
                kerns.append((count + number, kern))
            drawn_to = origin + atom.advance
        elif atom.parts:
            if run and kerns:
                run.gaps, kerns = tuple(kerns), []
            run = None
            for at, part in atom.parts:
                parts.append((position + at, part))
        if atom.notes or atom.bars or atom.flaws or atom.stretches:
            has_extras = True
        if atom.size > size:
            size = atom.size
        text += atom.text
        position += atom.width
    if not atoms:
        return Atom("", 0.0, 0.0)
    whole = Atom(text, position, size, atoms[0].head, atoms[-1].tail, parts)
    if run:
        run.gaps = tuple(kerns)
        if len(parts) == 1:  # it can join its neighbours' run in turn
            whole.sized, whole.glyphs, whole.kerns = run.sized, run.glyphs, run.gaps
            whole.lead, whole.advance = parts[0][0], drawn_to - parts[0][0]
    if has_extras or marked:
        _gather_extras(whole, atoms, gaps or [0.0] * len(atoms), marked)
    return whole


def _gather_extras(
    whole: Atom, atoms: Sequence[Atom], gaps: Sequence[float], marked: Sequence[Marked]
) -> None:
    notes: list[PlacedRun] = []
    bars: list[Bar] = []
    stretches: list[Stretch] = []
    starts, x = [], 0.0
    for atom, gap in zip(atoms, gaps, strict=True):
        starts.append(x := x + gap)
        for at, note in atom.notes:
            notes.append((x + at, note))
        for bar in atom.bars:
            bars.append(bar._replace(start=x + bar.start, end=x + bar.end))
        for start, end, what, target in atom.stretches:
            stretches.append(Stretch(x + start, x + end, what, target))
        whole.flaws += atom.flaws
        x += atom.width
    for first, stop, what, target in marked:
        if first < stop:
            end = starts[stop - 1] + atoms[stop - 1].width
            stretches.append(Stretch(starts[first], end, what, target))
    whole.notes, whole.bars, whole.stretches = notes, bars, stretches
