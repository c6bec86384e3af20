"""Leaders. Their dots are counted from the head of the column, so they align from line to line."""

from __future__ import annotations

from math import ceil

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
        self._runs = Memo(self._fill)
        self.between = Memo(self._between, 1 << 15)
        """The tab from a start to an end. Its runs are placed from the head of the column."""

    def _between(self, span: tuple[float, float]) -> Atom:
        tab = Atom("\t", 0.0, 0.0, stretches=[Stretch(*span, "tab")] if self._shows_tabs else ())
        if self._mark and self._mark.width >= _LEAST_CELL:
            pitch = self._mark.width / self._dots
            start, end = span
            if (end + EPSILON) % self._mark.width > 2 * EPSILON:  # a cell has its own margin
                end -= self._clear
            tab.parts = self._runs[ceil(start / pitch - EPSILON), int(end / pitch + EPSILON)]
            tab.flaws = self._mark.flaws if tab.parts else ()
        return tab

    def _fill(self, dots: tuple[int, int]) -> list[PlacedRun]:
        first, stop = dots
        if not self._mark or stop - first < min(self._dots, 2):  # one dot is no leader
            return []
        cell = self._mark.width
        pitch, (cells, odd) = cell / self._dots, divmod(stop - first, self._dots)
        runs = _repeated(self._mark, cells, first * pitch, cell)
        if self._dot:
            start = (stop - odd) * pitch + (pitch - self._dot.width) / 2
            runs += _repeated(self._dot, odd, start, pitch)
        return runs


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
