"""What a PDF's pages print inside the trim: from our manifests, or else by looking at them."""

from __future__ import annotations

import json
import re
from collections.abc import Sequence
from contextlib import closing
from hashlib import sha256
from typing import TYPE_CHECKING, Any, NamedTuple

from sakuin.proof.pdf_file import Box, PdfFile, dig, trim_of
from sakuin.system.pdfium import open_pdf

if TYPE_CHECKING:
    from PIL.Image import Image

_VERSIONS = (1,)  # of the manifest
# From 3 on, a font's number says which use of a glyph came first, perhaps on another page.
_FONT_NUMBER = re.compile(rb"(?<=-[HV])(?:[3-9]|[0-9]{2,})(?=-* [0-9.]+ Tf)")
_PIXELS_PER_POINT = 1.5  # enough to tell a dakuten from a handakuten in 7 pt type
_MOST_PIXELS = 4000  # along a side


class Line(NamedTuple):
    role: str
    level: int
    x: float  # of its head, from the top left of the trim
    y: float
    text: str


class Sheet(NamedTuple):
    fingerprint: str
    folio: str
    part: int
    vertical: bool
    lines: Sequence[Line]
    numbered: bool = False  # it has such a font, which may cut its runs in other places


def from_manifests(file: PdfFile) -> list[Sheet] | None:
    """None unless every page is as a Sakuin that we know wrote it."""
    sheets = []
    with file.reading():
        for page in file.reader.pages:
            manifest, contents = (
                dig(page, "/PieceInfo", "/Sakuin", "/Private"),
                dig(page, "/Contents"),
            )
            if not (hasattr(manifest, "get_data") and isinstance(contents, list)):
                return None
            keys = json.loads(data := manifest.get_data())
            if keys.get("version") not in _VERSIONS or len(contents) != 4:
                return None
            body, numbered = _FONT_NUMBER.subn(b"", dig(contents[1]).get_data())
            lines = [
                Line(role, int(level), x, y, str(text)) for role, level, x, y, text in keys["lines"]
            ]
            fingerprint = _digest(trim_of(page), body, data[data.index(b'"lines"') :])
            facts = keys["folio"], keys["part"], keys["vertical"]
            sheets.append(Sheet(fingerprint, *facts, lines, bool(numbered)))
    return sheets


def by_looking(file: PdfFile) -> list[Sheet]:
    """Each line of text counts as an entry, and has no known position."""
    sheets = []
    with file.reading(), open_pdf(file.data) as document:
        for number, page in enumerate(file.reader.pages):
            trim = trim_of(page)
            with closing(document[number]) as drawn, closing(drawn.get_textpage()) as text:
                texts = [line.strip() for line in text.get_text_bounded(*trim).splitlines()]
            lines = [Line("entry", 0, 0.0, 0.0, text) for text in texts if text]
            fingerprint = _digest(trim, picture(document, number, trim).tobytes())
            sheets.append(Sheet(fingerprint, "", 0, False, lines))
    return sheets


def settle_doubts(old: PdfFile, before: list[Sheet], new: PdfFile, after: list[Sheet]) -> None:
    """Pages with the same lines, which may differ only in where runs are cut, are looked at."""
    doubtful = [
        number
        for number, (one, other) in enumerate(zip(before, after, strict=False))
        if (one.numbered or other.numbered)
        and one.fingerprint != other.fingerprint
        and one.lines == other.lines
    ]
    if not doubtful:
        return
    with new.reading(), open_pdf(old.data) as first, open_pdf(new.data) as second:
        for number in doubtful:
            trims = [trim_of(file.reader.pages[number]) for file in (old, new)]
            if picture(first, number, trims[0]) == picture(second, number, trims[1]):
                before[number] = after[number]


def picture(document: Any, number: int, trim: Box) -> Image:
    """The trimmed page in gray, without its comments."""
    with closing(document[number]) as page:
        page.set_cropbox(*trim)
        page.set_rotation(0)
    with closing(document[number]) as page:  # pdfium takes the box when it loads a page
        scale = min(_PIXELS_PER_POINT, _MOST_PIXELS / max(page.get_size()))
        bitmap = page.render(scale, grayscale=True, draw_annots=False, may_draw_forms=False)
        image: Image = bitmap.to_pil().copy()
    return image


def _digest(trim: Box, *contents: bytes) -> str:
    size = f"{trim[2] - trim[0]:.1f}x{trim[3] - trim[1]:.1f}".encode()
    return sha256(b"\0".join((size, *contents))).hexdigest()[:32]
