"""Cells as different editors type them: understood, or refused with the reason."""

import random

import pytest

from sakuin.locators import (
    Folio,
    Locator,
    Unreadable,
    are_locators,
    parse,
    parse_codes,
    parse_folio,
    print_locators,
    typed,
    volume_of,
)
from sakuin.model import markup
from sakuin.model.diagnostics import Report
from sakuin.model.rich import Span, plain
from sakuin.style.keys.locators import Locators

STYLE = Locators()


def rich(source):
    return markup.parse(source, None, Report())


@pytest.mark.parametrize(
    ("cell", "printed"),
    [
        # Volumes
        ("下4, 9, 上21, 30", "上21, 30 下4, 9"),
        ("巻2-8, 巻1-40-42", "①40–42 ②8"),
        ("上巻 21-24、下巻 4", "上21–24 下4"),
        ("［下］4 ［上］21, 30", "上21, 30 下4"),
        ("㊤21㊦4", "上21 下4"),
        ("①21・30②4", "①21, 30 ②4"),
        ("⑵4 ⑴21", "①21 ②4"),
        ("vol. 2, p. 8; Vol.1 pp. 3-5, 9", "①3–5, 9 ②8"),
        ("第二巻三頁、第一巻二一頁、三〇頁", "①二一, 三〇 ②三"),
        ("IX: 4; V 21, 30", "Ⅴ21, 30 Ⅸ4"),
        ("Ⅱ-4, Ⅰ-21, 30", "Ⅰ21, 30 Ⅱ4"),
        ("第2部8, 9, 第1部30", "第1部30 第2部8, 9"),
        ("資料編8, 20", "資料編8, 20"),
        ("60巻4", "(60)4"),
        ("上巻 図3", "上\xa0図3"),
        # Leaves, columns and notes
        ("7ウ, 7オ, 6ウ", "6ウ, 7オ, 7ウ"),
        ("七丁裏、七丁表", "七丁表, 七丁裏"),
        ("7v, 7r", "7r, 7v"),
        ("7ｵ-ウ, 8オ3-5", "7オ–7ウ, 8オ3-5"),
        ("巻一・七オ、九ウ", "①七オ, 九ウ"),
        ("21上-下", "21上–21下"),
        ("21 n. 3, 30nn4-6, 9 ff., 40頁注2", "9ff., 21n. 3, 30nn4-6, 40注2"),
        ("21¹², 21³, 21^2, 21₄", "21², 21³, 21¹², 21₄"),
        ("21（図3, 4）, 9", "9, 21(図3, 4)"),
        # Sections and parts
        ("4.10, 5, 4.9, 4.2.1, 4.2", "4.2, 4.2.1, 4.9, 4.10, 5"),
        ("4.1, 4.2, 4.3, 5.1-5.4", "4.1, 4.2, 4.3, 5.1–5.4"),
        ("§4.10, §4.2", "§4.2, §4.10"),
        ("415条2項, 96条", "96条, 415条2項"),
        ("図2-6, 表2-表6, 例2～6", "例2–例6, 図2-6, 表2–表6"),
        ("9, 図3, 21", "9, 21, 図3"),
        ("図3, p.21", "21, 図3"),
        ("あとがき2, まえがき iii", "あとがき2, まえがき iii"),
        ("Y8-204", "Y8-204"),
        ("2:21-24", "2:21–2:24"),
        ("1, (3), (4), (5), iv", "iv, (3)–(5), 1"),
        # Short ranges, and ranges out of the prelims
        ("341-47, 201-08, 21-4, 1398-402", "21–24, 201–208, 341–347, 1398–1402"),
        ("三四一〜七, 二十一〜四, 八〜十二", "八–十二, 二十一–二十四, 三四一–三四七"),
        ("xiv-2, ⅲ", "iii, xiv–2"),
        ("21ー24, ３０－３２, 40--42, 50 - 52", "21–24, 30–32, 40–42, 50–52"),
        ("3/9/21", "3, 9, 21"),
        ("3, 9。", "3, 9"),
        ("009, 010, 011", "009–011"),
    ],
)
def test_understood(cell, printed):
    assert plain(print_locators(parse(cell), STYLE)) == printed


@pytest.mark.parametrize(
    ("code", "cells"),
    [
        (
            "locator-unknown",
            "21-¦-21¦21～24～30¦l2¦約21¦21ほか¦21頁3行¦21. 30¦2/21¦2026/3/4¦十十¦(21",
        ),
        (
            "locator-unknown",
            "21①, 30②¦21, 30(上巻)¦1巻-3巻¦1巻の2 15¦巻1–21¦上300-下5¦上21下4¦21*30¦*¦,",
        ),
        ("locator-ambiguous", "図3, 5¦21n3, 4¦2:21, 30¦巻3, 2¦第3章 21¦21 図3¦I, 21; II, 4"),
        ("locator-thousands", "1,034¦9, 1,234¦1,234, 9"),
        ("range-reversed", "30-21¦348-2¦21-1¦100-98¦7ウ-7オ¦3-xii"),
    ],
)
def test_refused(code, cells):
    for cell in cells.split("¦"):
        with pytest.raises(Unreadable) as fault:
            parse(cell)
        assert (cell, fault.value.code, are_locators(cell)) == (cell, code, False)


def test_a_refusal_names_the_words_at_fault():
    with pytest.raises(Unreadable) as fault:
        parse("3, 9ほか, 21")
    assert fault.value.text == "9ほか"


@pytest.mark.parametrize(
    ("source", "line"),
    [
        ("<b>3, 9</b>, 21", "3*, 9*, 21"),
        ("<b>3</b>-9, <i>21</i>", "3–9*, _21_"),
        ("<b>①</b>3", "①3"),
        ("21<sup>2</sup>, 30<sup>a</sup>, 40<sub>3</sub>", "21², 30^{a}, 40₃"),
        ("21<sup>2,3</sup>, 30<sup>4)</sup>", "21²^{,}³, 30⁴^{)}"),
        ("**3**, ＊9, 21*=", "3*, 9*, 21*="),
    ],
)
def test_type_and_marks(source, line):
    assert typed(parse(rich(source))) == line


def test_raised_letters_print_raised_and_other_markup_is_refused():
    assert print_locators(parse("30^a"), STYLE) == (Span(("30", Span("a", script="sup"))),)
    with pytest.raises(Unreadable):
        parse((Span("21", kenten=True),))


def test_codes_keep_their_characters_and_their_type():
    assert typed(parse_codes("９１３．６ 914，Y8-204 ア||m²")) == "913.6, 914, Y8-204 ア, m²"
    assert parse_codes(rich("A1, <b>A2</b>")) == [Locator(code="A1"), Locator(code="A2", main=True)]
    assert parse_codes(raised := rich("A<sup>2</sup>")) == [Locator(code=raised)]


def test_one_folio():
    assert parse_folio("xii") == Folio(12, "roman")
    assert parse_folio("2-9") == Folio(9, part="2-")
    assert [str(parse_folio(text)) for text in ("（２）", "<3>", "一二")] == ["(2)", "<3>", "一二"]
    assert [parse_folio(text) for text in ("", "3, 4", "3～4", "①3", "*3", "序")] == [None] * 6


def test_a_volume_has_one_name():
    assert {volume_of(text) for text in ("3", "③", "第三巻", "Vol. 3", "巻之三", "(3)")} == {"3"}
    assert list(map(volume_of, ("上巻", "XIV", "C", "1975春"))) == ["上", "ⅩⅣ", "C", "1975春"]


def test_whatever_is_understood_reads_back():
    pieces = [*"1239 ,-～.:/*=^()上下巻第頁図注オウ①Ⅱ²一十npvxI", "12", "40", ", ", "vol"]
    rng, understood = random.Random(6), 0
    for _ in range(10000):
        cell = "".join(rng.choices(pieces, k=rng.randint(1, 6)))
        if are_locators(cell):
            understood += 1
            for locator in parse(cell):
                assert parse(typed([locator]), Locators(hyphen="compound")) == [locator], cell
    assert understood > 1000
