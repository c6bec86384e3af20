"""A book's text as one string that runs on over lines and pages, and searching it."""

from __future__ import annotations

import re
from array import array
from bisect import bisect_left, bisect_right
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from functools import cached_property, partial
from itertools import chain, islice, repeat
from operator import add
from typing import NamedTuple

from sakuin.book.folding import fold_each
from sakuin.book.pages import Box, Line, Page, Type

_WIDE = "\u2e80"  # from here on, scripts put no spaces between words
_HIRAGANA, _LETTER = re.compile("[ぁ-ん]"), re.compile(r"\w")
_LATIN_AMONG_KANA = re.compile("[A-Za-z](?=[)）]?[ぁ-ん][^。．]*[、。，．])")
_NOTE_SIZE = 0.93  # of the body, at most
_LONGEST_NOTES = 80  # lines
_OTHER_BRACKETS = str.maketrans("【】", "〔〕")  # which fold alike


class Span(NamedTuple):
    start: int
    stop: int


class PlacedLine(NamedTuple):
    page: Page
    line: Line
    start: int  # in the text


class Context(NamedTuple):
    before: str
    match: str
    after: str

    def __str__(self) -> str:
        before, match, after = (part.translate(_OTHER_BRACKETS) for part in self)
        return f"{before}【{match}】{after}"


class Text:
    """`printed` has a line feed after each paragraph. The pages to search come first in it.

    `key` is the folded text of those pages, which is what is searched.
    """

    def __init__(self, pages: Sequence[Page]) -> None:
        searched = [page for page in pages if page.role == "text" and page.number]
        self.body = _usual_type(searched, _HIRAGANA) or _usual_type(searched, _LETTER) or Type(10)
        self._latin = _usual_type(searched, _LATIN_AMONG_KANA) or self.body
        self.first_of_body = _first_of_body(pages)
        self.lines: list[PlacedLine] = []
        self.printed = ""
        self._append(searched)
        self.searched = len(self.printed)  # where the other pages start
        folded = fold_each(self.printed)
        self.key = "".join(folded)
        places = map(repeat, range(len(folded)), map(len, folded))
        self._origins = array("i", chain.from_iterable(places))
        self._append([page for page in pages if page.role != "text" or not page.number])
        self._starts = [placed.start for placed in self.lines]

    def _append(self, pages: Sequence[Page]) -> None:
        flow = list(_flow(pages, self.body.size))
        pieces, start = [self.printed], len(self.printed)
        for (page, line), following in zip(flow, [*flow[1:], None], strict=False):
            self.lines.append(PlacedLine(page, line, start))
            pieces.append(_joined(page, line, following))
            start += len(pieces[-1])
        self.printed = "".join(pieces)

    @cached_property
    def _pairs(self) -> dict[str, array[int]]:
        """Where each pair of characters is, so that a search costs no pass over the book."""
        places: defaultdict[str, array[int]] = defaultdict(partial(array, "i"))
        for place, pair in enumerate(map(add, self.key, self.key[1:] + "\n")):
            places[pair].append(place)
        return dict(places)

    @cached_property
    def _pairs_by_first(self) -> dict[str, list[str]]:
        pairs = defaultdict(list)
        for pair in self._pairs:
            pairs[pair[0]].append(pair)
        return dict(pairs)

    def places(self, key: str, most: int | None = None) -> Sequence[int]:
        """Where a folded string starts in `key`; with `most`, only so many of the first."""
        if len(key) < 2:
            pairs = self._pairs_by_first.get(key, ())
            return sorted(chain.from_iterable(map(self._pairs.__getitem__, pairs)))[:most]
        found = [self._pairs.get(key[n : n + 2], ()) for n in range(len(key) - 1)]
        shift = min(range(len(found)), key=lambda n: len(found[n]))
        starts = (place - shift for place in found[shift] if place >= shift)
        return list(islice((n for n in starts if self.key.startswith(key, n)), most))

    def search(self, key: str) -> list[Span]:
        return [self.span_of(place, place + len(key)) for place in self.places(key)]

    def span_of(self, start: int, stop: int) -> Span:
        """From places in `key` to places in `printed`."""
        return Span(self._origins[start], self._origins[stop - 1] + 1)

    def in_key(self, place: int) -> int:
        return bisect_left(self._origins, place)

    def line_at(self, place: int) -> PlacedLine:
        return self.lines[bisect_right(self._starts, place) - 1]

    def page_at(self, place: int) -> Page:
        return self.line_at(place).page

    def type_at(self, place: int) -> Type:
        _, line, start = self.line_at(place)
        return line.types[min(place - start, len(line.types) - 1)]

    def body_at(self, place: int) -> Type:
        """The body type of that character's script: Latin is often set a little larger."""
        return self._latin if self.printed[place] < _WIDE else self.body

    def paragraph_at(self, place: int, reach: int = 2000) -> Span:
        """Cut off at `reach` characters on either side."""
        least, most = max(place - reach, 0), min(place + reach, len(self.printed))
        stop = self.printed.find("\n", place, most)
        return Span(self.printed.rfind("\n", least, place) + 1 or least, most if stop < 0 else stop)

    @cached_property
    def _by_page(self) -> dict[Page, list[PlacedLine]]:
        lines = defaultdict(list)
        for placed in self.lines:
            lines[placed.page].append(placed)
        return dict(lines)

    def lines_on(self, page: Page) -> list[PlacedLine]:
        return self._by_page.get(page, [])

    def pieces(self, span: Span) -> Iterator[tuple[PlacedLine, Span]]:
        """The lines that a span lies on, each with the part of it that is covered."""
        first = bisect_right(self._starts, span.start) - 1
        for placed in self.lines[first : bisect_left(self._starts, span.stop)]:
            start = max(span.start - placed.start, 0)
            stop = min(span.stop - placed.start, len(placed.line.text))
            if start < stop:
                yield placed, Span(start, stop)

    def boxes(self, span: Span, page: Page) -> list[Box]:
        return [each.line.box_of(*part) for each, part in self.pieces(span) if each.page is page]

    def context(self, span: Span, reach: int = 20) -> Context:
        start, stop = span
        parts = (max(start - reach, 0), start), span, (stop, stop + reach)
        before, match, after = (self.printed[a:b] for a, b in parts)
        return Context(
            before.replace("\n", " ").lstrip(),
            match.replace("\n", ""),
            after.replace("\n", " ").rstrip(),
        )

    def ruby(self, span: Span) -> str:
        """The span with ruby in place of its base, or "" if it has none."""
        parts, has_ruby = [], False
        for placed, (start, stop) in self.pieces(span):
            for ruby in sorted(placed.line.ruby):
                if start <= ruby.start and ruby.stop <= stop:
                    parts += [placed.line.text[start : ruby.start], ruby.reading]
                    start, has_ruby = ruby.stop, True
            parts.append(placed.line.text[start:stop])
        return "".join(parts) if has_ruby else ""


def _first_of_body(pages: Sequence[Page]) -> int:
    """The index of the page after the prelims, which end with the contents or Roman folios."""
    front = pages[: len(pages) // 4 + 1]
    roman = (page.index for page in front if page.number and page.number.numerals == "roman")
    contents = (page.index for page in front if page.role == "contents")
    return max(max(roman, default=-1), next(contents, -1)) + 1


def _usual_type(pages: Sequence[Page], character: re.Pattern[str]) -> Type | None:
    lines = (line for page in pages for line in page.lines)
    types = Counter(
        line.types[found.start()] for line in lines for found in character.finditer(line.text)
    )
    return max(types, key=types.__getitem__, default=None)


def _flow(pages: Sequence[Page], size: float) -> Iterator[tuple[Page, Line]]:
    """Notes and captions wait until the paragraph that they interrupt has ended."""
    waiting: list[tuple[Page, Line]] = []
    is_open = False
    for page in pages:
        for line in page.lines:
            if is_open and line.size < _NOTE_SIZE * size and len(waiting) < _LONGEST_NOTES:
                waiting.append((page, line))
                continue
            yield page, line
            is_open = not line.ends_paragraph and line.size >= _NOTE_SIZE * size
            if not is_open:
                yield from waiting
                waiting = []
    yield from waiting


def _joined(page: Page, line: Line, following: tuple[Page, Line] | None) -> str:
    """The line's text, and what stands between it and the next."""
    if not following:
        return line.text + "\n"
    next_page, next_line = following
    text, head = line.text, next_line.text[0]
    if text[-1] in "-‐" and text[-2:-1].isalpha() and text[-2] < _WIDE and head.islower():
        return text[:-1]
    apart = abs(next_page.index - page.index) > 1 or abs(next_line.size / line.size - 1) > 0.12
    if line.ends_paragraph or apart or (text[-1] == "。" and _is_indented(next_line, line)):
        return text + "\n"
    return text + " " if text[-1] < _WIDE and head < _WIDE else text


def _is_indented(line: Line, before: Line) -> bool:
    return abs(line.extent.start - before.extent.start) > line.size / 2
