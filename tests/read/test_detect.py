from io import BytesIO
from zipfile import ZipFile

import pytest

from support.reading import read


def zipped(*names):
    with ZipFile(data := BytesIO(), "w") as archive:
        for name in names:
            archive.writestr(name, "")
    return data.getvalue()


@pytest.mark.parametrize(
    ("content", "name", "format"),
    [
        ("<!DOCTYPE html>\n<p>紙 4</p>", "a.txt", "HTML"),
        ("<table><tr><td>紙</td></tr></table>", "a.xls", "HTML"),
        ('<?xml version="1.0"?>\n<a/>', "a.xml", "XML"),
        ("\\begin{theindex}\n\\item 紙, 4\n", "a.ind", "TeX"),
        (b"\x89PNG\r\n", "a.csv", "PNG"),
        (zipped("mimetype", "content.xml"), "a.ods", "OpenDocument"),
        (zipped("a.csv"), "a.zip", "ZIP"),
    ],
)
def test_another_format_is_refused_by_name(content, name, format):
    result = read(content, name)
    assert result.problems == [("format-foreign", 0)]
    assert format in result.report.diagnostics[-1].message


@pytest.mark.parametrize(
    ("content", "name"),
    [
        ("紙は楮から作る。冬に漉く。\n墨は煤と膠で作る。\n", "a.txt"),
        ("# Paper\n\nIt is made of bark. It is dried in the sun.\n", "a.md"),
        ("import os\nprint(os.name)\n", "a.py"),
        ("[paper]\nweight = 80\nsize = 5\n", "a.txt"),
    ],
)
def test_text_that_is_no_index_is_refused(content, name):
    assert read(content, name).problems == [("format-unknown", 0)]


@pytest.mark.parametrize("name", ["a.txt", "a.csv", "<stdin>"])
def test_a_bare_list_of_headings(name):
    assert read("紙\n墨\nWindows 95\n", name).values("term") == ["紙", "墨", "Windows 95"]
    assert read("用語\n紙\n墨\n", name).values("term") == ["紙", "墨"]


@pytest.mark.parametrize(
    "text", ["紙,かみ,4\n墨,すみ,5\n", "紙\tかみ\t4\n墨\tすみ\t5\n", "紙;かみ;4\n墨;すみ;5\n"]
)
def test_a_table_called_txt(text):
    assert read(text, "a.txt").values("reading", "page") == [("かみ", "4"), ("すみ", "5")]
