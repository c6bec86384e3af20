"""Choosing the breaks of a paragraph of prose as a whole, so that its lines are evenly set."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple, TypeAlias

from sakuin.compose.breaking.breaker import Breaker, LineSpan, Place, Room
from sakuin.compose.inline.atoms import EPSILON
from sakuin.compose.inline.justify import looseness

# The search follows this many partial solutions, over at most so many of the last lines.
_BEAM, _MOST_LINES = 4, 200
_DETOUR_COST, _LOOSE_COST, _WIDOW_COST = 0.05, 4.0, 3.0
_NOT_A_CHARACTER = {"closing", "full_stop", "comma", "dividing"}

_Trail: TypeAlias = "tuple[int, _Trail] | None"  # a line's detour, and those of the lines before


class _Path(NamedTuple):
    cost: float
    place: Place
    trail: _Trail


def even_lines(
    breaker: Breaker, room: Room, settled: Sequence[int], *, widows: bool
) -> list[LineSpan]:
    """Each line as it comes, unless other breaks avoid a loose line or a one-character last line.

    The first lines are `settled`: they are on the page already.
    """
    spans = breaker.lines(room, settled)
    settled = [span.detour for span in spans[: max(len(settled), len(spans) - _MOST_LINES)]]
    free = spans[len(settled) :]
    if len(free) < 2 or any(span.broke for span in free):
        return spans
    costs = [_cost(breaker, span, widows) for span in free]
    if max(costs) < _WIDOW_COST:
        return spans
    start = spans[len(settled) - 1].next if settled else Place(0)
    detours = _search(breaker, room, len(settled), _Path(0.0, start, None), widows, sum(costs))
    return breaker.lines(room, [*settled, *detours]) if any(detours) else spans


def _search(
    breaker: Breaker, room: Room, number: int, start: _Path, widows: bool, best: float
) -> list[int]:
    """The detours, from line `number` on, of the cheapest way found that costs under `best`."""
    paths = [start]
    chosen: _Trail = None
    while paths:
        reached: dict[tuple[int, int], _Path] = {}
        for path in paths:
            options = breaker.options(path.place, *room(number))
            for rank, span in enumerate(option() for option in options):
                cost = path.cost + _cost(breaker, span, widows) + rank * _DETOUR_COST
                where = (span.next.number, len(span.next.rest.text) if span.next.rest else 0)
                if span.broke or cost >= best - EPSILON:
                    continue
                if span.last:
                    best, chosen = cost, (span.detour, path.trail)
                elif where not in reached or cost < reached[where].cost:
                    reached[where] = _Path(cost, span.next, (span.detour, path.trail))
        paths = sorted(reached.values(), key=lambda path: path.cost)[:_BEAM]
        number += 1
    detours = []
    while chosen:
        detour, chosen = chosen
        detours.append(detour)
    return detours[::-1]


def _cost(breaker: Breaker, span: LineSpan, widows: bool) -> float:
    if span.last:
        counted = [a for a in span.atoms[: span.printed] if a.head not in _NOT_A_CHARACTER]
        alone = len(counted) <= 1 and sum(len(atom.text) for atom in counted) <= 1
        return _WIDOW_COST if widows and alone and span.first else 0.0
    ratio = looseness(span.glue[: span.printed], breaker.slack(span))
    return ratio * ratio + (_LOOSE_COST if ratio > 1 else 0)
