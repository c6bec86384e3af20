import io
import re
import shutil
import subprocess

import pytest
from PIL import Image, ImageChops, ImageFilter

import sakuin
from support.outputs import picture, text_of
from support.typeset import both_directions, index, near, refusal, text

poppler = pytest.mark.skipif(not shutil.which("pdftotext"), reason="poppler is not installed")
TYPED = "索引、日高。「𠮷田」ショー，“春”．が〜と～――か゚とKṛṣṇa"


@both_directions
def test_text_copies_as_typed(direction):
    pdf = text(TYPED, direction=direction, chars=40).bytes()
    assert re.sub(r"\s", "", text_of(pdf)[0]) == TYPED


@poppler
@both_directions
def test_and_so_it_does_in_poppler(direction):
    pdf = text(TYPED * 3, direction=direction).bytes()
    copied = subprocess.check_output(["pdftotext", "-raw", "-", "-"], input=pdf).decode()
    assert re.sub(r"\s", "", copied) == TYPED * 3


@both_directions
def test_ruby_does_not_interrupt_its_line(direction):
    pdf = text("この<ruby>索引<rt>さくいん</rt></ruby>を引く", direction=direction).bytes()
    assert "この索引を引く" in re.sub(r"\s", "", text_of(pdf)[0])


@both_directions
def test_every_glyph_leaves_ink_in_its_cell(direction):
    result = text('あ漢<span face="gothic">字</span><b>太</b>𠮷们<i>W</i>', direction=direction)
    drawn = picture(result.bytes(), scale=2)
    left, top, _, _ = result.lines[0].json["box"]
    for cell in range(7):
        x, y = (left, top + 10 * cell) if result.vertical else (left + 10 * cell, top)
        assert drawn.crop((2 * x + 4, 2 * y + 4, 2 * x + 16, 2 * y + 16)).getextrema()[0] < 128


@poppler
@both_directions
def test_two_renderers_agree(direction):
    pdf = text(TYPED, "<i>Italic</i>と12、<b>太字</b>", direction=direction).bytes()
    theirs = Image.open(
        io.BytesIO(subprocess.check_output(["pdftoppm", "-gray", "-r", "288", "-"], input=pdf))
    )
    blurred = [each.filter(ImageFilter.BoxBlur(5)) for each in (picture(pdf, scale=4), theirs)]
    assert ImageChops.difference(*blurred).getextrema()[1] < 60 < 255 - blurred[0].getextrema()[0]


def test_fonts_are_embedded_cid_subsets():
    result = text("あ<b>い</b><i>u</i>")
    fonts = [font.get_object() for font in result.reader().pages[0]["/Resources"]["/Font"].values()]
    assert len(fonts) == 3 and len(result.bytes()) < 200_000
    for font in fonts:
        descriptor = font["/DescendantFonts"][0]["/FontDescriptor"]
        assert font["/Subtype"] == "/Type0" and re.fullmatch(
            r"/[A-Z]{6}\+Noto.*", font["/BaseFont"]
        )
        assert "/FontFile3" in descriptor or "/FontFile2" in descriptor


ROWS = [{"term": f"{kana}{n}", "page": "7"} for kana in "あかさ" for n in range(8)]


def test_each_group_has_a_bookmark_and_pages_have_labels():
    pdf = index(ROWS, groups=True, keys={"folio": {"numerals": "roman", "start": 3}}).reader()
    assert [(mark.title, pdf.get_destination_page_number(mark)) for mark in pdf.outline] == [
        ("あ", 0), ("か", 1), ("さ", 2),
    ]  # fmt: skip
    assert pdf.page_labels == ["iii", "iv", "v"]


@both_directions
def test_references_and_locators_are_links_on_screen_only(direction):
    rows = [{"term": "あ", "see": "さ3"}, *ROWS]
    keys = {"links": {"book": "本.pdf", "offset": 4}}
    pdf = index(rows, direction, groups=True, keys=keys).reader()
    see, page, *_ = (note.get_object() for note in pdf.pages[0]["/Annots"])
    assert "さ3" in re.sub(
        r"\s", "", pdf.get_page(pdf.get_page_number(see["/Dest"][0].get_object())).extract_text()
    )
    assert (page["/A"]["/F"]["/UF"], page["/A"]["/D"][0]) == ("本.pdf", 10)
    press = index(rows, direction, groups=True, keys={**keys, "press.pdfx": "x1a"}).reader()
    assert not any("/Annots" in each for each in press.pages)


def test_users_text_stays_text():
    title = ") Tj /JS (\\ <x>"
    result = index([(title, "1")], chars=20, keys={"title": title, "press.pdfx": "x4"})
    pdf = result.reader()
    assert (
        pdf.metadata.title
        == pdf.xmp_metadata.dc_title["x-default"]
        == pdf.outline[0].title
        == title
    )


def test_png_gives_a_file_for_each_page(tmp_path):
    result = index(ROWS, groups=True)
    result.document.write(tmp_path / "out.png")
    assert sorted(path.name for path in tmp_path.iterdir()) == [
        "out-0002.png",
        "out-0003.png",
        "out.png",
    ]
    drawn = Image.open(tmp_path / "out.png")
    assert (
        drawn.width == near(result.width * 200 / 72, 1) and drawn.convert("L").getextrema()[0] < 60
    )
    assert len(text_of(result.bytes())) == 3


def test_no_page_is_written_when_a_later_one_is_refused(tmp_path):
    document = sakuin.build(
        [*ROWS, {"term": "ん\U0002a6d6", "reading": "ん", "page": "1"}],
        stage="final",
        settings={"grid.lines": 4},
    )
    assert refusal(lambda: document.write(tmp_path / "out.svg"))[0].code == "missing-glyph"
    assert list(tmp_path.iterdir()) == []
