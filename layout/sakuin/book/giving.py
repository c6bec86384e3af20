"""Pages from the book for records that have none, as the editor's choices amend them."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from sakuin.book.anchors import resolve
from sakuin.book.book import Book, read_book
from sakuin.book.finding.near import near_spellings
from sakuin.book.finding.ranking import Candidate, find_pages
from sakuin.book.finding.terms import Term, heading_of, term_of
from sakuin.book.marked import MARKED, place_marks
from sakuin.book.pages import Page
from sakuin.locators import Locator, typed
from sakuin.model.diagnostics import Diagnostic, Report, problem
from sakuin.model.records import Located, Record, Source
from sakuin.style.job import BookSource
from sakuin.style.schema import Style

FOUND = "found_in_book"  # the field that marks a record whose pages came from the book


class Choice(NamedTuple):
    """The editor lists the page that the anchor is on, or does not."""

    anchor: str
    taken: bool
    source: Source


def give_pages(
    records: Sequence[Record],
    source: BookSource,
    style: Style,
    report: Report,
    choices: Mapping[tuple[str, ...], Sequence[Choice]] | None = None,
) -> list[Record]:
    """All the records, in order. Those that are given pages are copies."""
    book = read_book(source, report)
    given = place_marks(book, records, report, fixed=bool(style.locators.shifts))
    headings = list(map(heading_of, given))
    parents = {heading[:depth] for heading in headings for depth in range(1, len(heading))}
    paged = {
        heading for heading, each in zip(headings, given, strict=True) if each.fields.get("page")
    }
    for place, (record, heading) in enumerate(zip(given, headings, strict=True)):
        fields = record.fields
        only_refers = fields.get("see") or (fields.get("see_also") and heading in paged)
        if not heading or fields.get("page") or only_refers or fields.keys() & {FOUND, MARKED}:
            continue
        term, own = term_of(record), (choices or {}).get(heading, ())
        (candidates,) = find_pages(book, [term])
        pages = _chosen(book, _listed(candidates, source), own, report)
        # A heading that only gathers its sub-entries need not be in the book.
        if not (pages or own or heading in parents):
            report.extend([not_found(book, term, candidates, record)])
        given[place] = replace(record, fields=fields | {"page": _cell(pages, style), FOUND: "1"})
    return given


def not_found(book: Book, term: Term, candidates: list[Candidate], at: Located) -> Diagnostic:
    if candidates:
        return problem(
            "term-only-inside", at, heading=str(term), context=str(candidates[0].context)
        )
    if near := book.helper(_NearSpellings)[term]:
        return problem("term-misspelt", at, heading=str(term), near=", ".join(near))
    return problem("term-not-found", at, heading=str(term))


class _NearSpellings(dict[Term, list[str]]):
    def __init__(self, book: Book) -> None:
        self._book = book

    def __missing__(self, term: Term) -> list[str]:
        return self.setdefault(term, near_spellings(self._book, term))


def _listed(candidates: list[Candidate], source: BookSource) -> list[Page]:
    everything = source.pages == "all"
    return [
        each.page for each in candidates if each.best or (everything and not each.is_inside_words)
    ]


def _chosen(book: Book, pages: list[Page], choices: Sequence[Choice], report: Report) -> list[Page]:
    listed = dict.fromkeys(pages, True)
    for choice in choices:
        with book.lock:
            span = resolve(book.text, choice.anchor)
        if span:
            listed[book.text.page_at(span.start)] = choice.taken
        else:
            report.add("anchor-lost", choice.source, anchor=choice.anchor)
    return sorted((page for page in listed if listed[page]), key=lambda page: page.index)


def _cell(pages: list[Page], style: Style) -> str:
    """These are the book's own pages, which `locators.offset` must not move."""
    folios = (page.number for page in pages if page.number)
    return typed(Locator(each, each, fixed=bool(style.locators.shifts)) for each in folios)
