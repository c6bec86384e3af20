"""The order of reading on a page: by tier and column, and where its paragraphs end."""

from __future__ import annotations

from collections.abc import Callable
from itertools import pairwise
from typing import NamedTuple

from sakuin.book.pages import Box, Extent, Line
from sakuin.book.pdf.lines import are_vertical

_DEEPEST = 40


class _Block(NamedTuple):
    lines: list[Line]
    extent: Extent


def in_reading_order(lines: list[Line]) -> list[Line]:
    """Lines that were drawn one under another stay together, which keeps a table's cells whole."""
    vertical = are_vertical(lines)
    groups: list[list[Line]] = []
    for line in lines:
        if groups and _follows(groups[-1][-1], line):
            groups[-1].append(line)
        else:
            groups.append([line])
    for group in groups:
        _mark_paragraphs(group)
    blocks = [_Block(g, Box.around(line.box for line in g).in_line(vertical)) for g in groups]
    ordered = [line for block in _sorted(blocks, 0) for line in block.lines]
    for number, line in enumerate(ordered, 1):
        line.number = number
    return ordered


def _follows(last: Line, line: Line) -> bool:
    if last.size > 1.2 * line.size and min(len(line.text), len(last.text)) > 4:
        return False  # a heading may span the columns
    one, other = last.extent, line.extent
    size = max(last.size, line.size)
    overlapping = other.start < one.end + 2 * size and one.start < other.end + 2 * size
    return last.vertical == line.vertical and overlapping and 0 < other.axis - one.axis < 5 * size


def _mark_paragraphs(lines: list[Line]) -> None:
    """A paragraph goes on after a line that fills the measure, unless the type changes."""
    ends = [line.extent.end for line in lines]
    for place, line in enumerate(lines):
        measure = max(ends[max(place - 3, 0) : place + 4])
        ragged = 2.2 if line.text[-1] > "\u2e80" else 6
        length = ends[place] - line.extent.start
        line.ends_paragraph = measure - ends[place] > ragged * line.size or length < 6 * line.size
    for line, following in pairwise(lines):
        far = following.extent.axis - line.extent.axis > 2.6 * line.size
        # Before smaller type, a full line may be cut off by the notes at the foot of the page.
        is_cut_off = following.size < 0.93 * line.size and line.text[-1] not in "。．."
        if following.size > 1.15 * line.size or (far and not is_cut_off):
            line.ends_paragraph = True


def _sorted(blocks: list[_Block], depth: int) -> list[_Block]:
    """Cuts at the gutters between columns; where there is none, into bands that have some."""
    if len(blocks) < 2 or depth > _DEEPEST:
        return blocks
    parts = _columns(blocks)
    if len(parts) == 1:
        parts = []
        for band in _divided(blocks, lambda extent: (extent.before, extent.after)):
            if parts and len(parts[-1]) < 200 and len(_columns(parts[-1] + band)) > 1:
                parts[-1] += band
            else:
                parts.append(band)
    if len(parts) == 1:
        return blocks
    return [block for part in parts for block in _sorted(part, depth + 1)]


def _columns(blocks: list[_Block]) -> list[list[_Block]]:
    return _divided(blocks, lambda extent: (extent.start, extent.end))


def _divided(
    blocks: list[_Block], span: Callable[[Extent], tuple[float, float]]
) -> list[list[_Block]]:
    """At each gap that no block's span crosses. Within a part, the order stays."""
    parts: list[list[int]] = []
    reached = float("-inf")
    for (start, end), place in sorted((span(block.extent), n) for n, block in enumerate(blocks)):
        if start > reached - 1 or not parts:
            parts.append([])
        parts[-1].append(place)
        reached = max(reached, end)
    return [[blocks[place] for place in sorted(part)] for part in parts]
