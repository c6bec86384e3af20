"""From the marks of a heading to its printed pages and ranges."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from sakuin.indexes.locators import Locator, merge
from sakuin.mendex.folios import Folio
from sakuin.model.diagnostics import Report

_ON_ONE_PAGE = {"open": 0, "": 1, "close": 2}


class Mark(NamedTuple):
    """One \\indexentry."""

    folio: Folio
    encap: str
    range: str
    file: str
    line: int


@dataclass(slots=True)
class Span:
    first: Folio
    last: Folio
    encap: str
    explicit: bool = False
    asides: list[Span] = field(default_factory=list)  # pages inside it that have another encap

    @property
    def count(self) -> int:
        """Of its pages; 0 if it runs from one numbering into another."""
        if self.first.text == self.last.text or self.first.counts_with(self.last):
            return self.last.number - self.first.number + 1
        return 0


def spans(marks: list[Mark], range_from: int, report: Report) -> Iterator[Span]:
    """In printing order. So many consecutive pages make a range; with 0, none do."""
    if len(marks) == 1 and not marks[0].range:
        yield _page(marks[0])
        return
    ordered = sorted(_unique(marks), key=_place)
    for stretch in _stretches(_paired(ordered, report)):
        for span in stretch if len(stretch) == 1 else _ranged(stretch, range_from):
            yield from span.asides
            yield span


def _place(mark: Mark) -> tuple[object, ...]:
    """Pages of no type, such as kanji numerals, all tie, and so stay in the order of the book."""
    return mark.folio.fields, _ON_ONE_PAGE[mark.range] * mark.folio.is_typed


def _page(mark: Mark) -> Span:
    return Span(mark.folio, mark.folio, mark.encap)


def _unique(marks: list[Mark]) -> Iterable[Mark]:
    """Each once. A range that is reopened on the page where it closes is one range."""
    kept: dict[tuple[str, str, str], Mark] = {}
    opener = None
    for mark in marks:
        if mark.range == "open":
            closers = ((mark.folio.text, encap, "close") for encap in ("", mark.encap))
            if opener == mark.encap and any(kept.pop(closer, None) for closer in closers):
                continue
            opener = mark.encap
        kept.setdefault((mark.folio.text, mark.encap, mark.range), mark)
    return kept.values()


def _paired(marks: list[Mark], report: Report) -> Iterator[Span]:
    rest = iter(marks)
    for mark in rest:
        span = _page(mark)
        if mark.range == "open":
            _extend(span, rest, report)
        if mark.range and not span.explicit:
            report.add(f"mendex-range-{mark.range}", mark, page=mark.folio.text)
        yield span


def _extend(span: Span, marks: Iterator[Mark], report: Report) -> None:
    """To the mark that closes it, or failing that to the heading's last page."""
    for mark in marks:
        span.last = mark.folio
        if mark.range == "close":
            span.explicit = True
            return
        if mark.range == "open":
            report.add("mendex-range-reopened", mark, page=mark.folio.text)
        if mark.encap not in ("", span.encap):
            span.asides.append(_page(mark))


def _stretches(spans: Iterable[Span]) -> Iterator[list[Span]]:
    """Neighbours whose encaps let them join. An explicit range ends as a plain page."""
    stretch: list[Span] = []
    for span in spans:
        if stretch:
            before = stretch[-1]
            alike = span.explicit or span.encap == ("" if before.explicit else before.encap)
            if not (alike and before.first.counts_with(span.last) and before.count and span.count):
                yield stretch
                stretch = []
        stretch.append(span)
    yield stretch


def _ranged(stretch: list[Span], range_from: int) -> Iterator[Span]:
    runs = merge((Locator(s.first.number, s.last.number) for s in stretch), min(range_from, 2))
    start = 0
    for run in runs:
        stop = start + 1
        while stop < len(stretch) and stretch[stop].first.number <= run.last:
            stop += 1
        members, start = stretch[start:stop], stop
        explicit = any(member.explicit for member in members)
        if run.last - run.first + 1 < range_from and not explicit:
            yield from members
        else:
            asides = [aside for member in members for aside in member.asides]
            yield Span(members[0].first, members[-1].last, members[0].encap, explicit, asides)
