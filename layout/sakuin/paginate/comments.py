"""Findings as the comments of a proof."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from sakuin.model.index import Entry
from sakuin.model.pages import Box, Comment, Page, PlacedLine
from sakuin.paginate.book import Leaf
from sakuin.paginate.findings import Findings, Remark

_ICON = 24  # points; some viewers draw it this large whatever they are told


class _FirstLine(NamedTuple):
    """Where an entry starts, which is where its comment goes."""

    entry: Entry
    vertical: bool
    x: float
    y: float
    size: float


class _Waiting(NamedTuple):
    """What is kept of a page until the checks are done. Its lines would take far more memory."""

    comments: list[Comment]
    paper: tuple[float, float]
    first_lines: list[_FirstLine]
    reported: int


def commented(leaves: Iterable[Leaf], findings: Findings) -> Iterator[Page]:
    """Pages do not wait for the checks, so their comments may come as late as the last page."""
    waiting: list[_Waiting] = []
    for leaf in leaves:
        page = leaf.page
        if leaf.part.composer.context.style.proof.comments:
            lines = [p for p in page.lines if p.line.role == "entry"]
            if not findings.is_busy():
                _attach(waiting, findings)
                findings.refresh(findings.reported)
                lines = findings.having_any(lines)
            paper = page.width, page.height
            waiting.append(
                _Waiting(page.comments, paper, [*map(_first_line, lines)], findings.reported)
            )
        if not findings.is_busy():
            _attach(waiting, findings)
        yield page
    _attach(waiting, findings)


def _attach(waiting: list[_Waiting], findings: Findings) -> None:
    for comments, paper, first_lines, reported in waiting:
        findings.refresh(reported)
        for line in first_lines:
            if found := findings.take(line.entry):
                comments.append(_comment(paper, line, found))
    waiting.clear()


def _first_line(placed: PlacedLine) -> _FirstLine:
    return _FirstLine(placed.line.entry, placed.vertical, placed.x, placed.y, placed.line.size)


def comment(page: Page, placed: PlacedLine, found: list[Remark]) -> Comment:
    """For the first line of an entry."""
    return _comment((page.width, page.height), _first_line(placed), found)


def _comment(paper: tuple[float, float], line: _FirstLine, found: list[Remark]) -> Comment:
    return Comment(_icon(paper, line), "\n\n".join([text for _, text in found[:20]]))


def _icon(paper: tuple[float, float], line: _FirstLine) -> Box:
    """Level with the line, in the nearer margin."""
    width, height = paper
    if line.vertical:
        left, top = line.x - line.size / 2, 0 if line.y < height / 3 else height - _ICON
    else:
        left, top = 0 if line.x < width / 3 else width - _ICON, line.y - line.size / 2
    return Box(left, top, left + _ICON, top + _ICON)
