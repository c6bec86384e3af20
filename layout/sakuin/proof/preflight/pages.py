"""The pages' number, boxes and annotations, and text that the knife would cut."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import closing
from typing import Any

from sakuin.proof.pdf_file import Box, PdfFile, box_of, dig, trim_of
from sakuin.proof.preflight.faults import Faults
from sakuin.system.pdfium import open_pdf

_MM = 72 / 25.4
_SLACK = 0.05  # points, for rounding
_FOR_THE_PRESS = ("/TrapNet", "/PrinterMark")


def check_pages(pages: Sequence[Any], faults: Faults, bleed: float, multiple: int) -> None:
    if not pages or len(pages) % multiple:
        faults.add("press-page-count", count=len(pages), multiple=multiple)
    for number, page in enumerate(pages, 1):
        _check_boxes(number, page, faults, bleed)
        if (size := _size(page)) != (first := _size(pages[0])):
            faults.add("press-size", number, size=size, first=first)
        for annotation in dig(page, "/Annots") or ():
            if (kind := dig(annotation, "/Subtype")) not in _FOR_THE_PRESS:
                faults.add("press-annotation", number, name=str(kind).lstrip("/"))
        if dig(page, "/AA"):
            faults.add("press-forbidden", number, name="/AA")


def _size(page: Any) -> str:
    left, bottom, right, top = trim_of(page)
    sides = [f"{round(side / _MM, 1):g}" for side in (right - left, top - bottom)]
    return "×".join(reversed(sides) if int(dig(page, "/Rotate") or 0) % 180 else sides)


def _check_boxes(number: int, page: Any, faults: Faults, least: float) -> None:
    trim, bleed = box_of(page, "/TrimBox", "/ArtBox"), box_of(page, "/BleedBox")
    if trim is None or (dig(page, "/TrimBox") and dig(page, "/ArtBox")):
        faults.add("press-trim-box", number)
        return
    room = _room(trim, bleed or trim)
    outer = filter(None, (box_of(page, "/MediaBox"), box_of(page, "/CropBox")))
    if min(room, *(_room(bleed or trim, box) for box in outer), 0) < -_SLACK:
        faults.add("press-boxes", number)
    elif room < least * _MM - _SLACK:
        faults.add("press-bleed", number, bleed=f"{round(room / _MM, 1):g}", least=f"{least:g}")


def _room(inner: Box, outer: Box) -> float:
    """How far `outer` reaches beyond `inner` on its narrowest side."""
    return min(inner[0] - outer[0], inner[1] - outer[1], outer[2] - inner[2], outer[3] - inner[3])


def check_text_at_trim(file: PdfFile, faults: Faults) -> None:
    """Text wholly outside the trim is a slug. pdfium knows where the glyphs fall."""
    with open_pdf(file.data) as document:
        for number, page in enumerate(file.reader.pages, 1):
            trim = trim_of(page)
            with closing(document[number - 1]) as drawn, closing(drawn.get_textpage()) as text:
                boxes = map(text.get_rect, range(text.count_rects()))
                if any(_room(box, trim) < -_SLACK and _overlap(box, trim) for box in boxes):
                    faults.add("press-text-cut", number)


def _overlap(one: Box, other: Box) -> bool:
    return one[0] < other[2] and other[0] < one[2] and one[1] < other[3] and other[1] < one[3]
