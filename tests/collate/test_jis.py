"""JIS X 4061. The sequences are the outputs of Lingua::JA::Sort::JIS and ShiftJIS::Collate."""

import csv
import random
from itertools import groupby

import pytest

from sakuin.collate import sort_key
from support.compiling import assert_files_as, build, style_with, terms
from support.places import shared


def test_the_108_words_come_back_in_order():
    words = (shared("collation/jisx4061-order.txt")).read_text("utf-8").split()
    shuffled = random.Random(1).sample(words, len(words))
    assert len(words) == 108
    assert sorted(shuffled, key=sort_key) == words
    assert build(terms(" ".join(shuffled))).headings == words


def test_every_listed_character_is_in_its_place():
    with (shared("collation/jisx4061-characters.tsv")).open(encoding="utf-8") as file:
        _, *table = csv.reader(file, delimiter="\t", quoting=csv.QUOTE_NONE)
    # Where the table strays from the standard's own list, or has ゝ and ー on their own.
    table = [row for row in table if row[0].strip() and row[0] not in "＠@＊*ゝゞヽヾー"]
    for _, members in groupby(table, lambda row: row[1]):
        ranked = sorted((int(row[2]), sort_key(row[0])[0]) for row in members)
        assert [key for _, key in ranked] == sorted(key for _, key in ranked)
        assert len({key for _, key in ranked}) == len({rank for rank, _ in ranked})


@pytest.mark.parametrize(
    "words",
    [
        "あー あぁ あゝ ああ",
        "カード かあど かい",
        "はは ハハ はば ばば ぱぱ",
        "きょう キョウ きよう ぎょう",
        "データ デーダ データー データア",
        "いすす いすゞ いすず いすん",
        "こあ こゝろ こころ",
        "んあ ンー んん",
        "ウア ヴァイオリン ウイ",
        "ア・イ アア",
        "もり_おうがい もり_りんたろう もりあ",
        "※ 1 α я a あ",
        "a A ab aB Ab",
        "o ō ô",
        "1 10 2",
        "るび ルビ",
        "後援:こうえん 公園:こうえん 公演:こうえん 講演:こうえん",
        "箸:はし 橋:ばし",
        "インド 英国:えいこく オランダ",
        "伊東一:いとう_はじめ 伊藤花:いとう_はな 伊東実:いとう_みのる",
    ],
)
def test_order(words):
    assert_files_as(words)


@pytest.mark.parametrize(
    ("setting", "default", "changed"),
    [
        ("sort.by=letter", "New_York Newark", "Newark New_York"),
        ("sort.by=letter", "ア・ン アア", "アア ア・ン"),
        ("sort.long_vowel=ignore", "カード カキ", "カキ カード"),
        (
            "sort.numbers=value",
            "第10条:だい10じょう 第2条:だい2じょう",
            "第2条:だい2じょう 第10条:だい10じょう",
        ),
        ("sort.scripts=[kana, latin, digits, symbols]", "＆ 7 cat ねこ", "ねこ cat 7 ＆"),
        ("sort.latin=kana", "NHK ロボット", "NHK ロボット"),
        ("sort.latin=kana", "ZQX あめ", "あめ ZQX"),
        ("sort.latin=letters", "あ ILO:あいえるおー", "ILO:あいえるおー あ"),
        ("sort.qualifiers=tie", "あめ_か あめ（た）", "あめ（た） あめ_か"),
        ("sort.ignore=", "あ 『い』", "『い』 あ"),
        ("sort.kanji=unicode", "後援:こうえん 公園:こうえん", "公園:こうえん 後援:こうえん"),
        ("sort.kanji=strokes", "橋:はし 端:はし", "端:はし 橋:はし"),
    ],
)
def test_options(setting, default, changed):
    assert_files_as(default)
    assert_files_as(changed, setting)


def test_a_qualifier_waits_for_the_written_form():
    assert_files_as(
        "化学:かがく 化学（工業）:かがく(こうぎょう) 化学＞有機:かがく>ゆうき 科学:かがく",
        "sort.qualifiers=tie",
    )


def test_a_title_in_brackets_files_by_its_words():
    assert_files_as("あ （い） う", "sort.qualifiers=tie")


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        ("ｶﾞｯｺｳ", "ガッコウ"),
        ("コンピュ-タ", "コンピュータ"),
        ("あ　　い", "あ い"),
        ("か\u3099", "が"),
        ("か゛", "が"),
    ],
)
def test_keys_are_normalised(typed, meant):
    assert sort_key("語", typed)[:2] == sort_key("語", meant)[:2]


def test_sort_key_takes_a_style():
    style = style_with("sort.numbers=value")
    assert sorted(["10", "2"], key=lambda word: sort_key(word, style=style)) == ["2", "10"]


@pytest.mark.parametrize(
    ("settings", "groups"),
    [
        ((), "記号 数字 C あ か"),
        (("groups.by=kana",), "記号 数字 C う か"),
        (("groups.by=none",), ""),
        (("groups.kana=katakana", "groups.format={label}行"), "記号 数字 C ア行 カ行"),
        (("groups.labels={latin: 欧文, 記号: Symbols}",), "Symbols 数字 欧文 あ か"),
        (("sort.scripts=[kana, latin, digits, symbols]",), "あ か C 数字 記号"),
    ],
)
def test_group_headings(settings, groups):
    assert build(terms("ガラス ヴィオラ ＃ 7 cat かさ ♥"), *settings).groups == groups.split()
