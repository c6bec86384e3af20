import sys
from io import BytesIO

import pytest
from pypdf import PdfReader
from reportlab.pdfgen.canvas import Canvas

import sakuin
from sakuin.system.pdfium import open_pdf
from support.commands import call
from support.outputs import picture, stray_ink, text_of
from support.places import ROOT


def specimen(name):
    return sakuin.build(ROOT / "samples" / name / "job.yaml", stage="final")


def drawn(page, y=0, prepare=lambda canvas: None, **options):
    canvas = Canvas(BytesIO(), (page.width, page.height), **options)
    prepare(canvas)
    sakuin.draw_page(canvas, page, 0, y)
    return canvas.getpdfdata()


@pytest.mark.parametrize("name", ["specimen", "specimen-tate"])
def test_a_drawn_page_looks_like_our_own(name):
    keys = {"press.pdfx": "none"}
    document = sakuin.build(ROOT / "samples" / name / "job.yaml", stage="final", settings=keys)
    document.write(own := BytesIO())
    assert stray_ink(picture(own.getvalue()), picture(drawn(document.pages[0]))) == 0


def test_the_callers_state_and_axes_make_no_difference():
    def meddle(canvas):
        text = canvas.beginText()
        text.setHorizScale(50)
        text.setTextRenderMode(3)
        canvas.drawText(text)
        canvas.setDash(1, 9)
        canvas.setFillGray(1)

    page = specimen("specimen").pages[0]
    plain = picture(drawn(page))
    assert stray_ink(plain, picture(drawn(page, prepare=meddle))) == 0
    assert stray_ink(plain, picture(drawn(page, page.height, bottomup=0))) == 0


def test_a_canvas_with_a_password():
    page = specimen("specimen").pages[0]
    with open_pdf(drawn(page, encrypt="secret"), password="secret") as locked:
        assert "約物と禁則" in locked[0].get_textpage().get_text_range()


def test_documents_share_one_copy_of_a_face_and_keep_their_own_text():
    canvas = Canvas(BytesIO())
    for word in ("いろは", "にほへと"):
        sakuin.draw_page(canvas, sakuin.build([{"text": word}], "text").pages[0])
        canvas.showPage()
    pdf = canvas.getpdfdata()
    assert [text.split()[0] for text in text_of(pdf)] == ["いろは", "にほへと"]
    assert pdf.count(b"/FontFile") == 1
    assert len(PdfReader(BytesIO(pdf), strict=True).pages) == 2


UNPATCHED = """
import io, sys
from reportlab import platypus
from reportlab.pdfbase import pdfmetrics

def state():
    modules = [m for name, m in sys.modules.items() if name.startswith("reportlab")]
    spaces = [*modules, *(v for m in modules for v in vars(m).values() if isinstance(v, type))]
    return {(id(s), key): value for s in spaces for key, value in vars(s).items()}

def build(story):
    platypus.SimpleDocTemplate(io.BytesIO()).build(story)

build([platypus.Spacer(1, 1)])
before, fonts = state(), pdfmetrics.getRegisteredFontNames()
import sakuin
build([sakuin.Flowable.from_text("索引")])
after = state()
print([key for key in before if after[key] is not before[key]])
print(fonts == pdfmetrics.getRegisteredFontNames())
"""


def test_nothing_in_reportlab_is_patched(tmp_path):
    done = call([sys.executable, "-X", "utf8", "-"], tmp_path, UNPATCHED.encode())
    assert done.stdout.split() == [b"[]", b"True"], done.stderr
