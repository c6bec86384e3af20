"""Fitting a style's grid to the room left in a frame."""

from __future__ import annotations

from dataclasses import replace

from sakuin.style.hanmen import Hanmen

SLACK = 1e-6
_SHORTEST_LINE = 10  # characters
_UNBOUNDED = 14_400  # points. Tables and KeepTogether offer more, just to measure.


def fitted(own: Hanmen, width: float, height: float, *, fixed: bool, must: bool) -> Hanmen | None:
    """None if there is no room. With `fixed`, vertical lines keep the style's length.

    With `must`, no larger frame is coming, so they are shortened if need be.
    """
    if own.vertical:
        chars, columns = _tiers(own, height, fixed or height > _UNBOUNDED, must)
        gap, depth = own.gap, width
    else:
        chars, columns = _columns(own, width)
        gap, depth = (width - columns * chars * own.cell) / max(columns - 1, 1), height
    lines = int((depth - own.size) / own.pitch + 1 + SLACK)
    if min(chars, columns, lines) < 1:
        return None
    return replace(own, chars=chars, columns=columns, gap=gap if columns > 1 else 0, lines=lines)


def _columns(own: Hanmen, length: float) -> tuple[int, int]:
    """The style's columns, or fewer where they would be too narrow."""
    for columns in range(own.columns, 0, -1):
        chars = int((length - (columns - 1) * own.gap) / columns / own.cell + SLACK)
        if chars >= min(_SHORTEST_LINE, own.chars):
            break
    return chars, columns


def _tiers(own: Hanmen, height: float, fixed: bool, must: bool) -> tuple[int, int]:
    tiers = int((min(height, _UNBOUNDED) + own.gap) / (own.measure + own.gap) + SLACK)
    if fixed and (tiers or not must):
        return own.chars, tiers
    chars, tiers = _columns(own, height)
    return chars, tiers if must or chars >= _SHORTEST_LINE else 0
