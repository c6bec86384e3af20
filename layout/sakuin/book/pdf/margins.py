"""What stands in the margins: folios, running heads (柱) and the slugs beside trim marks."""

from __future__ import annotations

import re
import unicodedata
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence, Set
from functools import lru_cache
from itertools import chain
from typing import NamedTuple

from sakuin.book.pages import Line, Page
from sakuin.book.pdf.lines import are_vertical, usual_size
from sakuin.locators import Folio, parse_folio
from sakuin.model.numerals import NUMBER

_SLUG = re.compile(
    r"(?i)\.(?:ind[db]|qx[dp]|dvi|tex|pdf|docx?|mcd|smd|fm|ai)\b.*[0-9]"
    r"|[0-9]{2,4}[-/.][0-9]{1,2}[-/.][0-9]{1,4}\D{1,4}[0-9]{1,2}:[0-9]{2}"
)
_PART = r"(?:(?:[0-9]{1,2}|[A-Z]{1,4}|[^\W0-9A-Za-z]{1,2}) ?- ?)?"
_FOLIO = rf"[(<\[〈〔] ?(?:{NUMBER}) ?[)>\]〉〕]|{_PART}(?:{NUMBER})"
_ORNAMENT = r"[-‐–—―−─ー|・·•●◆■○◇□*~《》【】 ]*"
_BEFORE = rf"{_ORNAMENT}(?:(?i:p\.?|page) ?)?"
_AFTER = rf" ?(?:頁|ページ|(?:/|of) ?[0-9]+)?{_ORNAMENT}"
_ALONE = re.compile(rf"{_BEFORE}({_FOLIO}){_AFTER}")
_LEADING = re.compile(rf"{_BEFORE}({_FOLIO})(?![0-9A-Za-z.,:)章節部])")
_TRAILING = re.compile(rf"(?<![0-9A-Za-z.,:(/])({_FOLIO}){_AFTER}$")
_SPACED_OUT = re.compile(r"(?<=^[0-9]) (?=[0-9](?: [0-9])?$)|(?<=[〇-龥]) (?=[〇-龥])")
_SHORT = 16  # characters
_DIGITS = re.compile(rf"[0-9 ]+|^(?:{NUMBER}) | (?:{NUMBER})$")
_NEARBY = 4  # pages within which a running head comes again
_SAME_PLACE = 2.0  # points


class Printed(NamedTuple):
    """A number that may be its page's folio."""

    folio: Folio
    line: Line
    alone: bool  # on its line


def take_slugs(page: Page) -> None:
    """A slug has the file's name or the time, and a page number that is not the folio."""
    _set_aside(page, [line for line in outermost(page.lines) if _is_slug(line, page)])


def _is_slug(line: Line, page: Page) -> bool:
    width, height = page.size
    margin = min(line.box.top, height - line.box.bottom) / height
    if line.vertical:
        margin = min(line.box.left, width - line.box.right) / width
    return margin < 0.1 and "。" not in line.text and bool(_SLUG.search(line.text))


def outermost(lines: Sequence[Line]) -> list[Line]:
    """The first and last rows of horizontal lines, and of vertical ones."""
    found = []
    for vertical in (False, True):
        extents = [(line.extent, line) for line in lines if line.vertical == vertical]
        first = min((extent.after for extent, _ in extents), default=0)
        last = max((extent.before for extent, _ in extents), default=0)
        found += [line for extent, line in extents if extent.before < first or extent.after > last]
    return found


def printed_numbers(page: Page) -> Iterator[Printed]:
    """Alone on a line anywhere, as at the fore-edge, or at either end of a running head."""
    largest_head = 1.3 * usual_size(page.lines)
    heads = {line for line in outermost(page.lines) if line.size <= largest_head}
    for line in page.lines:
        if len(line.text) >= _SHORT and (line not in heads or "。" in line.text):
            continue
        text = unicodedata.normalize("NFKC", line.text)
        if alone := _ALONE.fullmatch(_SPACED_OUT.sub("", text)):
            numbers = [alone[1]]
        else:
            ends = (_LEADING.match(text), _TRAILING.search(text)) if line in heads else ()
            numbers = [end[1] for end in ends if end]
        for folio in map(_folio, numbers):
            if folio:
                yield Printed(folio, line, bool(alone))


@lru_cache(maxsize=4096)
def _folio(text: str) -> Folio | None:
    """Zeros in front, as in 007, are ornament: an index gives the page as 7."""
    folio = parse_folio(text.replace(" ", "").lstrip("0"))
    return folio if folio and not folio.suffix and 0 < folio.number < 100_000 else None


def take_furniture(pages: Sequence[Page], folios: Set[Line], size: float) -> None:
    """Sets aside the lines with `folios`, and those in a place where running heads stand.

    Such a place is one whose lines, through the book, often come again or hold the folio.
    """
    for _ in range(2):  # a head may stand inside the row of the folio, or have two rows
        outer = [[line for line in outermost(page.lines) if _may_be_head(line, page, size)]
                 for page in pages]  # fmt: skip
        evidence = Counter(map(_place, _likely_heads(pages, outer, folios, size)))
        everything = Counter(_place(line) for page in pages for line in page.lines)
        heads = {
            line for line in chain(*outer)
            if _about(evidence, line) >= max(2, 0.35 * _about(everything, line))
        }  # fmt: skip
        if 2 * len(heads - folios) > everything.total() - len(folios):  # pages of a line or two
            heads = set()
        for page in pages:
            _set_aside(page, [line for line in page.lines if line in heads or line in folios])


def _may_be_head(line: Line, page: Page, size: float) -> bool:
    """It is no sentence and no heading, and stands clear of the text."""
    if "。" in line.text or line.size > 1.15 * size:
        return False
    own = line.extent
    for other in page.lines:
        extent = other.box.in_line(line.vertical)
        beside = other.vertical == line.vertical and abs(extent.axis - own.axis) < line.size / 2
        clear = 0.9 * size if other.vertical == line.vertical else 0
        if not beside and max(extent.before - own.after, own.before - extent.after) < clear:
            return False
    return True


def _likely_heads(
    pages: Sequence[Page], outer: list[list[Line]], folios: Set[Line], size: float
) -> Iterator[Line]:
    seen: defaultdict[str, list[int]] = defaultdict(list)
    for index, lines in enumerate(outer):
        for line in lines:
            seen[_DIGITS.sub("", line.text)].append(index)
    on_pages = {text: set(indexes) for text, indexes in seen.items()}
    for index, (page, lines) in enumerate(zip(pages, outer, strict=True)):
        rows = {_place(line) for line in page.lines if line in folios}
        for line in lines:
            others = on_pages[_DIGITS.sub("", line.text)]
            again = any(index + n in others for n in range(-_NEARBY, _NEARBY + 1) if n)
            small = line.size < 0.92 * size and _is_where_heads_go(line, page)
            if again or small or _place(line) in rows:
                yield line


def _is_where_heads_go(line: Line, page: Page) -> bool:
    """At the top, or at the fore-edge of a vertical page. At the foot it could be a note."""
    width, height = page.size
    if line.vertical:
        return min(line.box.right, width - line.box.left) < 0.12 * width
    return line.box.bottom < 0.16 * height or are_vertical(page.lines)


def _place(line: Line) -> tuple[bool, int]:
    return line.vertical, round(line.extent.axis / _SAME_PLACE)


def _about(counts: Counter[tuple[bool, int]], line: Line) -> int:
    vertical, row = _place(line)
    return sum(counts[vertical, row + step] for step in (-1, 0, 1))


def _set_aside(page: Page, lines: list[Line]) -> None:
    if chosen := set(lines):
        page.furniture += [line for line in page.lines if line in chosen]
        page.lines = [line for line in page.lines if line not in chosen]
