"""The kinds that index works: author, title, keyword, keyword-stats, kwoc and classified."""

import csv
import random

import pytest

from sakuin.model.diagnostics import Report
from sakuin.read import read_records
from support.compiling import build, rows, style_with
from support.places import shared

WORKS = """id¦author¦author_reading¦role¦title¦title_reading¦year¦keywords¦keywords_reading¦class
    3¦森田 草平¦もりた そうへい¦著¦煤煙¦ばいえん¦1909¦恋愛¦れんあい¦913.6
    2¦森 鷗外¦もり おうがい¦¦雁¦がん¦1911¦恋愛；東京¦れんあい；とうきょう¦913.6
    1¦アンデルセン||森 鷗外¦アンデルセン||もり おうがい¦著||訳¦即興詩人¦そっきょうしじん¦1892¦恋愛¦れんあい¦949
    10¦Lafcadio Hearn¦¦¦Kwaidan¦¦1904¦怪談¦かいだん¦930
    4¦文部省¦もんぶしょう¦¦小学唱歌集¦しょうがくしょうかしゅう¦1881¦唱歌¦しょうか¦767"""


def test_each_author_has_the_titles():
    assert build(WORKS, kind="author").lines == [
        "Hearn, Lafcadio", "  Kwaidan 10", "アンデルセン", "  即興詩人 1", "森 鷗外", "  雁 2",
        "  即興詩人（訳） 1", "森田 草平", "  煤煙 3", "文部省", "  小学唱歌集 4",
    ]  # fmt: skip


def test_short_form():
    settings = "author.form=short", "author.roles=false", "author.invert=false", "sort.by=letter"
    assert build(WORKS, *settings, kind="author").lines == [
        "Lafcadio Hearn 10", "アンデルセン 1", "森 鷗外 1, 2", "森田 草平 3", "文部省 4",
    ]  # fmt: skip


def test_long_form_and_templates():
    table = "id¦author¦title¦article_class¦journal¦year¦volume¦issue¦生年\n"
    table += "7¦あ¦い¦論¦う¦1974¦19¦12¦1900\n8¦あ¦え"
    assert build(table, "author.form=long", kind="author").lines == [
        "あ", "  い〔論〕　う（1974） 19〔12〕 7", "  え 8",
    ]  # fmt: skip
    settings = "author.template=[[{title}]][ {year}]", "author.heading={name}[（{生年}）]"
    assert build(rows(table)[:1], *settings, kind="author").lines == ["あ（1900）", "  [い] 1974 7"]


def test_persons_bodies_and_foreign_names_apart():
    settings = "author.form=short", "author.roles=false"
    assert build(WORKS, *settings, "author.apart=true", kind="author").headings == [
        "個人著者", "アンデルセン", "森 鷗外", "森田 草平",
        "団体著者", "文部省", "欧文著者", "Hearn, Lafcadio",
    ]  # fmt: skip
    assert build(WORKS, *settings, "author.names=[body]", kind="author").headings == ["文部省"]


def test_namesakes_stay_apart():
    table = """id¦author¦author_reading¦author_id
        1¦東 一¦あずま はじめ
        2¦東 一¦ひがし はじめ¦10
        3¦東 一¦ひがし はじめ¦9
        4¦東 一¦ヒガシ ハジメ¦9"""
    assert build(table, kind="author").lines == ["東 一 1", "東 一 3, 4", "東 一 2"]


def test_a_surname_ends_before_a_longer_one():
    table = (
        "author¦author_reading\nSmith Jones, A.\nSmith, Z.\nもりあ あ¦もりあ,あ\nもり ん¦もり, ん"
    )
    assert build(table, kind="author").headings == [
        "Smith, Z.",
        "Smith Jones, A.",
        "もり ん",
        "もりあ あ",
    ]


def test_every_work_of_the_aozora_catalogue_is_under_its_person():
    path = shared("aozora/catalogue.csv")
    with path.open(encoding="utf-8-sig") as file:
        table = list(csv.DictReader(file))
    found = set()
    for entry in build(
        read_records([path], style_with(), Report(), kind="author"), kind="author"
    ).entries:
        if entry.level == 0:
            person = entry.heading
        else:
            found |= {(person.replace(" ", ""), number) for number in entry.locators.split(", ")}
    assert found == {((row["姓"] + row["名"]).replace(" ", ""), row["作品ID"]) for row in table}


def test_title():
    assert build(WORKS, kind="title").lines[1:4] == [
        "雁（森 鷗外） 2", "小学唱歌集（文部省） 4", "即興詩人（アンデルセン；森 鷗外 訳） 1",
    ]  # fmt: skip
    assert build(WORKS, "titles.template={title} {year}", kind="title").lines[1] == "雁 1911 2"


def test_the_rows_of_one_work_make_one_title():
    table = "id¦title¦author¦role\n1¦あ¦か¦翻訳者\n1¦あ¦さ¦著者\n2¦あ¦た"
    assert build(table, kind="title").lines == ["あ（さ；か 訳） 1", "あ（た） 2"]


def test_keyword():
    assert build(WORKS, kind="keyword").lines == ["怪談 10", "唱歌 4", "東京 2", "恋愛 1, 2, 3"]
    table = "id¦keywords¦keywords_reading\n1¦あ、い¦あ"
    assert build(table, kind="keyword").codes == ["readings-out-of-step"]


STATISTICS = "keywords¦year\nあ；い；あ¦1971\nあ¦昭和48年\nあ¦1973\nい"


def test_keyword_statistics():
    compiled = build(STATISTICS, "grid.columns=1", kind="keyword-stats")
    assert [heading.split("\t") for heading in compiled.headings] == [
        ["キーワード", "1971", "1972", "1973", "不明", "計"],
        ["あ", "1", "0", "2", "0", "3"],
        ["い", "1", "0", "0", "1", "2"],
    ]
    assert (compiled.entries[0].form, compiled.codes) == ("header", ["year-unknown"])


def test_years_that_overrun_the_measure_go_to_a_further_table():
    headers = [e for e in build(STATISTICS, kind="keyword-stats").entries if e.form == "header"]
    assert [entry.break_before for entry in headers] == ["", "page"]


def test_kwoc_by_keywords_or_by_the_words_of_the_title():
    assert build(WORKS, kind="kwoc").lines[-4:] == ["恋愛", "  雁 2", "  即興詩人 1", "  煤煙 3"]
    table = "id¦title¦title_reading\n1¦猫の町¦ねこのまち\n2¦青い猫¦あおいねこ"
    compiled = build(table, kind="kwoc")
    assert compiled.lines == [
        "青い",
        "  青い猫 2",
        "猫",
        "  青い猫 2",
        "  猫の町 1",
        "町",
        "  猫の町 1",
    ]
    assert compiled.codes == []


def test_classified_by_ndc():
    captions = rows("class¦class_name\n900¦文学\n910¦日本文学\n930¦英米文学")
    assert build([*rows(WORKS), *captions], "titles.template={title}", kind="classified").lines == [
        "767", "  小学唱歌集 4", "900　文学", "  910　日本文学", "    913.6", "      雁 2",
        "      煤煙 3", "  930　英米文学", "    Kwaidan 10", "  949", "    即興詩人 1",
    ]  # fmt: skip


def test_classified_by_outline_numbers():
    table = "class¦class_name¦term\n1¦いち\n10¦じゅう\n1.10¦¦あ\n1.2¦¦い\n2¦に\n¦¦う\n2¦ふた"
    compiled = build(table, kind="classified")
    assert compiled.lines == [
        "1　いち", "  1.2", "    い", "  1.10", "    あ", "2　に", "10　じゅう", "分類なし", "  う",
    ]  # fmt: skip
    assert compiled.codes == ["class-names-differ"]


@pytest.mark.parametrize(
    "kind", ["author", "title", "keyword", "keyword-stats", "kwoc", "classified", "kwic"]
)
def test_the_order_of_the_records_does_not_count(kind):
    records = rows(WORKS) + rows(WORKS.replace("\n    ", "\n    2"))
    expected = build(records, kind=kind).lines
    for seed in range(4):
        assert build(random.Random(seed).sample(records, len(records)), kind=kind).lines == expected
