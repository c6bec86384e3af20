"""What the page shows of the book. These run in a worker, which keeps the book once it is read."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path
from typing import Any

from sakuin import book as books
from sakuin.book import Book, Box, Page, Term, read_book
from sakuin.locators import Locator, parse, parse_folio, typed
from sakuin.model.diagnostics import Language
from sakuin.serve.refusal import refusal
from sakuin.serve.wording import all_for_page
from sakuin.serve.workspace.book_terms import Listed
from sakuin.style.job import BookSource

Json = dict[str, Any]


def _page(book: Book, place: int | str) -> Page:
    """By its index or its folio. 12上 and 12n are on page 12."""
    if isinstance(place, int):
        found = book.pages[place] if 0 <= place < len(book.pages) else None
    else:
        folio = parse_folio(place)
        found = book.page_of(str(folio._replace(suffix="", raised="")) if folio else place)
    if found is None:
        raise refusal("not-in-book", folio=str(place)[:20])
    return found


def _rounded(box: Box) -> list[float]:
    return [round(edge, 1) for edge in box]


def page(source: BookSource, place: int | str, term: Term | None) -> Json:
    book = read_book(source)
    shown = _page(book, place)
    found = books.find_pages(book, [term])[0] if term and any(term.heading) else []
    return {
        "index": shown.index, "count": len(book.pages), "folio": shown.folio,
        "name": Path(shown.file).name,
        "width": shown.size[0], "height": shown.size[1],
        "marks": [_rounded(box) for each in found if each.page is shown for box in each.boxes],
        "characters": [{"text": text, "box": _rounded(box)} for text, box in shown.characters()],
    }  # fmt: skip


def picture(source: BookSource, index: int, scale: float) -> bytes:
    book = read_book(source)
    return books.page_image(book, _page(book, index), scale)


def selection(source: BookSource, index: int, boxes: list[Box]) -> Json:
    book = read_book(source)
    found = books.selected(book, _page(book, index), boxes)
    return {"text": found.text, "reading": found.reading}


def try_folio(source: BookSource, index: int, folio: str) -> int:
    """Refuses a folio that the book cannot take. Returns the number of its page in the PDF."""
    number = _page(read_book(source), index).pdf_page
    read_book(
        replace(source, folios=tuple(sorted((dict(source.folios) | {number: folio}).items())))
    )
    return number


def anchor(source: BookSource, index: int, term: Term) -> str:
    book = read_book(source)
    return books.page_anchor(book, _page(book, index), term)


def _is_among(page: Page, locators: list[Locator]) -> bool:
    folio = parse_folio(page.folio)
    return folio is not None and any(
        not each.code
        and each.first.series == folio.series
        and each.first.number <= folio.number <= each.last.number
        for each in locators
    )


def candidates(source: BookSource, listed: Listed) -> list[Json]:
    """The pages that have the term, and those that the entry lists though they do not."""
    book = read_book(source)
    found = {each.page: each for each in books.find_pages(book, [listed.term])[0]}
    taken = {p for p in book.pages if _is_among(p, listed.locators) and book.page_of(p.folio) is p}
    return [
        {
            "index": page.index,
            "folio": page.folio,
            "isTaken": page in taken,
            "isLikely": page in found and found[page].best,
            "context": list(found[page].context) if page in found else None,
        }
        for page in book.pages
        if page.folio and (page in found or page in taken)
    ]


def proposals(source: BookSource, count: int, people: bool, known: set[str]) -> list[Json]:
    proposed = books.propose_terms(read_book(source), count + len(known), people)
    return [
        {"word": each.term, "reading": each.reading, "index": each.page.index}
        for each in proposed
        if each.term not in known
    ][:count]


def carry(old: BookSource, new: BookSource, entries: list[Listed], language: Language) -> Json:
    """Those whose pages move or are doubtful, and how many others there are."""
    carrier, changed = books.Carrier(read_book(old), read_book(new)), []
    for ref, term, locators in entries:
        was = typed(locators)
        pages, doubts = carrier.carry(term, was)
        if pages == was or (pages and parse(pages, None) == locators):
            pages = was
        if doubts or pages != was:
            worded = all_for_page(doubts, language)
            changed.append(
                {
                    "ref": ref.model_dump(),
                    "term": term,
                    "was": was,
                    "pages": pages,
                    "doubts": worded,
                }
            )
    return {"entries": changed, "unchanged": len(entries) - len(changed)}
