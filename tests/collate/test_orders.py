import random
from itertools import groupby, pairwise

import pytest

from sakuin.collate import Collator, Heading, fold_variants, unihan
from sakuin.collate.make_unihan import kana, shape
from support.compiling import assert_files_as, build, style_with, terms

ORDERS = [
    "jis",
    "phonebook",
    "strokes",
    "radical",
    "on-reading",
    "pinyin",
    "reverse",
    "iroha",
    "code",
]


@pytest.mark.parametrize(
    ("order", "words", "groups"),
    [
        ("phonebook", "伊東一:いとう_はじめ 伊東実:いとう_みのる 伊藤花:いとう_はな", "あ"),
        ("phonebook", "安倍:あべ 安藤:あんどう 阿川:あがわ 阿部:あべ", "あ"),
        ("phonebook", "安倍:あ/べ 阿部:あ/べ 青木:あお/き 安藤:あん/どう", "あ"),
        ("phonebook", "サラ さくら 沢島:さわしま 沢田:さわだ 澤島:さわしま", "さ"),
        ("phonebook", "森明:もり_あきら 森一:もり_はじめ 森田明:もりた_あきら", "ま"),
        ("strokes", "一 人 山_川 山_あ 山川 山田 漢 鑑 あ", "一画 二画 三画 十三画 二十三画 あ"),
        ("strokes", "図 圖書 図録 林", "七画 八画"),
        ("strokes", "佐久間 佐々木 佐藤", "七画"),
        ("radical", "三 仁 休 本 林 森 江 海", "一部 人部 木部 水部"),
        ("radical", "說文 説苑 論語", "言部"),
        ("on-reading", "雨 花 海 山 川 木:ぼく", "あ か さ は"),
        ("on-reading", "楽器:がっき 楽譜:がくふ 山 楽園:らくえん", "か さ ら"),
        ("pinyin", "長安志 論語 孟子 史記 樂府 曾國藩 左氏傳", "C L M S Y Z"),
        ("pinyin", "長物志 重刻宋本 傳信錄 山房 『山海經』 山居 樂章集 傳記", "C S Y Z"),
        ("pinyin", "媽:mā 麻:má 馬:mǎ 罵:mà 埋:mái", "M"),
        ("pinyin", "西安:xi'an 西洋:xiyang 先:xian", "X"),
        ("pinyin", "楽:le4 孟:meng4", "L M"),
        ("reverse", "ギター コーヒー 数学:すうがく 科学:かがく 文学:ぶんがく 本:ほん", "あ か わ"),
        ("iroha", "いぬ いし ろば はな ばら にわ あめ すし", "い ろ は に あ す"),
        ("code", "B a あ ア 一 亜", ""),
    ],
)
def test_order_and_groups(order, words, groups):
    if order == "pinyin":
        pytest.importorskip("pypinyin")
    assert_files_as(words, f"sort.order={order}")
    assert build(terms(words), f"sort.order={order}").groups == groups.split()


def test_pinyin_is_a_guess_unless_it_is_given():
    pytest.importorskip("pypinyin")
    entries = build(terms("史記:しき 論語:lun_yu"), "sort.order=pinyin").entries
    assert [(e.reading, e.guessed) for e in entries] == [("lun yu", False), ("shǐ jì", True)]


def test_input_order_keeps_first_occurrences():
    assert build(terms("ん 亜 ん あ"), "sort.order=input").headings == ["ん", "亜", "あ"]


def test_running_heads_show_what_the_order_goes_by():
    def mark(order):
        return build(terms("林檎酒:りんごしゅ"), f"sort.order={order}").entries[0].mark

    assert [mark(o) for o in ("jis", "strokes", "radical", "on-reading", "reverse")] == [
        "", "八画 林", "木部 林", "りん 林", "…んごしゅ",
    ]  # fmt: skip


def test_only_reverse_is_flush_at_the_end():
    assert build(terms("あ"), "sort.order=reverse").index.flush_end
    assert not build(terms("あ")).index.flush_end


def test_variants_and_stroke_counts_can_be_overridden():
    assert_files_as("圖 林", "sort.order=strokes")
    assert_files_as("林 圖", "sort.order=strokes", "sort.variants=false")
    assert build(terms("林"), "sort.order=strokes", "sort.strokes={林: 9}").groups == ["九画"]


def test_sub_entries_have_their_own_order():
    table = "term¦sub\nほん¦あお\nほん¦かい"
    assert build(table, "sort.order=reverse").headings == ["ほん", "あお", "かい"]
    assert build(table, "sort.sub_order=reverse").headings == ["ほん", "かい", "あお"]


def test_a_sort_key_overrides_all():
    table = "term¦reading¦sort_key\n亜¦あ¦ん\n和¦わ\n語¦¦い"
    compiled = build(table, "readings.guess=false")
    assert (compiled.headings, compiled.groups, compiled.codes) == (
        ["語", "和", "亜"],
        ["あ", "わ"],
        [],
    )


def test_an_unknown_order_is_named():
    assert build(terms("あ"), "sort.order=stroke").diagnostics[0].details["nearest"] == "strokes"


def test_variants_fold():
    assert fold_variants("圖說吳髙﨑\ufa19葛\U000e0100あ") == "図説呉高崎神葛あ"


def test_unihan_gives_variants_but_not_words_of_one_sense():
    assert fold_variants("讚恠畧鄰韵书图") == "讃怪略隣韻書図"
    assert fold_variants("匈肆譚范于晁魏尸后卍") == "匈肆譚范于晁魏尸后卍"
    everything = fold_variants("".join(unihan.usual_forms()))
    assert fold_variants(everything) == everything


def test_strokes_are_those_of_japanese_dictionaries():
    assert [unihan.look_up(kanji).strokes for kanji in "漢都藤鬱辺𠮷"] == [13, 11, 18, 29, 5, 6]


def test_the_generator_reads_unihan_fields():
    assert kana("SHOU KYOKU JUN TSU") == "しょう きょく じゅん つ"
    assert shape({"kRSUnicode": "120'.3", "kTotalStrokes": "6"}) == (120, 3, 6)
    assert shape({"kRSUnicode": "85.11", "kRSAdobe_Japan1_6": "C+1533+85.3.10"}) == (85, 10, 13)


PIECES = [*"あぁアかがカーゝゞんヴ山川圖図々𠮷aAé1２0 ・/（）「＞-〓αя♥한ｶﾞ", "(a)", "葛\U000e0100"]
OPTIONS = [(), ("sort.by=letter", "sort.numbers=value", "sort.long_vowel=ignore", "groups.by=kana",
                "sort.scripts=[kana, digits, latin, symbols]", "sort.kanji=strokes")]  # fmt: skip


@pytest.mark.parametrize("options", OPTIONS)
@pytest.mark.parametrize("order", ORDERS)
def test_each_order_is_total_and_its_groups_are_unbroken(order, options):
    if order == "pinyin":
        pytest.importorskip("pypinyin")
    rng = random.Random(order)

    def word():
        return "".join(rng.choices(PIECES, k=rng.randint(1, 4))).strip() or "あ"

    readings = [word() for _ in range(150)]
    pairs = sorted({(word(), rng.choice(readings)) for _ in range(900)})
    headings = [Heading(*pair) for pair in pairs]
    style = style_with(f"sort.order={order}", *options)
    collator = Collator(style.sort, style.groups)
    ordered = collator.sorted(headings)
    assert all(collator.key(a) < collator.key(b) for a, b in pairwise(ordered))
    assert collator.sorted(rng.sample(headings, len(headings))) == ordered
    labels = [label for label, _ in groupby(map(collator.group, ordered))]
    assert len(labels) == len(set(labels))
    assert [label for label, _ in collator.groups(ordered)] == labels
