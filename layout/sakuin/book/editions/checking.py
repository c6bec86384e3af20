"""Checks an index against the book: is each term on the pages given for it?"""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from sakuin.book.book import Book
from sakuin.book.editions.cells import pages_at
from sakuin.book.finding.ranking import Candidate, find_pages
from sakuin.book.finding.terms import Term, term_of
from sakuin.book.folding import fold
from sakuin.book.giving import FOUND, not_found
from sakuin.book.pages import Page
from sakuin.indexes.locators import Locators
from sakuin.locators import Locator, typed
from sakuin.model.diagnostics import Diagnostic, Report, problem
from sakuin.model.records import Record
from sakuin.style.schema import Style


def check_pages(book: Book, records: Sequence[Record], style: Style) -> Iterator[Diagnostic]:
    """A term that is nowhere in the book is reported once, since its pages may well be right."""
    locators = Locators(records, style, Report())
    absent: set[Term] = set()
    for record in records:
        term = term_of(record)
        if not term.heading or not record.fields.get("page") or FOUND in record.fields:
            continue
        (candidates,) = find_pages(book, [term])
        for locator in locators.of(record):
            pages = _pages(book, locator)
            at = {"heading": str(term), "page": typed([locator._replace(main=False)])}
            if locator.code or locator.first.suffix[:1] == ".":
                yield problem("locator-unchecked", record, column=0, **at)
            elif _has(book, term, candidates, pages):
                continue
            elif candidates or not pages:
                yield _elsewhere(record, at, pages, candidates)
            elif term not in absent:
                absent.add(term)
                yield not_found(book, term, candidates, record)


def _pages(book: Book, locator: Locator) -> list[Page]:
    firsts, lasts = (pages_at(book, locator, end) for end in (locator.first, locator.last))
    spans = (sorted((a.index, b.index)) for a, b in zip(firsts, lasts, strict=False))
    return [page for first, last in spans for page in book.pages[first : last + 1]]


def _has(book: Book, term: Term, candidates: list[Candidate], pages: list[Page]) -> bool:
    whole = [each for each in candidates if not each.is_inside_words] or candidates
    for candidate in whole:
        ends = (book.text.page_at(mention.span.stop - 1) for mention in candidate.mentions)
        if candidate.page in pages or any(page in pages for page in ends):
            return True
    return any(page.role != "text" and fold(term.heading[-1]) in fold(page.text) for page in pages)


def _elsewhere(
    record: Record, at: dict[str, str], pages: list[Page], candidates: list[Candidate]
) -> Diagnostic:
    def distance(candidate: Candidate) -> int:
        return min((abs(candidate.page.index - page.index) for page in pages), default=0)

    whole = [each for each in candidates if not each.is_inside_words] or candidates
    if not whole:
        return problem("page-not-in-book", record, column=0, **at)
    nearest = min(whole, key=lambda each: (distance(each), -each.score))
    found = {"nearest": nearest.page.folio, "context": str(nearest.context)}
    return problem("not-on-page", record, column=0, **at, **found)
