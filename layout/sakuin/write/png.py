"""Each page as a picture, drawn from the PDF so that it shows what will print."""

from __future__ import annotations

from collections.abc import Iterator
from io import BytesIO
from threading import Lock

from sakuin.write.pdf import write_pdf
from sakuin.write.writer import Volume, Writer

DPI = 200
_MOST_PIXELS = 8000  # on a side

PDFIUM = Lock()
"""pdfium is not thread-safe: hold this around every call into it."""


def render_page(pdf: bytes, number: int, dpi: float = DPI) -> bytes:
    """Page `number`, counted from 0, as PNG."""
    import pypdfium2

    picture = BytesIO()
    with PDFIUM:
        document = pypdfium2.PdfDocument(pdf)
        try:
            page = document[number]
            bitmap = page.render(
                min(dpi / 72, _MOST_PIXELS / max(page.get_size())), draw_annots=False
            )
            image = bitmap.to_pil().copy()
            bitmap.close()
        finally:
            document.close()
    image.save(picture, "PNG", dpi=(dpi, dpi), compress_level=3)
    return picture.getvalue()


def _write(volume: Volume) -> Iterator[bytes]:
    pdf, count = write_pdf(volume)
    return (render_page(pdf, number) for number in range(count))


writer = Writer(_write, "image/png", per_page=True)
