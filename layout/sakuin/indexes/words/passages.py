"""The texts that a concordance is made of: plain, with their ruby and annotations noted."""

from __future__ import annotations

import re
from bisect import bisect_right
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from itertools import accumulate
from typing import NamedTuple

from sakuin.indexes.columns import plain_field, rich
from sakuin.model.diagnostics import Report
from sakuin.model.fields import reading_of
from sakuin.model.patterns import regex
from sakuin.model.records import Record
from sakuin.model.rich import Inline, Jidori, Rich, Ruby, Span, Warichu, plain
from sakuin.model.scripts import KANJI, LATIN, find_kana, find_kanji

# Ruby that is no reading: sic, the marks of a censor or for emphasis, and a gloss in kanji.
_REMARK = regex(f"\\W*(?:ママ)?\\W*|.*[{KANJI}].*")
_FORMULA = regex(f"[{LATIN}0-9０-９Α-ω]")


class RubySpan(NamedTuple):
    start: int
    stop: int
    reading: str


@dataclass(slots=True)
class Passage:
    """A paragraph or a title."""

    text: str
    records: tuple[Record]
    reading: str = ""  # of the whole, where the record gives one
    ruby: list[RubySpan] = field(default_factory=list)
    annotations: list[tuple[int, int]] = field(default_factory=list)  # note numbers and 訓点
    divisions: list[int] = field(default_factory=list)  # where segments end
    locators: list[Rich] = field(default_factory=list)
    starts: list[int] = field(default_factory=lambda: [0])  # where each locator takes over

    def locator(self, position: int) -> Rich:
        return self.locators[bisect_right(self.starts, position) - 1]

    def remove(self, spans: Sequence[tuple[int, int]]) -> None:
        """Take these stretches, which are in order, out of the text."""
        if not spans:
            return
        moved = _mover(spans)
        stops, starts = [0, *(stop for _, stop in spans)], [*(start for start, _ in spans), None]
        self.text = "".join(self.text[a:b] for a, b in zip(stops, starts, strict=True))
        self.ruby = [RubySpan(moved(r.start), moved(r.stop), r.reading) for r in self.ruby]
        self.annotations = [(moved(start), moved(stop)) for start, stop in self.annotations]
        self.divisions = list(map(moved, self.divisions))
        self.starts = list(map(moved, self.starts))

    def divide(self, dividers: str) -> None:
        """Note where the dividers are, and take them out. A space between Latin words stays."""
        found = re.finditer(f"[{re.escape(dividers)}]", self.text)
        self.divisions = [divider.start() for divider in found]
        kept = {space.start() for space in re.finditer("(?<=[!-~]) (?=[!-~])", self.text)}
        self.remove([(place, place + 1) for place in self.divisions if place not in kept])


def _mover(removed: Sequence[tuple[int, int]]) -> Callable[[int], int]:
    starts = [start for start, _ in removed]
    totals = list(accumulate(stop - start for start, stop in removed))

    def moved(position: int) -> int:
        last = bisect_right(starts, position) - 1
        return position if last < 0 else max(position, removed[last][1]) - totals[last]

    return moved


def passage_of(record: Record, name: str, report: Report) -> Passage:
    """The record's field `name`."""
    text = rich(record.fields[name], record, report)
    passage = Passage(plain(text), (record,), plain_field(record, reading_of(name), report))
    if not isinstance(text, str):
        _note_markup(text, 0, passage)
    return passage


def _note_markup(text: Rich, start: int, passage: Passage) -> int:
    """Note the ruby and annotations of `text`, which is at `start`. Gives where it stops."""
    for node in (text,) if isinstance(text, str) else text:
        if isinstance(node, str):
            start += len(node)
        elif isinstance(node, Ruby):
            for base, reading in node.pairs:
                if not _REMARK.fullmatch(reading):
                    passage.ruby.append(RubySpan(start, start + len(base), reading))
                start += len(base)
        elif isinstance(node, Span | Warichu | Jidori):
            start = _note_inner(node, start, passage)
        else:
            start += len(plain((node,)))
    return start


def _note_inner(node: Span | Warichu | Jidori, start: int, passage: Passage) -> int:
    if isinstance(node, Span) and node.script:
        stop = start + len(plain(node.text))
        if not _is_in_formula(passage.text, start, stop):
            passage.annotations.append((start, stop))
        return stop
    first = len(passage.ruby)
    stop = _note_markup(node.text, start, passage)
    if passage.ruby[first:] and _is_ruby_over_kunten(node):
        reading = "".join(span.reading for span in passage.ruby[first:])
        passage.ruby[first:] = [RubySpan(start, passage.ruby[-1].stop, reading)]
    return stop


def _is_in_formula(text: str, start: int, stop: int) -> bool:
    """The 2 of CO₂ and the 14 of ¹⁴C belong to their words. A note's number does not."""
    inside = text[start:stop]
    beside = text[max(start - 1, 0) : start] + text[stop : stop + 1]
    is_note = find_kanji(inside) or find_kana(inside) or inside.endswith((")", "）", "]", "*"))
    return not is_note and bool(_FORMULA.search(beside))


def _is_ruby_over_kunten(node: Inline) -> bool:
    """A base cannot hold a 返り点, so such a ruby comes in pieces, bound together by nobr."""
    if not (isinstance(node, Span) and node.nobr) or isinstance(node.text, str):
        return False
    rubies = sum(isinstance(inner, Ruby) for inner in node.text)
    scripts = sum(isinstance(inner, Span) and bool(inner.script) for inner in node.text)
    return bool(rubies and scripts) and rubies + scripts == len(node.text)
