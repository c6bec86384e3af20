import random

import pytest

from sakuin.read.names.bodies import is_body
from sakuin.read.names.statements import UNCLEAR, people_of


def named(statement):
    return "｜".join(f"{p.name}={p.role}".rstrip("=") for p in people_of(statement))


@pytest.mark.parametrize(
    ("statement", "people"),
    [
        ("Marx, K., Engels, F., & Bebel, A.", "Marx, K.｜Engels, F.｜Bebel, A."),
        ("Marx K, Engels F, et al.", "Marx K｜Engels F"),
        ("Marx, Karl, and Friedrich Engels", "Marx, Karl｜Friedrich Engels"),
        ("Marx, Engels and Bebel", "Marx｜Engels｜Bebel"),
        ("K.Marx,F.Engels", "K.Marx｜F.Engels"),
        ("Karl Marx / Friedrich Engels", "Karl Marx｜Friedrich Engels"),
        ("King, M. L., Jr., Young, A.", "King, M. L., Jr.｜Young, A."),
        ("K. Marx and F. Engels (eds.)", "K. Marx=編｜F. Engels=編"),
        ("translated by Lafcadio Hearn", "Lafcadio Hearn=訳"),
        ("K. Marx, World Bank", "K. Marx｜World Bank"),
        ("夏目漱石・森鷗外 編", "夏目漱石=編｜森鷗外=編"),
        ("山田・鈴木", "山田｜鈴木"),
        ("山田, 鈴木", "山田｜鈴木"),
        ("夏目漱石　正岡子規", "夏目漱石｜正岡子規"),
        ("夏目 漱石　正岡 子規", "夏目 漱石｜正岡 子規"),
        ("山田 太郎 鈴木 花子", "山田 太郎｜鈴木 花子"),
        ("山田太郎／佐藤文", "山田太郎｜佐藤文"),
        ("山田太郎／ジョン・スミス", "山田太郎｜ジョン・スミス"),
        ("夏目, 漱石, 森, 鷗外", "夏目 漱石｜森 鷗外"),
        ("勅使河原, 三千代", "勅使河原 三千代"),
        ("ケインズ, J. M. 著", "ケインズ, J. M.=著"),
        ("ゲーテ著／森鷗外訳", "ゲーテ=著｜森鷗外=訳"),
        ("山田太郎（甲大，工）鈴木花子（（株）乙）", "山田太郎（甲大，工）｜鈴木花子（（株）乙）"),
        ("○山田太郎1)，鈴木花子*2", "山田太郎｜鈴木花子"),
    ],
)
def test_lists(statement, people):
    assert named(statement) == people


@pytest.mark.parametrize(
    "others", ["他", "　他", "ほか", "，ほか", " [ほか]", "ら", "等", " 他3名", "外二名", " et al."]
)
def test_and_others(others):
    assert named(f"山田太郎{others}") == "山田太郎"
    assert named(f"山田太郎{others}編") == "山田太郎=編"


@pytest.mark.parametrize(
    "name",
    [
        "中野 等", "中野等", "深山さくら", "藤子・F・不二雄", "ジョン・スミス", "武者小路 実篤",
        "原子力安全・保安院", "García Márquez, Gabriel", "Acme Widgets, Inc.", "Sample, Ed",
        "Ministry of Land, Infrastructure, Transport and Tourism",
    ],
)  # fmt: skip
def test_one_name(name):
    assert [(person.name, person.type) for person in people_of(name)] == [(name, "")]


@pytest.mark.parametrize("text", ["Marx and Engels", "Marx, Karl, Engels, Friedrich"])
def test_one_or_several(text):
    assert [(person.name, person.type) for person in people_of(text)] == [(text, UNCLEAR)]


def test_bodies():
    bodies = [
        "農商務省山林局",
        "鉄道院",
        "京都府",
        "岩波書店",
        "有斐閣",
        "(株)架空",
        "架空を語る会",
        "OECD",
    ]
    persons = ["春日局", "後鳥羽院", "紫式部", "服部", "西園寺公望", "堀口 大学", "Press, Frank"]
    assert [name for name in bodies + persons if is_body(name)] == bodies


def test_any_statement_keeps_its_names():
    pieces = [
        *["山田太郎", "鈴木 花子", "Ann Sample", "Doe, J.", "ゲーテ"],
        *",、・；（）／&　",
        " and ",
    ]
    chance = random.Random(2)
    for _ in range(1500):
        statement = "".join(chance.choices(pieces, k=chance.randint(1, 7)))
        kept = "".join(person.name + person.role for person in people_of(statement))
        for word in ("山田太郎", "花子", "Sample", "Doe", "ゲーテ"):
            assert kept.count(word) == statement.count(word), statement
