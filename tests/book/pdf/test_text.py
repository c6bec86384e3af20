import random
import re

import pytest
from PIL import Image
from pypdf import PdfWriter

from sakuin.book import read_book
from sakuin.book.folding import fold
from sakuin.model.diagnostics import SakuinError
from sakuin.style.job import BookSource
from support.books import (
    GOTHIC,
    SAMPLE,
    at,
    book_of,
    candidates,
    codes,
    draw_book,
    folios_of,
    prose,
    set_book,
)
from support.places import shared

WORDS = ["活字", "組版", "を", "は", "ノンブル", "、", "。", "<ruby>栞<rt>しおり</rt></ruby>", "Sakuin", "12", "𠮷野",
         "「校了」", "<ruby>紫陽花<rt>あじさい</rt></ruby>", "<b>索引</b>", "（注）", "である"]  # fmt: skip


@pytest.mark.parametrize(
    ("style", "settings"),
    [
        ("a5-text", {"press__marks": True}),
        ("a5-2col", {"grid__pitch": "20H", "grid__lines": 12}),
        ("a5-tate-text", {"stage": "page", "proof__spreads": True}),
        ("b5-tate-4dan", {"grid__pitch": "20H", "grid__lines": 6}),
    ],
)
def test_the_text_comes_back_in_order_without_ruby_heads_or_folios(tmp_path, style, settings):
    chance = random.Random(style)
    paragraphs = [
        "序" + "".join(chance.choices(WORDS, k=chance.randint(20, 90))) for _ in range(22)
    ]
    heads = {"running_head__odd": "柱の文句", "running_head__even": "柱の文句"}
    book = read_book(set_book(tmp_path / "b.pdf", paragraphs, style, **heads, **settings))
    assert len(book.pages) > 3
    assert book.text.key == fold(re.sub("<rt>.*?</rt>|<.*?>", "", "".join(paragraphs)))
    readings = {ruby.reading for page in book.pages for line in page.lines for ruby in line.ruby}
    assert {"しおり", "あじさい"} <= readings


def test_a_word_is_joined_over_a_page_and_its_footnote(tmp_path):
    full = "あ" * 28
    pages = [
        [full + "いう", full + "禁則", at(50, 520, "＊1　これは脚注である。", 7)],
        ["処理という。", prose()],
    ]
    book = read_book(draw_book(tmp_path / "b.pdf", pages))
    (found,) = candidates(book, "禁則処理")
    assert found.page.folio == "1"
    assert found.boxes == [pytest.approx((330, 79, 350, 90), abs=1)]
    assert folios_of(book, "脚注") == ["1"]


def test_columns_are_read_in_order_whichever_was_drawn_first(tmp_path):
    right = [
        at(220, 70 + 18 * n, text) for n, text in enumerate(["三三三三三三三三三三", "四四四。"])
    ]
    left = [
        at(50, 70 + 18 * n, text)
        for n, text in enumerate(["一一一一一一一一一一", "二二二二二二二二二二"])
    ]
    title = at(50, 40, "二段にまたがる長い見出しの文句です", 18)
    (page,) = read_book(draw_book(tmp_path / "b.pdf", [[*right, title, *left]])).pages
    assert [line.text[0] for line in page.lines] == list("二一二三四")


def test_ruby_that_is_drawn_before_its_base_stays_out_of_the_line(tmp_path):
    line = [
        at(50, 100, "棒を井戸へ"),
        at(102, 89, "さ", 5),
        at(100, 100, "挿"),
        at(110, 100, "し込んだ。"),
    ]
    (page,) = read_book(draw_book(tmp_path / "b.pdf", [line])).pages
    assert [(each.text, each.ruby) for each in page.lines] == [
        ("棒を井戸へ挿し込んだ。", [(5, 6, "さ")])
    ]


def test_a_line_drawn_face_by_face_is_one_line(tmp_path):
    others = [at(50, 200 + 18 * n, prose()) for n in range(4)]
    lines = [
        at(50, 100, "これを"),
        at(100, 100, "と呼ぶ。"),
        *others,
        at(80, 100, "版面", face=GOTHIC),
    ]
    assert (
        read_book(draw_book(tmp_path / "b.pdf", [lines])).pages[0].lines[0].text
        == "これを版面と呼ぶ。"
    )


@pytest.mark.parametrize("turn", [90, 180, 270])
def test_boxes_are_those_of_the_page_as_shown(tmp_path, turn):
    def turned(canvas):
        canvas.translate(*{90: (420, 0), 180: (420, 595), 270: (0, 595)}[turn])
        canvas.rotate(turn)
        canvas.setFont(GOTHIC, 10)
        canvas.drawString(50, (595 if turn == 180 else 420) - 100, "横に倒した表の活字。")

    writer = PdfWriter(clone_from=draw_book(tmp_path / "b.pdf", [[turned]], folios=[""]))
    writer.pages[0].rotate(turn)
    writer.write(tmp_path / "turned.pdf")
    (box,) = candidates(read_book(tmp_path / "turned.pdf"), "活字")[0].boxes
    assert box == pytest.approx((120, 91, 140, 101), abs=2)


@pytest.mark.parametrize(
    ("printed", "typed"),
    [("⻑⽥", "長田"), ("ﾃﾞｰﾀ", "データ"), ("テ\u3099ータ", "データ"), ("Ｓａｋｕｉｎ", "sakuin"), ("圖書館", "図書館"),
     ("G¨odel", "Gödel"), ("葛\U000e0100城", "葛城"), ("霞ヶ関", "霞ケ関"), ("ﬁle", "file")],
)  # fmt: skip
def test_spellings_that_fold_alike(printed, typed):
    assert fold(printed) == fold(typed)


def test_voiced_kana_stay_apart():
    assert fold("カード") != fold("カート")


def test_a_hyphen_at_a_line_end_is_passed_over(tmp_path):
    book = read_book(
        draw_book(
            tmp_path / "b.pdf",
            [["We speak here of type-", "setting and of a well-", "known rule."]],
        )
    )
    assert folios_of(book, "typesetting") == folios_of(book, "well-known") == ["1"]


def test_running_heads_are_searched_only_if_asked(tmp_path):
    book = book_of(tmp_path, "", "", "活字の話。", "", head="活字の歴史")
    assert folios_of(book, "活字") == ["3"]
    with_margins = read_book(BookSource((book.pages[0].file,), running_heads=False))
    assert folios_of(with_margins, "活字") == ["1", "2", "3", "4"]


def refusal(path):
    with pytest.raises(SakuinError) as raised:
        read_book(path)
    return codes(raised.value.diagnostics)


def test_books_that_cannot_be_read_say_why(tmp_path):
    path = tmp_path / "b.pdf"
    assert refusal(path) == ["unreadable"]
    path.write_bytes(b"%PDF-1.7 and no more")
    assert refusal(path) == ["book-not-pdf"]
    assert refusal(draw_book(path, [[prose()]], encrypt="secret")) == ["book-locked"]
    picture = [lambda canvas: canvas.rect(50, 50, 300, 400, fill=True)]
    assert refusal(draw_book(path, [picture] * 2, folios=["", ""])) == ["book-no-text"]
    scan = [lambda canvas: canvas.drawInlineImage(Image.new("L", (8, 8)), 0, 0, 420, 595)]
    assert refusal(draw_book(path, [scan] * 12, head="Scanned copy")) == ["book-no-text"]
    mojibake = [at(50, 100, "Ã¦Â´Â»Ã¥Â­Â—Ã£Â¨Ã§ÂµÂ„Ã§Â‰Âˆ" * 2, face="Helvetica")]
    assert refusal(draw_book(path, [mojibake] * 2)) == ["book-garbled"]
    partly = read_book(draw_book(path, [[prose()], mojibake, [prose()]]))
    assert codes(partly.diagnostics) == ["book-partly-garbled"]


def test_glyphs_that_name_no_characters_are_garbled_text(tmp_path):
    writer = PdfWriter(clone_from=SAMPLE / "book.pdf")
    for page in writer.pages:
        for font in page["/Resources"]["/Font"].values():
            font.get_object().pop("/ToUnicode", None)
    writer.write(tmp_path / "b.pdf")
    assert refusal(tmp_path / "b.pdf") == ["book-garbled"]


def test_a_book_is_read_again_only_when_it_changes(tmp_path):
    path = draw_book(tmp_path / "b.pdf", [["活字の話。"]])
    assert read_book(path) is read_book(BookSource((path,), pages="all"))
    draw_book(path, [[prose()], ["活字の話。"]])
    assert folios_of(read_book(path), "活字") == ["2"]


def test_bold_is_seen_in_a_browser_s_nameless_fonts():
    (page,) = [
        each for each in read_book(shared("books/vivliostyle/book.pdf")).pages if each.folio == "2"
    ]
    assert [line.types[0].weight > 0 for line in page.lines[1:4]] == [True, False, False]
