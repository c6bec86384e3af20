"""Setting an entry's tail, its locators and references, after its heading."""

from __future__ import annotations

from dataclasses import replace
from math import inf

from sakuin.compose.breaking.breaker import Breaker
from sakuin.compose.breaking.flow import entry_lines
from sakuin.compose.breaking.line_builder import LineBuilder, PlacedAtom, origin, span_atom
from sakuin.compose.breaking.turnovers import NO_RESERVE, Reserve
from sakuin.compose.forms import Form
from sakuin.compose.inline.atoms import EPSILON, natural_gaps
from sakuin.compose.inline.fields import rich_atoms
from sakuin.compose.inline.leaders import Leader
from sakuin.compose.inline.pieces import Pieces
from sakuin.compose.tail_items import Item, TailItems
from sakuin.model.index import Entry

_LEAST_LEADER = 1.5  # em, before locators that go on to further lines


class Tails:
    """Locators stand flush at the line end, start at a stop before it, or run on."""

    def __init__(self, form: Form) -> None:
        context, entries = form.shaper.context, form.shaper.context.style.entries
        self._form, self._shaper = form, form.shaper.for_locators()
        self._pieces = context.shared(Pieces, self._shaper)
        self._items = context.shared(TailItems, self._shaper)
        self._flush, self._per_line = entries.locators == "flush", entries.locator_per_line
        self._stop = context.locator_stop or 0.0
        self._gap = entries.gap.at(form.cell)
        self._led_gap = self._gap / 2 if self._stop else self._gap  # a stop has room to spare
        self._leader = entries.leader
        self._dots = context.shared(Leader, entries.leader, form.shaper).between
        self._space = context.shared(Leader, "", form.shaper).between

    def follow(self, entry: Entry, placed: list[PlacedAtom], x: float) -> float:
        """Add the whole tail to a line filled to `x`. Returns its end, or inf if it cannot."""
        locators = entry.locators
        if not (text := entry.tail if entry.references else locators):
            return x
        tail = self._pieces.of(text)
        if not tail or (self._per_line and locators):
            return inf
        if self._flush and locators:
            at = self._form.end - (self._stop or tail.width)
            if x + self._led_gap > at + EPSILON:
                return inf
            placed += (0.0, self._dots(x, at)), (at, tail)
        else:
            at = x + self._gap
            placed += (0.0, self._space(x, at)), (at, tail)
        return at + tail.width

    def items(self, entry: Entry) -> list[Item]:
        return (
            self._items.of(entry.tail, origin(entry)) if entry.locators or entry.references else []
        )

    def reserve(self, entry: Entry, items: list[Item]) -> Reserve:
        """What the heading should leave free on its last line."""
        is_led = self._flush and bool(entry.locators)
        if not items or (self._per_line and entry.locators and not is_led):
            return NO_RESERVE
        first = self._items.last(items[0]).width
        whole = self._width(items) if self._fitting(items, 0, self._form.end) == len(items) else inf
        if not is_led:
            return Reserve(self._gap + whole, self._gap + first)
        if self._stop or self._per_line:
            first = self._led_gap + max(first, self._stop)
            return Reserve(first, first, True)
        first += max(self._gap, _LEAST_LEADER * self._form.cell)
        return Reserve(self._gap + whole, min(first, self._gap + whole), True)

    def set(self, builder: LineBuilder, items: list[Item], reserve: Reserve) -> None:
        """Fill line after line with whole items. The last line is left open."""
        taken, gap = reserve.taken(builder.right() - builder.x), 0.0
        if not taken and not builder.is_empty:
            builder.close(keep=True)
        elif taken and not (self._stop and reserve.is_led):
            gap = self._gap if taken == reserve.whole else taken - self._items.last(items[0]).width
        start = self._set_line(builder, items, 0, gap, reserve.is_led)
        while start < len(items):
            builder.close()
            start = self._set_line(builder, items, start, 0.0, reserve.is_led)

    def _set_line(
        self, builder: LineBuilder, items: list[Item], start: int, gap: float, is_led: bool
    ) -> int:
        """Set the items that fit from `start` on. Returns where they stop."""
        room, first = builder.right() - builder.x - gap, items[start]
        if first.inner.width > room and self._items.last(first).width > room + EPSILON:
            items[start : start + 1] = self._divided(builder, first, room)
        stop = self._fitting(items, start, min(self._stop, room) if is_led and self._stop else room)
        final = self._items.last(items[stop - 1])
        line = self._pieces.joined([*[item.inner for item in items[start : stop - 1]], final])
        at = builder.x + gap
        if is_led:
            at = max(builder.right() - max(line.width, self._stop), builder.x)
        elif self._per_line:  # under the same part of the locator above
            at += max(min(self._items.omitted_width(first), room - line.width), 0)
        if not start:
            is_stub = builder.is_empty and at - builder.x < _LEAST_LEADER * self._form.cell
            builder.tab(at, self._leader if is_led and not is_stub else "")
        builder.add(line, at, items[stop - 1].inner.text[len(final.text) :])
        return stop

    def _fitting(self, items: list[Item], start: int, room: float) -> int:
        """Where a line of items stops. It takes one at least."""
        before, glue = items[start].inner, self._form.rules.glue
        left = room + EPSILON - before.width
        for stop in range(start + 1, start + 1 if self._per_line else len(items)):
            atom = items[stop].inner
            if glue[before.tail][atom.head].natural:
                left -= natural_gaps((before, atom), self._form.rules)[1]
            if atom.width > left and self._items.last(items[stop]).width > left:
                return stop
            before, left = atom, left - atom.width
        return start + 1 if self._per_line else len(items)

    def _width(self, items: list[Item]) -> float:
        atoms = [*[item.inner for item in items[:-1]], self._items.last(items[-1])]
        return sum(natural_gaps(atoms, self._form.rules)) + sum([atom.width for atom in atoms])

    def _divided(self, builder: LineBuilder, item: Item, room: float) -> list[Item]:
        """An item that is longer than a line, as one item for each line that it takes."""
        atom_list = rich_atoms(self._items.drawn(item), self._shaper, origin(builder.entry))
        breaker = Breaker(atom_list, self._form.rules)
        lines = []
        for span in entry_lines(breaker, lambda _: (room, room), builder.context):
            atom = span_atom(span, atom_list, min(span.room - span.width, 0))
            builder.report_forced(span, atom.text)
            undrawn = item.inner.text[len(atom_list.text) :] if span.last else ""
            # Its infinite width keeps the next item off its line.
            lines.append(Item(atom.text, replace(atom, text=atom.text + undrawn, width=inf), atom))
        return lines or [item]
