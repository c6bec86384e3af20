from concurrent.futures import ThreadPoolExecutor
from io import BytesIO

import pytest
from reportlab.pdfbase import pdfmetrics
from reportlab.pdfbase.cidfonts import UnicodeCIDFont
from reportlab.pdfgen.canvas import Canvas

from support.outputs import picture, text_of


def not_embedded(font, text):
    pdfmetrics.registerFont(UnicodeCIDFont(font))
    canvas = Canvas(pdf := BytesIO(), (200, 100))
    canvas.setFont(font, 20)
    for place, character in enumerate(text):  # pdfium drops a piece of text that draws nothing
        canvas.drawString(10 + 20 * place, 50, character)
    canvas.save()
    return pdf.getvalue()


@pytest.mark.parametrize(
    ("font", "text"),
    [("HeiseiMin-W3", "索引を作る"), ("HeiseiKakuGo-W5", "組版の話"), ("STSong-Light", "汉语词典")],
)
def test_text_in_a_font_that_is_not_embedded_is_read_and_drawn(font, text):
    pdf = not_embedded(font, text)
    assert text_of(pdf) == [text]
    assert picture(pdf).getextrema()[0] < 100


def test_threads_may_read_at_once():
    pdf = not_embedded("HeiseiMin-W3", "索引")
    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(text_of, [pdf] * 40)) == [["索引"]] * 40
