"""The .docx, judged by python-docx's reader and by what LibreOffice makes of it."""

import random
import re
from io import BytesIO
from zipfile import ZipFile

import docx
import pytest

import sakuin
from sakuin.system.pdfium import open_pdf
from support.office import convert, needs_office
from support.outputs import text_of, written
from support.places import SAMPLES

JOB = SAMPLES / "subject" / "job.yaml"


def opened(source=JOB, **options):
    return docx.Document(BytesIO(written(sakuin.build(source, **options), "docx")))


def test_entries_have_words_own_index_styles_with_a_hanging_indent_and_a_dotted_right_tab():
    document = opened(settings={"type.size": "10pt", "grid.chars": 15})
    assert {p.style.name for p in document.paragraphs} == {
        "Index Title",
        "index heading",
        "index 1",
        "index 2",
        "index 3",
    }
    layout = document.styles["index 2"].paragraph_format
    assert (layout.left_indent.pt, layout.first_line_indent.pt) == pytest.approx(
        (30, -20), abs=0.11
    )
    (stop,) = layout.tab_stops
    assert (stop.position.pt, stop.alignment.name, stop.leader.name) == (150, "RIGHT", "DOTS")
    bold = [run for p in document.paragraphs for run in p.runs if run.style.name == "Index Bold"]
    assert bold and all(run.style.font.bold and run.text[0].isdigit() for run in bold)


def test_the_title_spans_the_columns_of_the_styles_page():
    title, body = opened(
        style="b5-3col", settings={"folio": {"start": 7, "numerals": "roman"}}
    ).sections
    assert (round(body.page_width.mm), round(body.page_height.mm)) == (182, 257)
    assert [each._sectPr.xpath("w:cols/@w:num") for each in (title, body)] == [["1"], ["3"]]
    assert title._sectPr.xpath("w:pgNumType/@*") == ["lowerRoman", "7"]


def test_running_heads_quote_the_main_headings_alone():
    document = opened()
    section = document.sections[0]
    codes = section.header._element.xpath(".//w:instrText/text()")
    assert codes == [' STYLEREF "Index Headword" ', ' STYLEREF "Index Headword" \\l ']
    assert not section.first_page_header._element.xpath(".//w:instrText")
    for paragraph in document.paragraphs:
        quoted = "".join(run.text for run in paragraph.runs if run.style.name == "Index Headword")
        heading = re.split("\t|　[→⇒]", paragraph.text)[0]
        assert quoted == (heading if paragraph.style.name == "index 1" else "")


def test_each_part_of_a_volume_has_its_own_direction():
    document = opened(SAMPLES / "volume-tate" / "job.yaml")
    directions = {tuple(each._sectPr.xpath("w:textDirection/@w:val")) for each in document.sections}
    assert directions == {(), ("tbRl",)}


def test_the_same_input_gives_the_same_bytes():
    data = written(sakuin.build(JOB), "docx")
    assert {part.date_time for part in ZipFile(BytesIO(data)).infolist()} == {(1980, 1, 1, 0, 0, 0)}
    assert data == written(sakuin.build(JOB), "docx")


def entries(document):
    return [
        (e.form, e.level, e.heading, e.locators, sakuin.plain(e.references))
        for e in document.index.entries
    ]


@pytest.mark.parametrize(
    "settings",
    [
        {},
        {"direction": "vertical"},
        {"groups.by": "none"},
        {"entries.locators": "run-on"},
        {"sort.order": "iroha"},
    ],
    ids=str,
)
def test_a_subject_index_comes_back_unchanged(settings, tmp_path):
    settings = {"title": "事項索引", "sort.numbers": "value", **settings}
    first = sakuin.build(JOB.with_name("terms.csv"), settings=settings)
    first.write(tmp_path / "index.docx")
    again = sakuin.build(tmp_path / "index.docx", settings=settings)
    assert entries(again) == entries(first)
    assert again.diagnostics == []


@pytest.mark.parametrize("seed", range(4))
def test_any_headings_and_locators_come_back(seed, tmp_path):
    rng = random.Random(seed)
    words = [
        "工夫",
        "Windows 95",
        "A&B",
        "<b>",
        "𠮷田",
        "C",
        "索引",
        "1945",
        "葛\U000e0100飾",
        "# 記号",
        "―の歴史",
        "あ",
    ]
    pages = ["3", "12*", "5-9", "xii", "120n", "7, 300*"]
    rows = [
        {"term": term, "reading": rng.choice(["あ", "かき", "ん"]), "sub": sub, "sub_reading": sub and "さ", "page": rng.choice(pages)}
        for term in rng.sample(words, 9) for sub in ["", *rng.sample(words, rng.randrange(3))]
    ]  # fmt: skip
    first = sakuin.build(rows)
    first.write(tmp_path / "index.docx")
    assert entries(sakuin.build(tmp_path / "index.docx")) == entries(first)


@pytest.fixture(scope="module")
def converted(tmp_path_factory):
    folder = tmp_path_factory.mktemp("office")
    for name in ("a5-2col", "a5-tate-3dan"):
        sakuin.build(JOB, style=name, settings={"headings.reading": "ruby"}).write(
            folder / f"{name}.docx"
        )
    return {path.stem: path.read_bytes() for path in convert(sorted(folder.glob("*.docx")), "pdf")}


def boxes(pdf, *words):
    """Left, bottom, right and top of the first character of each."""
    with open_pdf(pdf) as document:
        text = document[0].get_textpage()
        return [text.get_charbox(text.search(word).get_next()[0]) for word in words]


@needs_office
@pytest.mark.parametrize("style", ["a5-2col", "a5-tate-3dan"])
def test_libreoffice_prints_every_character_and_the_ruby(converted, style):
    printed = "".join(text_of(converted[style]))
    wanted = "".join(sakuin.plain(entry.heading) for entry in sakuin.build(JOB).index.entries)
    assert all(
        printed.count(character) >= wanted.count(character) for character in set(wanted) - {" "}
    )
    assert printed.count("ん") > wanted.count("ん") + 20


@needs_office
def test_libreoffice_sets_the_lines_across_or_down(converted):
    one, other = boxes(converted["a5-2col"], "CMYK", "ISBN")
    assert one[0] == pytest.approx(other[0], abs=2) and one[1] > other[1] + 20
    one, other = boxes(converted["a5-tate-3dan"], "CMYK", "ISBN")
    assert one[3] == pytest.approx(other[3], abs=2) and one[0] > other[0] + 20
