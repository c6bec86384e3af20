"""Japanese trim marks (トンボ): double at the corners, crosses at the middle of each side."""

from __future__ import annotations

from collections.abc import Iterator
from functools import lru_cache

from sakuin.compose.forms import RULE
from sakuin.model.lengths import MM
from sakuin.model.pages import Box, Page, Rule

_ARM = 10 * MM
_BEYOND = 2 * MM


def add_trim_marks(page: Page, bleed: float) -> None:
    """Nothing is drawn inside the bleed."""
    page.bleed, page.margin = bleed, bleed + _ARM + _BEYOND
    page.marks += _marks(page.width, page.height, bleed)


@lru_cache(maxsize=16)
def _marks(width: float, height: float, bleed: float) -> tuple[Rule, ...]:
    return (
        *(Rule(Box(x1, y1, x2, y2)) for x1, y1, x2, y2 in _across(width, height, bleed)),
        *(Rule(Box(x1, y1, x2, y2)) for y1, x1, y2, x2 in _across(height, width, bleed)),
    )


def _across(width: float, height: float, bleed: float) -> Iterator[tuple[float, ...]]:
    """The marks that run parallel to `width`."""
    far, half = bleed + _ARM, RULE / 2
    for edge, out in ((0.0, -1), (height, 1)):
        outer = edge + out * (bleed + half)
        for start, end in ((-far, -bleed), (width + bleed, width + far)):
            yield start, edge - half, end, edge + half
        for start, end in ((-far, 0), (width, width + far), (width / 2 - _ARM, width / 2 + _ARM)):
            yield start, outer - half, end, outer + half
    for start, end in ((-far, -bleed), (width + bleed, width + far)):
        yield start, height / 2 - half, end, height / 2 + half
