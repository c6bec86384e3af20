"""Rich text at its natural length, as a sum of pieces that are each shaped and measured once.

A piece is a run of kanji and kana, a number, or what stands between those: a bracket, a Latin
phrase. It is an atom like any other, so pieces are spaced and joined by the rules for characters.
"""

from __future__ import annotations

import re
from math import inf
from operator import attrgetter

from sakuin.compose.inline.atoms import EPSILON, Atom, natural_gaps
from sakuin.compose.inline.composites import row
from sakuin.compose.inline.context import Context
from sakuin.compose.inline.fields import rich_atoms, span_shaper
from sakuin.compose.inline.plain_text import depends_on_context, text_atoms
from sakuin.compose.inline.rules import IDEOGRAPH
from sakuin.compose.inline.runs import weld
from sakuin.compose.inline.shaper import Shaper
from sakuin.model.lines import Run, Stretch
from sakuin.model.memo import Memo
from sakuin.model.records import Located
from sakuin.model.rich import Inline, Jidori, Overlay, Rich, Span, Warichu, walk

_LONGEST = 400  # characters; no line holds more, so longer text is not worth measuring whole
NO_GLYPH = "\0"  # .notdef, which is never set
_PIECE = re.compile(f"{NO_GLYPH}+|[^{NO_GLYPH}]+")
_ONE_PAGE = len("9999, ")
_SPACED_AS_KANJI = {IDEOGRAPH, "iteration", "long_vowel", "small_kana"}
_FIGURES = "0123456789, –-./"
_AFTER_FIGURES = ":"  # in the order of code points
_PAGES = re.compile(r"([0-9]+)(?:([–-])([0-9]+))?(, ?|$)|(.+?)(, |$)", re.DOTALL)
_TYPE_OF = attrgetter(
    "face", "bold", "italic", "size", "wide", "tall", "track", "kenten", "locator"
)


class Pieces:
    """The pieces of one shaper. `Context.shared` makes it."""

    def __init__(self, context: Context, shaper: Shaper) -> None:
        self._context, self._shaper = context, shaper
        text_format = shaper.text_format
        self._rules = context.rules(text_format.vertical)
        self._known = Memo[str, Atom](self.from_atoms)
        self._nodes, self._bracketed = Memo(self._node), Memo(self.of)
        self._of_spans: dict[object, Pieces] = {}
        # A proof that shows no-split patterns must find them in the whole text.
        self._may_cut = not (self._rules.nobr and context.style.proof.functions)
        self._has_links = text_format.locator and bool(context.style.links.book)
        self._cell = shaper.character("あ")
        self._track = self._cell.width - self._cell.advance
        self.cell_glyphs = Memo(self._cell_glyph)
        """For `str.translate`: the glyph of what takes one cell and needs no spacing, else NUL."""
        self._figures = self._figure_atoms()
        self._figure_glyphs = {ord(c): atom.glyphs for c, atom in self._figures.items()}
        self._figure_widths = Memo[str, float](lambda _: inf)
        self._figure_widths |= {c: atom.width for c, atom in self._figures.items()}
        self._pages_stand = (
            text_format.vertical and text_format.locator and context.numbers(True) != "turned"
        )

    def of(self, text: Rich) -> Atom | None:
        """None if it is no mere row: it has a tab, a break, a figure or ruby, or is very long."""
        if isinstance(text, str):
            if text < _AFTER_FIGURES and (number := self._known.get(text) or self._number(text)):
                return number
            glyphs = text.translate(self.cell_glyphs)
            if NO_GLYPH not in glyphs:
                return self._cells(text, glyphs)
            return self._known.get(text) or self._mixed(text, glyphs)
        pieces = []
        for node in text:
            piece = self.of(node) if isinstance(node, str) else self._nodes[node]
            if not piece:
                return None
            if piece.text or piece.width:
                pieces.append(piece)
        return self.joined(pieces)

    def joined(self, pieces: list[Atom]) -> Atom:
        return pieces[0] if len(pieces) == 1 else weld(pieces, natural_gaps(pieces, self._rules))

    def _cell_glyph(self, code: int) -> int:
        character = chr(code)
        like, shaper = self._cell, self._shaper
        if not (self._may_cut and like.sized) or like.notes or like.flaws or like.lead:
            return 0
        if abs(like.advance - like.size) < EPSILON and (
            glyph := shaper.kanji(character, like.sized)
        ):
            return ord(glyph)
        if character in f"“‘’\t{self._rules.dashes}" or (self._has_links and character.isdigit()):
            return 0
        _, atom, *others = text_atoms(shaper, f"あ{character}あ").atoms
        is_cell = (
            bool(others)
            and atom is shaper.character(character)
            and (shaper.text_format.solid or atom.head in _SPACED_AS_KANJI)
            and (atom.sized, len(atom.glyphs), atom.flaws) == (like.sized, 1, ())
            and abs(atom.width - like.width) + abs(atom.advance - like.advance) < EPSILON
            and abs(atom.lead) < EPSILON
        )
        return ord(atom.glyphs) if is_cell else 0

    def _cells(self, text: str, glyphs: str) -> Atom:
        like, track = self._cell, self._track
        if not (text and (sized := like.sized)):
            return Atom("", 0.0, like.size)
        width, parts = len(text) * like.width, ((0.0, Run(sized, text, glyphs, (), track)),)
        if track:  # a letter-spaced run joins no other
            return Atom(text, width, like.size, parts=parts)
        return Atom(text, width, like.size, IDEOGRAPH, IDEOGRAPH, parts, sized, glyphs, 0.0, width)

    def _figure_atoms(self) -> dict[str, Atom]:
        """Where figures follow the line and are not kerned, a number is the sum of these."""
        shaper = self._shaper
        in_vertical_text = shaper.text_format.vertical and not shaper.text_format.locator
        if self._has_links or not self._may_cut or in_vertical_text:
            return {}
        ten = shaper.word("10")
        if text_atoms(shaper, "10").atoms[0] is not ten or ten.kerns or ten.notes:
            return {}
        atoms = {c: shaper.word(c) for c in _FIGURES if c not in self._context.gaiji}
        return {c: atom for c, atom in atoms.items() if atom.sized is ten.sized and not atom.flaws}

    def _number(self, text: str) -> Atom | None:
        if not (first := self._figures.get(text[:1])) or not first.sized:
            return None
        width = sum(map(self._figure_widths.__getitem__, text))
        if width == inf:
            return None
        sized, glyphs = first.sized, text.translate(self._figure_glyphs)
        parts, tail = ((0.0, Run(sized, text, glyphs)),), self._figures[text[-1]].tail
        number = Atom(text, width, first.size, first.head, tail, parts, sized, glyphs, 0.0, width)
        if len(text) <= _ONE_PAGE:  # single pages recur, and lists do not
            self._known[text] = number
        return number

    def _mixed(self, text: str, glyphs: str) -> Atom | None:
        if len(text) > _LONGEST or "\t" in text:
            return None
        if self._pages_stand and self._may_cut:  # each stands or lies, whatever the others do
            return self.joined([self._known[t] for page in _PAGES.findall(text) for t in page if t])
        if not self._may_cut or depends_on_context(text, self._rules):
            return self.from_atoms(text)
        word, bracket, rest = text.partition("（")
        if word and rest:  # qualifiers and names recur
            before, group = self.of(word), self._bracketed[bracket + rest]
            return before and group and self.joined([before, group])
        pieces, start = [], 0
        for found in _PIECE.findall(glyphs):
            piece = text[start : start + len(found)]
            start += len(found)
            if found[0] != NO_GLYPH:
                pieces.append(self._cells(piece, found))
            else:
                pieces.append(self._known[piece])
        return self.joined(pieces)

    def _node(self, node: Inline) -> Atom | None:
        if not isinstance(node, Span) or node.script or node.tcy or node.nobr:
            is_row = all(map(self._is_inline, walk((node,))))
            return self.from_atoms((node,)) if is_row else None
        if (node.face or node.part) and not self._is_inline(node):
            return None
        inner = self._of_spans.get(identity := (_TYPE_OF(node), not node.link))
        if inner is None:
            shaper = span_shaper(node, self._shaper, None)
            inner = self._of_spans[identity] = self._context.shared(Pieces, shaper)
        piece = inner.of(node.text)
        return _linked(piece, node.link) if piece and node.link else piece

    def _is_inline(self, node: Inline) -> bool:
        """Whether it is set alike wherever it stands, with nothing to report."""
        if isinstance(node, Span):
            own_line = node.part == "source" and self._context.style.entries.source_on_own_line
            return not own_line and (not node.face or node.face in self._context.roles)
        return (
            "\t" not in node
            if isinstance(node, str)
            else isinstance(node, Overlay | Jidori | Warichu)
        )

    def from_atoms(self, text: Rich, at: Located | None = None) -> Atom:
        """Any text as a row, in which a tab or a break is a space."""
        atom_list = rich_atoms(text, self._shaper, at)
        return row(atom_list, self._context, self._shaper.text_format.vertical)


def _linked(piece: Atom, target: str) -> Atom:
    linked = weld([piece])
    linked.stretches = [*linked.stretches, Stretch(0.0, piece.width, "link", target)]
    return linked
