from io import BytesIO

import openpyxl

from sakuin.model.records import Upload
from sakuin.read.preview import Column, preview_table
from support.compiling import style_with
from support.reading import read


def preview(text, *settings, name="a.csv", **keys):
    data = text.encode() if isinstance(text, str) else text
    return preview_table(Upload(name, data), style_with(*settings), "subject", **keys)


def test_columns_lead_to_the_fields_of_the_records():
    text = "題\n\n専門用語,頁,,備考\n紙,4,x,y\n墨,5,,\n"
    found = preview(text, rows=3)
    assert (found.header_line, [line for line, _ in found.rows]) == (3, [1, 3, 4])
    assert [column.field for column in found.columns] == ["term", "page", "", ""]
    assert read(text).values(*(column.key for column in found.columns))[0] == ("紙", "4", "x", "y")


def test_a_guess_is_marked_until_it_is_confirmed():
    assert preview("紙,4\n").columns[1] == Column("", "column2", "page", True)
    assert not preview("紙,4\n", "input.columns.page=2").columns[1].guessed


def test_a_table_that_the_kind_cannot_use():
    assert [column.field for column in preview("書名,何か\n紙,墨\n").columns] == ["title", ""]


def test_sheets():
    book = openpyxl.Workbook()
    book.create_sheet("語").append(["用語", "頁"])
    book.save(data := BytesIO())
    found = preview(data.getvalue(), name="a.xlsx")
    assert (found.sheets, found.sheet, found.header_line) == (["Sheet", "語"], "語", 1)


def test_what_is_no_table_has_no_columns():
    found = preview("紙　4\n", name="a.txt")
    assert (found.format, found.columns) == ("manuscript", ())
