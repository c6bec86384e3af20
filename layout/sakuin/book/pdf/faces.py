"""How heavy a PDF's fonts are: by their names, since the weights that PDFs state are unreliable."""

from __future__ import annotations

import ctypes
import math
import re
from typing import Any

from sakuin.book.pages import BOLD, GOTHIC
from sakuin.book.pdf.calls import ADDRESS, call

_BOLD = re.compile(
    r"(?i)bold|heavy|black|demi|ultra|futo|midashi|太|見出|[-_]W[6-9]|^(?:cm|sf|ec)(?:ss)?bx"
    r"|(?-i:[-_o](?:E?B|DB|[HUE])$)"
)
_GOTHIC = re.compile(
    r"(?i)goth|sans|kaku|maru|meiryo|ゴシ|ゴ$|メイリオ|helvet|arial|heros|myriad|nimbussan|^cmss"
    r"|(?-i:Go(?![a-z]))"
)
_SUBSET_AND_ENCODING = re.compile(r"^[A-Z]{6}\+|-(?:Identity|Uni\w+-\w+|\w+-RKSJ)-[HV]$")
_NAMELESS = re.compile(r"|(?:CID|Cairo)?F(?:ont)?[-+\d]*(?:F\d+)?|TT[\dA-Fo]+(?:t00)?|T\d+")
_BOLD_STROKE = 0.078  # of the em. Regular gothic reaches 0.07, and bold starts at 0.08.
_EM = 48  # pixels


class Faces:
    """The weights of the fonts on the pages that are open. Once those close, a font may be freed
    and another take its address."""

    def __init__(self, open_pages: int) -> None:
        self._open_pages = open_pages
        self._recent: list[dict[int, int]] = []
        self._page: Any = None

    def turn_to(self, page: Any) -> None:
        self._page = page
        self._recent = [{}, *self._recent][: self._open_pages]

    def weight(self, drawn: int, size: float, text: str) -> int:
        """Of the font of a text object."""
        font = call("FPDFTextObj_GetFont", ADDRESS, ADDRESS)(drawn)
        for known in self._recent:
            if font in known:
                return self._recent[0].setdefault(font, known[font])
        name = _name(font)
        weight = GOTHIC * bool(_GOTHIC.search(name)) + BOLD * bool(_BOLD.search(name))
        if _NAMELESS.fullmatch(name):  # as from a browser
            if not re.search(r"[^\W一ー]", text):
                return 0
            weight = BOLD * (self._stroke(drawn, size) > _BOLD_STROKE)
        return self._recent[0].setdefault(font, weight)

    def _stroke(self, drawn: int, size: float) -> float:
        """The mean width of its strokes in ems, which is twice their area over their outline."""
        import pypdfium2.raw as raw
        from PIL import Image, ImageChops, ImageStat

        handle = ctypes.cast(drawn, raw.FPDF_PAGEOBJECT)
        left, bottom, right, top = edges = [ctypes.c_float() for _ in range(4)]
        raw.FPDFPageObj_GetBounds(handle, *edges)
        if not 0 < (right.value - left.value) * (top.value - bottom.value) < 200 * size**2:
            return 0
        rendered = raw.FPDFTextObj_GetRenderedBitmap(self._page.pdf, self._page, handle, _EM / size)
        if not rendered:
            return 0
        size_in_pixels = raw.FPDFBitmap_GetWidth(rendered), raw.FPDFBitmap_GetHeight(rendered)
        pixels = ctypes.string_at(raw.FPDFBitmap_GetBuffer(rendered), 4 * math.prod(size_in_pixels))
        raw.FPDFBitmap_Destroy(rendered)
        ink = Image.frombytes("L", size_in_pixels, pixels[3::4])
        steps = (ImageChops.difference(ink, ImageChops.offset(ink, *by)) for by in ((1, 0), (0, 1)))
        outline = sum(ImageStat.Stat(each).sum[0] for each in steps)
        return 2 * ImageStat.Stat(ink).sum[0] / (outline or 1) / _EM


def _name(font: int) -> str:
    buffer = ctypes.create_string_buffer(256)
    get_name = call("FPDFFont_GetBaseFontName", ctypes.c_size_t, ADDRESS, ADDRESS, ctypes.c_size_t)
    get_name(font, buffer, len(buffer))
    try:
        name = buffer.value.decode()
    except UnicodeDecodeError:
        name = buffer.value.decode("cp932", "replace")
    return _SUBSET_AND_ENCODING.sub("", name)
