"""KWIC lines: the key on one axis, with as much context as fills the line exactly.

Contexts are set solid, punctuation keeping its whole cell, so that characters line up from line
to line as they do in printed concordances.
"""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace

from sakuin.compose.breaking.line_builder import PlacedAtom, line_of
from sakuin.compose.forms import Form
from sakuin.compose.inline import latin
from sakuin.compose.inline.atoms import EPSILON, Atom
from sakuin.compose.inline.composites import row
from sakuin.compose.inline.fields import rich_atoms
from sakuin.compose.inline.pieces import NO_GLYPH, Pieces
from sakuin.compose.inline.plain_text import depends_on_context, text_atoms
from sakuin.compose.inline.runs import weld
from sakuin.compose.inline.shaper import Shaper
from sakuin.compose.paragraph import Setter
from sakuin.model.index import Entry
from sakuin.model.lines import Line, Run
from sakuin.model.rich import Rich, Span

_WIDEST_LOCATOR = 1 / 3  # of the line; a longer one is condensed
_MOST_SPREAD = 0.25  # em between characters
_NOTHING = Atom("", 0.0, 0.0)


class Concordance:
    def __init__(self, form: Form, locators: Iterable[Rich]) -> None:
        context = form.shaper.context
        spec = context.style.concordance
        self._form, self._context, self._setter = form, context, Setter(form)
        self._rules = context.rules(context.hanmen.vertical)
        self._no_head, self._no_end = "".join(self._rules.no_head), "".join(self._rules.no_end)
        self._shaper = form.shaper.with_format(solid=True)
        self._key_shaper = self._shaper.with_format(role=spec.face)
        self._size = self._shaper.size
        self._cell = cell = self._size + self._shaper.text_format.track
        self._cell_glyphs = context.shared(Pieces, self._shaper).cell_glyphs
        self._sized = self._shaper.character("あ").sized
        self._gap = spec.gap.at(cell)
        self._key: tuple[Rich, Atom] | None = None
        small = form.shaper.for_locators().with_format(size=spec.locator_size.at(self._size))
        self._locators = {text: self._locator(text, small) for text in dict.fromkeys(locators)}
        widest = max(atom.width for atom in self._locators.values())
        room = form.end - form.indent - (widest + cell / 2 if widest else 0)
        count = int(room / cell + EPSILON)
        self._axis = form.indent + round(count * spec.axis) * cell
        self._limit = form.indent + count * cell

    def _locator(self, text: Rich, shaper: Shaper) -> Atom:
        vertical, most = (
            shaper.text_format.vertical,
            (self._form.end - self._form.indent) * _WIDEST_LOCATOR,
        )
        atom = row(rich_atoms(text, shaper, None), self._context, vertical)
        if atom.width > most:
            smaller = shaper.with_format(
                size=round(shaper.size * most / atom.width - 0.05, 1) or 0.1
            )
            atom = row(rich_atoms(text, smaller, None), self._context, vertical)
        return replace(atom, text=f"\t{atom.text}")

    def lines(self, entry: Entry, left: str, right: str) -> list[Line]:
        form = self._form
        if not self._key or self._key[0] != entry.heading:
            atom_list = rich_atoms(entry.heading, self._key_shaper, None)
            key = weld(atom_list.atoms)
            self._key = entry.heading, replace(key, text=f"\t{key.text}\t")
        key, locator = self._key[1], self._locators[entry.locators]
        key_at = self._axis + self._gap
        if key_at + key.width > self._limit + EPSILON:
            return self._as_paragraph(entry)
        before = self._side(left, form.indent, self._axis, True)
        after = self._side(right, key_at + key.width + self._gap, self._limit, False)
        placed = before, (key_at, key), after, (form.end - locator.width, locator)
        line = line_of(entry, form, placed, before[0] if before[1].text else key_at, form.end)
        if not form.is_plain:
            form.lay_out([line])
        return [line]

    def _as_paragraph(self, entry: Entry) -> list[Line]:
        """A key longer than its side of the line is printed whole, without context."""
        key = (Span(entry.heading, face=self._key_shaper.text_format.role),)
        lines = self._setter.lines(replace(entry, heading=key, context=None))
        for line in lines:
            line.entry = entry
        return lines

    def _side(self, text: str, start: float, end: float, is_left: bool) -> PlacedAtom:
        """As much of a context as fits, cut at a count of cells where each character takes one."""
        room = end - start
        count = int(room / self._cell + EPSILON)
        if count < 1 or not text:
            return start, _NOTHING
        near = text[-count - 1 :] if is_left else text[: count + 1]
        glyphs = near.translate(self._cell_glyphs)
        if NO_GLYPH in glyphs or not self._sized or depends_on_context(near, self._rules):
            return self._side_by_letters(text, start, end, is_left)
        cut = near[-count:] if is_left else near[:count]
        full = len(cut) == count
        if full:
            cut = cut.lstrip(self._no_head) if is_left else cut.rstrip(self._no_end)
        spare = room - len(cut) * self._cell
        track = self._spread(spare, len(cut)) if full else 0.0
        start += spare if is_left and not track else 0
        glyphs = glyphs[len(near) - len(cut) :] if is_left else glyphs[: len(cut)]
        run = Run(self._sized, cut, glyphs, (), track + self._shaper.text_format.track)
        return start, Atom(cut, room - spare, self._size, parts=((0.0, run),)) if cut else _NOTHING

    def _spread(self, spare: float, count: int) -> float:
        """The letter spacing that makes a cut context fill its side."""
        if count < 2 or not EPSILON < spare / (count - 1) <= _MOST_SPREAD * self._size:
            return 0.0
        return spare / (count - 1) if self._context.style.spacing.justify else 0.0

    def _side_by_letters(self, text: str, start: float, end: float, is_left: bool) -> PlacedAtom:
        atoms: list[Atom] = []
        spare, full = end - start, False
        letters = self._letters(text)
        for atom in reversed(letters) if is_left else letters:
            if full := atom.width > spare + EPSILON:
                break
            atoms.append(atom)
            spare -= atom.width
        full = full or spare < self._cell - EPSILON
        forbidden = self._rules.no_head if is_left else self._rules.no_end
        while full and atoms and atoms[-1].text[:1] in forbidden:
            spare += atoms.pop().width
        atoms = atoms[::-1] if is_left else atoms
        track = self._spread(spare, len(atoms)) if full else 0.0
        start += spare if is_left and not track else 0
        return start, weld(atoms, [0.0, *[track] * (len(atoms) - 1)])

    def _letters(self, text: str) -> list[Atom]:
        """The atoms of `text`, with Latin words in letters so that they can be cut anywhere."""
        shaper = self._shaper
        return [
            letter
            for atom in text_atoms(shaper, text).atoms
            for letter in (map(shaper.word, latin.clusters(atom.text)) if atom.divide else (atom,))
        ]
