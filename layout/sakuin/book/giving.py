"""Pages from the book for records that have none, as the editor's choices amend them."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from sakuin.book.anchors import resolve
from sakuin.book.book import Book, read_book
from sakuin.book.finding.near import near_spellings
from sakuin.book.finding.ranking import Candidate, find_pages
from sakuin.book.finding.terms import Term, heading_of, term_of
from sakuin.book.pages import Page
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
    given = list(records)
    parents = _parents(given)
    for place, record in enumerate(given):
        heading = heading_of(record)
        own = (choices or {}).get(heading, ())
        if wants_pages(record) and FOUND not in record.fields:
            term = term_of(record)
            (candidates,) = find_pages(book, [term])
            pages = _chosen(book, _listed(candidates, source), own, report)
            if not pages and not own and heading not in parents:
                report.extend([not_found(book, term, candidates, record)])
            cell = ", ".join(page.folio + _as_printed(style) for page in pages)
            fields = {**record.fields, "page": cell, FOUND: "1"}
            given[place] = Record(fields, record.file, record.line, record.markup)
    return given


def wants_pages(record: Record) -> bool:
    return bool(heading_of(record)) and not (record.fields.get("page") or record.fields.get("see"))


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


def _parents(records: Sequence[Record]) -> set[tuple[str, ...]]:
    """A heading that only gathers its sub-entries need not be in the book."""
    headings = list(map(heading_of, records))
    return {heading[:depth] for heading in headings for depth in range(1, len(heading))}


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


def _as_printed(style: Style) -> str:
    """What keeps `locators.offset` from moving a page that is already the book's own."""
    return "=" if style.locators.shifts else ""
