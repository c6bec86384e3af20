"""Text with combining marks, each placed where HarfBuzz says."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from sakuin.model.lines import PlacedRun, Run, SizedFont
from sakuin.typeface.face import Glyph


def marked_runs(
    text: str, glyphs: Sequence[Glyph], sized: SizedFont, start: float, track: float
) -> tuple[list[PlacedRun], float]:
    """A run for each glyph, since a run keeps to one baseline; and the letter spacing added."""
    along, across = (
        (sized.tall, sized.wide) if sized.pose == "upright" else (sized.wide, sized.tall)
    )
    runs: list[PlacedRun] = []
    at, bases = start, 0
    for glyph in glyphs:
        bases += not glyph.is_mark
        at += glyph.before * along * sized.size
        shifted = _shifted(sized, round(glyph.across * across * sized.size, 3))
        runs.append((at + track * (bases - 1), Run(shifted, glyph.text, chr(glyph.id))))
        at += (glyph.advance + glyph.after) * along * sized.size
    runs[0][1].word = text, len(runs)
    return runs, track * bases


def _shifted(sized: SizedFont, offset: float) -> SizedFont:
    return replace(sized, shift=sized.shift + offset) if offset else sized
