"""Reads a book's files into numbered pages, and says what was concluded."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterable, Sequence
from itertools import groupby
from pathlib import Path

from sakuin.book.pages import Page
from sakuin.book.pdf.folios import number_as_told, number_by_labels, number_by_print, plus
from sakuin.book.pdf.lines import are_vertical, usual_size
from sakuin.book.pdf.listings import mark_listings
from sakuin.book.pdf.margins import take_furniture
from sakuin.book.pdf.order import in_reading_order
from sakuin.book.pdf.sheets import Progress, read_pages
from sakuin.locators import Folio, parse_folio
from sakuin.model.diagnostics import Report, SakuinError, problem
from sakuin.model.records import Source, Upload
from sakuin.model.scripts import IDEOGRAPHS, KANA
from sakuin.style.job import BookSource

_TITLE_PAGE = 250  # characters; a page with more has text that may be indexed
_LEGIBLE = re.compile(f"[{KANA}{IDEOGRAPHS}가-힣]|[A-Za-zΑ-ωА-я][a-zα-ωа-я]{{2,}}")
_ILLEGIBLE = re.compile(
    "[\ufffd\ue000-\uf8ff\x80-\x9f\xa1-\xff\u0100-\u036f\u0530-\u1dff\u3400-\u4dbf]"
)


def load_pages(
    files: Sequence[Upload], told: BookSource, report: Report, progress: Progress | None = None
) -> list[Page]:
    pages: list[Page] = []
    for file in files:
        own = read_pages(file.data, Path(file.name), told.spreads, progress or (lambda *_: None))
        before = pages[-1].pdf_page if pages else 0
        for page in own:
            page.index, page.pdf_page = len(pages), before + page.sheet + 1
            pages.append(page)
        _check_text(own, Source(file.name), report)
    at = Source(files[0].name)
    _check_told(told, pages[-1].pdf_page, at)
    folios = number_by_print(pages)
    if not (folios or told.folios or number_by_labels(pages)):
        number_as_told(pages, {1: Folio(1)})
        report.add("folios-not-found", at)
    number_as_told(pages, {page: parse_folio(folio) for page, folio in told.folios})
    if told.running_heads:
        take_furniture(pages, folios, usual_size(line for page in pages for line in page.lines))
    for page in pages:
        page.lines = in_reading_order(page.lines)
    mark_listings(pages)
    for page in pages:
        if any(page.pdf_page in span for span in told.skip):
            page.role = "skipped"
        elif any(page.pdf_page in span for span in told.keep):
            page.role = "text"
    _describe(pages, at, report)
    return pages


def _check_told(told: BookSource, count: int, at: Source) -> None:
    for _, folio in told.folios:
        if folio != "none" and not parse_folio(folio):
            raise SakuinError(problem("book-bad-folio", at, folio=folio))
    named = [*(page for page, _ in told.folios), *(span.start for span in (*told.skip, *told.keep))]
    if beyond := [page for page in named if page > count]:
        raise SakuinError(problem("book-no-such-page", at, page=beyond[0], count=count))


def _check_text(pages: list[Page], at: Source, report: Report) -> None:
    texts = {page: page.text for page in pages}
    empty = [page for page, text in texts.items() if page.is_scan or not text]
    if len(empty) > 0.95 * len(pages) or not re.search(r"[^\d\s]", "".join(texts.values())):
        raise SakuinError(problem("book-no-text", at))
    garbled = [page for page, text in texts.items() if _is_garbled(text)]
    if len(garbled) > sum(map(bool, texts.values())) / 2:
        sample = "".join(texts[garbled[0]].split())[:20]
        raise SakuinError(problem("book-garbled", at, sample=sample))
    if garbled:
        report.add("book-partly-garbled", at, pages=_spans(garbled))
    if len(empty) > max(4, len(pages) / 4):
        report.add("book-partly-scanned", at, pages=_spans(empty))


def _is_garbled(text: str) -> bool:
    """Without a table from glyphs to characters, a PDF gives the glyphs' numbers as text."""
    illegible = len(_ILLEGIBLE.findall(text))
    return illegible >= 10 and illegible > 0.6 * sum(map(len, _LEGIBLE.findall(text)))


def _describe(pages: list[Page], at: Source, report: Report) -> None:
    lines = [line for page in pages for line in page.lines]
    report.add(
        "book-vertical" if are_vertical(lines) else "book-horizontal", at, pages=len(pages),
        characters=sum(len(line.text) for line in lines),
        ruby=sum(len(line.ruby) for line in lines),
        heads=sum(len(page.furniture) for page in pages),
    )  # fmt: skip
    if halves := [page for page in pages if page.area.left]:
        report.add("book-spreads", at, pages=_spans(halves))
    for part in _sequences(pages):
        if part[0].number:
            report.add(
                "book-folios", at, pages=_spans(part), first=part[0].folio, last=part[-1].folio
            )
    if unnumbered := [page for page in pages if not page.number and page.lines]:
        report.add("book-unnumbered", at, pages=_spans(unnumbered))
    if missed := [p for p in unnumbered if p.role == "text" and len(p.text) > _TITLE_PAGE]:
        report.add("text-unnumbered", at, pages=_spans(missed), first=missed[0].pdf_page)
    for role in ("contents", "index"):
        if listing := [page for page in pages if page.role == role]:
            report.add(f"book-{role}", at, pages=_spans(listing))
    searched = [page for page in pages if page.number and page.lines and page.role == "text"]
    counts = Counter(page.folio for page in searched)
    if repeated := [page for page in searched if counts[page.folio] > 1]:
        report.add("folios-repeated", at, folio=repeated[0].folio, pages=_spans(repeated))
    if not searched:
        raise SakuinError(*report.diagnostics, problem("book-all-skipped", at))


def _sequences(pages: list[Page]) -> list[list[Page]]:
    parts: list[list[Page]] = []
    for page in pages:
        last = parts[-1][-1].number if parts else None
        if last and page.number in (plus(last, 1), plus(last, -1)):
            parts[-1].append(page)
        else:
            parts.append([page])
    return parts


def _spans(pages: Iterable[Page]) -> str:
    """As pages of the PDF: 1–4, 9."""
    numbers = enumerate(sorted({page.pdf_page for page in pages}))
    spans = [[n for _, n in span] for _, span in groupby(numbers, lambda each: each[1] - each[0])]
    return ", ".join(f"{span[0]}–{span[-1]}" if span[1:] else str(span[0]) for span in spans)
