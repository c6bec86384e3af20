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
        ("一二～一五¦12-15¦二〇¦20", "12–15, 20"),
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


def test_a_cell_that_is_not_understood_whole_is_kept_whole():
    result = compiled("30, 見返し, 9¦21", "locators.offset=2")
    assert result.lines == ["あ 23, 30, 見返し, 9"]
    assert result.codes == ["locator-unknown", "offset-unused"]


def test_each_record_with_a_faulty_cell_is_reported():
    result = build("term¦page\nあ¦9-\nあ¦9-\nい¦9-")
    assert [found.line for found in result.diagnostics] == [2, 3, 4]


@pytest.mark.parametrize(
    ("cells", "printed", "codes"),
    [
        ("Y8-204¦Y8-205¦Y8-206¦Y10-3", "Y8-204, Y8-205, Y8-206, Y10-3", []),
        ("913¦914¦915¦913.6", "913, 913.6, 914, 915", []),
        ("100201¦100202¦100203", "100201, 100202, 100203", []),
        ("A-1¦A-2¦A-3¦B-1", "A-1–A-3, B-1", []),
        ("4.10¦4.9¦5", "4.9, 4.10, 5", []),
        ("3¦9¦21.30", "3, 9, 21.30", ["locator-decimal"]),
        ("2-9¦3-1¦5-2¦12-3", "2-9, 3-1, 5-2, 12-3", ["locators-compound"]),
        ("34-612¦8-1407", "8-1407, 34-612", ["locators-compound"]),
        ("II, 3¦I, 9¦I, 4", "I, 4, I, 9, II, 3", ["locator-ambiguous"] * 3),
        ("上21¦30¦iv", "iv, 30 上21", ["volume-missing"]),
        ("21¦別巻3", "21 別3", []),
    ],
)
def test_the_whole_column_says_what_a_cell_is(cells, printed, codes):
    records = [
        Record({"term": "あ", "page": c}, "in.csv", n) for n, c in enumerate(cells.split("¦"))
    ]
    result = build(records)
    assert (result.lines, result.codes) == ([f"あ {printed}"], codes)


def test_a_volume_column_that_is_left_blank_is_reported():
    assert build("term¦volume¦page\nあ¦1¦9\nい¦¦12").codes == ["volume-missing"]
    assert build("term¦title¦volume¦page\nあ¦本¦1¦9\nい¦¦¦12").codes == []


def test_pages_that_look_like_codes_keep_their_volume_and_are_not_moved_in_silence():
    result = build("term¦volume¦page\nあ¦2¦009\nあ¦1¦012", "locators.offset=2")
    assert (result.lines, result.codes) == (["あ ①012 ②009"], ["offset-unused"])


def test_one_slip_does_not_make_codes_of_a_long_book():
    cells = "¦".join(map(str, [*range(100, 130), "150.152"]))
    result = compiled(cells)
    assert (result.lines, result.codes) == (["あ 100–129, 150.152"], ["locator-decimal"])


def test_several_offsets_and_a_page_that_none_moves():
    result = compiled("xii-3¦119¦120¦198-201¦250=¦図130¦130条", "locators.offsets={120: 2, 200: 6}")
    assert result.lines == ["あ xii–3, 119, 122, 130条, 200–207, 250, 図130"]


def test_the_order_of_the_records():
    table = "term¦reading¦page\n花¦はな¦30\n花¦ハナ¦9, 10, 11\n花¦はな¦4\n花¦ハナ¦30"
    assert build(table, "locators.order=input").lines == ["花 30, 9–11, 4"]
    table = "term¦回¦院¦頁\nあ¦58¦衆本¦9\nあ¦58¦参本¦4\nあ¦58¦衆本¦9"
    result = build(table, "locators.template={回} {院} {頁}", "locators.order=input")
    assert result.lines == ["あ 58 衆本 9, 参本 4"]


def test_a_templated_locator_is_one_part_with_its_type():
    table = "term¦号¦頁¦main¦see\nあ¦4¦9¦○\nあ¦¦¦¦い\nい¦5¦2"
    first, second = build(table, "locators.template=<i>{号}</i>({頁})").entries
    assert first.locators == (Span((Span("4", italic=True), "(9)"), bold=True, part="locator"),)
    assert plain(second.locators) == "5(2)"


def test_a_part_that_a_record_lacks_is_not_taken_from_the_locator_before():
    table = "term¦回¦院¦頁\nあ¦58¦衆本¦9\nあ¦58¦¦4"
    result = build(table, "locators.template={回} {院} {頁}", "locators.order=input")
    assert result.lines == ["あ 58 衆本 9, 58 4"]


def test_a_shortened_locator_knows_what_it_leaves_out():
    table = "term¦回¦院¦頁\nあ¦58¦衆本¦9\nあ¦58¦衆本¦12"
    first, _, second = build(table, "locators.template={回} {院} {頁}").entries[0].locators
    assert (first.omitted, second.omitted, second.text) == ("", "58 衆本 ", "12")
