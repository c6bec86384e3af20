"""The shortcut for the commonest entry: a plain heading that fits its line, and page numbers.

Every width and glyph is learnt from the general path, and tests/compose/test_shortcuts.py shows
that the two agree.
"""

from __future__ import annotations

import re
from typing import NamedTuple

from sakuin.compose.atoms import EPSILON, Atom
from sakuin.compose.cells import Cells
from sakuin.compose.composites import row
from sakuin.compose.forms import Form
from sakuin.compose.inline import strand_of
from sakuin.compose.paragraph import LEAST_LEADER, keep_together
from sakuin.compose.rules import IDEOGRAPH
from sakuin.model.index import Entry
from sakuin.model.lines import Extras, Line, PlacedRun, Run

_SPACED_AS_KANJI = {IDEOGRAPH, "iteration", "long_vowel", "small_kana"}
_FIGURES = "0123456789, –-./"
_PAGES = re.compile(r"[0-9]+(?:[-–.][0-9]+)?")
_COMMA = ", "


class _Item(NamedTuple):
    """A locator with the comma after it, as it is set inside a line and at the end of one."""

    inner: Atom
    last: Atom


class Quick:
    def __init__(self, form: Form) -> None:
        shop = form.pen.shop
        entries = shop.style.entries
        self._form, self._shop = form, shop
        self._cells = Cells(form.pen, _SPACED_AS_KANJI)
        self._pen = form.pen.for_locators()
        self._size, self._indent, self._end = form.pen.size, form.indent, form.end
        self._gap = entries.gap.at(form.cell)
        self._flush = entries.locators == "flush"
        self._leader = shop.leader(entries.leader, form.pen) if entries.leader else None
        self._items: dict[str, _Item | None] = {}
        turned = not shop.hanmen.vertical or shop.numbers(True) == "turned"
        figures = {c: self._pen.word(c) for c in _FIGURES} if turned else {}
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
            and not (style.proof.functions or style.links.book or style.kinsoku.nobr)
            and not (shop.locator_stop or any(map(str.isascii, shop.gaiji)))
            and not (leader and shop.leader(leader, form.pen).atom.flaws)
        )

    def lines(self, entry: Entry) -> list[Line] | None:
        """None if this is not a case for the shortcut."""
        heading, locators, cells = entry.heading, entry.locators, self._cells
        if type(heading) is not str or type(locators) is not str or entry.references or not heading:
            return None
        start = self._indent
        if cells.cut and (cells.known.issuperset(heading) or cells.learn(heading)):
            x = start + len(heading) * self._size
            runs = [(start, Run(cells.cut, heading, heading.translate(cells.glyphs)))]
        elif spaced := self._spaced(heading):
            x, runs = start + spaced.width, [(start + at, run) for at, run in spaced.parts]
        else:
            return None
        if x > self._end:
            return None
        line = Line(heading, runs, start, x, self._size, entry)
        if not locators:
            return [line]
        if self._figure_cut and self._figures.issuperset(locators) and locators[0].isdigit():
            width = sum(map(self._widths, locators))
            if x + self._gap + width <= self._end and locators[-1] != " ":
                at = self._lead(line, locators, width, self._gap)
                runs.append((at, Run(self._figure_cut, locators, locators.translate(self._glyphs))))
                return [line]
        return self._with_items(line, locators)

    def _spaced(self, heading: str) -> Atom | None:
        """A heading with punctuation or Latin, unless the edge of the line would affect it."""
        strand = (
            self._form.pen.strand(heading) if len(heading) < 200 and "\t" not in heading else None
        )
        if not strand or strand.atoms[0].head == "opening" or strand.atoms[-1].blank:
            return None
        whole = row(strand, self._shop, self._shop.hanmen.vertical)
        return None if whole.flaws or whole.bars else whole

    def _lead(self, line: Line, locators: str, width: float, gap: float) -> float:
        """Add the leader and the text of locators to `line`. Returns where they start."""
        at = self._end - width if self._flush else line.end + gap
        if self._flush and self._leader:
            line.runs += self._leader.between(line.end, at)
        line.text += "\t" + locators
        line.end = at + width
        return at

    def _with_items(self, line: Line, locators: str) -> list[Line] | None:
        """Page numbers recur, so each is set once."""
        known = self._items
        texts = locators.replace(_COMMA, _COMMA + "\0").split("\0")
        items = [item for text in texts if (item := known.get(text) or self._item(text))]
        if len(items) < len(texts):
            return None
        width = sum([item.inner.width for item in items])
        if line.end + self._gap + width > self._end + EPSILON:
            return self._wrapped(line, items) if self._flush else None
        _place(line.runs, items, self._lead(line, locators, width, self._gap))
        return [line]

    def _wrapped(self, line: Line, items: list[_Item]) -> list[Line] | None:
        form, end = self._form, self._end
        gap = max(self._gap, LEAST_LEADER * form.cell)
        if max([item.last.width for item in items]) > end - form.turnover:
            return None
        lines, led, start = [line], False, 0
        room = end - line.end - gap
        while start < len(items):
            stop, width = _fitting(items, start, room)
            text = "".join([item.inner.text for item in items[start:stop]])
            if stop > start and led:
                line.text, line.start, line.end = text, end - width, end
                _place(line.runs, items[start:stop], end - width)
            elif stop > start:
                at, led = self._lead(line, text, width, gap), True
                if line is not lines[0]:
                    line.start = line.runs[0][0] if line.runs else at
                _place(line.runs, items[start:stop], at)
            if stop < len(items):
                extras = Extras(number=len(lines))
                line = Line(
                    "", [], 0, form.turnover, self._size, line.entry, "turnover", extras=extras
                )
                lines.append(line)
            start, room = stop, end - form.turnover
        keep_together(lines, 0)
        return lines

    def _item(self, text: str) -> _Item | None:
        if text not in self._items:
            self._items[text] = None
            number = text.removesuffix(_COMMA)
            if _PAGES.fullmatch(number) and (self._figure_cut or "." not in number):
                self._items[text] = self._new_item(text)
        return self._items[text]

    def _new_item(self, text: str) -> _Item | None:
        strand, shop = strand_of(text, self._pen, None), self._shop
        inner = last = row(strand, shop, shop.hanmen.vertical)
        if strand.atoms[-1].blank:
            last = shop.weld(strand.atoms[:-1])
        return None if inner.flaws else _Item(inner, last)


def _fitting(items: list[_Item], start: int, room: float) -> tuple[int, float]:
    """Where a line of locators stops, and its width."""
    before = width = 0.0
    for stop in range(start, len(items)):
        if before + items[stop].last.width > room + EPSILON:
            return stop, width
        width = before + items[stop].last.width
        before += items[stop].inner.width
    return len(items), width


def _place(runs: list[PlacedRun], items: list[_Item], at: float) -> None:
    for inner, _ in items[:-1]:
        for offset, run in inner.parts:
            runs.append((at + offset, run))
        at += inner.width
    for offset, run in items[-1].last.parts:
        runs.append((at + offset, run))
