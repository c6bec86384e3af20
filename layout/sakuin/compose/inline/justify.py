"""Fitting a line to its measure (JLReq 3.8.3, 3.8.4)."""

from __future__ import annotations

from collections.abc import Sequence

from sakuin.compose.inline.atoms import EPSILON
from sakuin.compose.inline.rules import LAST_RESORT, Glue


def adjust(glue: Sequence[Glue], slack: float) -> list[float]:
    """The gaps that take up `slack`, which is negative where the line must shrink."""
    gaps = [each.natural for each in glue]
    if abs(slack) <= EPSILON:
        return gaps
    sign = 1 if slack > 0 else -1
    give = [(g.stretch_step, g.stretch) if slack > 0 else (g.shrink_step, g.shrink) for g in glue]
    left = abs(slack)
    for step in sorted({step for step, amount in give if amount}):
        capacity = sum(amount for each, amount in give if each == step)
        share = min(1, left / capacity)
        for number, (each, amount) in enumerate(give):
            if each == step:
                gaps[number] += sign * share * amount
        left -= share * capacity
        if left <= EPSILON:
            return gaps
    openings = [n for n, (step, _) in enumerate(give) if 0 < step <= LAST_RESORT and slack > 0]
    for number in openings:
        gaps[number] += left / len(openings)
    return gaps


def looseness(glue: Sequence[Glue], slack: float) -> float:
    """The share of its allowed stretch that a line uses. Over 1 it is loose."""
    if slack <= EPSILON:
        return 0.0
    capacity = sum(each.stretch for each in glue)
    return min(slack / capacity, 10.0) if capacity else 10.0
