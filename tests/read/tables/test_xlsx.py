import re
from datetime import date
from io import BytesIO
from zipfile import ZIP_DEFLATED, ZipFile

import openpyxl

from sakuin.read import archive
from support.reading import read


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
