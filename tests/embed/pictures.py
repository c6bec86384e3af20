"""Comparing what two files look like."""

import pypdfium2
from PIL import ImageChops, ImageFilter

SCALE = 3  # pixels to the point


def picture(pdf, number=0):
    document = pypdfium2.PdfDocument(pdf)
    try:
        return document[number].render(SCALE, draw_annots=False).to_pil().convert("L")
    finally:
        document.close()


def stray_ink(one, other):
    """How many dark pixels of either have no ink within a pixel of them in the other."""

    def strays(a, b):
        far_from_ink = b.filter(ImageFilter.MinFilter(3)).point(lambda gray: 255 * (gray > 235))
        dark = a.point(lambda gray: 255 * (gray < 100))
        return ImageChops.multiply(dark, far_from_ink).histogram()[255]

    assert one.getextrema()[0] < 100, "the page is blank"
    return strays(one, other) + strays(other, one)


def text_of(pdf):
    document = pypdfium2.PdfDocument(pdf)
    try:
        return [page.get_textpage().get_text_range() for page in document]
    finally:
        document.close()
