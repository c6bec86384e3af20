"""Text that needs no spacing at all, and so is set by string operations alone."""

from __future__ import annotations

import sys
from array import array
from itertools import filterfalse

from sakuin.compose.atoms import EPSILON, Atom
from sakuin.compose.pen import Pen

_NO_GLYPH = "\0"  # .notdef, which is never set


class Cells:
    """The characters that take exactly one cell, all in the pen's main cut."""

    def __init__(self, pen: Pen, classes: set[str] | None = None) -> None:
        self._pen, self._classes = pen, classes
        self.cut = pen.character("あ").cut
        self._is_usual = self._is_cell(pen.character("あ"))
        self._glyphs = array("H", [0]) * (sys.maxunicode + 1)  # a dict would not stay in the cache
        self._seen: set[str] = set()

    def glyphs(self, text: str) -> str:
        """Those of `text` if it is all such cells; else ""."""
        glyphs = text.translate(self._glyphs)
        return self._learnt(text) if _NO_GLYPH in glyphs else glyphs

    def _learnt(self, text: str) -> str:
        for character in filterfalse(self._seen.__contains__, text):
            self._seen.add(character)
            self._glyphs[ord(character)] = self._glyph(character)
        glyphs = text.translate(self._glyphs)
        return "" if _NO_GLYPH in glyphs else glyphs

    def _glyph(self, character: str) -> int:
        if self._is_usual and self.cut and (glyph := self._pen.kanji(character, self.cut)):
            return ord(glyph)
        atoms = self._pen.strand(f"あ{character}あ").atoms
        is_cell = len(atoms) == 3 and self._is_cell(atoms[1]) and character not in "“‘’—\t"
        return ord(atoms[1].glyphs if is_cell else _NO_GLYPH)

    def _is_cell(self, atom: Atom) -> bool:
        size = self._pen.size
        return (
            atom.cut is self.cut
            and atom is self._pen.character(atom.text)
            and (self._classes is None or atom.head in self._classes)
            and abs(atom.width - size) + abs(atom.advance - size) + abs(atom.lead) < EPSILON
            and len(atom.glyphs) == 1
            and not atom.flaws
        )
