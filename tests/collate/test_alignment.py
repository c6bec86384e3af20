import random

import pytest

from sakuin.collate import unihan
from sakuin.collate.alignment import Alignment, Likely
from sakuin.indexes.furigana import with_ruby
from sakuin.model.rich import Ruby


def test_a_share_is_the_true_one_or_none():
    rng, found = random.Random(1), 0
    for _ in range(300):
        kanji = rng.choices("山川田中村木林森石金水火生物市場工夫", k=rng.randint(2, 6))
        shares = [rng.choice(unihan.all_readings(each)) for each in kanji]
        words = [Likely(n, n + 1, "") for n in range(len(kanji))]
        alignment = Alignment("".join(kanji), "".join(shares), words)
        given = [alignment.of(word.start, word.stop) for word in words]
        assert all(ours in ("", true) for ours, true in zip(given, shares, strict=True))
        found += given == shares
    assert found > 280


@pytest.mark.parametrize(
    ("text", "reading", "expected"),
    [
        ("ゲーム理論", "げえむりろん", "ゲーム理論(りろん)"),
        ("缶ビール瓶", "かんびいるびん", "缶(かん)ビール瓶(びん)"),
        ("ヴィオラ曲", "びおらきょく", "ヴィオラ曲(きょく)"),
        ("外套と傘", "がいとうとかさ", "外套(がいとう)と傘(かさ)"),
        ("果物の皮", "くだもののかわ", "果物(くだもの)の皮(かわ)"),
        ("歌集『雲』", "かしゅうくも", "歌集(かしゅう)『雲(くも)』"),
        ("けふの花", "きょうのはな", "けふの花(はな)"),
    ],
)
def test_ruby_lies_over_its_own_kanji_however_the_kana_are_spelt(text, reading, expected):
    nodes = with_ruby(text, reading)
    assert expected == "".join(
        "{}({})".format(*node.pairs[0]) if isinstance(node, Ruby) else node for node in nodes
    )
