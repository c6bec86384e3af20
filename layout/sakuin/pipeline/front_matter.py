"""The parts that a volume makes for itself: its title page and table of contents."""

from __future__ import annotations

from collections.abc import Sequence

from sakuin.model.index import Entry, Index
from sakuin.model.pages import part_anchor
from sakuin.model.rich import Span
from sakuin.paginate.book import Part


def title_page(title: str, lines: Sequence[str]) -> Index:
    return Index([Entry(title, form="book-title"), *(Entry(t, form="book-note") for t in lines)])


def contents(listed: Sequence[Part]) -> Index:
    return Index(
        [
            Entry((Span(part.title, link=part_anchor(part.number)),), part.folio, form="contents")
            for part in listed
        ]
    )
