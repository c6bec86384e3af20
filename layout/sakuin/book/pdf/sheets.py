"""The pages of one PDF file, with spreads (見開き) cut in two."""

from __future__ import annotations

import ctypes
from array import array
from collections import deque
from collections.abc import Callable, Iterator
from contextlib import closing, contextmanager
from functools import partial
from itertools import chain
from pathlib import Path
from typing import Any, NamedTuple

from sakuin.book.pages import Box, Highlight, Page
from sakuin.book.pdf.faces import Faces
from sakuin.book.pdf.highlights import read_highlights
from sakuin.book.pdf.lines import lines_of
from sakuin.book.pdf.margins import take_slugs
from sakuin.book.pdf.runs import Run, View, read_runs
from sakuin.book.pdf.spreads import order_by_direction, order_of_halves
from sakuin.model.diagnostics import Diagnostic, SakuinError, problem
from sakuin.model.records import Source
from sakuin.system.background import BackgroundCall
from sakuin.system.pdfium import open_pdf

Progress = Callable[[str, int, int], None]

MOST_PAGES = 5000
MOST_CHARACTERS = 5_000_000
_PASSWORD_NEEDED, _UNKNOWN_LOCK = 4, 5  # pdfium's error codes
_IMAGE = 3  # among the kinds of thing drawn
_OPEN_PAGES = 6  # pdfium reads a font again once no open page uses it
_WORTH_SHARING = 24  # pages, from which a helper process reads the second half
_STAMP = 80  # characters that may be typed on a scanned page
_WIDE = 1.1  # the least width of a spread, for its height


class _Sheet(NamedTuple):
    file: Path
    number: int
    whole: Box
    trim: Box
    runs: list[Run]
    highlights: list[Highlight]
    label: str
    is_scan: bool


@contextmanager
def opened(data: bytes, file: Path) -> Iterator[Any]:
    from pypdfium2 import PdfiumError

    try:
        with open_pdf(data) as document:
            yield document
    except PdfiumError as error:
        locked = getattr(error, "err_code", None) in (_PASSWORD_NEEDED, _UNKNOWN_LOCK)
        code = "book-locked" if locked else "book-not-pdf"
        raise SakuinError(problem(code, Source(str(file)))) from error


class _Read(NamedTuple):
    pages: list[Page]  # the sheet's one page, or its halves if it may be a spread
    sheet: _Sheet | None  # kept in case it is none
    characters: int


def read_pages(data: bytes, file: Path, spreads: bool | None, progress: Progress) -> list[Page]:
    with opened(data, file) as document:
        count = len(document)
    if count > MOST_PAGES:
        raise SakuinError(_too_long(file))
    read_part = partial(_read_sheets, data, file, may_be_spreads=spreads is not False)
    middle = count // 2 if count >= _WORTH_SHARING else count
    with closing(
        BackgroundCall(partial(read_part, range(middle, count)), worthwhile=middle < count)
    ) as rest:
        read = read_part(range(middle), lambda done: progress(file.name, done, middle))
        read += rest.result()
    if sum(each.characters for each in read) > MOST_CHARACTERS:
        raise SakuinError(_too_long(file))
    halves = [each.pages for each in read if each.sheet]
    order = order_of_halves(halves) or (order_by_direction(halves) if spreads else 0)
    pages: list[Page] = []
    for own, sheet, _ in read:
        pages += own if not sheet else own[::order] if order else [_page(sheet, sheet.whole)]
    return pages


def _read_sheets(
    data: bytes,
    file: Path,
    numbers: range,
    progress: Callable[[int], None] | None = None,
    *,
    may_be_spreads: bool,
) -> list[_Read]:
    read, total = [], 0
    for sheet in _sheets(data, file, numbers):
        if progress:
            progress(sheet.number)
        characters = sum(len(run.text) for run in sheet.runs)
        if (total := total + characters) > MOST_CHARACTERS:
            raise SakuinError(_too_long(file))
        width, height = sheet.trim.right - sheet.trim.left, sheet.trim.bottom - sheet.trim.top
        if may_be_spreads and width > _WIDE * height:
            read.append(_Read(_halves(sheet), sheet, characters))
        else:
            read.append(_Read([_page(sheet, sheet.whole)], None, characters))
    return read


def _sheets(data: bytes, file: Path, numbers: range) -> Iterator[_Sheet]:
    with opened(data, file) as document, _left_to_right(document, numbers) as load:
        recent: deque[Any] = deque()
        faces = Faces(_OPEN_PAGES)
        for number in numbers:
            recent.append(page := load(number))
            if len(recent) > _OPEN_PAGES:
                recent.popleft().close()
            view = View(page)
            left, bottom, right, top = page.get_trimbox(fallback_ok=False) or page.get_bbox()
            runs = read_runs(page, view, faces)
            yield _Sheet(
                file, number, view.whole, view.box(left, top, right, bottom), runs,
                list(read_highlights(page, view)), document.get_page_label(number),
                sum(len(run.text) for run in runs) < _STAMP and _has_full_picture(page),
            )  # fmt: skip


@contextmanager
def _left_to_right(document: Any, numbers: range) -> Iterator[Callable[[int], Any]]:
    """Loads pages. pdfium takes a book bound on the right (右綴じ) for Hebrew, and turns its
    phrases and brackets round, so the pages of such a book are loaded from a copy."""
    import pypdfium2

    binding = ctypes.create_string_buffer(8)
    pypdfium2.raw.FPDF_VIEWERREF_GetName(document, b"Direction", binding, len(binding))
    if binding.value != b"R2L" or not numbers:
        yield document.get_page
        return
    with closing(pypdfium2.PdfDocument.new()) as copy:
        copy.import_pages(document, list(numbers))
        yield lambda number: copy[number - numbers.start]


def _has_full_picture(page: Any) -> bool:
    width, height = page.get_size()
    bounds = (each.get_bounds() for each in page.get_objects([_IMAGE], max_depth=2))
    return any((x1 - x0) * (y1 - y0) > width * height / 2 for x0, y0, x1, y1 in bounds)


def _too_long(file: Path) -> Diagnostic:
    return problem("book-too-long", Source(str(file)), pages=MOST_PAGES, characters=MOST_CHARACTERS)


def _halves(sheet: _Sheet) -> list[Page]:
    gutter = (sheet.trim.left + sheet.trim.right) / 2
    areas = sheet.whole._replace(right=gutter), sheet.whole._replace(left=gutter)
    return [_page(sheet._replace(label=""), area) for area in areas]


def _page(sheet: _Sheet, area: Box) -> Page:
    """What lies outside the trim is not on the page."""
    trim = sheet.trim
    within = Box(max(area.left, trim.left), trim.top, min(area.right, trim.right), trim.bottom)
    runs = [part for run in sheet.runs if (part := _part_within(run, within, -area.left))]
    page = Page(sheet.file, sheet.number, area, lines_of(runs), label=sheet.label)
    page.is_scan = sheet.is_scan
    for highlight in sheet.highlights:
        if boxes := [
            box.moved(-area.left, 0) for box in highlight.boxes if area.holds_middle_of(box)
        ]:
            page.highlights.append(highlight._replace(boxes=boxes))
    take_slugs(page)
    return page


def _part_within(run: Run, area: Box, shift: float) -> Run | None:
    box = run.box
    if not shift and area.left <= box.left <= box.right <= area.right and area.holds_middle_of(box):
        return run
    boxes = (Box(*run.corners[4 * n : 4 * n + 4]) for n in range(len(run.text)))
    kept = {n: each.moved(shift, 0) for n, each in enumerate(boxes) if area.holds_middle_of(each)}
    if not kept:
        return None
    corners = array("f", chain(*kept.values()))
    return Run.of("".join(run.text[n] for n in kept), corners, run.type, run.spaced)
