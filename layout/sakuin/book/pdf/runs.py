"""The text of one PDF page as it was drawn: runs of characters in one type, with their boxes.

pdfium's own order of the text shuffles vertical lines, so runs are put back in drawing order.
"""

from __future__ import annotations

import ctypes
import math
import re
from array import array
from collections.abc import Callable, Iterator
from functools import cache
from itertools import groupby, repeat
from typing import Any, NamedTuple

from sakuin.book.pages import Box, Type

_BOLD = re.compile(
    r"(?i)bold|heavy|black|demi|ultra|futo|midashi|太|見出|[-_]W[6-9]|(?-i:[-_o](?:E?B|DB|[HUE])$)"
    r"|(?-i:[-_](?:E?B|DB)-)|^(?:cm|sf|ec)(?:ss)?bx"
)
_GOTHIC = re.compile(
    r"(?i)goth|sans|kaku|maru|meiryo|ゴシ|ゴ$|メイリオ|helvet|arial|heros|myriad|nimbussan|^cmss"
    r"|(?-i:Go(?![a-z]))"
)
_ITALIC = re.compile(r"(?i)ital|obli|^cm(?:ti|sl)|-It$")
_STROKED = 2  # the render mode with which word processors make bold of a face that has none
_LINE_END_HYPHENS = {0x02: "-", 0xFFFE: "-", 0xAD: "-"}
_DEEPEST_FORM = 8
_ASCENT = 0.88  # of the ideographic em box


class Run(NamedTuple):
    text: str
    boxes: list[Box]
    type: Type
    box: Box


class View:
    """From the PDF's coordinates to those of the page as shown: cropped, turned, y downwards."""

    def __init__(self, page: Any) -> None:
        self._bounds = page.get_bbox()
        self.turns = page.get_rotation() // 90
        self.whole = Box(0, 0, *page.get_size())

    def box(self, left: float, top: float, right: float, bottom: float) -> Box:
        x0, y0, x1, y1 = self._bounds
        if self.turns == 0:
            return Box(left - x0, y1 - top, right - x0, y1 - bottom)
        if self.turns == 1:
            return Box(bottom - y0, left - x0, top - y0, right - x0)
        if self.turns == 2:
            return Box(x1 - right, bottom - y0, x1 - left, top - y0)
        return Box(y1 - top, x1 - right, y1 - bottom, x1 - left)


def read_runs(page: Any, view: View) -> list[Run]:
    text_page = page.get_textpage()
    try:
        return list(_PageText(text_page, view).runs(_drawing_order(page)))
    finally:
        text_page.close()


@cache
def _call(name: str, result: Any, *arguments: Any) -> Callable[..., Any]:
    """pdfium's function with addresses as plain numbers, which is several times quicker."""
    import pypdfium2.raw as raw

    function = ctypes.cast(getattr(raw, name), ctypes.c_void_p).value or 0
    call: Callable[..., Any] = ctypes.CFUNCTYPE(result, *arguments)(function)
    return call


_ADDRESS, _INT = ctypes.c_void_p, ctypes.c_int


def _address(handle: Any) -> int:
    return ctypes.cast(handle.raw, _ADDRESS).value or 0


def _drawing_order(page: Any) -> dict[int, int]:
    kind = _call("FPDFPageObj_GetType", _INT, _ADDRESS)

    def within(parent: int, owner: str, depth: int) -> Iterator[int]:
        count = _call(f"{owner}_CountObjects", _INT, _ADDRESS)(parent)
        get = _call(f"{owner}_GetObject", _ADDRESS, _ADDRESS, _INT)
        for drawn in map(get, repeat(parent), range(count)):
            if (what := kind(drawn)) == 1:
                yield drawn
            elif what == 5 and depth < _DEEPEST_FORM:
                yield from within(drawn, "FPDFFormObj", depth + 1)

    return {drawn: place for place, drawn in enumerate(within(_address(page), "FPDFPage", 0))}


class _PageText:
    def __init__(self, text_page: Any, view: View) -> None:
        self._handle, self._view = _address(text_page), view
        self._faces: dict[int, tuple[int, bool]] = {}
        count = text_page.count_chars()
        each = (repeat(self._handle), range(count))
        self._codes = list(map(_call("FPDFText_GetUnicode", ctypes.c_uint, _ADDRESS, _INT), *each))
        self._owners = list(map(_call("FPDFText_GetTextObject", _ADDRESS, _ADDRESS, _INT), *each))
        self._corners = array("f", bytes(16 * count))
        first = self._corners.buffer_info()[0]
        get_box = _call("FPDFText_GetLooseCharBox", _INT, _ADDRESS, _INT, _ADDRESS)
        list(map(get_box, *each, range(first, first + 16 * count, 16)))

    def runs(self, order: dict[int, int]) -> Iterator[Run]:
        places: dict[int, list[int]] = {}
        owner = 0
        for drawn, group in groupby(range(len(self._codes)), self._owners.__getitem__):
            owner = drawn or owner  # a space that pdfium puts between two runs has no owner
            places.setdefault(owner, []).extend(group)
        places.pop(0, None)
        for drawn in sorted(places, key=lambda each: order.get(each, len(order))):
            if run := self._run(drawn, places[drawn]):
                yield run

    def _run(self, drawn: int, places: list[int]) -> Run | None:
        """A space has the box of the character before it, and none starts a run."""
        chars: list[str] = []
        boxes: list[Box] = []
        first = -1
        for place in places:
            code = self._codes[place]
            if code in (0x20, 0xA0, 0x3000, 0x09):
                if chars and chars[-1] != " ":
                    chars.append(" ")
                    boxes.append(boxes[-1])
            elif 0xDC00 <= code < 0xE000 and chars and "\ud800" <= chars[-1] < "\udc00":
                chars[-1] = chr(0x10000 + ((ord(chars[-1]) - 0xD800) << 10) + code - 0xDC00)
            elif code not in (0x0A, 0x0D):
                first = place if first < 0 else first
                known = 0x20 < code < 0x110000
                chars.append(_LINE_END_HYPHENS.get(code) or (chr(code) if known else "\ufffd"))
                boxes.append(self._view.box(*self._corners[4 * place : 4 * place + 4]))
        if not chars:
            return None
        text = "".join(chars).encode("utf-16", "surrogatepass").decode("utf-16", "replace")
        size, upright = self._size(drawn, first, boxes)
        if upright and boxes[0].bottom - boxes[0].top > 1.1 * size:
            boxes = self._on_em_boxes(boxes, first, size)
        box = boxes[0] if len(boxes) == 1 else Box.around(boxes)
        return Run(text, boxes, self._type(drawn, size), box)

    def _size(self, drawn: int, place: int, boxes: list[Box]) -> tuple[float, bool]:
        matrix, nominal = (ctypes.c_float * 6)(), ctypes.c_float()
        _call("FPDFText_GetMatrix", _INT, _ADDRESS, _INT, _ADDRESS)(self._handle, place, matrix)
        _call("FPDFTextObj_GetFontSize", _INT, _ADDRESS, _ADDRESS)(drawn, ctypes.byref(nominal))
        a, b, c, d = matrix[:4]
        size = abs(nominal.value * (a * d - b * c)) / (math.hypot(a, b) or 1)
        left, top, right, bottom = boxes[0]
        if not 0.25 * max(right - left, bottom - top) < size < 500:  # Type 3 has its own units
            size = max(box.bottom - box.top for box in boxes)
        size = max(round(size, 1), 0.1) if math.isfinite(size) else 0.1
        return size, not self._view.turns and abs(b) < 0.01 * a and d > 0

    def _on_em_boxes(self, boxes: list[Box], place: int, size: float) -> list[Box]:
        """Some faces claim half as much height again, and would seem to touch their ruby."""
        if abs(boxes[-1].top - boxes[0].top) > size / 2:
            return boxes
        x, y = ctypes.c_double(), ctypes.c_double()
        origin = _call("FPDFText_GetCharOrigin", _INT, _ADDRESS, _INT, _ADDRESS, _ADDRESS)
        origin(self._handle, place, ctypes.byref(x), ctypes.byref(y))
        top = self._view.box(0, y.value, 0, y.value).top - _ASCENT * size
        if abs(top - boxes[0].top) > size / 2:  # it hangs from its origin, as big operators do
            return boxes
        return [Box(box.left, top, box.right, top + size) for box in boxes]

    def _type(self, drawn: int, size: float) -> Type:
        font = _call("FPDFTextObj_GetFont", _ADDRESS, _ADDRESS)(drawn)
        if font not in self._faces:
            self._faces[font] = _face(font)
        weight, italic = self._faces[font]
        if _call("FPDFTextObj_GetTextRenderMode", _INT, _ADDRESS)(drawn) == _STROKED:
            weight |= 2
        ink = (ctypes.c_uint * 4)()
        at = ctypes.addressof(ink)
        fill = _call("FPDFPageObj_GetFillColor", _INT, *[_ADDRESS] * 5)
        fill(drawn, at, at + 4, at + 8, at + 12)
        return _shared(Type(size, weight, italic, max(ink[:3]) - min(ink[:3]) > 60))


@cache
def _shared(type: Type) -> Type:
    return type


def _face(font: int) -> tuple[int, bool]:
    """Its weight and whether it slants, by its name: the weights that PDFs state are unreliable."""
    buffer = ctypes.create_string_buffer(256)
    get_name = _call("FPDFFont_GetBaseFontName", ctypes.c_size_t, *[_ADDRESS] * 2, ctypes.c_size_t)
    get_name(font, buffer, len(buffer))
    try:
        name = buffer.value.decode()
    except UnicodeDecodeError:
        name = buffer.value.decode("cp932", "replace")
    name = re.sub(r"^[A-Z]{6}\+|-(?:Identity|Uni\w+-\w+|90m?s?p?-RKSJ|WINP?-RKSJ)-[HV]$", "", name)
    return bool(_GOTHIC.search(name)) + 2 * bool(_BOLD.search(name)), bool(_ITALIC.search(name))
