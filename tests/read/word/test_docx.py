"""Tables, typed indexes and XE fields in Word documents."""

import random
import re
from io import BytesIO
from zipfile import ZIP_DEFLATED, ZipFile

import pytest
from docx import Document

import sakuin
from support.commands import run as command
from support.office import convert, docx, field, needs_office, paragraph, run
from support.outputs import text_of
from support.places import shared
from support.reading import compiled, read


def table(*rows):
    def cell(given):
        return given if given.startswith("<w:tc>") else f"<w:tc>{paragraph(given)}</w:tc>"

    return (
        "<w:tbl>" + "".join(f"<w:tr>{''.join(map(cell, row))}</w:tr>" for row in rows) + "</w:tbl>"
    )


HEADER = ["索引語", "読み", "副見出し", "ページ"]


def test_a_table_may_be_divided_and_have_merged_cells_and_styled_runs():
    merged = f"<w:tc><w:tcPr><w:vMerge/></w:tcPr>{paragraph()}</w:tc>"
    across = f'<w:tc><w:tcPr><w:gridSpan w:val="3"/></w:tcPr>{paragraph("ゲラ")}</w:tc>'
    pages = f"<w:tc>{paragraph('3, ', run('8', '<w:b/>'))}</w:tc>"
    body = paragraph("索引原稿") + table(
        HEADER, ["活字", "かつじ", "", pages], [merged, merged, "サイズ", "5"]
    )
    result = read(docx(body + paragraph() + table(HEADER, [across, "9"])), "a.docx")
    assert result.values("term", "sub", "page") == [
        ("活字", "", "3, <b>8</b>"),
        ("活字", "サイズ", "5"),
        ("ゲラ", "", "9"),
    ]
    assert [code for code, _ in result.problems if code.startswith("docx")] == []


def test_text_after_the_table_is_not_dropped_in_silence():
    body = table(HEADER, ["活字", "かつじ", "", "3"], ["組版", "くみはん", "", "4"]) + paragraph(
        "校正　7"
    )
    assert ("docx-outside-table", 13) in read(docx(body), "a.docx").problems


def test_ruby_in_a_cell_is_kept():
    ruby = f"<w:r><w:ruby><w:rt>{run('こうふ')}</w:rt><w:rubyBase>{run('工夫')}</w:rubyBase></w:ruby></w:r>"
    (_, entry) = compiled(docx(table(["索引語", "ページ"], [ruby, "3"])), "a.docx").entries
    assert (sakuin.plain(entry.heading), entry.reading) == ("工夫", "こうふ")


@pytest.mark.parametrize(
    "deeper",
    ['<w:ind w:left="420"/>', '<w:ind w:firstLineChars="100"/>', '<w:pStyle w:val="2"/>', '<w:pStyle w:val="own"/>',
     '<w:numPr><w:ilvl w:val="1"/></w:numPr>'],
)  # fmt: skip
def test_an_index_typed_as_paragraphs_takes_its_levels_from_indents_styles_or_lists(deeper):
    styles = (
        '<w:style w:styleId="2"><w:name w:val="index 2"/></w:style><w:style w:styleId="own"><w:basedOn w:val="in"/></w:style>'
        '<w:style w:styleId="in"><w:basedOn w:val="own"/><w:pPr><w:ind w:left="630" w:hanging="210"/></w:pPr></w:style>'
    )
    body = (
        paragraph("【か行】")
        + paragraph("カード\t3, ", run("12", "<w:b/>"))
        + paragraph("サイズ\t5", properties=deeper)
    )
    body += paragraph(
        "ゲラ\t7",
        "<w:del><w:r><w:delText>0</w:delText></w:r></w:del>",
        run("9", "<w:vanish/>"),
        "\nコマ　→カード",
    )
    result = compiled(docx(body, styles=styles), "a.docx")
    assert result.lines == ["カード\t3, 12", "  サイズ\t5", "ゲラ\t7", "コマ\t→カード"]
    assert result.problems == []


def test_prose_is_no_index_but_is_running_text():
    data = docx(paragraph("本には索引がある。索引は巻末にある。") * 3)
    assert read(data, "a.docx").problems == [("docx-no-index", 0)]
    assert read(data, "a.docx", kind="kwic").values("paragraph") == ["1", "2", "3"]


def marks(*codes, **parts):
    body = "".join(
        paragraph("本文", field(*code) if isinstance(code, tuple) else field(code))
        for code in codes
    )
    return read(docx(body, **parts), "book.docx")


@pytest.mark.parametrize(
    ("code", "fields"),
    [
        (' XE "活字" \\y "かつじ" ', {"term": "活字", "reading": "かつじ"}),
        ((" X", 'E "活', '字:書体" \\', 'y "かつじ:しょたい"'), {"term": "活字", "reading": "かつじ", "sub": "書体", "sub_reading": "しょたい"}),
        ('xe "a:b:c:d"\\b\\i', {"term": "a", "sub": "b", "sub2": "c, d", "main": "1", "italic": "1"}),
        ('XE "比 1\\:2 \\"黄金\\"" \\f "人名"', {"term": '比 1:2 "黄金"', "index": "人名"}),
        ('XE "St. John;Saint John"', {"term": "St. John", "reading": "Saint John"}),
        ("XE ノンブル \\* MERGEFORMAT", {"term": "ノンブル"}),
        ('XE "A&lt;b>"', {"term": "A&lt;b>"}),
        (('XE "CO', '<w:r><w:rPr><w:vertAlign w:val="subscript"/></w:rPr><w:instrText>2</w:instrText></w:r>', '"'), {"term": "CO<sub>2</sub>"}),
        ('XE "版下" \\t "See also 入稿"', {"term": "版下", "see_also": "入稿"}),
        ('XE "版下" \\t "→入稿"', {"term": "版下", "see": "入稿"}),
        ('XE "版下" \\t "入稿を見よ"', {"term": "版下", "see": "入稿"}),
    ],
)  # fmt: skip
def test_an_xe_field(code, fields):
    result = marks(code)
    assert {k: v for k, v in result.records[0].fields.items() if k != "marked_at"} == fields
    assert result.problems == []


@pytest.mark.parametrize(
    ("code", "problem"),
    [('XE ""', "xe-unreadable"), ("XE two words", "xe-unreadable"), ('XE "a" \\q', "xe-unreadable"),
     ('XE "a" \\t "別冊"', "xe-reference"), ('XE "a" \\r none', "xe-bookmark"), ('XE "a" \\f n', "xe-several-indexes")],
)  # fmt: skip
def test_a_field_that_is_not_understood_is_reported(code, problem):
    assert [found for found, _ in marks('XE "b"', code).problems] == [problem]


def test_fields_are_found_in_notes_links_and_simple_fields_but_not_in_deleted_text():
    note = f"<w:footnote>{paragraph('注', field('XE 注記'))}</w:footnote>"
    body = paragraph(
        "文",
        '<w:fldSimple w:instr="XE 単純"/>',
        field("HYPERLINK x", result=run("先") + field("XE 入れ子")),
    )
    body += paragraph(f"<w:del>{field('XE 削除')}</w:del>")
    assert read(docx(body, footnotes=note), "a.docx").values("term") == ["単純", "入れ子", "注記"]


def test_a_file_that_word_wrote():
    assert read(shared("exchange/docx/empty_field.docx")).values("term") == ["French"]


def test_marks_without_the_books_pdf_are_a_warning(tmp_path):
    (tmp_path / "a.docx").write_bytes(docx(paragraph("本文", field("XE ノンブル"))))
    assert "xe-no-pages" in [found.code for found in sakuin.build(tmp_path / "a.docx").diagnostics]


def test_damaged_and_oversized_documents_are_refused(monkeypatch):
    whole = docx(paragraph("ゲラ\t7") * 50)
    with ZipFile(entities := BytesIO(), "w", ZIP_DEFLATED) as archive:
        archive.writestr("word/document.xml", '<!DOCTYPE d [<!ENTITY a "b">]><d>&a;</d>')
    nested = docx("<w:sdt>" * 5000 + "</w:sdt>" * 5000)
    for data in (whole[:-30], docx("<w:p>"), entities.getvalue(), nested):
        assert read(data, "a.docx", format="docx").problems == [("docx-damaged", 0)]
    monkeypatch.setattr("sakuin.read.archive.MAX_UNPACKED", 1000)
    assert read(whole, "a.docx").problems == [("xlsx-too-large", 0)]


@pytest.mark.parametrize("seed", range(3))
def test_no_mutilated_document_crashes(seed):
    rng = random.Random(seed)
    body = paragraph(
        "文", field('XE "a:b" \\r x'), '<w:bookmarkStart w:id="1" w:name="x"/>'
    ) + table(HEADER, ["あ", "あ", "", "1"], [])
    tags = re.findall("<[^>]*/>|<w:r>.*?</w:r>|<w:tr>.*?</w:tr>", body)
    for _ in range(60):
        spoilt = body
        for tag in rng.sample(tags, 3):
            spoilt = spoilt.replace(tag, rng.choice(["", tag * 2, rng.choice(tags)]), 1)
        result = read(docx(spoilt), "a.docx")
        assert result.records or result.problems


FLAT_BOOK = """<?xml version="1.0" encoding="UTF-8"?>
<office:document office:version="1.2" office:mimetype="application/vnd.oasis.opendocument.text"
 xmlns:office="urn:oasis:names:tc:opendocument:xmlns:office:1.0" xmlns:text="urn:oasis:names:tc:opendocument:xmlns:text:1.0"
 xmlns:style="urn:oasis:names:tc:opendocument:xmlns:style:1.0" xmlns:fo="urn:oasis:names:tc:opendocument:xmlns:xsl-fo-compatible:1.0">
<office:automatic-styles><style:page-layout style:name="small">
<style:page-layout-properties fo:page-width="105mm" fo:page-height="148mm" fo:margin="12mm"/></style:page-layout></office:automatic-styles>
<office:master-styles><style:master-page style:name="Standard" style:page-layout-name="small">
<style:footer><text:p><text:page-number text:select-page="current"/></text:p></style:footer></style:master-page></office:master-styles>
<office:body><office:text>{}</office:text></office:body></office:document>"""


@needs_office
def test_the_marks_that_libreoffice_wrote_get_their_pages_from_its_pdf(tmp_path):
    """The marked word is on every page. A code before each mark tells the test where it fell."""
    rng = random.Random(5)
    words = [
        "紙を選び、",
        "字を拾い、",
        "行を整え、",
        "ゲラを読み、",
        "版を締める。",
        "墨をのせる。",
    ]
    paragraphs = []
    for number in range(30):
        mark = f'ゲラQ{number}Z<text:alphabetical-index-mark text:string-value="第{number}話" text:key1="ゲラ"/>'
        if number % 10 == 9:
            mark = f'<text:note text:note-class="footnote"><text:note-citation>1</text:note-citation><text:note-body><text:p>注に{mark}とある。</text:p></text:note-body></text:note>'
        before, after = ("".join(rng.choices(words, k=rng.randrange(2, 25))) for _ in range(2))
        paragraphs.append(f"<text:p>{before}{mark}{after}</text:p>")
    (source := tmp_path / "book.fodt").write_text(FLAT_BOOK.format("".join(paragraphs)), "utf-8")
    (pdf,) = convert(convert([source], "docx"), "pdf")
    pages = text_of(pdf.read_bytes())
    wanted = {
        f"第{n}話": next(str(p) for p, text in enumerate(pages, 1) if f"Q{n}Z" in text)
        for n in range(30)
    }
    (tmp_path / "job.yaml").write_text("{inputs: book.docx, book: book.pdf}", "utf-8")
    entries = sakuin.build(tmp_path / "job.yaml").index.entries
    assert {sakuin.plain(e.heading): sakuin.plain(e.locators) for e in entries if e.level} == wanted
    assert len(set(wanted.values())) > 8
    command("find", "book.pdf", "book.docx", "-o", "found.csv", cwd=tmp_path)
    assert dict(read(tmp_path / "found.csv").values("sub", "page")) == wanted


def test_a_range_runs_from_its_bookmarks_start_to_its_end_and_a_lost_place_is_reported(tmp_path):
    rng = random.Random(7)
    texts = ["".join(rng.choices("あいうえおかきくけこ本紙字版", k=300)) + "。" for _ in range(12)]
    book = sakuin.build(
        [{"text": text} for text in texts],
        "text",
        stage="final",
        settings={"page.size": "A6", "press.pdfx": "none"},
    )
    book.write(tmp_path / "book.pdf")
    pages = ["".join(placed.line.text for placed in page.lines) for page in book.pages]
    start, end = '<w:bookmarkStart w:id="1" w:name="Span"/>', '<w:bookmarkEnd w:id="1"/>'
    body = "".join(
        paragraph(
            *{2: (field('XE "ハンイ" \\r span \\b'), start, text), 8: (text, end)}.get(
                number, (text,)
            )
        )
        for number, text in enumerate(texts)
    )
    (tmp_path / "book.docx").write_bytes(
        docx(body + paragraph("後から書き足した文章です", field("XE ツイカ")))
    )
    (tmp_path / "job.yaml").write_text("{inputs: book.docx, book: book.pdf}", "utf-8")
    document = sakuin.build(tmp_path / "job.yaml")
    first, last = (
        next(n for n, page in enumerate(pages, 1) if words in page)
        for words in (texts[2][:8], texts[8][-8:])
    )
    found = {e.heading: e.locators for e in document.index.entries if e.form == "entry"}
    assert sakuin.plain(found["ハンイ"]) == f"{first}–{last}" and found["ハンイ"][0].bold
    assert found["ツイカ"] == "" and "mark-not-found" in [
        each.code for each in document.diagnostics
    ]


def test_the_levels_of_words_own_list_styles():
    made = Document()
    for text, style in (("紙 3", "List Bullet"), ("目方 5", "List Bullet 2")):
        made.add_paragraph(text, style)
    made.save(data := BytesIO())
    assert read(data.getvalue(), "a.docx").values("term", "sub") == [("紙", ""), ("紙", "目方")]
