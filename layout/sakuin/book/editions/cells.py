"""Between the locators of records and the pages of a book."""

from __future__ import annotations

from collections.abc import Sequence

from sakuin.book.book import Book
from sakuin.book.pages import Page
from sakuin.indexes.locators import Locators
from sakuin.locators import Folio, Locator, typed
from sakuin.model.diagnostics import Report
from sakuin.model.records import Record
from sakuin.style.load import load_style
from sakuin.style.schema import Style


def page_locators(records: Sequence[Record], style: Style | None) -> list[list[Locator]]:
    """Those that each record's own cell holds, without what its other columns add."""
    bare = [Record({"page": each.fields.get("page", "")}, markup=each.markup) for each in records]
    locators = Locators(bare, style or load_style({}), Report())
    return [locators.of(each, shift=False) if each.fields["page"] else [] for each in bare]


def pages_at(book: Book, locator: Locator, end: Folio) -> list[Page]:
    """The pages that an end of a locator may mean. A book's sequence may be named as a volume."""
    if locator.code or end.suffix[:1] == ".":
        return []
    in_volume = book.pages_of(end._replace(part=locator.volume)) if locator.volume else []
    return in_volume or book.pages_of(end)


def cell_of(locators: Sequence[Locator], was: str) -> str:
    """With the dash that the cell had."""
    dash = next((each for each in "-〜～~" if each in was), "–")
    is_compound = any("-" in locator.first.part for locator in locators)
    return typed(locators).replace("–", "–" if is_compound else dash)
