import pytest

import sakuin
from support.reading import read


def authors(*statements):
    return read([{"著者": text} for text in statements], kind="author").values("author", "role")


@pytest.mark.parametrize(
    ("statement", "names", "roles"),
    [
        ("夏目漱石 著", "夏目漱石", "著"),
        ("夏目 漱石／著", "夏目 漱石", "著"),
        ("夏目漱石著", "夏目漱石", "著"),
        ("夏目　漱石(著)", "夏目　漱石", "著"),
        ("竹久夢二|絵/文", "竹久夢二", "絵/文"),
        ("文部省 [編]", "文部省", "編"),
        ("ゲーテ 著||森鷗外 訳", "ゲーテ||森鷗外", "著||訳"),
        ("ゲーテ／著；森 鷗外／訳", "ゲーテ||森 鷗外", "著||訳"),
        ("ゲーテ 著, 森鷗外 訳", "ゲーテ||森鷗外", "著||訳"),
        ("上田万年，橋本進吉|ほか著", "上田万年||橋本進吉", "著||著"),
        ("上田万年, 松井簡治 等編", "上田万年||松井簡治", "編||編"),
        ("上田万年、橋本進吉", "上田万年||橋本進吉", ""),
        ("夏目, 漱石, 1867-1916", "夏目 漱石", ""),
        ("𠮷, 兼好", "𠮷 兼好", ""),
        ("Keynes, John Maynard", "Keynes, John Maynard", ""),
        ("Karl Marx, Friedrich Engels", "Karl Marx||Friedrich Engels", ""),
        ("Marx, Karl; Engels, Friedrich", "Marx, Karl||Engels, Friedrich", ""),
        ("内田魯庵 (貢, 不知庵) 著", "内田魯庵 (貢, 不知庵)", "著"),
        ("千葉 周作", "千葉 周作", ""),
        ("津島 修", "津島 修", ""),
    ],
)
def test_statements(statement, names, roles):
    assert authors(statement) == [(names, roles)]


def test_a_given_name_that_is_also_a_role():
    assert authors("夏目漱石 著", "森鷗外 訳", "福沢諭吉 述", "津島 修")[2:] == [
        ("福沢諭吉", "述"),
        ("津島 修", ""),
    ]


def test_surname_and_given_name():
    text = "作品ID,姓,名,姓読み,名読み,人物ID,役割フラグ\n7,夏目,漱石,なつめ,そうせき,148,著者\n"
    values = read(text, kind="author").values("author", "author_reading", "author_id", "page")
    assert values == [("夏目 漱石", "なつめ そうせき", "148", "7")]


def test_readings_go_in_step_with_the_names():
    text = (
        "著者,読み\n上田万年；橋本進吉,うえだ かずとし；はしもと しんきち\n森鷗外；幸田露伴,もり\n"
    )
    result = read(text, kind="author")
    assert result.values("author_reading") == ["うえだ かずとし||はしもと しんきち", ""]
    assert result.problems == [("people-mismatch", 3)]


def test_a_description_in_one_cell():
    text = "書誌情報,分類\n明暗　上　夏目 漱石／著　岩波書店　1917.1　23cm　745p,913.6\n"
    values = read(text, kind="title").values("title", "author", "publisher", "year", "page")
    assert values == [("明暗　上", "夏目 漱石", "岩波書店", "1917", "913.6")]


def test_a_name_with_one_id_is_one_person():
    rows = [{"姓": "ゴルドン", "名": "エリザベス、アンナ", "人物ID": "7", "page": "1"}]
    (entry,) = sakuin.build(rows, "author").index.entries[1:]
    assert sakuin.plain(entry.heading) == "ゴルドン エリザベス、アンナ"


@pytest.mark.parametrize(
    "reading",
    [
        "なつめ そうせき・もり おうがい",
        "なつめ, そうせき, もり, おうがい",
        "なつめ そうせき　もり おうがい ほか",
    ],
)
def test_readings_divide_as_the_names_do(reading):
    result = read([{"著者": "夏目漱石・森鷗外ほか", "著者読み": reading}], kind="author")
    assert result.values("author_reading") == ["なつめ そうせき||もり おうがい"]


@pytest.mark.parametrize(
    "statement",
    ["某田太郎/作 某野花子/絵", "某田太郎／作　某野花子／絵", "某田太郎 作 ; 某野花子 絵"],
)
def test_the_roles_of_a_picture_book(statement):
    assert authors(statement) == [("某田太郎||某野花子", "作||絵")]


def test_people_in_columns_beside_the_authors():
    table = (
        "筆頭著者,筆頭著者ヨミ,共著者,訳者,訳者ヨミ,編者,誌名,標題,番号\n"
        "某田甲,ボウダコウ,某野乙；某川丙,某山丁,ボウヤマテイ,某井戊,紙業,紙の話,A1\n"
        ",,-,なし,,某井戊,,墨の話,A2\n"
    )
    result = read(table, kind="author")
    assert result.values("author", "author_reading", "role") == [
        ("某田甲||某野乙||某川丙||某山丁", "ボウダコウ||||||ボウヤマテイ", "||||||訳"),
        ("某井戊", "", "編"),
    ]
    assert result.problems == []
    chosen = read(table, "a.csv", "input.columns.author=筆頭著者", kind="author")
    assert chosen.values("author") == ["某田甲", ""]


@pytest.mark.parametrize(
    ("name", "heading", "codes"),
    [
        ("Gabriel García Márquez", "García Márquez, Gabriel", []),
        ("Ralph Vaughan Williams", "Williams, Ralph Vaughan", ["surname-assumed"]),
        ("John M. Keynes", "Keynes, John M.", []),
        ("Ludwig van Beethoven", "Beethoven, Ludwig van", []),
        ("Kim Dae-jung", "Kim Dae-jung", []),
        ("Xi Jinping", "Xi Jinping", ["surname-unclear"]),
    ],
)
def test_a_surname_that_is_not_sure_is_said_to_be_so(name, heading, codes):
    document = sakuin.build([{"author": name, "page": 1}], "author", settings={"groups.by": "none"})
    assert [sakuin.plain(entry.heading) for entry in document.index.entries] == [heading]
    assert [each.code for each in document.diagnostics if each.severity != "info"] == codes
