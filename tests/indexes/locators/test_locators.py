import random

import pytest

from sakuin.model.records import Record
from sakuin.model.rich import Span, plain
from support.compiling import build


def compiled(cells, *settings, **fields):
    records = [Record({"term": "あ", "page": c, **fields}, "in.csv", 2) for c in cells.split("¦")]
    return build(records, *settings)


@pytest.mark.parametrize(
    ("cells", "printed"),
    [
        ("15¦3¦8¦7¦12¦14¦13", "3, 7, 8, 12–15"),
        ("8¦8¦8¦11", "8, 11"),
        ("3¦iii", "iii, 3"),
        ("iii¦iv¦v¦IX¦1", "iii–v, IX, 1"),
        ("6-7", "6–7"),
        ("6-6", "6"),
        ("12-15¦14¦16¦20～22¦21 – 25", "12–16, 20–25"),
        ("p.12¦pp. 20-21¦３０頁¦40ページ¦P50", "12, 20–21, 30, 40, 50"),
        ("9、3，5 7;1・11", "1, 3, 5, 7, 9, 11"),
        ("一三¦一二¦一四¦二〇", "一二–一四, 二〇"),
        ("百二¦九十九", "九十九, 百二"),
        ("12下¦12上¦13¦12中¦11¦12", "11–13, 12上, 12中, 12下"),
        ("12b¦12a¦9b", "9b, 12a, 12b"),
        ("12n¦12¦13n¦14n¦12n3", "12, 12n, 12n3, 13n, 14n"),
        ("12上～13下", "12上–13下"),
        ("②3¦①9¦①5", "①5, 9 ②3"),
        ("第2巻3頁¦vol.1 p.5, 9", "①5, 9 ②3"),
        ("下巻3¦上巻5", "上5 下3"),
        ("付-1¦図10¦図2¦7", "7, 付-1, 図2, 図10"),
        ("1-2-10¦1-2-9", "1-2-9, 1-2-10"),
        ("002¦003¦004¦002.7", "002, 002.7, 003, 004"),
        ("002¦007.6¦010¦913.6¦100¦101¦102", "002, 007.6, 010, 100, 101, 102, 913.6"),
    ],
)
def test_pages(cells, printed):
    result = compiled(cells)
    assert (plain(result.entries[0].locators), result.codes) == (printed, [])


@pytest.mark.parametrize(
    ("setting", "cells", "printed"),
    [
        ("hyphen=compound", "2-10¦付-1¦2-9¦10-1", "2-9, 2-10, 10-1, 付-1"),
        ("hyphen=compound", "2-9～11¦3-1¦3-2¦3-3", "2-9–2-11, 3-1–3-3"),
        ("range_from=2", "7¦8", "7–8"),
        ("range_from=0", "1¦2¦3¦5-7¦6¦8", "1, 2, 3, 5–7, 8"),
        ("shorten=minimal", "123-125¦198-203¦8-12", "8–12, 123–5, 198–203"),
        ("shorten=two-digits", "123-125¦1496-1504¦21-24", "21–24, 123–25, 1496–504"),
        ("separator=，", "1¦3", "1，3"),
        ("dash=～", "1¦2¦3", "1～3"),
        ("offset=16", "ii¦1¦4-6", "ii, 17, 20–22"),
        ("volume={n}巻", "①5¦②3", "1巻5 2巻3"),
        ("type=code", "100¦102¦101¦99", "99, 100, 101, 102"),
        ("type=code", "210.4¦210.33¦1.3101-03¦B10¦B9", "1.3101-03, 210.33, 210.4, B9, B10"),
    ],
)
def test_options(setting, cells, printed):
    assert plain(compiled(cells, f"locators.{setting}").entries[0].locators) == printed


def test_an_offset_can_start_in_the_middle_of_the_book():
    result = compiled("5¦9-11¦20", "locators.offset=2", "locators.offset_from=10")
    assert result.lines == ["あ 5, 9–13, 22"]
    assert compiled("2¦9", "locators.offset=-2").codes == ["page-before-first"]


@pytest.mark.parametrize(
    ("cell", "code"),
    [("123-2", "range-reversed"), ("口絵", "locator-unknown"), ("5-", "locator-unknown")],
)
def test_a_doubtful_locator_is_reported_and_still_printed(cell, code):
    result = compiled(f"{cell}¦200")
    assert (result.lines, result.codes) == ([f"あ 200, {cell}"], [code])


def test_ids_and_class_numbers_are_never_ranged():
    assert compiled("1¦2¦3", locator_type="code").lines == ["あ 1, 2, 3"]
    assert build("term¦id\nあ¦3\nあ¦1\nあ¦2").lines == ["あ 1, 2, 3"]


def test_volumes_from_a_column():
    table = "term¦volume¦page\nあ¦2¦3\nあ¦1¦9\nあ¦第一巻¦5\nあ¦10¦1"
    assert build(table).lines == ["あ ①5, 9 ②3 ⑩1"]


@pytest.mark.parametrize(
    "table",
    [
        "term¦page¦main\nあ¦3\nあ¦8\nあ¦8¦○",
        "term¦page\nあ¦3, *8\nあ¦8",
        "term¦page\nあ¦3, <b>8</b>",
    ],
)
def test_main_references_are_bold(table):
    assert build(table, markup=True).entries[0].locators == ("3, ", Span("8", bold=True))


def test_template_locators_do_not_repeat_their_leading_parts():
    table = """term¦回¦会議¦号¦日¦頁
        あ¦59¦参予¦2¦8.10¦30
        あ¦58¦衆本¦38¦5.22¦25
        あ¦58¦衆本¦26¦4.19¦10
        あ¦58¦衆本¦9¦3.1¦2
        あ¦58¦参予¦4¦3.22¦22"""
    assert build(table, "locators.template={回} {会議} {号}({日}){頁}").lines == [
        "あ 58 参予 4(3.22)22, 衆本 9(3.1)2, 26(4.19)10, 38(5.22)25, 59 参予 2(8.10)30"
    ]
    assert build(table, "locators.template={回次}").codes == ["unknown-field"]
    assert build(table, "locators.template={回").codes == ["bad-template"]
    assert build(table, "locators.template={回.__class__}").codes == ["unknown-field"]


def test_any_cell_prints_something():
    rng = random.Random(5)
    pieces = [*"0129ivxpn上一十〇-～,. *①巻頁()付:²٣", "vol", "99999999999"]
    cells = ["".join(rng.choices(pieces, k=rng.randint(1, 7))).strip() or "1" for _ in range(4000)]
    records = [Record({"term": f"{n:04}", "page": cell}) for n, cell in enumerate(cells)]
    assert all(entry.locators for entry in build(records).entries)
