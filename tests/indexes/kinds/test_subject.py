import random

import pytest

from sakuin.indexes.furigana import with_ruby
from sakuin.model.rich import Jidori, Ruby, Span
from support.compiling import build, rows

PRINTING = """term¦reading¦sub¦sub_reading¦sub2¦page¦see¦see_also
    活字¦かつじ¦¦¦¦90¦¦書体
    印刷¦いんさつ¦平版¦へいはん¦オフセット¦20
    活字¦カツジ¦¦¦¦3
    印刷¦いんさつ¦凸版¦とっぱん¦¦12
    書体¦しょたい¦¦¦¦7
    タイプ¦¦¦¦¦¦書体；活字
    オフセット¦¦¦¦¦¦印刷＞平版＞オフセット"""


def test_levels_and_references():
    compiled = build(PRINTING)
    assert compiled.lines == [
        "印刷", "  凸版 12", "  平版", "    オフセット 20", "オフセット →印刷＞平版＞オフセット",
        "活字 3, 90 ⇒書体", "書体 7", "タイプ →活字；書体",
    ]  # fmt: skip
    assert (compiled.groups, compiled.codes) == (["あ", "か", "さ", "た"], [])
    assert sorted(record.line for record in compiled.entries[5].records) == [2, 4]


def test_references_link_to_their_targets_alone():
    entries = build(PRINTING).entries
    targets = {entry.anchor: entry.heading for entry in entries if entry.anchor}
    links = [node.link for entry in entries for node in entry.references if isinstance(node, Span)]
    assert [targets[link] for link in links] == ["オフセット", "書体", "活字", "書体"]
    assert len(targets) == 3


def test_references_in_words():
    settings = "see={target}を見よ", "see_also={target}をも見よ", "separator=、"
    lines = build(PRINTING, *(f"references.{setting}" for setting in settings)).lines
    assert (lines[5], lines[7]) == ("活字 3, 90 書体をも見よ", "タイプ 活字、書体を見よ")


def test_a_dangling_reference_is_reported_and_printed():
    compiled = build("term¦see\nあ¦い")
    assert (compiled.lines, compiled.codes) == (["あ →い"], ["dangling-reference"])


def test_double_posting():
    table = "term¦sub¦page¦also_under¦also_under_reading\nかみ¦すく¦5¦手漉き¦てすき\n手漉き¦¦2"
    assert build(table).lines == ["かみ", "  すく 5", "手漉き 2, 5"]


def test_a_heading_is_filed_by_its_text_and_keeps_its_markup():
    compiled = build("term\nlead\n<b>kern</b>\nx<sub>2</sub>\nx<sup>2</sup>", markup=True)
    assert compiled.groups == ["K", "L", "X"]
    assert compiled.entries[0].heading == (Span("kern", bold=True),)
    assert len(compiled.entries) == 4


def test_headings_print_as_typed():
    assert build("term¦reading\n数学＞ｼﾞｮｳﾎｳ<b>\ufa19¦すうがく").headings == ["数学＞ｼﾞｮｳﾎｳ<b>\ufa19"]


def test_nothing_is_dropped_in_silence():
    found = build("term¦page\nあ¦1\n¦2\nい").diagnostics
    assert [(d.code, d.line) for d in found] == [("record-unused", 3), ("no-locator", 4)]
    assert build("term¦sort_key\nあ¦か\nあ¦き").codes == ["sort-keys-differ"]


@pytest.mark.parametrize(
    "kind", ["subject", "author", "title", "keyword", "keyword-stats", "kwic", "kwoc", "permuted",
             "thesaurus", "classified", "text"],
)  # fmt: skip
def test_a_missing_column_is_named(kind):
    (fault,) = build("品名\nあ", kind=kind).diagnostics
    assert fault.code == "kind-needs-column"
    assert "品名" in fault.hint


@pytest.mark.parametrize("order", ["jis", "phonebook", "strokes", "reverse"])
def test_the_index_does_not_depend_on_the_order_of_the_records(order):
    rng = random.Random(order)
    words = [("橋", "はし"), ("橋", "ハシ"), ("橋", "きょう"), ("橋", ""), ("箸", "はし"),
             ("はし", ""), ("<b>橋</b>", "はし"), ("<ruby>橋<rt>はし</rt></ruby>", ""),
             ("橋（川）", "はし")]  # fmt: skip
    lines = [
        "¦".join((*rng.choice(words), *rng.choice([("", ""), *words]), str(rng.randint(1, 9)),
                  rng.choice(["", "", "箸", "橋"])))
        for _ in range(80)
    ]  # fmt: skip
    records = rows("\n".join(["term¦reading¦sub¦sub_reading¦page¦see_also", *lines]), markup=True)

    def index(records):
        entries = build(records, f"sort.order={order}").index.entries
        return [(e.heading, e.reading, e.level, e.tail, e.anchor) for e in entries]

    for _ in range(5):
        assert index(rng.sample(records, len(records))) == index(records)


@pytest.mark.parametrize(
    ("text", "reading", "expected"),
    [
        ("取り扱い", "とりあつかい", "取(と)り扱(あつか)い"),
        ("お茶", "オチャ", "お茶(チャ)"),
        ("物の怪", "もののけ", "物(もの)の怪(け)"),
        ("関ヶ原の戦い", "せきがはら の たたかい", "関ヶ原(せきがはら)の戦(たたか)い"),
        ("夏目 漱石", "なつめ そうせき", "夏目(なつめ) 漱石(そうせき)"),
        ("X線", "Xせん", "X線(せん)"),
        ("オフセット印刷", "おふせっといんさつ", "オフセット印刷(いんさつ)"),
        ("『山』", "やま", "『山(やま)』"),
        ("伊藤", "い/とう", "伊(い)藤(とう)"),
        ("私は猫", "わたしわねこ", "私(わたし)は猫(ねこ)"),
        ("生れ出づる悩み", "うまれいずるなやみ", "生(うま)れ出(い)づる悩(なや)み"),
        ("山と川", "さんせん", "山と川(さんせん)"),
    ],
)
def test_ruby_lies_over_the_kanji(text, reading, expected):
    assert expected == "".join(
        "".join(f"{base}({ruby})" for base, ruby in node.pairs) if isinstance(node, Ruby) else node
        for node in with_ruby(text, reading)
    )


def test_readings_are_shown_for_all_or_for_the_flagged():
    table = "term¦reading¦flag\nかな\n楮（植物）¦こうぞ(しょくぶつ)¦○\n本¦ほん"
    shown = "headings.reading=parentheses"
    assert build(table, shown).headings == ["かな", "楮（こうぞ）（植物）", "本（ほん）"]
    assert build(table, shown, "headings.reading_for=flagged").headings[1:] == [
        "楮（こうぞ）（植物）",
        "本",
    ]
    assert build(table, "headings.reading=ruby").entries[2].heading == (Ruby((("本", "ほん"),)),)


def test_jidori_is_for_short_japanese_names():
    table = (
        "author¦author_reading\n森 鷗外¦もり おうがい\n武者小路 実篤¦むしゃのこうじ さねあつ\nPoe"
    )
    entries = build(table, "headings.jidori=5", kind="author").entries
    assert [entry.heading for entry in entries] == ["Poe", "武者小路 実篤", (Jidori("森 鷗外", 5),)]


def test_a_dash_stands_for_the_parent():
    table = "term¦sub\nかみ（もの）¦かみのめ\nかみ（もの）¦いろがみ\nかみ（もの）¦あつかみ"
    assert build(table, "headings.ditto=――").headings[1:] == ["あつ――", "いろがみ", "――のめ"]


WORKS = """term¦author_reading¦year¦keywords
    あ¦なつめ そうせき¦1905¦猫；教師
    い¦モリ オウガイ||なつめ そうせき¦明治44年¦東京
    う¦もりた そうへい¦1909-01¦東京湾
    え"""


@pytest.mark.parametrize(
    ("condition", "selected"),
    [
        ("{field: keywords, equals: 東京}", "い"),
        ("{field: keywords, equals: [猫, 東京]}", "あい"),
        ("{field: keywords, contains: 東京}", "いう"),
        ("{field: author_reading, prefix: もり}", "いう"),
        ("{field: author_reading, prefix: ナツメ}", "あい"),
        ("{field: year, equals: 1905}", "あ"),
        ("{field: year, range: [1906, 1911]}", "いう"),
        ("{field: year, range: [null, 1909]}", "あう"),
        ("{not: {field: keywords, contains: 東京}}", "あえ"),
        ("{or: [{field: term, equals: え}, {field: year, equals: 1905}]}", "あえ"),
        ("{and: [{field: keywords, contains: 東京}, {not: {field: term, equals: い}}]}", "う"),
    ],
)
def test_selection(condition, selected):
    assert "".join(build(WORKS, f"select={condition}").headings) == selected


def test_a_selection_that_cannot_be_meant_is_an_error():
    assert build(WORKS, "select={field: yaer, equals: 1}").codes == ["unknown-field"]
    assert build(WORKS, "select={field: term, equals: ん}").codes == ["none-selected"]
    assert build(WORKS, "select={field: term}").codes == ["bad-value"]


def test_text_keeps_its_order_and_its_forms():
    compiled = build("text¦form\nん¦section\n<b>あ</b>\nい¦secton", kind="text", markup=True)
    assert [(e.heading, e.form) for e in compiled.entries] == [
        ("ん", "section"), ((Span("あ", bold=True),), "paragraph"),
    ]  # fmt: skip
    assert compiled.diagnostics[0].details == {"form": "secton", "nearest": "section"}


def test_headings_alike_are_posted_together_but_markup_is_not_text():
    records = [
        *rows("term¦page\n<i>a</i>¦1\n<i>a</i>¦<b>4</b>", True),
        *rows("term¦page\n<i>a</i>¦2"),
    ]
    assert build(records).lines == ["<i>a</i> 2", "a 1, 4"]


def test_input_order_is_that_of_first_occurrence_at_every_level():
    table = "term¦sub¦page¦also_under\nん¦を¦1¦わ\nあ¦¦2\nん¦い¦3"
    assert build(table, "sort.order=input").headings == ["ん", "を", "い", "わ", "あ"]
    assert build(table.replace("also_under", "x"), "sort.order=input").headings == [*"んをいあ"]
