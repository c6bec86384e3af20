"""From the marks of a heading to its printed pages and ranges."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator

from sakuin.locators import Folio, Locator, merge
from sakuin.model.diagnostics import Report
from sakuin.read.latex.marks import Mark, Span, page, paired

_REFERENCE = re.compile(r"see[A-Za-z]*\s*\{")


def spans(marks: list[Mark], range_from: int, report: Report) -> Iterator[Span]:
    """In printing order. So many consecutive pages make a range; with 0, none do."""
    if len(marks) == 1 and not marks[0].range:
        yield page(marks[0])
        return

    def complain(fault: str, mark: Mark) -> None:
        report.add(f"mendex-range-{fault}", mark, page=mark.folio.text)

    for stretch in _stretches(paired(marks, complain)):
        for span in stretch if len(stretch) == 1 else _ranged(stretch, range_from):
            yield from span.asides
            yield span


def _stretches(spans: Iterable[Span]) -> Iterator[list[Span]]:
    """Neighbours whose encaps let them join. An explicit range ends as a plain page."""
    stretch: list[Span] = []
    for span in spans:
        if stretch:
            before = stretch[-1]
            # A reference prints no page, so it must not take a range under its encap.
            may_cover = span.explicit and not _REFERENCE.search(before.encap)
            alike = may_cover or span.encap == ("" if before.explicit else before.encap)
            if not (alike and before.first.counts_with(span.last) and before.count and span.count):
                yield stretch
                stretch = []
        stretch.append(span)
    yield stretch


def _ranged(stretch: list[Span], range_from: int) -> Iterator[Span]:
    runs = merge(
        [Locator(Folio(s.first.number), Folio(s.last.number)) for s in stretch], min(range_from, 2)
    )
    start = 0
    for run in runs:
        stop = start + 1
        while stop < len(stretch) and stretch[stop].first.number <= run.last.number:
            stop += 1
        members, start = stretch[start:stop], stop
        explicit = any(member.explicit for member in members)
        if run.last.number - run.first.number + 1 < range_from and not explicit:
            yield from members
        else:
            asides = [aside for member in members for aside in member.asides]
            first = members[0]
            yield Span(first.mark, first.first, members[-1].last, first.encap, explicit, asides)
