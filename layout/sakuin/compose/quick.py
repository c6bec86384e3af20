"""The shortcut for the commonest entry: kana and kanji with a few locators, on one line.

It holds no rule of its own. Every width and glyph is learnt from the general path, and
tests/compose/test_shortcuts.py shows that the two agree.
"""

from __future__ import annotations

import re

from sakuin.compose.atoms import EPSILON, Atom
from sakuin.compose.composites import row
from sakuin.compose.forms import Form
from sakuin.compose.inline import strand_of
from sakuin.compose.pen import Pen
from sakuin.compose.rules import IDEOGRAPH
from sakuin.model.index import Entry
from sakuin.model.lines import Line, PlacedRun, Run

_SPACED_AS_KANJI = {IDEOGRAPH, "iteration", "long_vowel", "small_kana"}
_FIGURES = "0123456789, –-./"
_PAGES = re.compile(r"[0-9]+(?:[-–.][0-9]+)?(?:, )?")


class Cells:
    """The characters that take exactly one cell, all in the pen's main cut."""

    def __init__(self, pen: Pen, classes: set[str] | None = None) -> None:
        self._pen, self._classes = pen, classes
        self.cut = pen.character("あ").cut
        self.known: set[str] = set()
        self.glyphs: dict[int, str] = {}
        self._others: set[str] = set()

    def learn(self, text: str) -> bool:
        """Whether all of `text` is such cells."""
        for character in sorted(set(text) - self.known - self._others):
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


class Quick:
    def __init__(self, form: Form) -> None:
        shop = form.pen.shop
        entries = shop.style.entries
        self._cells = Cells(form.pen, _SPACED_AS_KANJI)
        self._pen = form.pen.for_locators()
        self._size, self._indent, self._end = form.pen.size, form.indent, form.end
        self._gap = entries.gap.at(form.cell)
        self._flush = entries.locators == "flush"
        self._leader = shop.leader(entries.leader, form.pen) if entries.leader else None
        self._items: dict[str, Atom | None] = {}
        figures = {} if shop.hanmen.vertical else {c: self._pen.word(c) for c in _FIGURES}
        self._figure_cut = figures["0"].cut if figures else None
        figures = {c: a for c, a in figures.items() if a.cut is self._figure_cut and not a.flaws}
        self._figures = set(figures)
        self._widths = {c: atom.width for c, atom in figures.items()}.__getitem__
        self._glyphs = {ord(c): atom.glyphs for c, atom in figures.items()}

    @staticmethod
    def suits(form: Form) -> bool:
        shop, spec = form.pen.shop, form.spec
        style, leader = shop.style, shop.style.entries.leader
        return (
            form.is_plain
            and spec.align == "start"
            and not (spec.keep or form.pen.setting.track or style.type.fixed_pitch)
            and not (style.proof.functions or style.links.book or any(map(str.isascii, shop.gaiji)))
            and not (leader and shop.leader(leader, form.pen).atom.flaws)
        )

    def line(self, entry: Entry) -> Line | None:
        heading, locators, cells = entry.heading, entry.locators, self._cells
        if type(heading) is not str or type(locators) is not str or entry.references:
            return None
        if (
            not heading
            or not cells.cut
            or not (cells.known.issuperset(heading) or cells.learn(heading))
        ):
            return None
        start = self._indent
        x = start + len(heading) * self._size
        runs = [(start, Run(cells.cut, heading, heading.translate(cells.glyphs)))]
        if not locators:
            return Line(heading, runs, start, x, self._size, entry) if x <= self._end else None
        end = self._add_locators(locators, x, runs)
        if end is None:
            return None
        return Line(f"{heading}\t{locators}", runs, start, end, self._size, entry)

    def _add_locators(self, locators: str, x: float, runs: list[PlacedRun]) -> float | None:
        """Returns where they end, or None if this is not a case for the shortcut."""
        if locators[-1] == " ":
            return None
        items = None
        if self._figure_cut and self._figures.issuperset(locators):
            width = sum(map(self._widths, locators))
        elif items := self._split(locators):
            width = sum([item.width for item in items])
        else:
            return None
        if x + self._gap + width > self._end:
            return None
        at = self._end - width if self._flush else x + self._gap
        if self._flush and self._leader:
            runs += self._leader.between(x, at)
        if not items and self._figure_cut:
            runs.append((at, Run(self._figure_cut, locators, locators.translate(self._glyphs))))
            return at + width
        for item in items or ():
            runs += [(at + offset, run) for offset, run in item.parts]
            at += item.width
        return at

    def _split(self, locators: str) -> list[Atom] | None:
        """Vertical locators, each with its comma. Page numbers recur, so each is set once."""
        texts = locators.replace(", ", ", \0").split("\0")
        known = self._items
        items = [known[text] if text in known else self._item(text) for text in texts]
        return items if all(items) else None  # type: ignore[return-value]

    def _item(self, text: str) -> Atom | None:
        item = None
        decimal = "." in text and self._pen.shop.numbers(True) != "turned"
        if _PAGES.fullmatch(text) and not decimal and self._pen.setting.vertical:
            item = row(strand_of(text, self._pen, None), self._pen.shop, True)
        self._items[text] = item if item and not item.flaws else None
        return self._items[text]
