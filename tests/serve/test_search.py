import pytest

from sakuin import SakuinError
from sakuin.model.index import Entry
from sakuin.serve.review.search import Finder

ENTRIES = [
    Entry("さ", form="group"),
    Entry("索引語", "7", "さくいんご"),
    Entry("索引", "12", "さくいん"),
    Entry("事項索引", "30", "じこう さくいん"),
    Entry("泉幣圖說", "64", "せんぺいずせつ"),
    Entry("ＫＷＩＣ（索引）", "8", "KWIC"),
    Entry("コンピュータ", references="→電子計算機", reading="コンピュータ"),
    Entry("猫", context=("吾輩は", "である"), reading="ねこ"),
]


@pytest.mark.parametrize(
    ("query", "found"),
    [
        ("さく", "索引語 索引"),
        ("ｻｸｲﾝｺﾞ", "索引語"),
        ("じこうさく", "事項索引"),
        ("索引", "索引 索引語 事項索引 ＫＷＩＣ（索引）"),
        ("泉幣図説", "泉幣圖說"),
        ("kwic", "ＫＷＩＣ（索引）"),
        ("ぴゅー", "コンピュータ"),
        ("計算機", "コンピュータ"),
        ("輩は猫", "猫"),
        ("索引　事項", "事項索引"),
        ("索引 AND NOT (語 OR kwic)", "索引 事項索引"),
        ("ねこ ＯＲ 索引 語", "索引語 猫"),
        ("NOT 索引 NOT ねこ", "泉幣圖說 コンピュータ"),
        ('"(索引)"', "ＫＷＩＣ（索引）"),
        ("ＫＷＩＣ（索引）", "ＫＷＩＣ（索引）"),
        ("・", ""),
        (" ", ""),
    ],
)
def test_finding(query, found):
    assert [ENTRIES[n].heading for n in Finder(ENTRIES).find(query)] == found.split()


@pytest.mark.parametrize("query", ["索引 AND", "OR 索引", "(索引", "索引)", "NOT", "(" * 500])
def test_an_incomplete_query_is_explained(query):
    with pytest.raises(SakuinError, match="query-unreadable"):
        Finder(ENTRIES).find(query)
