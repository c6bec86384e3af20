"""Pairing the |( and |) of a heading, in one way for `sakuin build` and `sakuin mendex`."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from sakuin.read.latex.folios import Folio

_ON_ONE_PAGE = {"open": 0, "": 1, "close": 2}


class Mark(NamedTuple):
    """One \\indexentry."""

    folio: Folio
    encap: str
    range: str
    file: str
    line: int


Complain = Callable[[str, Mark], None]
"""Takes what is wrong with a mark: it is a lone `open` or `close`, or has `reopened` a range."""


@dataclass(slots=True)
class Span:
    mark: Mark  # the one that starts it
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


def paired(marks: list[Mark], complain: Complain) -> Iterator[Span]:
    """The pages and explicit ranges of one heading, in the order of the book."""
    rest = iter(sorted(_unique(marks), key=_place))
    for mark in rest:
        span = page(mark)
        if mark.range == "open":
            _extend(span, rest, complain)
        if mark.range and not span.explicit:
            complain(mark.range, mark)
        yield span


def _place(mark: Mark) -> tuple[object, ...]:
    """Pages of no type, such as kanji numerals, all tie, and so stay in the order of the book."""
    return mark.folio.fields, _ON_ONE_PAGE[mark.range] * mark.folio.is_typed


def page(mark: Mark) -> Span:
    return Span(mark, mark.folio, mark.folio, mark.encap)


def _unique(marks: list[Mark]) -> Iterable[Mark]:
    """Each once. A range that is reopened on the page where it closes is one range."""
    kept: dict[tuple[str, str], Mark] = {}  # by page, and by what follows the bar
    opener: Mark | None = None
    for mark in marks:
        if mark.range == "open":
            closers = ((mark.folio.text, f"close|{encap}") for encap in ("", mark.encap))
            is_resumed = opener and opener.encap == mark.encap and _place(opener) <= _place(mark)
            if is_resumed and any(kept.pop(closer, None) for closer in closers):
                continue
            opener = mark
        kept.setdefault((mark.folio.text, f"{mark.range}|{mark.encap}"), mark)
    return kept.values()


def _extend(span: Span, marks: Iterator[Mark], complain: Complain) -> None:
    """To the mark that closes it, or failing that to the heading's last page."""
    for mark in marks:
        span.last = mark.folio
        if mark.range == "close":
            span.explicit = True
            return
        if mark.range == "open":
            complain("reopened", mark)
        if mark.encap not in ("", span.encap):
            span.asides.append(page(mark))
