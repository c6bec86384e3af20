"""The shortcut for the commonest entry: a plain heading that fits its line, and page numbers.

Every width and glyph is learnt from the general path, and tests/compose/test_shortcuts.py shows
that the two agree.
"""

from __future__ import annotations

from sakuin.compose.forms import Form
from sakuin.compose.inline.atoms import EPSILON, Atom
from sakuin.compose.inline.cells import Cells
from sakuin.compose.inline.composites import row
from sakuin.compose.inline.leaders import Leader
from sakuin.compose.inline.plain_text import text_atoms
from sakuin.compose.inline.rules import IDEOGRAPH
from sakuin.compose.page_numbers import COMMA, Item, PageNumbers, fitting, placed
from sakuin.compose.paragraph import LEAST_LEADER, keep_together
from sakuin.model.index import Entry
from sakuin.model.lines import Extras, Line, PlacedRun, Run
from sakuin.model.memo import Memo

_SPACED_AS_KANJI = {IDEOGRAPH, "iteration", "long_vowel", "small_kana"}

_Tail = tuple[float, float, list[PlacedRun]]
"""Locators on their heading's line: where they start, their width, and their runs."""


class Quick:
    def __init__(self, form: Form) -> None:
        context = form.shaper.context
        entries = context.style.entries
        self._form, self._context = form, context
        self._cells = Cells(form.shaper, _SPACED_AS_KANJI)
        self._numbers = PageNumbers(form.shaper.for_locators())
        self._size, self._indent, self._end = form.shaper.size, form.indent, form.end
        self._gap = entries.gap.at(form.cell)
        self._flush = entries.locators == "flush"
        self._leader = (
            context.shared(Leader, entries.leader, form.shaper) if entries.leader else None
        )
        self._dots = Memo(self._dots_over, 1 << 14)
        self._single_pages: dict[str, _Tail] = {}

    @staticmethod
    def suits(form: Form) -> bool:
        context, spec = form.shaper.context, form.spec
        style, leader = context.style, context.style.entries.leader
        return (
            form.is_plain
            and spec.align == "start"
            and not (spec.keep or form.shaper.text_format.track or style.type.fixed_pitch)
            and not (style.proof.functions or style.links.book or style.kinsoku.nobr)
            and not (context.locator_stop or any(map(str.isascii, context.gaiji)))
            and not (leader and context.shared(Leader, leader, form.shaper).atom.flaws)
        )

    def lines(self, entry: Entry) -> list[Line] | None:
        """None if this is not a case for the shortcut."""
        heading, locators, sized = entry.heading, entry.locators, self._cells.sized
        if type(heading) is not str or type(locators) is not str or entry.references or not heading:
            return None
        start = self._indent
        if sized and (glyphs := self._cells.glyphs(heading)):
            x, runs = start + len(heading) * self._size, [(start, Run(sized, heading, glyphs))]
        elif spaced := self._spaced(heading):
            x, runs = start + spaced.width, [(start + at, run) for at, run in spaced.parts]
        else:
            return None
        if not locators:
            return [Line(heading, runs, start, x, self._size, entry)] if x <= self._end else None
        tail = self._single_pages.get(locators) or self._tail(locators, x)
        if tail and x + self._gap + tail[1] <= self._end + EPSILON:
            at, width, figures = tail
            runs += self._dots[x, at]
            runs += figures
            return [Line(f"{heading}\t{locators}", runs, start, at + width, self._size, entry)]
        items = self._numbers.items(locators) if self._flush and x <= self._end else None
        return (
            self._wrapped(Line(heading, runs, start, x, self._size, entry), items)
            if items
            else None
        )

    def _spaced(self, heading: str) -> Atom | None:
        """A heading with punctuation or Latin, unless the edge of the line would affect it."""
        atom_list = (
            text_atoms(self._form.shaper, heading)
            if len(heading) < 200 and "\t" not in heading
            else None
        )
        if not atom_list or atom_list.atoms[0].head == "opening" or atom_list.atoms[-1].blank:
            return None
        whole = row(atom_list, self._context, self._context.hanmen.vertical)
        return None if whole.flaws or whole.bars else whole

    def _dots_over(self, span: tuple[float, float]) -> tuple[PlacedRun, ...]:
        return self._leader.between(*span) if self._flush and self._leader else ()

    def _tail(self, locators: str, x: float) -> _Tail | None:
        """The locators after a heading that ends at `x`, or None if they are not set so."""
        start, end = x + self._gap, self._end
        solid = self._numbers.as_one_run(locators)
        if solid and start + solid[0] <= end:
            width, run = solid
            at = end - width if self._flush else start
            tail = at, width, [(at, run)]
        elif solid and start + solid[0] > end + EPSILON:
            return None
        elif items := self._numbers.items(locators):
            width = sum([item.width for item in items])
            at = end - width if self._flush else start
            tail = at, width, placed(items, at)
        else:
            return None
        if self._flush and COMMA not in locators:
            self._single_pages[locators] = tail
        return tail

    def _wrapped(self, line: Line, items: list[Item]) -> list[Line] | None:
        """Locators that go on below the heading's `line`."""
        form, end = self._form, self._end
        if max([item.last_width for item in items]) > end - form.turnover:
            return None
        lines, led, start = [line], False, 0
        room = end - line.end - max(self._gap, LEAST_LEADER * form.cell)
        while start < len(items):
            stop, width = fitting(items, start, room)
            if stop > start:
                self._add(line, items[start:stop], width, leader=not led)
                led = True
            if stop < len(items):
                extras = Extras(number=len(lines))
                line = Line(
                    "", [], 0, form.turnover, self._size, line.entry, "turnover", extras=extras
                )
                lines.append(line)
            start, room = stop, end - form.turnover
        keep_together(lines, 0)
        return lines

    def _add(self, line: Line, items: list[Item], width: float, *, leader: bool) -> None:
        at = self._end - width
        if leader:
            line.runs += self._dots[line.end, at]
        if line.role == "turnover":
            line.start = line.runs[0][0] if line.runs else at
        line.runs += placed(items, at)
        line.text += "\t" * leader + "".join([item.text for item in items])
        line.end = self._end
