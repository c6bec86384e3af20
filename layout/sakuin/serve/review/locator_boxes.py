"""Where each of a line's locators stands, so that a click on one can open that page of the book."""

from __future__ import annotations

import re
from collections.abc import Iterator
from contextlib import suppress
from functools import lru_cache
from typing import NamedTuple

from sakuin.locators import Unreadable, parse
from sakuin.model.index import Entry
from sakuin.model.lines import Line, Run
from sakuin.model.pages import Box, PlacedLine
from sakuin.model.rich import plain
from sakuin.style.keys.locators import Locators
from sakuin.typeface.face import Face

_face = lru_cache(maxsize=16)(Face)


class LocatorBox(NamedTuple):
    text: str  # its first folio: 12, for 12–15
    box: Box


class _Character(NamedTuple):
    text: str
    start: float
    end: float


def locator_boxes(placed: PlacedLine, entry: Entry, style: Locators) -> list[LocatorBox]:
    """They are sought from the end of the line, since the heading may have numbers in it too."""
    characters = list(_characters(placed.line)) if entry.locators else []
    text, half, boxes = "".join(each.text for each in characters), placed.line.size / 2, []
    divider = re.escape(style.separator.strip()) or r"\s"
    for printed in reversed(re.split(rf"{divider}|\s", plain(entry.locators))):
        found = [*re.finditer(rf"(?<!\d){re.escape(printed)}(?!\d)", text)] if printed else []
        with suppress(Unreadable):
            for locator in parse(printed, style)[:1] if found else ():
                start, end = found[-1].span()
                box = placed.area(characters[start].start, characters[end - 1].end, -half, half)
                boxes.append(LocatorBox(str(locator.first), box))
                text = text[:start]
    return boxes[::-1]


def _characters(line: Line) -> Iterator[_Character]:
    for at, run in sorted(line.runs, key=lambda placed: placed[0]):
        if run.sized.pose == "across":  # it is placed by its centre
            half = run.sized.size / 2
            yield from (_Character(each, at - half, at + half) for each in run.text)
        else:
            edges = list(_edges(at, run))
            is_one_to_one = len(run.text) == len(run.glyphs)
            for n, each in enumerate(run.text):
                first, last = (n, n + 1) if is_one_to_one else (0, len(run.glyphs))
                yield _Character(each, edges[first], edges[last])


def _edges(at: float, run: Run) -> Iterator[float]:
    """Where each glyph starts, and where the last ends."""
    sized, gaps = run.sized, dict(run.gaps)
    face, is_upright = _face(sized.font.face), sized.pose == "upright"
    scale = sized.size * (sized.tall if is_upright else sized.wide)
    for n, glyph in enumerate(run.glyphs):
        at += gaps.get(n, 0)
        yield at
        at += face.advance(ord(glyph), is_upright) * scale + run.track
    yield at
