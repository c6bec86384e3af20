"""Choosing where lines of prose end: push in (追込み) first, else push out (追出し)."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property, partial
from itertools import islice
from typing import NamedTuple

from sakuin.compose.inline.atoms import EPSILON, Atom, AtomList, Bond, Halves, Need
from sakuin.compose.inline.justify import looseness
from sakuin.compose.inline.rules import SOLID, Glue, Rules

_ALTERNATIVES = 2  # to a line's natural break, for choosing a paragraph's breaks as a whole


class Place(NamedTuple):
    """Where a line starts: an atom, or the `rest` of it if it was divided."""

    number: int
    rest: Atom | None = None


@dataclass(slots=True)
class LineSpan:
    """The atoms of one line, and the room that they have."""

    first: int
    atoms: list[Atom]
    glue: list[Glue]
    printed: int  # how many atoms come before the spaces at its end
    pad: float  # at its head: ruby that overhangs, or the space of a bracket
    width: float  # natural, with the pad, without a hanging mark
    room: float
    next: Place
    last: bool
    broke: Bond = Bond.FREE
    detour: int = 0  # the atom that it was made to end before, if not at its natural break

    @property
    def shrink(self) -> float:
        return sum([glue.shrink for glue in self.glue[: self.printed]])


Room = Callable[[int], tuple[float, float]]
"""For each line by its number in the field: its measure, and that of a turnover in its place.

No natural break may depend on a later line's measure, or a figure met later would move it."""


class Breaker:
    def __init__(self, atom_list: AtomList, rules: Rules, bracket: float = 0.0) -> None:
        """`bracket` is the space, in em, before an opening bracket that comes first."""
        self.atom_list, self._atoms, self._rules = atom_list, atom_list.atoms, rules
        self.glue = atom_list.glue(rules)
        self._bracket = bracket, rules.bracket[1]

    @cached_property
    def ties(self) -> list[Bond]:
        return self.atom_list.ties(self._rules)

    def lines(self, room: Room, detours: Sequence[int] = ()) -> list[LineSpan]:
        """Each line as it comes, except that the first ones end where `detours` say."""
        spans: list[LineSpan] = []
        place = Place(0)
        while place.number < len(self._atoms):
            number = len(spans)
            if number < len(detours) and detours[number]:
                spans.append(self._detour(place, detours[number], room(number)[0]))
            else:
                spans.append(self.options(place, *room(number))[0]())
            place = spans[-1].next
        return spans

    def slack(self, span: LineSpan) -> float:
        """What is left of the room. The space after a final mark stays if it fits whole."""
        slack = span.room - span.width
        if not span.printed:
            return slack
        final = span.atoms[span.printed - 1]
        after = self._rules.line_end.get(final.tail, 0) * final.size
        return slack - after if slack >= after - EPSILON else slack

    def options(self, place: Place, room: float, next_room: float) -> list[Callable[[], LineSpan]]:
        """The natural break, then the earlier ones that could be taken instead."""
        over, width = self._fill(place, room)
        count = len(self._atoms)
        if over == count:
            return [lambda: self._span(place, count, room)]
        earlier = (n for n in range(over, place.number, -1) if not self.ties[n])
        legal = list(islice(earlier, _ALTERNATIVES + 1))
        natural = self._natural(place, over, width, legal[:1], room, next_room)
        others = [n for n in legal if n != natural.next.number or natural.next.rest]
        return [lambda: natural] + [
            partial(self._detour, place, end, room) for end in others[:_ALTERNATIVES]
        ]

    def _detour(self, place: Place, end: int, room: float) -> LineSpan:
        span = self._span(place, end, room)
        span.detour = end
        return span

    def _fill(self, place: Place, room: float) -> tuple[int, float]:
        """The first atom that does not fit unshrunk, and the width of those before it."""
        atoms, glue = self._atoms, self.glue
        atom = place.rest or atoms[place.number]
        width, limit = self.pad(place, atom), room + EPSILON
        for number in range(place.number, len(atoms)):
            step = atom.width
            if number > place.number:
                atom = atoms[number]
                step = glue[number].natural + atom.width
            if width + step + atom.overhang[1] > limit and not atom.blank:
                return number, width
            width += step
        return len(atoms), width

    def _natural(
        self, place: Place, over: int, width: float, legal: list[int], room: float, next_room: float
    ) -> LineSpan:
        out = self._span(place, legal[0], room) if legal else None
        if out and legal[0] == over and self.slack(out) <= EPSILON:
            return out
        if pushed := self._push_in(place, over, room):
            return pushed
        loose = not out or looseness(out.glue[: out.printed], self.slack(out)) > 1
        gap = self.glue[over].natural if over > place.number else 0
        left = room - width - gap
        if divided := self._divided(place, over, left, room, Need.LOOSE if loose else Need.FILL):
            return divided
        if out and not (loose and self._longer_than(legal[0], next_room)):
            return out
        return self._forced(place, over, left, room, out)

    def _push_in(self, place: Place, over: int, room: float) -> LineSpan | None:
        """Take in up to the next legal break, by hanging a mark or by shrinking."""
        end = over + 1
        while end < len(self._atoms) and self.ties[end]:
            end += 1
            if end - over > 40:
                return None
        span = self._span(place, end, room)
        final = span.atoms[span.printed - 1] if span.printed else None
        shrink = span.shrink
        if final and final.tail in self._rules.hanging and span.printed > 1:
            inside = span.width - final.width
            fits_inside = span.width - shrink <= room + EPSILON
            if inside - shrink <= room + EPSILON and (inside >= room - EPSILON or not fits_inside):
                span.width = inside
                return span
        return span if span.width - shrink <= room + EPSILON else None

    def _longer_than(self, start: int, room: float) -> bool:
        """Whether the unbreakable stretch at `start` must be broken wherever it goes."""
        over, _ = self._fill(Place(start), room)
        if over == len(self._atoms) or not all(self.ties[start + 1 : over + 1]):
            return False
        return self._push_in(Place(start), over, room) is None

    def _forced(
        self, place: Place, over: int, left: float, room: float, out: LineSpan | None
    ) -> LineSpan:
        """Break a no-split span rather than a word, and a word rather than kinsoku."""
        start = out.next.number if out else place.number
        candidates = range(over, start, -1)
        for bond in (Bond.SPAN, Bond.WORD, Bond.KINSOKU):
            span = None
            if bond is Bond.WORD:
                span = self._divided(place, over, left, room, Need.FORCED)
                if not span and over > start:  # the word fits, but not with the mark after it
                    span = self._divided_before(place, over, room)
            if bond is Bond.KINSOKU and out:
                return out
            end = next((n for n in candidates if self.ties[n] <= bond), None)
            if span := span or (self._span(place, end, room) if end else None):
                unsplit, after = self.atom_list.unsplit, span.next
                in_span = after.number in unsplit and (after.rest or after.number - 1 in unsplit)
                span.broke = Bond.SPAN if in_span else bond
                return span
        span = self._span(place, over + 1, room)
        span.broke = Bond.KINSOKU
        return span

    def _divided_before(self, place: Place, over: int, room: float) -> LineSpan | None:
        if self.ties[over] is not Bond.KINSOKU:
            return None
        for number in range(over - 1, max(place.number, over - 4) - 1, -1):
            atom = (place.rest if number == place.number else None) or self._atoms[number]
            if atom.divide:
                return self._divided(place, number, atom.width - 10 * EPSILON, room, Need.FORCED)
        return None

    def _divided(
        self, place: Place, over: int, left: float, room: float, need: Need
    ) -> LineSpan | None:
        atom = (place.rest if over == place.number else None) or self._atoms[over]
        if not atom.divide or (over in self.atom_list.unsplit and need is not Need.FORCED):
            return None
        halves = atom.divide(left, need)
        return self._span(place, over + 1, room, halves) if halves else None

    def pad(self, place: Place, atom: Atom) -> float:
        if atom.head == "opening":
            return self._bracket[place.number > 0] * atom.size
        return atom.overhang[0]

    def _span(self, place: Place, end: int, room: float, halves: Halves | None = None) -> LineSpan:
        atoms = self._atoms[place.number : end]
        glue = [SOLID, *self.glue[place.number + 1 : end]]
        atoms[0] = place.rest or atoms[0]
        following = Place(end)
        if halves:
            atoms[-1], rest = halves
            following = Place(end - 1, rest) if rest else following
        printed = len(atoms)
        while printed and atoms[printed - 1].blank:
            printed -= 1
        pad = self.pad(place, atoms[0])
        width = pad + sum(
            [a.width + g.natural for a, g in zip(atoms[:printed], glue, strict=False)]
        )
        width += atoms[printed - 1].overhang[1] if printed else 0
        last = following.number == len(self._atoms)
        return LineSpan(place.number, atoms, glue, printed, pad, width, room, following, last)
