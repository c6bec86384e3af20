"""Leaders. Their dots are counted from the head of the column, so they align from line to line."""

from __future__ import annotations

from dataclasses import replace

from sakuin.compose.inline.atoms import EPSILON, Atom
from sakuin.compose.inline.context import Context
from sakuin.compose.inline.shaper import Shaper
from sakuin.model.lines import ASCENT, PlacedRun, Run, Stretch
from sakuin.model.memo import Memo

_LEAST_CELL = 0.1  # points
_DOTS_IN = {"…": 3, "⋯": 3, "‥": 2}
_CLEAR = 1 / 8  # em, kept free before what the dots lead to


class Leader:
    """What fills the space of a tab. With no `character`, nothing does.

    A character of several dots fills whole cells, and single dots make up the rest.
    """

    def __init__(self, context: Context, character: str, shaper: Shaper) -> None:
        shaper = shaper.with_format(solid=True, kenten=False)
        western = character.isascii() and not context.style.type.fixed_pitch
        mark = shaper.centred_mark if shaper.text_format.vertical else shaper.word
        self._mark = (mark if western else shaper.character)(character) if character else None
        self._dot = _single_dot(character, shaper) if character in _DOTS_IN else None
        self._dots = _DOTS_IN[character] if self._dot else 1
        self._clear = _CLEAR * shaper.size if self._dot else 0.0
        self._shows_tabs = context.style.proof.functions
        self._cell = self._mark.width if self._mark else 0.0
        self._pitch = max(self._cell, _LEAST_CELL) / self._dots
        self._tabs = Memo(self._tab)

    def between(self, start: float, end: float) -> Atom:
        """The tab from `start` to `end`. Its runs are placed from the head of the column."""
        pitch = self._pitch
        is_on_grid = (end + EPSILON) % (pitch * self._dots) < 2 * EPSILON  # a cell has its margin
        stop = end if is_on_grid else end - self._clear
        tab = self._tabs[(start - EPSILON) // pitch + 1, (stop + EPSILON) // pitch]
        return replace(tab, stretches=[Stretch(start, end, "tab")]) if self._shows_tabs else tab

    def _tab(self, dots: tuple[float, float]) -> Atom:
        first, stop = map(int, dots)
        # Where a character has several dots, one alone is no leader.
        if not self._mark or self._cell < _LEAST_CELL or stop - first < min(self._dots, 2):
            return Atom("\t", 0.0, 0.0)
        pitch, (cells, odd) = self._pitch, divmod(stop - first, self._dots)
        runs = _repeated(self._mark, cells, first * pitch, self._cell)
        if self._dot:
            start = (stop - odd) * pitch + (pitch - self._dot.width) / 2
            runs += _repeated(self._dot, odd, start, pitch)
        return Atom("\t", 0.0, 0.0, parts=runs, flaws=self._mark.flaws)


def _repeated(atom: Atom, count: int, start: float, pitch: float) -> list[PlacedRun]:
    if not (atom.sized and count):
        return []
    track = round(pitch - atom.advance, 6)
    return [(start + atom.lead, Run(atom.sized, atom.text * count, atom.glyphs * count, (), track))]


def _single_dot(character: str, shaper: Shaper) -> Atom | None:
    """A middle dot scaled to match those of `character`, if they are centred and evenly spaced."""
    flat, context = shaper.with_format(vertical=False), shaper.context
    whole, dot = flat.character(character), flat.character("・")
    if not (whole.sized and dot.sized) or whole.flaws or dot.flaws or shaper.text_format.track:
        return None
    face, dot_face = (context.typefaces.face(each.font.face) for each in (whole.sized, dot.sized))
    start, end = face.ink(ord(whole.glyphs[0]))
    dot_start, dot_end = dot_face.ink(ord(dot.glyphs[0]))
    diameter = end - start - (1 - 1 / _DOTS_IN[character])
    is_centred = abs(face.ink_centre(ord(whole.glyphs[0])) - (ASCENT - 0.5)) < 0.05
    if not (is_centred and 0.03 < diameter < dot_end - dot_start):
        return None
    size = round(shaper.size * diameter / (dot_end - dot_start), 2)
    return shaper.with_format(size=size).cell(character, "・")
