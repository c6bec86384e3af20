"""Page numbers for the shortcut in quick.py. They recur, so each is set only once."""

from __future__ import annotations

import re
from collections.abc import Sequence
from math import inf
from typing import NamedTuple

from sakuin.compose.inline.atoms import EPSILON, Atom
from sakuin.compose.inline.composites import row
from sakuin.compose.inline.plain_text import text_atoms
from sakuin.compose.inline.runs import weld
from sakuin.compose.inline.shaper import Shaper
from sakuin.model.lines import PlacedRun, Run
from sakuin.model.memo import Memo

COMMA = ", "
_FIGURES = "0123456789, –-./"
_PAGES = re.compile(r"[0-9]+(?:[-–.][0-9]+)?")


class Item(NamedTuple):
    """A locator with the comma after it, as it is set inside a line and at the end of one."""

    text: str
    width: float
    parts: Sequence[PlacedRun]
    last_width: float
    last_parts: Sequence[PlacedRun]


class PageNumbers:
    def __init__(self, shaper: Shaper) -> None:
        self._shaper, self._context = shaper, shaper.context
        self._items = Memo(self._item)
        self._runs: dict[tuple[object, ...], PlacedRun] = {}
        turned = not shaper.text_format.vertical or shaper.context.numbers(True) == "turned"
        figures = {c: shaper.word(c) for c in _FIGURES} if turned else {}
        self._cut = figures["0"].sized if figures else None
        figures = {c: a for c, a in figures.items() if a.sized is self._cut and not a.flaws}
        self._glyphs = {ord(c): atom.glyphs for c, atom in figures.items()}
        self._widths = Memo[str, float](lambda c: figures[c].width if c in figures else inf)

    def as_one_run(self, locators: str) -> tuple[float, Run] | None:
        """With its width, where all the figures follow the line in one cut."""
        if self._cut and locators[0].isdigit() and locators[-1] != " ":
            width = sum(map(self._widths.__getitem__, locators))
            if width < inf:
                return width, Run(self._cut, locators, locators.translate(self._glyphs))
        return None

    def items(self, locators: str) -> list[Item] | None:
        """None unless all are page numbers or ranges."""
        texts = locators.replace(COMMA, COMMA + "\0").split("\0")
        items = list(filter(None, map(self._items.__getitem__, texts)))
        return items if len(items) == len(texts) else None

    def _item(self, text: str) -> Item | None:
        number, context = text.removesuffix(COMMA), self._context
        if not _PAGES.fullmatch(number) or ("." in number and not self._cut):
            return None
        if self._widths[" "] < inf and (solid := self.as_one_run(text.rstrip())):
            return self._solid_item(text, *solid)
        atom_list = text_atoms(self._shaper, text)
        inner = last = row(atom_list, context, context.hanmen.vertical)
        if atom_list.atoms[-1].blank:
            last = weld(atom_list.atoms[:-1])
        if inner.flaws:
            return None
        parts = self._parts(inner)
        return Item(
            text, inner.width, parts, last.width, parts if last is inner else self._parts(last)
        )

    def _parts(self, atom: Atom) -> tuple[PlacedRun, ...]:
        """Equal runs are one object, so that all the page numbers of a book stay in the cache."""
        runs = self._runs
        return tuple(
            runs.setdefault((at, run.sized, run.text, run.glyphs, run.gaps), (at, run))
            for at, run in atom.parts
        )

    def _solid_item(self, text: str, width: float, last: Run) -> Item:
        space = self._widths[" "] if text != last.text else 0
        inner = Run(last.sized, text, text.translate(self._glyphs))
        return Item(text, width + space, ((0, inner),), width, ((0, last),))


def fitting(items: list[Item], start: int, room: float) -> tuple[int, float]:
    """Where a line of locators stops, and its width."""
    before = width = 0.0
    for stop in range(start, len(items)):
        item = items[stop]
        if before + item.last_width > room + EPSILON:
            return stop, width
        width = before + item.last_width
        before += item.width
    return len(items), width


def placed(items: list[Item], at: float) -> list[PlacedRun]:
    runs = []
    for _, width, parts, _, _ in items[:-1]:
        for offset, run in parts:
            runs.append((at + offset, run))
        at += width
    for offset, run in items[-1].last_parts:
        runs.append((at + offset, run))
    return runs
