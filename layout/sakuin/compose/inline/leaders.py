"""Leaders. Their dots are counted from the head of the column, so they align from line to line."""

from __future__ import annotations

from dataclasses import replace
from typing import NamedTuple

from sakuin.compose.inline.atoms import EPSILON, Atom
from sakuin.compose.inline.context import Context
from sakuin.compose.inline.shaper import Shaper
from sakuin.model.lines import ASCENT, FaceFile, PlacedRun, Run, Stretch
from sakuin.model.memo import Memo
from sakuin.typeface.face import Face

_LEAST_CELL = 0.1  # points
_DOTS_IN = {"…": 3, "⋯": 3, "‥": 2}
_CLEAR = 1 / 8  # em, kept free before what the dots lead to


class _Ink(NamedTuple):
    """In em."""

    width: float
    centre: float  # above the baseline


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
        if self._dot and self._mark and _face(self._dot) != _face(self._mark):
            self._dot = None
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


def _face(atom: Atom) -> FaceFile | None:
    return atom.sized.font.face if atom.sized else None


def _repeated(atom: Atom, count: int, start: float, pitch: float) -> list[PlacedRun]:
    if not (atom.sized and count):
        return []
    track = round(pitch - atom.advance, 6)
    return [(start + atom.lead, Run(atom.sized, atom.text * count, atom.glyphs * count, (), track))]


def _single_dot(character: str, shaper: Shaper) -> Atom | None:
    """One dot like those of `character`, if they are centred and evenly spaced.

    A dot of nearly that size is not scaled, since a screen would round it off the line. One in a
    whole cell is, or it would overlap its neighbours, and its line would be copied in fragments.
    """
    text_format, context = shaper.text_format, shaper.context
    face = context.typefaces.covering(context.chain(text_format.role), "あ")
    if text_format.track or not face or not (whole := _centred_ink(face, character)):
        return None
    diameter = whole.width - (1 - 1 / _DOTS_IN[character])
    dot = None if text_format.vertical else _centred_ink(face, "·")
    if dot and abs(dot.width - diameter) < diameter / 8:
        shift = text_format.shift + (whole.centre - dot.centre) * shaper.size
        return shaper.with_format(shift=shift).cell(character, "·")
    dot = _centred_ink(face, "・")
    if dot and dot.width / 4 < diameter < dot.width:
        size = round(shaper.size * diameter / dot.width, 2)
        return shaper.with_format(size=size).cell(character, "・")
    return None


def _centred_ink(face: Face, character: str) -> _Ink | None:
    """None unless the face has it, near the centre of the line."""
    glyph = face.glyph_of(character, False)
    (start, end), centre = face.ink(glyph), face.ink_centre(glyph)
    return _Ink(end - start, centre) if glyph and abs(centre - (ASCENT - 0.5)) < 0.03 else None
