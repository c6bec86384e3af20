import re
from datetime import date
from io import BytesIO
from zipfile import ZIP_DEFLATED, ZipFile

import openpyxl
import pytest
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont
from openpyxl.styles import Alignment, Font

from sakuin.read import archive
from support.reading import compiled, read


def book(*rows, prepare=lambda sheet: None):
    made = openpyxl.Workbook()
    for row in rows:
        made.active.append(row)
    prepare(made.active)
    made.save(data := BytesIO())
    return data.getvalue()


def edited(data, old, new):
    with ZipFile(BytesIO(data)) as source, ZipFile(result := BytesIO(), "w", ZIP_DEFLATED) as copy:
        for name in source.namelist():
            # With lxml installed, openpyxl writes characters as references.
            xml = re.sub(r"&#(\d{3,});", lambda m: chr(int(m[1])), source.read(name).decode())
            copy.writestr(name, xml.replace(old, new))
    return result.getvalue()


def with_furigana(data, text, *readings):
    runs = "".join(f'<rPh sb="{a}" eb="{b}"><t>{kana}</t></rPh>' for a, b, kana in readings)
    return edited(data, f"<t>{text}</t>", f"<t>{text}</t>{runs}")


def test_cells_rows_and_numbers():
    result = read(book(["事項索引"], [], ["索引語", "頁"], ["紙", 12.0], ["墨", "3-5"]), "a.xlsx")
    assert (result.values("term", "page"), result.problems) == ([("紙", "12"), ("墨", "3-5")], [])
    assert [record.line for record in result.records] == [4, 5]


def test_furigana_stand_in_for_a_reading_column():
    data = book(["索引語", "頁"], ["𠮷野の紙", 1], ["墨", 2])
    data = with_furigana(data, "𠮷野の紙", (0, 3, "ヨシノ"), (4, 5, "カミ"))
    assert read(data, "a.xlsx").values("term", "reading") == [
        ("𠮷野の紙", "ヨシノのカミ"),
        ("墨", ""),
    ]


def test_a_reading_column_wins_over_furigana():
    data = with_furigana(book(["索引語", "読み"], ["紙", "し"]), "紙", (0, 1, "カミ"))
    assert read(data, "a.xlsx").values("reading") == ["し"]


def test_zeros_that_only_the_number_format_holds():
    def prepare(sheet):
        sheet["B2"].number_format, sheet["B3"].number_format = "000", "0.0000"

    data = book(["索引語", "分類記号"], ["甲", 2], ["乙", 1.31], prepare=prepare)
    assert read(data, "a.xlsx").values("page") == ["002", "1.3100"]


def test_a_merged_heading_stands_in_each_row():
    data = book(
        ["索引語", "副見出し"],
        ["紙", "和紙"],
        [None, "洋紙"],
        prepare=lambda s: s.merge_cells("A2:A3"),
    )
    assert read(data, "a.xlsx").values("term") == ["紙", "紙"]


def test_dates_and_formulas_without_results():
    result = read(book(["索引語", "頁"], ["甲", date(2024, 12, 15)], ["乙", "=1+1"]), "a.xlsx")
    assert sorted(result.problems) == [("cell-uncalculated", 3), ("page-is-date", 2)]


def test_choosing_the_sheet():
    def prepare(sheet):
        for name, term in (("上巻", "甲"), ("下巻", "乙")):
            other = sheet.parent.create_sheet(name)
            other.append(["索引語", "頁"])
            other.append([term, 1])

    data = book(["作業メモ"], prepare=prepare)
    assert read(data, "a.xlsx").values("term") == ["甲"]
    assert read(data, "a.xlsx").problems == [("sheet-taken", 0)]
    assert read(data, "a.xlsx", "input.sheet=下巻").values("term") == ["乙"]
    assert read(data, "a.xlsx", "input.sheet=3").values("term") == ["乙"]
    assert read(data, "a.xlsx", "input.sheet=中巻").problems == [("sheet-unknown", 0)]


def test_damaged_and_oversized_workbooks(monkeypatch):
    data = book(["索引語"], ["甲"])
    assert read(data[:900], "a.xlsx").problems == [("xlsx-damaged", 0)]
    with_dtd = edited(data, "<worksheet", '<!DOCTYPE a [<!ENTITY b "c">]><worksheet')
    assert read(with_dtd, "a.xlsx").problems == [("xlsx-damaged", 0)]
    assert read(edited(data, "甲", "甲" * 1_000_001), "a.xlsx").problems == [("field-too-long", 0)]
    monkeypatch.setattr(archive, "MAX_UNPACKED", 1000)
    assert read(data, "a.xlsx").problems == [("xlsx-too-large", 0)]


def formatted(header, value, code, *settings):
    def prepare(sheet):
        sheet["B2"].number_format = code

    return read(book(["索引語", header], ["甲", value], prepare=prepare), "a.xlsx", *settings)


def test_a_format_never_makes_one_page_look_like_two():
    assert formatted("頁", 1234, "#,##0").values("page") == ["1234"]
    assert formatted("頁", date(2024, 3, 5), "m/d").problems == [("page-is-date", 2)]
    assert formatted("頁", 0.14, "h:mm").problems == [("page-is-date", 2)]
    assert formatted("頁", date(2024, 3, 5), "m/d", "input.dates=true").values("page") == ["3/5"]


@pytest.mark.parametrize("code", ["[DBNum2]General", ";;;"])
def test_a_format_that_is_not_understood_or_hides_the_value(code):
    result = formatted("頁", 12, code)
    assert (result.values("page"), result.problems) == (["12"], [("number-format-unknown", 2)])


def run(text, **font):
    return TextBlock(InlineFont(**font), text)


def test_runs_become_markup():
    data = book(
        ["索引語", "読み", "頁"],
        [CellRichText("H", run("2", vertAlign="subscript"), "O & <氷>"), "みず", 1],
        ["A<B", CellRichText(run("え", b=True), "ー"), CellRichText("3, ", run("5, 7", b=True))],
    )
    assert read(data, "a.xlsx").values("term", "reading", "page") == [
        ("H<sub>2</sub>O &amp; &lt;氷>", "みず", "1"),
        ("A&lt;B", "えー", "3, <b>5</b>, <b>7</b>"),
    ]
    assert compiled(data, "a.xlsx").lines == ["A<B\t3, 5, 7", "H2O & <氷>\t1"]


def in_type(cells, **font):
    def prepare(sheet):
        for cell in cells.split():
            sheet[cell].font = Font(**font)

    return read(book(["索引語", "頁"], ["甲", 1], ["乙", 2], prepare=prepare), "a.xlsx")


def test_the_type_of_a_whole_cell_counts_but_a_bold_row_or_column_is_only_a_look():
    assert in_type("A2 A3", i=True).values("term") == ["<i>甲</i>", "<i>乙</i>"]
    assert in_type("B3", b=True).values("page") == ["1", "<b>2</b>"]
    for cells in ("A1 B1", "A2 A3", "A2 B2"):
        assert in_type(cells, b=True).values("term", "page") == [("甲", "1"), ("乙", "2")]
    assert in_type("A2 B2", b=True).problems == [("bold-ignored", 2)]


def test_a_csv_file_called_xlsx():
    assert read("索引語,頁\n甲,1\n", "a.xlsx").values("term") == ["甲"]
    assert read("甲", "a.xlsx").problems == [("xlsx-damaged", 0)]


def test_struck_and_indented_cells_are_pointed_out():
    def prepare(sheet):
        sheet["A3"].alignment = sheet["A4"].alignment = Alignment(indent=1)

    assert in_type("A3", strike=True).problems == [("cell-struck", 3)]
    data = book(["索引語", "頁"], ["甲", 1], ["乙", 2], ["丙", 3], prepare=prepare)
    assert read(data, "a.xlsx").problems == [("rows-indented", 3)]


def test_formulas_that_a_program_stored_as_zero():
    data = book(["索引語", "頁"], ["甲", "=1+1"])
    data = edited(edited(data, "<v/>", "<v></v>"), "<v />", "<v></v>")
    assert read(edited(data, "<v></v>", "<v>0</v>"), "a.xlsx").problems == [
        ("cell-uncalculated", 2)
    ]
    assert read(edited(data, "<v></v>", "<v>2</v>"), "a.xlsx").values("page") == ["2"]


@pytest.mark.parametrize(
    ("old", "new"),
    [
        (
            "</sheetData>",
            '</sheetData><mergeCells><mergeCell ref="A2"/><mergeCell ref="C:C"/></mergeCells>',
        ),
        ("</sheets>", '<sheet xmlns:q="urn:q" name="Macros" sheetId="7" q:id=""/></sheets>'),
        ("𠮷", "_xD842__xDFB7_"),
        ('r="B2"', 'r="b2" s="99"'),
        (' r="A2"', ""),
        ("/xl/worksheets/sheet1.xml", "Worksheets\\Sheet1.xml"),
        ("styles.xml", "absent.xml"),
        ("<worksheet", "\n<worksheet"),
        ("spreadsheetml/2006/main", "strict/main"),
    ],
)
def test_what_other_programs_write(old, new):
    data = book(["索引語", "頁"], ["𠮷", 4])
    assert old in "".join(map(bytes.decode, parts_of(edited(data, "", ""))))
    result = read(edited(data, old, new), "a.xlsx")
    assert (result.values("term", "page"), result.problems) == ([("𠮷", "4")], [])


def parts_of(data):
    with ZipFile(BytesIO(data)) as archive:
        return list(map(archive.read, archive.namelist()))


def test_pages_that_the_spreadsheet_made_one_number():
    def prepare(sheet):
        for row in (2, 3, 4):
            sheet.cell(row, 2).number_format = "#,##0"

    data = book(["索引語", "頁"], ["紙", 98102115], ["墨", 1234], ["筆", 10034], prepare=prepare)
    result = compiled(data, "a.xlsx")
    assert result.lines == ["紙\t98, 102, 115", "墨\t1234", "筆\t10034"]
    assert ("pages-as-number", 2) in result.problems


@pytest.mark.parametrize(("header", "severity"), [("頁", "warning"), ("読み", "note")])
def test_a_sheet_with_the_same_headers_is_not_left_out_quietly(header, severity):
    def prepare(sheet):
        sheet.parent.create_sheet("さ行").append(["索引語", header])

    found = read(book(["索引語", "頁"], ["紙", 4], prepare=prepare), "a.xlsx").report.diagnostics
    assert [each.severity for each in found if each.code == "sheet-taken"] == [severity]
