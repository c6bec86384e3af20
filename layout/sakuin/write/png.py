"""Each page as a picture, drawn from the PDF so that it shows what will print."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import closing
from io import BytesIO

from sakuin.system.pdfium import open_pdf
from sakuin.write.pdf import write_pdf
from sakuin.write.writer import Volume, Writer

DPI = 200
_MOST_PIXELS = 8000  # on a side


def render_page(pdf: bytes, number: int, dpi: float = DPI) -> bytes:
    """Page `number`, counted from 0, as PNG."""
    with open_pdf(pdf) as document:
        page = document[number]
        scale = min(dpi / 72, _MOST_PIXELS / max(page.get_size()))
        with closing(page.render(scale, draw_annots=False)) as bitmap:
            image = bitmap.to_pil().copy()
    picture = BytesIO()
    image.save(picture, "PNG", dpi=(dpi, dpi), compress_level=3)
    return picture.getvalue()


def _write(volume: Volume) -> Iterator[bytes]:
    pdf, count = write_pdf(volume)
    return (render_page(pdf, number) for number in range(count))


writer = Writer(_write, "image/png", per_page=True)
