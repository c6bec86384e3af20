"""Checks an index against the book: is each term on the pages given for it?"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from sakuin.book.book import Book
from sakuin.book.editions.cells import pages_at
from sakuin.book.finding.ranking import Candidate, find_pages
from sakuin.book.finding.terms import Term, term_of
from sakuin.book.folding import fold
from sakuin.book.giving import FOUND, not_found
from sakuin.book.marked import MARKED
from sakuin.book.pages import Page
from sakuin.indexes.locators import Locators
from sakuin.locators import Locator, typed
from sakuin.model.diagnostics import Diagnostic, Report, problem
from sakuin.model.records import Record
from sakuin.style.schema import Style

_ABSENT = {"finding": "is not", "finding_ja": "にありません"}
_IN_PASSING = {"finding": "is mentioned, but not treated,", "finding_ja": "では言及されるだけです"}


class _Given(NamedTuple):
    record: Record
    locator: Locator
    pages: list[Page]


def check_pages(book: Book, records: Sequence[Record], style: Style) -> Iterator[Diagnostic]:
    """Pages that the book itself gave are passed over."""
    locators = Locators(records, style, Report())
    given: dict[Term, list[_Given]] = {}
    for record in records:
        term = term_of(record)
        from_book = record.fields.keys() & {FOUND, MARKED}
        if term.heading and record.fields.get("page") and not from_book:
            own = [_Given(record, each, _pages(book, each)) for each in locators.of(record)]
            given.setdefault(term, []).extend(own)
    for term, own in given.items():
        yield from _check_term(book, term, own)


def _check_term(book: Book, term: Term, given: list[_Given]) -> Iterator[Diagnostic]:
    """One that is nowhere in the book is reported once, since its pages may well be right."""
    (candidates,) = find_pages(book, [term])
    whole = [each for each in candidates if not each.is_inside_words] or candidates
    listed = {page for each in given for page in each.pages}
    absent = []
    for record, locator, pages in given:
        at = {"heading": str(term), "page": typed([locator._replace(main=False)])}
        here = [each for each in whole if _touches(book, each, pages)]
        if locator.code or locator.first.suffix[:1] == ".":
            yield problem("locator-unchecked", record, column=0, **at)
        elif here:
            if better := _treated_next_door(here, whole, listed):
                yield _not_on_page(record, at, better, _IN_PASSING)
        elif _is_in_listing(term, pages):
            continue
        elif whole:
            yield _not_on_page(record, at, _nearest(whole, pages), _ABSENT)
        elif not pages:
            yield problem("page-not-in-book", record, column=0, **at)
        else:
            absent.append(record)
    if absent:
        yield not_found(book, term, candidates, absent[0])


def _pages(book: Book, locator: Locator) -> list[Page]:
    firsts, lasts = (pages_at(book, locator, end) for end in (locator.first, locator.last))
    spans = (sorted((a.index, b.index)) for a, b in zip(firsts, lasts, strict=False))
    return [page for first, last in spans for page in book.pages[first : last + 1]]


def _touches(book: Book, candidate: Candidate, pages: list[Page]) -> bool:
    """A mention that runs over from the page before counts."""
    if candidate.page in pages:
        return True
    if not pages or candidate.page.index != pages[0].index - 1:
        return False
    return any(book.text.page_at(each.span.stop - 1) is pages[0] for each in candidate.mentions)


def _is_in_listing(term: Term, pages: list[Page]) -> bool:
    return any(page.role != "text" and fold(term.heading[-1]) in fold(page.text) for page in pages)


def _treated_next_door(
    here: list[Candidate], everywhere: list[Candidate], listed: set[Page]
) -> Candidate | None:
    """The term's chief page, if the index has only a plain mention next to it: a slip of one."""
    chief = max(everywhere, key=lambda each: each.score)
    if chief.page in listed or not chief.is_marked or any(each.best for each in here):
        return None
    return chief if any(abs(each.page.index - chief.page.index) == 1 for each in here) else None


def _nearest(candidates: list[Candidate], pages: list[Page]) -> Candidate:
    def distance(candidate: Candidate) -> int:
        return min((abs(candidate.page.index - page.index) for page in pages), default=0)

    return min(candidates, key=lambda each: (distance(each), -each.score))


def _not_on_page(
    record: Record, at: dict[str, str], other: Candidate, finding: dict[str, str]
) -> Diagnostic:
    found = {"nearest": other.page.folio, "context": str(other.context)}
    return problem("not-on-page", record, column=0, **at, **found, **finding)
