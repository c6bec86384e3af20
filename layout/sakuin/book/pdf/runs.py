"""The text of one PDF page as it was drawn: runs of characters in one type, with their boxes.

pdfium's own order of the text shuffles vertical lines, so runs are put back in drawing order.
"""

from __future__ import annotations

import ctypes
import math
import re
from array import array
from collections.abc import Iterator
from functools import cache
from itertools import groupby, repeat
from operator import sub
from typing import Any, NamedTuple

from sakuin.book.folding import as_typed
from sakuin.book.pages import BOLD, Box, Type
from sakuin.book.pdf.calls import ADDRESS, INT, address, call
from sakuin.book.pdf.faces import Faces

_STROKED = 2  # the render mode with which word processors make bold of a face that has none
_SPECIAL = {0x02: "-", 0xFFFE: "-", 0xAD: "-"} | dict.fromkeys((9, 10, 13, 32, 0xA0, 0x3000), " ")
_SURROGATES = re.compile("[\ud800-\udbff][\udc00-\udfff]|[\ud800-\udfff]")
_COLOURED = 60  # between the most and the least of red, green and blue, of 255
_DEEPEST_FORM = 8
_ASCENT = 0.88  # of the ideographic em box


class Run(NamedTuple):
    text: str
    corners: array[float]  # the four numbers of each character's box
    type: Type
    box: Box
    vertical: bool | None  # None for a lone character or 縦中横, which fit either direction
    spaced: bool  # a space follows it

    @classmethod
    def of(cls, text: str, corners: array[float], type: Type, spaced: bool = False) -> Run:
        box = Box.of_corners(corners)
        width, height = box.right - box.left, box.bottom - box.top
        is_long = len(text) > 1 and max(width, height) > 1.7 * type.size
        return cls(text, corners, type, box, height > width if is_long else None, spaced)


class View:
    """From the PDF's coordinates to those of the page as shown: cropped, turned, y downwards."""

    def __init__(self, page: Any) -> None:
        self._bounds = page.get_bbox()
        self.top_edge = self._bounds[3]
        self.turns = page.get_rotation() // 90
        self.whole = Box(0, 0, *page.get_size())

    def box(self, left: float, top: float, right: float, bottom: float) -> Box:
        return Box(*self.corners(array("f", (left, top, right, bottom))))

    def corners(self, given: array[float]) -> array[float]:
        """Many boxes at once."""
        x0, y0, x1, y1 = self._bounds
        left, top, right, bottom = (given[n::4] for n in range(4))
        rightwards = map(sub, left, repeat(x0)), map(sub, right, repeat(x0))
        leftwards = map(sub, repeat(x1), right), map(sub, repeat(x1), left)
        upwards = map(sub, bottom, repeat(y0)), map(sub, top, repeat(y0))
        downwards = map(sub, repeat(y1), top), map(sub, repeat(y1), bottom)
        axes = rightwards, upwards, leftwards, downwards
        xs, ys = axes[self.turns % 4], axes[(self.turns + 3) % 4]
        shown = array("f", given)
        for n, values in enumerate((xs[0], ys[0], xs[1], ys[1])):
            shown[n::4] = array("f", values)
        return shown


def read_runs(page: Any, view: View, faces: Faces) -> list[Run]:
    faces.turn_to(page)
    text_page = page.get_textpage()
    try:
        return list(_PageText(text_page, view, faces).runs(_drawing_order(page)))
    finally:
        text_page.close()


def _drawing_order(page: Any) -> dict[int, int]:
    kind = call("FPDFPageObj_GetType", INT, ADDRESS)

    def within(parent: int, owner: str, depth: int) -> Iterator[int]:
        count = call(f"{owner}_CountObjects", INT, ADDRESS)(parent)
        get = call(f"{owner}_GetObject", ADDRESS, ADDRESS, INT)
        for drawn in map(get, repeat(parent), range(count)):
            if (what := kind(drawn)) == 1:
                yield drawn
            elif what == 5 and depth < _DEEPEST_FORM:
                yield from within(drawn, "FPDFFormObj", depth + 1)

    return {drawn: place for place, drawn in enumerate(within(address(page), "FPDFPage", 0))}


@cache
def _character(code: int) -> str:
    """pdfium has two codes of its own for a hyphen that ends a line."""
    return _SPECIAL.get(code) or (as_typed(chr(code)) if 0x20 < code < 0x110000 else "\ufffd")


def _whole(halves: re.Match[str]) -> str:
    """Of the same length, with a space for the second half."""
    pair = halves[0].encode("utf-16-le", "surrogatepass").decode("utf-16-le", "replace")
    return pair[0].ljust(len(halves[0]))


class _PageText:
    def __init__(self, text_page: Any, view: View, faces: Faces) -> None:
        self._handle, self._view = address(text_page), view
        self._faces = faces
        count = max(text_page.count_chars(), 0)
        each = (repeat(self._handle), range(count))
        codes = map(call("FPDFText_GetUnicode", ctypes.c_uint, ADDRESS, INT), *each)
        self._text = _SURROGATES.sub(_whole, "".join(map(_character, codes)))
        self._owners = list(map(call("FPDFText_GetTextObject", ADDRESS, ADDRESS, INT), *each))
        corners = array("f", bytes(16 * count))
        first = corners.buffer_info()[0]
        get_box = call("FPDFText_GetLooseCharBox", INT, ADDRESS, INT, ADDRESS)
        list(map(get_box, *each, range(first, first + 16 * count, 16)))
        self._corners = view.corners(corners)

    def runs(self, order: dict[int, int]) -> Iterator[Run]:
        """A run ends at each space, whether that was drawn or pdfium took a gap for one."""
        drawn: dict[int, list[range]] = {}
        for word in re.finditer("[^ ]+", self._text):
            start = word.start()
            for owner, places in groupby(self._owners[start : word.end()]):
                stop = start + len(list(places))
                drawn.setdefault(owner, []).append(range(start, stop))
                start = stop
        for owner in sorted(filter(None, drawn), key=lambda each: order.get(each, len(order))):
            yield from self._runs_of(owner, drawn[owner])

    def _runs_of(self, drawn: int, words: list[range]) -> Iterator[Run]:
        first = words[0].start
        box = Box(*self._corners[4 * first : 4 * first + 4])
        if not math.isfinite(sum(box)):
            return
        size, upright = self._size(drawn, first, box)
        type = self._type(drawn, size, self._text[first : words[-1].stop])
        top = self._em_top(first, box, size) if upright else None
        unmapped = call("FPDFText_HasUnicodeMapError", INT, ADDRESS, INT)
        is_doubtful = unmapped(self._handle, first) == 1
        for word in words:
            text = self._text[word.start : word.stop]
            if is_doubtful:  # a glyph's number, which is its character only in ASCII
                lost = (not self._text[n].isascii() and unmapped(self._handle, n) for n in word)
                text = "".join(
                    "\ufffd" if no else char for char, no in zip(text, lost, strict=True)
                )
            corners = self._corners[4 * word.start : 4 * word.stop]
            if top is not None and abs(corners[-3] - box.top) < size / 2:
                corners[1::4] = array("f", [top]) * len(word)
                corners[3::4] = array("f", [top + size]) * len(word)
            spaced = self._text[word.stop : word.stop + 1] == " "
            yield Run.of(text, corners, type, spaced)

    def _size(self, drawn: int, place: int, box: Box) -> tuple[float, bool]:
        """The size of the type, and whether it stands upright on the page."""
        out = (ctypes.c_float * 7)()
        at = ctypes.addressof(out)
        call("FPDFText_GetMatrix", INT, ADDRESS, INT, ADDRESS)(self._handle, place, at)
        call("FPDFTextObj_GetFontSize", INT, ADDRESS, ADDRESS)(drawn, at + 24)
        a, b, c, d, _, _, nominal = out[:]
        size = abs(nominal * (a * d - b * c)) / (math.hypot(a, b) or 1)
        drawn_size = max(box.right - box.left, box.bottom - box.top)
        if not drawn_size / 4 < size < 500:  # a Type 3 font has units of its own
            size = drawn_size
        return max(round(size, 1), 0.1), not self._view.turns and abs(b) < 0.01 * a and d > 0

    def _em_top(self, place: int, box: Box, size: float) -> float | None:
        """For a face that claims more than its em, and would seem to touch its ruby."""
        if box.bottom - box.top < 1.1 * size:
            return None
        origin = (ctypes.c_double * 2)()
        at = ctypes.addressof(origin)
        get_origin = call("FPDFText_GetCharOrigin", INT, ADDRESS, INT, ADDRESS, ADDRESS)
        get_origin(self._handle, place, at, at + 8)
        top: float = self._view.top_edge - origin[1] - _ASCENT * size
        return top if abs(top - box.top) < size / 2 else None  # else it hangs from its origin

    def _type(self, drawn: int, size: float, text: str) -> Type:
        weight = self._faces.weight(drawn, size, text)
        if call("FPDFTextObj_GetTextRenderMode", INT, ADDRESS)(drawn) == _STROKED:
            weight |= BOLD
        ink = (ctypes.c_uint * 4)()
        at = ctypes.addressof(ink)
        fill = call("FPDFPageObj_GetFillColor", INT, *[ADDRESS] * 5)
        fill(drawn, at, at + 4, at + 8, at + 12)
        colour = ink[:3]
        return _shared(size, weight, max(colour) - min(colour) > _COLOURED)


_shared = cache(Type)
