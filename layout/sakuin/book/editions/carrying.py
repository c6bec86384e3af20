"""Carries locators to a new edition, each by the words that it stood for."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Literal, NamedTuple

from sakuin.book.book import Book
from sakuin.book.editions.alignment import Estimate, estimates
from sakuin.book.editions.cells import cell_of, page_locators, pages_at
from sakuin.book.finding.forms import Likeness
from sakuin.book.finding.mentions import Mention
from sakuin.book.finding.ranking import find_pages
from sakuin.book.finding.terms import Term, term_of
from sakuin.book.pages import Page
from sakuin.locators import Folio, Locator, Unreadable, parse, typed
from sakuin.model.diagnostics import Diagnostic, problem
from sakuin.model.records import Record
from sakuin.model.scripts import shared_start
from sakuin.style.schema import Style

End = Literal["only", "first", "last"]

_SAME_PASSAGE = 150  # characters between where a mention is expected and where it is
_LONGEST_INSERTION = 3000


class Carried(NamedTuple):
    pages: str
    doubt: list[Diagnostic]


class _Moved(NamedTuple):
    page: Page | None
    doubt: str = ""  # a message's code
    other: Page | None = None  # that the message names


class Carrier:
    def __init__(self, old: Book, new: Book) -> None:
        self._old, self._new = old, new

    def carry(self, term: Term, cell: str) -> Carried:
        try:
            locators = parse(cell)
        except Unreadable:
            locators = [Locator(code=cell)]
        return self.carry_locators(term, cell, locators)

    def carry_locators(self, term: Term, cell: str, locators: Sequence[Locator]) -> Carried:
        """A cell in which nothing moves stays as it was typed."""
        doubts: list[Diagnostic] = []
        with self._old.lock, self._new.lock:
            moved = [self._locator(term, locator, doubts) for locator in locators]
        return Carried(cell if moved == list(locators) else cell_of(moved, cell), doubts)

    def _locator(self, term: Term, locator: Locator, doubts: list[Diagnostic]) -> Locator:
        def doubt(code: str, other: Page | None = None) -> None:
            was = typed([locator])
            doubts.append(problem(code, heading=str(term), was=was, other=other and other.folio))

        firsts, lasts = (pages_at(self._old, locator, end) for end in (locator.first, locator.last))
        if not (firsts and lasts):
            doubt("carry-no-page")
            return locator
        if locator.first == locator.last:
            first = last = self._page(term, firsts, "only")
        else:
            first, last = self._page(term, firsts, "first"), self._page(term, lasts, "last")
        for each in dict.fromkeys(each for each in (first, last) if each.doubt):
            doubt(each.doubt, each.other)
        if not (first.page and first.page.number and last.page and last.page.number):
            return locator
        start, stop = first.page.number, last.page.number
        if start.series != stop.series or stop.number < start.number:
            doubt("carry-range", last.page)
            stop = start
        if locator.first.suffix or locator.last.suffix:
            doubt("carry-place")
        return _with_folios(locator, start, stop, firsts[0])

    def _page(self, term: Term, pages: list[Page], end: End) -> _Moved:
        candidates = [each for each in find_pages(self._old, [term])[0] if each.page in pages]
        if not candidates:
            return self._by_page(pages[0], end)
        candidate = max(candidates, key=lambda each: each.score)
        whole = [each for each in candidate.mentions if each.form.likeness < Likeness.PART]
        mentions = whole or candidate.mentions
        if end != "only":
            mentions = sorted(mentions, key=lambda each: each.span, reverse=end == "last")
        theirs = {  # the term's mentions in the new edition, by their place in its key
            self._new.text.in_key(mention.span.start): each.page
            for each in find_pages(self._new, [term])[0]
            for mention in each.mentions
        }
        moves = [self._mention(term, mention, theirs) for mention in mentions]
        kept = list(dict.fromkeys(each.page for each in moves if each.page and not each.doubt))
        if len(kept) < 2 or end != "only":
            return _Moved(kept[0]) if kept else moves[0]
        # An indexer marks the mention that stands out, and otherwise the first.
        if candidate.signs.keys().isdisjoint(("set_off", "defined", "whole_heading")):
            kept.sort(key=lambda page: page.index)
        return _Moved(kept[0], "carry-divided", kept[1])

    def _mention(self, term: Term, mention: Mention, theirs: dict[int, Page]) -> _Moved:
        old = self._old.text
        place = old.in_key(mention.span.start)
        expected = estimates(old, self._new.text, place)
        for estimate in expected:
            if estimate.place in theirs:
                return _Moved(theirs[estimate.place])
        if page := self._by_count(term, mention, theirs):
            return _Moved(page)
        if not expected:
            return _Moved(None, "carry-lost")
        near = [each for each in theirs if _is_near(each, expected)]
        if not near:
            return _Moved(self._new_page_at(expected[0].place), "carry-term-gone")
        return _Moved(theirs[max(near, key=lambda each: self._alike(place, each))])

    def _alike(self, old: int, new: int) -> int:
        """How many characters around two places agree."""
        one, other = self._old.text.key, self._new.text.key
        before = (key[max(at - 40, 0) : at][::-1] for key, at in ((one, old), (other, new)))
        return shared_start(*before) + shared_start(one[old : old + 80], other[new : new + 80])

    def _by_count(self, term: Term, mention: Mention, theirs: dict[int, Page]) -> Page | None:
        """Where a passage is repeated word for word, the nth of them is the nth again."""
        old, new = self._old.text, self._new.text

        def around(key: str, place: int) -> str:
            return key[max(place - 8, 0) : place + 16]

        words = around(old.key, old.in_key(mention.span.start))
        spans = (each.span for own in find_pages(self._old, [term])[0] for each in own.mentions)
        ours = sorted(span for span in spans if around(old.key, old.in_key(span.start)) == words)
        same = sorted(place for place in theirs if around(new.key, place) == words)
        return theirs[same[ours.index(mention.span)]] if len(same) == len(ours) else None

    def _by_page(self, page: Page, end: End) -> _Moved:
        """With no mention to follow, goes by the text at the page's head, middle or foot."""
        old = self._old.text
        lines = [each for each in old.lines_on(page) if each.start < old.searched]
        if not lines:
            return _Moved(None, "carry-lost")
        eighths = (lines[len(lines) * n // 16].start for n in range(1, 16, 2))
        last = lines[-1].start + len(lines[-1].line.text) - 1
        places = {"first": [lines[0].start], "last": [last], "only": list(eighths)}[end]
        found = [estimates(old, self._new.text, old.in_key(place)) for place in places]
        pages = [self._new_page_at(each[0].place) for each in found if each]
        if not pages:
            return _Moved(None, "carry-lost")
        likeliest = max(pages, key=pages.count)
        if any(not each or each[0].distance > _SAME_PASSAGE for each in found):
            return _Moved(likeliest, "carry-rewritten")
        other = next((each for each in pages if each is not likeliest), None)
        return _Moved(likeliest, "carry-by-page" if other else "", other)

    def _new_page_at(self, place: int) -> Page:
        new = self._new.text
        place = min(max(place, 0), len(new.key) - 1)
        return new.page_at(new.span_of(place, place + 1).start)


def _is_near(place: int, expected: list[Estimate]) -> bool:
    """Between the places that the text before it and after it suggest, where text was put in."""
    places = [each.place for each in expected]
    if max(places) - min(places) > _LONGEST_INSERTION:
        places = places[:1]
    return min(places) - _SAME_PASSAGE < place < max(places) + _SAME_PASSAGE


def _with_folios(locator: Locator, first: Folio, last: Folio, was: Page) -> Locator:
    """In the locator's own numerals, and with what it says beside the page."""

    def folio(old: Folio, new: Folio) -> Folio:
        numerals = old.numerals if was.number and new.series == was.number.series else new.numerals
        return old._replace(number=new.number, part=new.part, numerals=numerals)

    named_by_part = was.number and was.number.part != locator.first.part
    return locator._replace(
        first=folio(locator.first, first),
        last=folio(locator.last, last),
        volume="" if named_by_part else locator.volume,
    )


def carry_records(
    old: Book, new: Book, records: Sequence[Record], style: Style | None = None
) -> list[Carried]:
    carrier = Carrier(old, new)
    return [
        carrier.carry_locators(term_of(record), record.fields.get("page", ""), locators)
        for record, locators in zip(records, page_locators(records, style), strict=True)
    ]
