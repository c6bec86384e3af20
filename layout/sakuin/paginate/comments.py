"""Findings as the comments of a proof."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from sakuin.model.diagnostics import Diagnostic
from sakuin.model.index import Entry
from sakuin.model.pages import Box, Comment, Page, PlacedLine
from sakuin.paginate.book import Leaf
from sakuin.paginate.findings import Findings

_ICON = 24  # points; some viewers draw it this large whatever they are told

_Mooring = tuple[bool, float, float, float]
"""Where a comment is tied: its line's direction, x and y, and its size."""


class _Waiting(NamedTuple):
    """What is kept of a page until the checks are done. Its lines would take far more memory."""

    comments: list[Comment]
    size: tuple[float, float]
    entries: list[Entry]
    moorings: list[_Mooring]
    said: int


def commented(leaves: Iterable[Leaf], findings: Findings) -> Iterator[Page]:
    """Pages do not wait for the checks, so their comments may come as late as the last page."""
    waiting: list[_Waiting] = []
    for leaf in leaves:
        is_busy, said = findings.is_busy(), findings.said
        if leaf.part.composer.shop.style.proof.comments and (
            is_busy or waiting or findings.refresh(said)
        ):
            waiting.append(_kept(leaf.page, said))
        if not is_busy:
            _settle(waiting, findings)
        yield leaf.page
    _settle(waiting, findings)


def _kept(page: Page, said: int) -> _Waiting:
    lines = [placed for placed in page.lines if placed.line.role == "entry"]
    entries = [placed.line.entry for placed in lines]
    moorings = [(placed.vertical, placed.x, placed.y, placed.line.size) for placed in lines]
    return _Waiting(page.comments, (page.width, page.height), entries, moorings, said)


def _settle(waiting: list[_Waiting], findings: Findings) -> None:
    for comments, size, entries, moorings, said in waiting:
        if findings.refresh(said):
            for number, found in findings.take_all(entries):
                comments.append(_comment(size, moorings[number], found))
    waiting.clear()


def comment(page: Page, placed: PlacedLine, found: list[Diagnostic]) -> Comment:
    mooring = placed.vertical, placed.x, placed.y, placed.line.size
    return _comment((page.width, page.height), mooring, found)


def _comment(paper: tuple[float, float], mooring: _Mooring, found: list[Diagnostic]) -> Comment:
    texts = [f"[{each.code}] {each.wording('ja')[0]}\n{each.message}" for each in found[:20]]
    return Comment(_icon(paper, mooring), "\n\n".join(texts))


def _icon(paper: tuple[float, float], mooring: _Mooring) -> Box:
    """Level with the line, in the nearer margin."""
    (width, height), (vertical, x, y, size) = paper, mooring
    if vertical:
        left, top = x - size / 2, 0 if y < height / 3 else height - _ICON
    else:
        left, top = 0 if x < width / 3 else width - _ICON, y - size / 2
    return left, top, left + _ICON, top + _ICON
