"""The highlights and underlines on a PDF page."""

from __future__ import annotations

import ctypes
from collections.abc import Iterator
from typing import Any

from sakuin.book.pages import Box, Highlight
from sakuin.book.pdf.runs import View

_MARKUP = (9, 10, 11)  # highlight, underline and wavy underline (傍線)


def read_highlights(page: Any, view: View) -> Iterator[Highlight]:
    import pypdfium2.raw as raw

    for number in range(raw.FPDFPage_GetAnnotCount(page)):
        mark = raw.FPDFPage_GetAnnot(page, number)
        try:
            if raw.FPDFAnnot_GetSubtype(mark) in _MARKUP:
                size = raw.FPDFAnnot_GetStringValue(mark, b"Contents", None, 0)
                buffer = (ctypes.c_ushort * (size // 2 + 1))()
                raw.FPDFAnnot_GetStringValue(mark, b"Contents", buffer, size)
                comment = bytes(buffer).decode("utf-16-le", "replace").rstrip("\0")
                yield Highlight(_marked_boxes(mark, view), comment, _colour(mark))
        finally:
            raw.FPDFPage_CloseAnnot(mark)


def _marked_boxes(mark: Any, view: View) -> list[Box]:
    """Programs give the corners in different orders, above all in vertical text."""
    import pypdfium2.raw as raw

    boxes, quad, rect = [], raw.FS_QUADPOINTSF(), raw.FS_RECTF()
    for number in range(raw.FPDFAnnot_CountAttachmentPoints(mark)):
        if raw.FPDFAnnot_GetAttachmentPoints(mark, number, quad):
            xs, ys = (quad.x1, quad.x2, quad.x3, quad.x4), (quad.y1, quad.y2, quad.y3, quad.y4)
            boxes.append(view.box(min(xs), max(ys), max(xs), min(ys)))
    if not boxes and raw.FPDFAnnot_GetRect(mark, rect):
        boxes.append(view.box(rect.left, rect.top, rect.right, rect.bottom))
    return boxes


def _colour(mark: Any) -> tuple[float, ...]:
    import pypdfium2.raw as raw

    # pdfium gives no colour while the mark has an appearance of its own. Only our copy loses it.
    raw.FPDFAnnot_SetAP(mark, raw.FPDF_ANNOT_APPEARANCEMODE_NORMAL, None)
    parts = [ctypes.c_uint() for _ in range(4)]
    raw.FPDFAnnot_GetColor(mark, raw.FPDFANNOT_COLORTYPE_Color, *parts)
    return tuple(part.value / 255 for part in parts[:3])
