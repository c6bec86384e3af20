"""Findings as the comments of a proof."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from sakuin.model.index import Entry
from sakuin.model.pages import Box, Comment, Page, PlacedLine
from sakuin.paginate.book import Leaf
from sakuin.paginate.findings import Findings, Remark

_ICON = 24  # points; some viewers draw it this large whatever they are told

_Mooring = tuple[Entry, bool, float, float, float]
"""What a comment is tied to: an entry, and its first line's direction, x, y and size."""


class _Waiting(NamedTuple):
    """What is kept of a page until the checks are done. Its lines would take far more memory."""

    comments: list[Comment]
    paper: tuple[float, float]
    moorings: list[_Mooring]
    said: int


def commented(leaves: Iterable[Leaf], findings: Findings) -> Iterator[Page]:
    """Pages do not wait for the checks, so their comments may come as late as the last page."""
    waiting: list[_Waiting] = []
    for leaf in leaves:
        page = leaf.page
        if leaf.part.composer.context.style.proof.comments:
            paper = page.width, page.height
            waiting.append(_Waiting(page.comments, paper, _moorings(page.lines), findings.said))
        if not findings.is_busy():
            _settle(waiting, findings)
        yield page
    _settle(waiting, findings)


def _settle(waiting: list[_Waiting], findings: Findings) -> None:
    for comments, paper, moorings, said in waiting:
        if findings.refresh(said):
            for place, found in findings.take_all([mooring[0] for mooring in moorings]):
                comments.append(_comment(paper, moorings[place], found))
    waiting.clear()


def _moorings(lines: Iterable[PlacedLine]) -> list[_Mooring]:
    return [
        (p.line.entry, p.vertical, p.x, p.y, p.line.size) for p in lines if p.line.role == "entry"
    ]


def comment(page: Page, placed: PlacedLine, found: list[Remark]) -> Comment:
    """For the first line of an entry."""
    return _comment((page.width, page.height), _moorings([placed])[0], found)


def _comment(paper: tuple[float, float], mooring: _Mooring, found: list[Remark]) -> Comment:
    return Comment(_icon(paper, mooring), "\n\n".join([text for _, text in found[:20]]))


def _icon(paper: tuple[float, float], mooring: _Mooring) -> Box:
    """Level with the line, in the nearer margin."""
    (width, height), (_, vertical, x, y, size) = paper, mooring
    if vertical:
        left, top = x - size / 2, 0 if y < height / 3 else height - _ICON
    else:
        left, top = 0 if x < width / 3 else width - _ICON, y - size / 2
    return left, top, left + _ICON, top + _ICON
