import io

import pytest
from PIL import Image
from pypdf import PdfWriter
from pypdf.annotations import Highlight
from pypdf.generic import ArrayObject, FloatObject, NameObject, TextStringObject

import sakuin
from sakuin.book import page_image, read_book, selected
from sakuin.system.pdfium import open_pdf
from support.books import SAMPLE, candidates, codes, draw_book, prose


def glyph_boxes(path, sheet, characters):
    """Of the first place where pdfium has each string, whatever it makes of the lines."""
    with open_pdf(path.read_bytes()) as document:
        text = document[sheet].get_textpage()
        whole = text.get_text_range()
        spans = (range(whole.index(each), whole.index(each) + len(each)) for each in characters)
        return [[text.get_charbox(n) for n in span] for span in spans]


def highlighted(source, target, *marks):
    """Each mark is a page of the PDF, its strings line by line, a comment and a colour."""
    writer = PdfWriter(clone_from=source)
    for sheet, strings, comment, colour in marks:
        corners = []
        for boxes in glyph_boxes(source, sheet, strings):
            lefts, bottoms, rights, tops = zip(*boxes, strict=True)
            left, bottom, right, top = min(lefts), min(bottoms), max(rights), max(tops)
            corners += [left, top, right, top, left, bottom, right, bottom]
        quads = ArrayObject(map(FloatObject, corners))
        mark = Highlight(rect=(0, 0, 400, 400), quad_points=quads, highlight_color=colour)
        mark[NameObject("/Contents")] = TextStringObject(comment)
        writer.add_annotation(sheet, mark)
    writer.write(target)
    return sakuin.find(target, highlights=True)


def test_vertical_highlights_over_ruby_and_over_two_lines(tmp_path):
    book = read_book(SAMPLE / "book.pdf")
    lines = book.page_of("1").lines
    end, start = lines[-2].text[-3:], lines[-1].text[:2]
    rows = highlighted(
        SAMPLE / "book.pdf", tmp_path / "b.pdf",
        (2, [end, start], "", "ffff00"), (3, ["植字"], "", "ffe066"), (3, ["本木昌造"], "もときしょうぞう", "66ccff"),
    )  # fmt: skip
    assert [(row["term"], row["reading"], row["page"], row["index"]) for row in rows] == [
        (end + start, "", "1", "yellow"), ("植字", "ちょくじ", "2", "yellow"), ("本木昌造", "もときしょうぞう", "2", "blue"),
    ]  # fmt: skip


@pytest.mark.parametrize(
    ("comment", "expected"),
    [
        ("", {"term": "活字"}),
        ("金属活字", {"term": "金属活字"}),
        ("金属活字（きんぞくかつじ）", {"term": "金属活字", "reading": "きんぞくかつじ"}),
        ("金属活字\r\nキンゾクカツジ", {"term": "金属活字", "reading": "キンゾクカツジ"}),
        ("きんぞくかつじ@金属活字", {"term": "金属活字", "reading": "きんぞくかつじ"}),
        ("夏目 漱石｜なつめ そうせき", {"term": "夏目 漱石", "reading": "なつめ そうせき"}),
        ("夏目 漱石 なつめ そうせき", {"term": "夏目 漱石", "reading": "なつめ そうせき"}),
        ("活字（印刷）", {"term": "活字（印刷）"}),
        ("印刷｜いんさつ＞活字", {"term": "印刷", "reading": "いんさつ", "sub": "活字"}),
        (
            "見出し：金属活字\n読み：きんぞくかつじ",
            {"term": "金属活字", "reading": "きんぞくかつじ"},
        ),
        ("ケインズ, ジョン", {"term": "ケインズ, ジョン"}),
        ("Yahoo!", {"term": "Yahoo!"}),
    ],
)
def test_a_comment_gives_the_heading_and_its_reading(tmp_path, comment, expected):
    source = draw_book(tmp_path / "a.pdf", [[prose(), "これを「活字」と呼ぶ。"]])
    (row,) = highlighted(source, tmp_path / "b.pdf", (0, ["活字」"], comment, "ff80c0"))
    assert {name: row[name] for name in ("term", "reading", "sub") if row.get(name)} == expected
    assert (row["page"], row["index"]) == ("1", "pink")


def test_a_book_with_no_highlights_says_so():
    assert codes(sakuin.find(SAMPLE / "book.pdf", highlights=True).diagnostics) == ["no-highlights"]


def test_a_term_s_boxes_cover_its_ink_and_select_it_again():
    book = read_book(SAMPLE / "book.pdf")
    (found,) = candidates(book, "禁則処理")
    assert selected(book, found.page, found.boxes).text == "禁則処理"
    image = Image.open(io.BytesIO(page_image(book, found.page, 2))).convert("L")
    ink = image.crop([2 * edge for edge in found.boxes[0]]).point(lambda grey: 255 * (grey < 128))
    assert ink.getbbox() == pytest.approx((0, 0, *ink.size), abs=2)
