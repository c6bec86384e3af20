"""Dividing a Latin word between two lines."""

from __future__ import annotations

import re
from bisect import bisect_right
from collections.abc import Callable
from dataclasses import replace
from functools import cache, partial
from itertools import accumulate
from typing import Any

from sakuin.compose.inline.atoms import EPSILON, Atom, Need
from sakuin.compose.inline.latin import LETTERS, clusters
from sakuin.model.diagnostics import SakuinError, unknown_name
from sakuin.model.patterns import regex
from sakuin.style.keys.lines import Spacing

ShapeWord = Callable[[str], Atom]

_STEM = regex(f"[{LETTERS}]{{5,}}")
_LONGEST_LOOK = 400  # clusters of one word that could share a line


def divide_word(
    shape: ShapeWord, spacing: Spacing, word: str, room: float, need: Need
) -> tuple[Atom, Atom] | None:
    """At a hyphen or between syllables where the style allows; when forced, anywhere."""
    if need is Need.FILL or (need is Need.LOOSE and not spacing.hyphenate):
        return None
    near = word[:_LONGEST_LOOK]
    points = {m.end(): "" for m in re.finditer(r"(?<=[^\W\d])[-/—](?=[^\W\d])", near)}
    for stem in _STEM.finditer(near):
        positions = _hyphenator(spacing.language).positions(stem[0])
        points |= {stem.start() + position: "-" for position in positions}
    for point in sorted(points, reverse=True):
        head = shape(word[:point] + points[point])
        if head.width <= room + EPSILON:
            return replace(head, text=word[:point], divide=None), _rest(
                shape, spacing, word[point:]
            )
    if need is not Need.FORCED:
        return None
    ends = list(accumulate(map(len, clusters(near))))[:-1]
    fitting = bisect_right(ends, room + EPSILON, key=lambda end: shape(word[:end]).width)
    if not fitting:
        return None
    return shape(word[: ends[fitting - 1]]), _rest(shape, spacing, word[ends[fitting - 1] :])


def _rest(shape: ShapeWord, spacing: Spacing, word: str) -> Atom:
    """The rest of a divided word. One longer than any line is divided again, so is not shaped."""
    if len(word) <= _LONGEST_LOOK:
        return shape(word)
    start = shape(word[:_LONGEST_LOOK])
    return replace(start, text=word, width=1e9, divide=partial(divide_word, shape, spacing, word))


@cache
def _hyphenator(language: str) -> Any:
    import pyphen

    if not pyphen.language_fallback(language):
        raise SakuinError(unknown_name(language, "hyphenation languages", sorted(pyphen.LANGUAGES)))
    return pyphen.Pyphen(lang=language, left=2, right=3)
