"""Choosing where an entry turns over: the cheapest of all ways, by tables/breaks.yaml."""

from __future__ import annotations

from bisect import bisect_right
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

    def __init__(self, breaker: Breaker, start: Place, reserve: Reserve, words: Words) -> None:
        self._breaker, self._reserve = breaker, reserve
        self._first, self._atoms, glue = start.number, [*breaker.atom_list.atoms], breaker.glue
        self._atoms[start.number] = start.rest or self._atoms[start.number]
        self._places = PlaceCosts(breaker.atom_list, breaker.ties, words)
        self._prices: dict[str, float] = table("breaks")["lines"]
        steps = [g.natural + atom.width for g, atom in zip(glue, self._atoms, strict=True)]
        self._ends = [0.0, *accumulate(steps)]  # of each atom, if all were on one line
        shrunk = [step - each.shrink for step, each in zip(steps, glue, strict=True)]
        self._tight = [0.0, *accumulate(shrunk)]  # the same, pushed in as far as they can be

    def ends(self, room: float, turnover: float) -> list[int]:
        """Where each line ends; none if a word or span must be broken.

        The few places that punctuation shows are tried first, and mostly nothing can beat them.
        """
        cost, ends = self._search(self._places.shown, room, turnover, inf)
        floor = self._least_from(self._first, max(room, turnover)) + self._places.least_hidden
        if cost <= floor:
            return ends
        return self._search(self._places.all(), room, turnover, cost)[1] or ends

    def _search(
        self, places: dict[int, float], room: float, turnover: float, bound: float
    ) -> tuple[float, list[int]]:
        """The cheapest way that costs less than `bound`, and its cost."""
        first, count, stops = self._first, len(self._atoms), [*places, len(self._atoms)]
        line = self._prices["line"]
        ways = [_Way(0.0, count - first, 0.0, -1, True)]
        starts: dict[int, int] = {}  # of the line that ends at each place, by the cheapest way
        while ways:
            least, left, cost, start, is_exact = heappop(ways)
            end = count - left
            if end in starts or least >= bound:
                continue
            if not is_exact and (more := self._places.exact(end) - places[end]):
                heappush(ways, _Way(least + more, left, cost + more, start, True))
                continue
            starts[end] = start
            if not left:
                return cost, _traced(starts, count)
            for stop, price in self._lines(end, turnover if end > first else room, stops, places):
                if stop in starts or cost + price + line * (stop < count) >= bound:
                    continue
                if (least := cost + price + self._least_from(stop, turnover)) < bound:
                    heappush(ways, _Way(least, count - stop, cost + price, end, stop == count))
        return inf, []

    def _least_from(self, start: int, room: float) -> float:
        """What the lines from `start` on must cost at least."""
        if start == len(self._atoms) or room <= 0:
            return 0.0
        width = self._tight[-1] - self._tight[start + 1] + self._atoms[start].width - room
        room += 2 * self._atoms[start].size  # a break swallows the space at it
        alone = ceil(max(width, 0) / room - EPSILON)
        shared = ceil(min(max(width + self._reserve.whole, 0) / room, alone + 1) - EPSILON)
        return self._prices["line"] * (1 + shared)

    def _lines(
        self, start: int, room: float, stops: list[int], places: dict[int, float]
    ) -> Iterator[tuple[int, float]]:
        """Each of `stops` where a line from `start` can end, with what that line costs."""
        atoms, ends, tight, prices = self._atoms, self._ends, self._tight, self._prices
        head = atoms[start].width + self._breaker.pad(Place(start), atoms[start])
        for number in range(bisect_right(stops, start), len(stops)):
            printed = stop = stops[number]
            while printed > start + 1 and atoms[printed - 1].blank:
                printed -= 1
            left = room - head - atoms[printed - 1].overhang[1]
            spare = left - ends[printed] + ends[start + 1]
            shrink = left - tight[printed] + tight[start + 1] - spare
            if spare + shrink < -EPSILON:
                return
            if stop == len(atoms):
                cost = self._last_line(start, spare, shrink)
            elif spare < EPSILON:
                cost = places[stop] + prices["pushed_in"] * -spare / (shrink + EPSILON)
            else:
                empty = spare / room
                short = prices["short_line"] * empty + prices["very_short_line"] * empty**4
                if places[stop] < prices["join"]:
                    short *= prices["short_at_join"]
                elif not start:
                    short *= prices["short_first_line"]
                cost = places[stop] + short
            yield stop, prices["line"] + cost

    def _last_line(self, start: int, spare: float, shrink: float) -> float:
        reserve, prices = self._reserve, self._prices
        taken = reserve.taken(spare + shrink)
        cost = prices["pushed_in"] * max(taken - spare, 0) / (shrink + EPSILON)
        if taken < reserve.whole:
            cost += prices["line"] + (prices["leader_alone"] if reserve.is_led and not taken else 0)
        if start and (letters := self._places.letters_from(start)) <= 4:
            cost += prices["one_character"] * (letters <= 1)
            cost += prices["two_characters"] * (letters == 2)
            cost += prices["stub"] * (not reserve.whole)
        return cost


def _traced(starts: dict[int, int], end: int) -> list[int]:
    """The ends of all the lines that lead to `end`."""
    ends = []
    while starts[end] >= 0:
        ends.append(end)
        end = starts[end]
    return ends[::-1]
