import csv
import io
from zipfile import ZipFile

import openpyxl
import pytest

from sakuin.model.diagnostics import SakuinError
from sakuin.write.table import table_bytes
from support.reading import read

AWKWARD = [
    "=1+1", "+81", "-ism", "@home", "＝等号", "'quoted", "'=both", "007", "1.50", "3-5", "#N/A2",
    'a "b", c', "_x0041_", "_x0041_x0042_", "𠮷野家", "<b>&amp;", "TRUE", "ベル\x07",
]  # fmt: skip
ROWS = [[text, "12"] for text in AWKWARD]


@pytest.mark.parametrize("name", ["a.csv", "a.xlsx", "A.XLSX"])
def test_text_reads_back_the_same(name):
    assert read(table_bytes(name, ["索引語", "ページ"], ROWS), name).values("term") == AWKWARD


def test_no_cell_of_a_csv_file_is_a_formula():
    text = table_bytes("a.csv", ["=a", "b"], ROWS).decode("utf-8-sig")
    assert not [row for row in csv.reader(io.StringIO(text)) if row[0][0] in "=+-@＝"]


def test_every_cell_of_a_workbook_is_text_and_so_are_those_typed_later():
    data = table_bytes("a.xlsx", ["=a", "b"], [*ROWS, ["#N/A", "1"]])
    sheet = openpyxl.load_workbook(io.BytesIO(data)).active
    assert {(cell.data_type, cell.number_format) for row in sheet for cell in row} == {("s", "@")}
    assert sheet.column_dimensions["B"].number_format == "@"


def test_a_workbook_has_no_trace_of_the_clock():
    packed = ZipFile(io.BytesIO(table_bytes("a.xlsx", ["a"], [])))
    assert {part.date_time[0] for part in packed.infolist()} == {1980}
    assert packed.read("docProps/core.xml").count(b">1980-") == 2


def test_a_cell_that_excel_would_cut_short_is_refused():
    with pytest.raises(SakuinError) as raised:
        table_bytes("a.xlsx", ["a"], [["b"], ["語" * 32_768]])
    assert [(d.code, d.line) for d in raised.value.diagnostics] == [("cell-too-long", 3)]
