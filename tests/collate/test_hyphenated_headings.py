import pytest

import sakuin


@pytest.mark.parametrize(
    "headings",
    [
        ["ボイル", "ボイル-シャルル", "ボイルアップ"],
        ["ボイル", "ボイル-シャルルの法則", "ボイルアップ"],
        ["ワトソン-クリック", "ワトソンアベニュー"],
        ["コンピュア", "コンピュ-タ", "コンピュエ"],
        ["カラ", "カラアゲ", "カラ-テレビ"],
    ],
)
def test_a_hyphen_between_words_is_no_long_vowel(headings):
    records = [{"term": heading, "page": 1} for heading in reversed(headings)]
    index = sakuin.build(records, settings={"groups.by": "none"}).index
    assert [sakuin.plain(entry.heading) for entry in index.entries] == headings


def test_nor_is_the_same_hyphen_in_the_reading():
    readings = {"ボイル-シャルル": "ぼいる-しゃるる", "ボイルアップ": "ぼいるあっぷ"}
    records = [{"term": term, "reading": reading, "page": 1} for term, reading in readings.items()]
    index = sakuin.build(records, settings={"groups.by": "none"}).index
    assert [sakuin.plain(entry.heading) for entry in index.entries] == list(readings)
