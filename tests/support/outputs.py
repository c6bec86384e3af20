"""Reading what was written, as an outside program would."""

from io import BytesIO

from PIL import Image, ImageChops, ImageFilter

from sakuin.system.pdfium import open_pdf

SCALE = 3  # pixels to the point


def written(document, format=None):
    document.write(stream := BytesIO(), format)
    return stream.getvalue()


def text_of(pdf):
    """That of each page."""
    with open_pdf(pdf) as document:
        return [page.get_textpage().get_text_range() for page in document]


def picture(pdf, number=0, scale=SCALE):
    """A page in gray."""
    with open_pdf(pdf) as document:
        return document[number].render(scale, draw_annots=False).to_pil().convert("L")


def stray_ink(one, other, reach=1):
    """How many dark pixels of either have no ink within `reach` pixels of them in the other."""

    def strays(a, b):
        paper = Image.new("L", a.size, 255)  # renderers round a page's size differently
        paper.paste(b)
        lightest = paper.filter(ImageFilter.MinFilter(2 * reach + 1))
        far_from_ink = lightest.point(lambda gray: 255 * (gray > 235))
        dark = a.point(lambda gray: 255 * (gray < 100))
        return ImageChops.multiply(dark, far_from_ink).histogram()[255]

    assert one.getextrema()[0] < 100, "the page is blank"
    return strays(one, other) + strays(other, one)
