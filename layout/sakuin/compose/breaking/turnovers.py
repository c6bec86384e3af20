"""Choosing where an entry turns over: the cheapest of all ways, by tables/breaks.yaml."""

from __future__ import annotations

from collections.abc import Iterator
from heapq import heappop, heappush
from itertools import accumulate
from math import ceil, inf
from typing import NamedTuple

from sakuin.compose.breaking.breaker import Breaker, Place
from sakuin.compose.breaking.costs import PlaceCosts
from sakuin.compose.breaking.words import Words
from sakuin.compose.inline.atoms import EPSILON
from sakuin.style.folders import table


class Reserve(NamedTuple):
    """The room that an entry's locators and references want on the last line of its heading."""

    whole: float = 0.0
    first: float = 0.0  # for the first of them, if the others go below
    is_led: bool = False  # by a leader, which should not have a line to itself

    def taken(self, spare: float) -> float:
        """How much of `spare` they take."""
        if self.whole <= spare + EPSILON:
            return self.whole
        return self.first if self.first <= spare + EPSILON else 0.0


NO_RESERVE = Reserve()


class _Way(NamedTuple):
    """Lines set so far. Ways are tried in the order of these fields."""

    least: float  # its cost, with the least that the rest can cost
    left: int  # atoms still to set; of equal ways, the fullest comes first
    cost: float
    start: int  # of its last line
    is_exact: bool


class Turnovers:
    """An A* search over the places where a line may start."""

    def __init__(self, breaker: Breaker, reserve: Reserve, words: Words) -> None:
        self._breaker, self._reserve = breaker, reserve
        self._atoms, glue = breaker.atom_list.atoms, breaker.glue
        self._places = PlaceCosts(breaker.atom_list, breaker.ties, words)
        self._prices: dict[str, float] = table("breaks")["lines"]
        steps = [g.natural + atom.width for g, atom in zip(glue, self._atoms, strict=True)]
        self._ends = [0.0, *accumulate(steps)]
        self._shrinks = [0.0, *accumulate([each.shrink for each in glue])]

    def ends(self, first: int, room: float, turnover: float) -> list[int]:
        """Where each line ends, from the atom `first`; none if a word or span must be broken."""
        count, places = len(self._atoms), self._places
        ways = [_Way(0.0, count - first, 0.0, -1, True)]
        starts: dict[int, int] = {}  # of the line that ends at each place, by the cheapest way
        while ways and count not in starts:
            least, left, cost, start, is_exact = heappop(ways)
            end = count - left
            if end in starts:
                continue
            if not is_exact and (more := places.exact(end) - places.at_best[end]):
                heappush(ways, _Way(least + more, left, cost + more, start, True))
                continue
            starts[end] = start
            for stop, price in self._lines_from(end, turnover if end > first else room):
                if stop not in starts:
                    least = cost + price + self._least_from(stop, turnover)
                    heappush(ways, _Way(least, count - stop, cost + price, end, stop == count))
        ends = [count] if count in starts else []
        while ends and starts[ends[-1]] > first:
            ends.append(starts[ends[-1]])
        return ends[::-1]

    def _least_from(self, start: int, room: float) -> float:
        if start == len(self._atoms):
            return 0.0
        width = self._ends[-1] - self._ends[start + 1] - self._shrinks[-1] + self._shrinks[start]
        return self._prices["line"] * max(ceil(width / room - 0.2), 1) if room > 0 else 0.0

    def _lines_from(self, start: int, room: float) -> Iterator[tuple[int, float]]:
        """Each place where a line from `start` may end, with what that line costs."""
        atoms, ends, shrinks, prices = self._atoms, self._ends, self._shrinks, self._prices
        at_best, count = self._places.at_best, len(atoms)
        if start == count:
            return
        origin = (
            ends[start + 1] - atoms[start].width - self._breaker.pad(Place(start), atoms[start])
        )
        spare, shrink = room, 0.0
        for stop in range(start + 1, count + 1):
            if not (atom := atoms[stop - 1]).blank:
                spare = room - ends[stop] + origin - atom.overhang[1]
                shrink = shrinks[stop] - shrinks[start + 1]
                if spare + shrink < -EPSILON:
                    return
            if stop == count:
                yield stop, prices["line"] + self._last_line(start, spare, shrink)
            elif (cost := at_best[stop]) < inf:
                if spare < -EPSILON:
                    cost += prices["pushed_in"] * -spare / (shrink + EPSILON)
                elif room > 0:
                    short = prices["short_line"] * (spare / room) ** 4
                    cost += short / 2 if self._places.is_join(stop) else short
                yield stop, prices["line"] + cost

    def _last_line(self, start: int, spare: float, shrink: float) -> float:
        reserve, prices = self._reserve, self._prices
        taken = reserve.taken(spare + shrink)
        cost = prices["pushed_in"] * max(taken - spare, 0) / (shrink + EPSILON)
        if taken < reserve.whole:
            cost += prices["line"] + (prices["leader_alone"] if reserve.is_led and not taken else 0)
        if start and (letters := self._places.letters_from(start, 3)) < 3:
            cost += prices["two_characters" if letters == 2 else "one_character"]
        return cost
