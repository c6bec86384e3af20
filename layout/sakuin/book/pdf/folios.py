"""Which folio each page has: by what the pages print, with the PDF's labels as a second witness."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from sakuin.book.pages import Line, Page
from sakuin.book.pdf.margins import Printed, printed_numbers
from sakuin.locators import Folio, parse_folio

_LONGEST_BLIND = 12  # pages in a row without a folio, within one series
_SAME_ROW = 4.0  # points


class _Series(NamedTuple):
    """Numbers that count on with the pages, by page index."""

    printed: dict[int, Printed]
    step: int  # -1 in an index that is read from the back of a vertical book

    @property
    def span(self) -> range:
        return range(min(self.printed), max(self.printed) + 1)

    def folio_at(self, index: int) -> Folio:
        # The highest shows best whether kanji numerals use 十.
        known = (max if self.step > 0 else min)(self.printed)
        return plus(self.printed[known].folio, self.step * (index - known))


class _Merit(NamedTuple):
    """Of a series: how many of its pages print their folio, agree with their label, and so on."""

    printed: int
    labelled: int
    alone: int


def plus(folio: Folio, pages: int) -> Folio:
    return folio._replace(number=folio.number + pages)


def number_by_print(pages: Sequence[Page]) -> set[Line]:
    """Numbers the pages, blind ones too, and returns the lines in which folios were read."""
    chosen = _chosen(pages)
    for series in chosen:
        last = series.folio_at(series.span[-1])
        for index in series.span:
            pages[index].number = plus(last, series.step * (index - series.span[-1]))
    used = {page.folio for page in pages}
    if chosen:
        _trust_labels(pages, used)
    for direction in (-1, 1):  # a blind page more often opens a part than ends one
        for series in chosen:
            _extend(series, pages, direction, used)
    return {printed.line for series in chosen for printed in series.printed.values()}


def number_by_labels(pages: Sequence[Page]) -> bool:
    for page in pages:
        page.number = parse_folio(page.label)
    return any(page.number for page in pages)


def number_as_told(pages: Sequence[Page], starts: Mapping[int, Folio | None]) -> None:
    """From each PDF page in `starts`, counts on until the next of them.

    A count that starts among pages with no folio ends with them, so 3=i can number a preface.
    """
    waiting = dict(starts)
    counting = fills_gap = False
    folio, told = None, set()
    for page in pages:
        if page.pdf_page in waiting:
            counting, fills_gap, folio = True, not page.number, waiting.pop(page.pdf_page)
        elif fills_gap and page.number:
            counting = False
        if counting:
            page.number, folio = folio, folio and plus(folio, 1)
            told.add(page.number)
    for page in pages:  # the earlier pages of a book that was counted from its cover
        if page.pdf_page < min(starts, default=0) and page.number in told:
            page.number = None


def _chosen(pages: Sequence[Page]) -> list[_Series]:
    """The best attested series first, then others on the pages that are left."""

    def merit(series: _Series) -> _Merit:
        each = series.printed.items()
        labelled = sum(str(printed.folio) == pages[index].label for index, printed in each)
        return _Merit(len(each), labelled, sum(printed.alone for _, printed in each))

    chosen: list[_Series] = []
    taken: set[int] = set()
    rows: list[Printed] = []
    for whole in sorted(_all_series(pages), key=merit, reverse=True):
        free = {index: each for index, each in whole.printed.items() if index not in taken}
        series = _Series(free, whole.step)
        if free and taken.isdisjoint(series.span) and _is_credible(series, pages, rows):
            chosen.append(series)
            taken.update(series.span)
            if len(free) > 1:
                rows += {_row(each.line): each for each in free.values()}.values()
    return sorted(chosen, key=lambda series: series.span.start)


def _all_series(pages: Sequence[Page]) -> Iterator[_Series]:
    votes: defaultdict[tuple[object, ...], dict[int, Printed]] = defaultdict(dict)
    for index, page in enumerate(pages):
        for printed in sorted(printed_numbers(page), key=lambda each: _from_edge(each.line, page)):
            numerals = printed.folio.numerals.removesuffix("-tens")  # 九 may be followed by 十
            for step in (1, -1):
                offset = printed.folio.number - step * index
                votes[step, offset, printed.folio.part, numerals].setdefault(index, printed)
    for (direction, *_), voters in votes.items():
        part: dict[int, Printed] = {}
        for index, printed in _in_regular_places(voters, pages).items():
            if part and index - next(reversed(part)) > _LONGEST_BLIND:
                yield _Series(part, 1 if direction == 1 else -1)
                part = {}
            part[index] = printed
        if direction == 1 or len(part) > 1:
            yield _Series(part, 1 if direction == 1 else -1)


def _in_regular_places(voters: dict[int, Printed], pages: Sequence[Page]) -> dict[int, Printed]:
    """Without numbers of the text, such as those of notes, that fit the count by chance."""
    rows = Counter(_row(each.line) for each in voters.values())

    def is_regular(index: int, each: Printed) -> bool:
        shared = sum(rows[_row(each.line) + step] for step in (-1, 0, 1)) > 1
        return shared or (each.alone and _is_in_margin(each.line, pages[index]))

    regular = {index: each for index, each in voters.items() if is_regular(index, each)}
    return regular or dict([next(iter(voters.items()))])


def _row(line: Line) -> int:
    """How far down the page it stands. At the fore-edge, a line may be long or short."""
    is_long = line.vertical and len(line.text) > 4
    return round((line.box.left if is_long else line.box.top + line.box.bottom) / 2 / _SAME_ROW)


def _from_edge(line: Line, page: Page) -> float:
    (width, height), box = page.size, line.box
    return min(box.top / height, 1 - box.bottom / height, box.left / width, 1 - box.right / width)


def _is_in_margin(line: Line, page: Page) -> bool:
    """Wholly outside the area of the other text."""
    others = [each.box for each in page.lines if each is not line and len(each.text) > 8]
    return (
        all(box.top >= line.box.bottom or abs(box.top - line.box.top) < 4 for box in others)
        or all(box.bottom <= line.box.top or abs(box.top - line.box.top) < 4 for box in others)
        or all(box.left >= line.box.right for box in others)
        or all(box.right <= line.box.left for box in others)
    )


def _is_credible(series: _Series, pages: Sequence[Page], rows: list[Printed]) -> bool:
    """A short series must stand where the longer ones do, or alone in the margin."""
    count = len(series.printed)
    if count >= max(4, len(series.span) / 3) and (rows or count >= len(pages) / 8):
        return True
    for index, each in series.printed.items():
        line, page = each.line, pages[index]
        in_row = any(
            abs(_row(line) - _row(known.line)) <= 1
            and abs(line.size - known.line.size) < 0.15 * line.size
            and (each.alone or count > 1 or " " in line.text) >= known.alone
            for known in rows
        )
        apart = (each.alone or count > 1) and _is_in_margin(line, page)
        enough = count >= len(pages) / 3 or (bool(rows) and count > 1 and each.alone)
        if not (in_row or (apart and (enough or str(each.folio) == page.label))):
            return False
    return True


def _trust_labels(pages: Sequence[Page], used: set[str]) -> None:
    """For blind pages, if the labels mostly agree with the print."""
    printed = [page for page in pages if page.number]
    if sum(page.label == page.folio for page in printed) > 0.8 * len(printed):
        labels = Counter(page.label for page in pages)
        for page in pages:
            if not page.number and labels[page.label] == 1 and page.label not in used:
                page.number = parse_folio(page.label)
                used.add(page.folio)


def _extend(series: _Series, pages: Sequence[Page], direction: int, used: set[str]) -> None:
    index = series.span[0 if direction < 0 else -1]
    folio = series.folio_at(index)
    while 0 <= (index := index + direction) < len(pages) and not pages[index].number:
        folio = plus(folio, direction * series.step)
        if folio.number < 1 or str(folio) in used:
            break
        pages[index].number = folio
        used.add(str(folio))
