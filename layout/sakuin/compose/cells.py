"""Text that needs no spacing at all, and so is set by string operations alone."""

from __future__ import annotations

from sakuin.compose.atoms import EPSILON, Atom
from sakuin.compose.pen import Pen


class Cells:
    """The characters that take exactly one cell, all in the pen's main cut."""

    def __init__(self, pen: Pen, classes: set[str] | None = None) -> None:
        self._pen, self._classes = pen, classes
        self.cut = pen.character("あ").cut
        self._is_usual = self._is_cell(pen.character("あ"))
        self.known: set[str] = set()
        self.glyphs: dict[int, str] = {}
        self._others: set[str] = set()

    def learn(self, text: str) -> bool:
        """Whether all of `text` is such cells."""
        for character in sorted(set(text) - self.known - self._others):
            if self._is_usual and self.cut and (glyph := self._pen.kanji(character, self.cut)):
                self.known.add(character)
                self.glyphs[ord(character)] = glyph
                continue
            atoms = self._pen.strand(f"あ{character}あ").atoms
            if len(atoms) == 3 and self._is_cell(atoms[1]) and character not in "“‘’—\t":
                self.known.add(character)
                self.glyphs[ord(character)] = atoms[1].glyphs
            else:
                self._others.add(character)
        return self.known.issuperset(text)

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
