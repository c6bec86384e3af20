import random

import pytest

from support.reading import read

LEVELS = ("term", "reading", "sub", "sub_reading", "sub2")


@pytest.mark.parametrize("seed", range(20))
def test_parents_left_out_read_as_if_they_were_typed(seed):
    rng = random.Random(seed)
    paths = {tuple(rng.choices("甲乙丙", k=rng.randint(1, 3))) for _ in range(20)}
    full, short, above = [], [], ()
    for path in sorted(paths):
        cells = [path[0], f"よみ{ord(path[0])}", *path[1:], "", ""][:4]
        full.append(",".join(cells))
        mark = rng.choice(["", "〃", "同上", "同"])
        if len(path) > 1 and path[:1] == above[:1]:
            cells[:2] = mark, rng.choice(["", "〃", cells[1]])
        if len(path) > 2 and path[:2] == above[:2]:
            cells[2] = mark
        short.append(",".join(cells))
        above = path
    typed, left_out = (
        read("\n".join(["用語,読み,副見出し,孫見出し", *rows])) for rows in (full, short)
    )
    assert (left_out.values(*LEVELS), left_out.problems) == (typed.values(*LEVELS), [])


def test_one_column_of_readings_for_both_levels():
    result = read("用語,副見出し,読み\n紙,,かみ\n,目方,めかた\n")
    assert result.values(*LEVELS)[1] == ("紙", "かみ", "目方", "めかた", "")


def test_a_ditto_in_any_column():
    result = read(
        "著者,著者読み,標題,会議\n某田甲,ぼうだこう,紙,本会議\n〃,,墨,同上\n,,筆,〃\n",
        kind="author",
    )
    assert result.values("author", "author_reading", "会議") == [
        ("某田甲", "ぼうだこう", "本会議"),
        ("某田甲", "ぼうだこう", "本会議"),
        ("", "", "本会議"),
    ]


def test_a_ditto_with_its_own_reading_is_a_word():
    result = read("用語,読み,頁\n紙,かみ,1\n同上,どうじょう,2\n〃,ののじてん,3\n同,,4\n")
    assert result.values("term") == ["紙", "同上", "〃", "同"]


def test_the_word_is_known_even_after_one_that_sounds_alike():
    result = read("用語,読み,副見出し\n同情,どうじょう,\n同上,どうじょう,\n同上,どうじょう,用法\n")
    assert result.values("term") == ["同情", "同上", "同上"]


def test_a_ditto_with_nothing_above():
    assert read("用語,頁\n〃,1\n").problems == [("ditto-alone", 2)]


def test_a_blank_heading_with_no_sub_entry_is_not_guessed_at():
    assert read("用語,副見出し,頁\n紙,,1\n,,2\n").values("term") == ["紙", ""]


def test_a_dash_stands_for_the_heading_above():
    result = read("用語,読み,頁\n紙,かみ,1\n　――の目方,のめかた,2\n　再生――,さいせい,3\n")
    assert result.values(*LEVELS)[1:] == [
        ("紙", "かみ", "――の目方", "のめかた", ""),
        ("紙", "かみ", "再生――", "さいせい", ""),
    ]
    assert result.problems == []
