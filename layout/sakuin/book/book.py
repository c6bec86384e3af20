"""A book that has been read, and reading it no more often than it changes."""

from __future__ import annotations

import io
from collections import OrderedDict
from collections.abc import Callable, Sequence
from contextlib import closing, suppress
from dataclasses import replace
from functools import cached_property
from pathlib import Path
from threading import RLock
from typing import Any, TypeVar

from sakuin.book.pages import Page
from sakuin.book.pdf.load import load_pages
from sakuin.book.pdf.sheets import Progress, opened
from sakuin.book.text import Text
from sakuin.locators import Folio, parse_folio
from sakuin.model.diagnostics import Report
from sakuin.model.records import Upload
from sakuin.style.job import BookSource
from sakuin.system.files import read_bytes

T = TypeVar("T")

LARGEST_FILE = 2 << 30
_KEPT = 3  # books: an edition, the one before it, and one more

_books: OrderedDict[object, Book] = OrderedDict()
_reading = RLock()


class Book:
    def __init__(
        self, files: Sequence[Upload], told: BookSource, progress: Progress | None = None
    ) -> None:
        report = Report()
        self.pages = load_pages(files, told, report, progress)
        self.diagnostics = report.diagnostics  # warnings, and as info what was concluded
        self.name = Path(files[0].name).name
        self.text = Text(self.pages)
        self.lock = RLock()  # for the helpers, which fill caches and share a tokenizer
        self._helpers: dict[object, Any] = {}

    def helper(self, make: Callable[[Book], T]) -> T:
        """What `make` gives for this book, made once. Use it under `lock`."""
        with self.lock:
            if make not in self._helpers:
                self._helpers[make] = make(self)
            made: T = self._helpers[make]
            return made

    @cached_property
    def _by_folio(self) -> dict[object, list[Page]]:
        pages: dict[object, list[Page]] = {}
        for page in self.pages:
            if page.number:
                pages.setdefault((page.number.series, page.number.number), []).append(page)
        return pages

    def pages_of(self, folio: Folio) -> list[Page]:
        """Several where the book uses a folio twice. 12 stands for 一二, if there is no 12."""
        pages = self._by_folio.get((folio.series, folio.number), [])
        searched = [page for page in pages if page.role == "text"] or pages
        alike = [
            page for page in searched if page.number and page.number.numerals == folio.numerals
        ]
        return alike or searched

    def page_of(self, folio: str) -> Page | None:
        number = parse_folio(folio)
        return next(iter(self.pages_of(number)), None) if number else None


def read_book(
    source: BookSource | Path, report: Report | None = None, progress: Progress | None = None
) -> Book:
    """The same object for as long as the files are unchanged."""
    told = source if isinstance(source, BookSource) else BookSource((source,))
    identity = replace(told, pages="best"), *map(_stamp, told.files)
    with _reading:
        if identity not in _books:
            files = [Upload(str(path), read_bytes(path, LARGEST_FILE)) for path in told.files]
            _books[identity] = Book(files, told, progress)
            if len(_books) > _KEPT:
                _books.popitem(last=False)
        _books.move_to_end(identity)
        book = _books[identity]
    if report is not None:
        report.extend(book.diagnostics)
    return book


def _stamp(path: Path) -> tuple[int, ...]:
    with suppress(OSError, ValueError):  # reading it will say why
        status = path.stat()
        return status.st_ino, status.st_size, status.st_mtime_ns, status.st_ctime_ns
    return ()


def page_image(book: Book, page: Page, scale: float = 1.5) -> bytes:
    """A PNG of the page's area, at `scale` pixels to the point but at most 4,000 across."""
    scale = min(scale, 4000 / max(page.size))
    data = read_bytes(page.file, LARGEST_FILE)
    with opened(data, page.file) as document, closing(document[page.sheet]) as sheet:
        crop = page.area.left, 0, sheet.get_width() - page.area.right, 0
        png = io.BytesIO()
        sheet.render(scale=scale, crop=crop).to_pil().save(png, "PNG", compress_level=3)
    return png.getvalue()
