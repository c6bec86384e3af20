"""From runs to lines in either direction, with ruby taken out and attached to its base."""

from __future__ import annotations

import math
from array import array
from bisect import bisect_left
from collections import Counter
from collections.abc import Iterable, Sequence
from itertools import pairwise, product

from sakuin.book.pages import Box, Line, Ruby, Type
from sakuin.book.pdf.runs import Run
from sakuin.model.patterns import regex
from sakuin.model.scripts import KANA

_OPEN_LINES = 3  # a line may go on after its ruby, or after a fraction's two parts
_SQUARE = 8.0  # points
_RUBY_SIZE = 0.7  # of the base, at most
_ALL_KANA = regex(f"[{KANA}・ ]+")
_WIDE = "\u2e80"  # from here on, scripts put no spaces between words


def lines_of(runs: Sequence[Run]) -> list[Line]:
    """In the order in which they were drawn."""
    vertical = _is_mostly_vertical(runs)
    drafts: list[_Draft] = []
    for run in runs:
        for age, draft in enumerate(drafts[: -_OPEN_LINES - 1 : -1]):
            if draft.takes(run, vertical, at_any_distance=not age):
                break
        else:
            drafts.append(_Draft(run))
    return _without_ruby([draft.finished(vertical) for draft in _rejoined(drafts, vertical)])


def are_vertical(lines: Iterable[Line]) -> bool:
    """Whether most of their characters are."""
    return sum(len(line.text) * (1 if line.vertical else -1) for line in lines) > 0


def usual_size(lines: Iterable[Line]) -> float:
    sizes: Counter[float] = Counter()
    for line in lines:
        sizes[line.size] += len(line.text)
    return max(sizes, key=sizes.__getitem__, default=10.0)


def _is_mostly_vertical(runs: Sequence[Run]) -> bool:
    votes = 0
    for run in runs:
        if run.vertical is not None:
            votes += len(run.text) if run.vertical else -len(run.text)
    for one, other in pairwise(runs):
        right, down = other.box.left - one.box.left, other.box.top - one.box.top
        if max(abs(right), abs(down)) < 1.5 * one.type.size:
            votes += 1 if abs(down) > abs(right) else -1
    return votes > 0


class _Draft:
    """A line that may still take more runs."""

    def __init__(self, run: Run) -> None:
        self.runs = [run]
        self.vertical = run.vertical
        self.largest = run  # which gives the line its axis

    def takes(self, run: Run, page_vertical: bool, *, at_any_distance: bool) -> bool:
        own = run.vertical
        known = self.vertical if self.vertical is not None else own
        if own is not None and own != known:
            return False
        directions = [page_vertical if known is None else known]
        if known is None and run.type.size == self.largest.type.size:  # not ruby and its base
            directions.append(not page_vertical)
        for vertical in directions:
            far = at_any_distance and (known is not None or vertical == page_vertical)
            if self._continues(run, vertical, far):
                self.vertical = vertical
                self.runs.append(run)
                if run.type.size > self.largest.type.size or len(run.text) > len(self.largest.text):
                    self.largest = max(run, self.largest, key=lambda each: each.type.size)
                return True
        return False

    def _continues(self, run: Run, vertical: bool, far: bool) -> bool:
        size = max(run.type.size, self.largest.type.size)
        start, end, before, after = (1, 3, 0, 2) if vertical else (0, 2, 1, 3)
        new, last, axis = run.box, self.runs[-1].box, self.largest.box
        # Ruby must stay out of the line, but a word processor may push its base aside.
        leeway = 0.65 if run.type.size == self.largest.type.size else 0.5
        if abs(new[before] + new[after] - axis[before] - axis[after]) > 2 * leeway * size:
            return False
        gap = new[start] - last[end]
        reach = math.inf if far else 1.2
        if far and vertical and not run.vertical:  # it may be the folio, under the last line
            reach = 1.7 if run.type.size == self.runs[-1].type.size else 0.9
        return new[end] > last[start] and -1.05 * size < gap < reach * size

    def finished(self, page_vertical: bool) -> Line:
        vertical = page_vertical if self.vertical is None else self.vertical
        texts: list[str] = []
        corners = array("f")
        types: list[Type] = []
        sizes: dict[float, int] = {}
        for last, run in zip([None, *self.runs], self.runs, strict=False):
            if last and _is_spaced(last, run, vertical):
                texts.append(" ")
                corners.extend(_between(last.box, run.box, vertical))
                types.append(last.type)
            texts.append(run.text)
            corners += run.corners
            types += [run.type] * len(run.text)
            sizes[run.type.size] = sizes.get(run.type.size, 0) + len(run.text)
        box = Box.around(run.box for run in self.runs)
        return Line(
            "".join(texts), corners, types, box, vertical, max(sizes, key=sizes.__getitem__)
        )


def _rejoined(drafts: list[_Draft], vertical: bool) -> list[_Draft]:
    """Joins the parts of a line that were drawn apart, as by a program that draws face by face."""
    along = [draft for draft in drafts if draft.vertical in (None, vertical)]
    starts = _Starts(along, vertical)
    start, end = (1, 3) if vertical else (0, 2)
    for draft in along:
        runs = draft.runs
        for place, run in enumerate(runs):  # which may grow
            room = runs[place + 1].box[start] - run.box[end] if place + 1 < len(runs) else math.inf
            if room > 0.7 * run.type.size and (other := starts.following(run, draft)):
                rest = runs[place + 1 :] + other.runs
                runs[place + 1 :] = sorted(rest, key=lambda each: each.box[start])
                other.runs = []
    return [draft for draft in drafts if draft.runs]


class _Starts:
    """Lines by the square of a grid in which they start."""

    def __init__(self, drafts: list[_Draft], vertical: bool) -> None:
        self._vertical = vertical
        self._squares: dict[tuple[int, int], list[_Draft]] = {}
        for draft in drafts:
            extent = draft.runs[0].box.in_line(vertical)
            square = int(extent.start // _SQUARE), int(extent.axis // _SQUARE)
            self._squares.setdefault(square, []).append(draft)

    def following(self, run: Run, own: _Draft) -> _Draft | None:
        """Another line that starts where `run` ends, in type of its size."""
        last, size = run.box.in_line(self._vertical), run.type.size
        x, y = int(last.end // _SQUARE), int(last.axis // _SQUARE)
        for square in product((x - 1, x, x + 1), (y - 1, y, y + 1)):
            for other in self._squares.get(square, ())[:8]:
                if (
                    other.runs
                    and other is not own
                    and abs(other.runs[0].type.size / size - 1) < 0.12
                ):
                    new = other.runs[0].box.in_line(self._vertical)
                    apart = max(abs(new.start - last.end), 2 * abs(new.axis - last.axis))
                    if new.start > last.start and apart < size / 2:
                        return other
        return None


def _is_spaced(last: Run, run: Run, vertical: bool) -> bool:
    """Between Latin words and in wide gaps, but not for 和欧間 or justification."""
    gap = run.box.top - last.box.bottom if vertical else run.box.left - last.box.right
    if last.text[-1] < _WIDE and run.text[0] < _WIDE:
        return gap > (0.02 if last.spaced else 0.16) * run.type.size
    return gap > 0.7 * run.type.size


def _between(one: Box, other: Box, vertical: bool) -> Box:
    if vertical:
        return Box(one.left, one.bottom, one.right, other.top)
    return Box(one.right, one.top, other.left, one.bottom)


def _without_ruby(lines: list[Line]) -> list[Line]:
    usual = usual_size(lines)
    by_axis = sorted(lines, key=lambda line: line.extent.axis)
    kept = []
    for line in lines:
        is_kana = bool(_ALL_KANA.fullmatch(line.text))
        bases = _bases(line, by_axis, is_kana) if is_kana or line.size < 0.8 * usual else []
        for base in bases:
            base.ruby += _readings(line, base)
        if not bases:
            kept.append(line)
    return kept


def _bases(ruby: Line, by_axis: list[Line], is_kana: bool) -> list[Line]:
    """The larger lines that a small one lies against: those after it, if there are any."""
    own, reach = ruby.extent, 4 * ruby.size
    first = bisect_left(by_axis, own.axis - reach, key=lambda line: line.extent.axis)
    bases = []
    for base in by_axis[first : first + 40]:
        extent = base.extent
        if extent.axis > own.axis + reach:
            break
        gap = abs(extent.axis - own.axis) - (base.size + ruby.size) / 2
        close = gap < (1.1 if is_kana else 0.55) * ruby.size
        beside = (
            own.start < extent.end and extent.start < own.end and base.vertical == ruby.vertical
        )
        if close and beside and ruby.size <= _RUBY_SIZE * base.size:
            bases.append(base)
    return [base for base in bases if base.extent.axis > own.axis] or bases


def _readings(ruby: Line, base: Line) -> Iterable[Ruby]:
    """Each stretch of ruby, over the characters other than kana that it mostly covers."""
    along = int(base.vertical)
    edges = zip(base.corners[along::4], base.corners[along + 2 :: 4], strict=True)
    middles = [(start + end) / 2 for start, end in edges]
    place = 0
    for reading in ruby.text.split(" "):
        extent = ruby.box_of(place, place + len(reading)).in_line(ruby.vertical)
        place += len(reading) + 1
        slack = 0.3 * base.size
        covered = range(
            bisect_left(middles, extent.start - slack), bisect_left(middles, extent.end + slack)
        )
        under = [n for n in covered if base.text[n].isalnum() and not "ぁ" <= base.text[n] <= "ゖ"]
        if under and _ALL_KANA.fullmatch(reading) and reading.strip("・ヽ"):
            yield Ruby(under[0], under[-1] + 1, reading)
