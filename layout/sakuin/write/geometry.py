"""Where glyphs and images go on the page: the arithmetic that every drawing format shares."""

from __future__ import annotations

from typing import NamedTuple

from sakuin.model.lines import ASCENT, SizedFont
from sakuin.model.pages import Box

_BASELINE = ASCENT - 0.5  # below the centre of the em box


class GlyphTransform(NamedTuple):
    """How a sized font is drawn in a line.

    A run's origin is (`dx`, `dy`) from its position on the line's centre, y running down the page.
    That is the start of the baseline, or for an upright run the top centre of its first glyph.
    """

    dx: float
    dy: float
    turned: bool
    scale: float  # points per em, in the direction that the glyphs advance


def glyph_transform(sized: SizedFont, vertical: bool) -> GlyphTransform:
    drop = _BASELINE * sized.size * sized.tall
    if sized.pose == "upright":
        return GlyphTransform(sized.shift, 0, False, sized.size * sized.tall)
    if sized.pose == "across":
        return GlyphTransform(sized.shift, drop, False, sized.size * sized.wide)
    if vertical:
        return GlyphTransform(sized.shift - drop, 0, True, sized.size * sized.wide)
    return GlyphTransform(0, drop - sized.shift, False, sized.size * sized.wide)


def fitted(box: Box, width: int, height: int) -> Box:
    """The largest place for an image of these proportions, centred in `box`."""
    left, top, right, bottom = box
    scale = min((right - left) / width, (bottom - top) / height)
    x, y = (left + right - width * scale) / 2, (top + bottom - height * scale) / 2
    return Box(x, y, x + width * scale, y + height * scale)
