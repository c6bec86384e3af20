import pytest

from support.reading import read


@pytest.mark.parametrize(
    "text",
    [
        "# 題\n\n前書き。\n\n| 用語 | 頁 |\n|---|---|\n| 紙 | 4 |\n| 墨 | 5 |\n\n後書き。\n",
        "用語 | 頁\n:-- | --:\n紙 | 4\n墨 | 5\n",
        "|**用語**|**頁**|\n|:-:|-|\n|[紙](paper.md)|4|\n\n|`墨`|5\n",
        "## か\n|用語|頁|\n|-|-|\n|紙|4|\n## さ\n|用語|頁|\n|-|-|\n|墨|5|\n",
        "|用語|頁|\n|-|-|\n|紙|4|\n\n|頁|見出し|\n|-|-|\n|5|墨|\n```\n|用語|\n|-|\n|例|\n```\n",
    ],
)
@pytest.mark.parametrize("name", ["a.md", "a.txt"])
def test_tables(text, name):
    result = read(text, name)
    assert (result.values("term", "page"), result.problems) == ([("紙", "4"), ("墨", "5")], [])


@pytest.mark.parametrize(
    ("cell", "value"),
    [
        (r"a \| b", "a | b"),
        ("snake_case_name", "snake_case_name"),
        ("`*p*`", "*p*"),
        ("A&amp;B", "A&B"),
        ("*Morus* & <x>", "<i>Morus</i> &amp; &lt;x>"),
        ("CO<sub>2</sub>", "CO<sub>2</sub>"),
    ],
)
def test_marks_in_a_cell(cell, value):
    assert read(f"|用語|頁|\n|-|-|\n|{cell}|4|\n", "a.md").values("term") == [value]


@pytest.mark.parametrize(
    ("cell", "value"),
    [
        ("3<br>5", "3, 5"),
        ("**3**, 5", "<b>3</b>, 5"),
        ("*3, *5", "*3, *5"),
        ("3*, 5*", "3*, 5*"),
        ("3*,5*", "3*,5*"),
    ],
)
def test_pages(cell, value):
    assert read(f"|用語|頁|\n|-|-|\n|紙|{cell}|\n", "a.md").values("page") == [value]


def test_another_table_is_left_out_with_a_warning():
    result = read("|版|著者|\n|-|-|\n|初|某|\n\n|用語|頁|\n|-|-|\n|紙|4|\n", "a.md")
    assert (result.values("term"), result.problems) == (["紙"], [("table-skipped", 1)])
