"""Text that needs no spacing at all, and so is set by string operations alone."""

from __future__ import annotations

import sys
from array import array
from itertools import filterfalse

from sakuin.compose.inline.atoms import EPSILON, Atom
from sakuin.compose.inline.plain_text import text_atoms
from sakuin.compose.inline.shaper import Shaper

_NO_GLYPH = "\0"  # .notdef, which is never set


class Cells:
    """The characters that take exactly one cell, all in the pen's main cut."""

    def __init__(self, shaper: Shaper, classes: set[str] | None = None) -> None:
        self._shaper, self._classes = shaper, classes
        self.sized = shaper.character("あ").sized
        self._is_usual = self._is_cell(shaper.character("あ"))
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
        if self._is_usual and self.sized and (glyph := self._shaper.kanji(character, self.sized)):
            return ord(glyph)
        atoms = text_atoms(self._shaper, f"あ{character}あ").atoms
        is_cell = len(atoms) == 3 and self._is_cell(atoms[1]) and character not in "“‘’—\t"
        return ord(atoms[1].glyphs if is_cell else _NO_GLYPH)

    def _is_cell(self, atom: Atom) -> bool:
        size = self._shaper.size
        return (
            atom.sized is self.sized
            and atom is self._shaper.character(atom.text)
            and (self._classes is None or atom.head in self._classes)
            and abs(atom.width - size) + abs(atom.advance - size) + abs(atom.lead) < EPSILON
            and len(atom.glyphs) == 1
            and not atom.flaws
        )
