"""Concordances: kinds kwic and permuted."""

import pytest

from sakuin.model.diagnostics import Report
from sakuin.model.rich import plain
from sakuin.read import read_records
from support.compiling import build, style_with
from support.places import shared

TEXT = "text¦chapter¦paragraph\n白い猫が走った。¦一¦1\n黒い犬は猫と走る。¦一¦2\nあの猫も寝る。¦二¦1"


def lines(table, *settings, kind="kwic", markup=False):
    compiled = build(table, *settings, kind=kind, markup=markup)
    return [
        f"{e.context[0]}[{e.heading}]{e.context[1]} {plain(e.locators)}" if e.context else e.heading
        for e in compiled.entries
    ]


def test_words_file_by_reading_and_lines_by_right_context():
    assert lines(TEXT) == [
        "黒い[犬]は猫と走る。 一-2", "[黒い]犬は猫と走る。 一-2", "[白い]猫が走った。 一-1",
        "白い[猫]が走った。 一-1", "黒い犬は[猫]と走る。 一-2", "あの[猫]も寝る。 二-1",
        "あの猫も[寝る]。 二-1", "白い猫が[走っ]た。 一-1", "黒い犬は猫と[走る]。 一-2",
    ]  # fmt: skip


def test_left_context_is_read_from_the_key_outwards():
    found = lines(TEXT, "kwic.words=[猫]", "kwic.sort=left")
    assert [line.partition("[")[0] for line in found] == ["白い", "あの", "黒い犬は"]


def test_by_ending():
    compiled = build(TEXT, "kwic.sort=ending", "kwic.by=lemma", kind="kwic")
    assert compiled.headings == ["黒い", "白い", "猫", "猫", "猫", "犬", "走っ", "走る", "寝る"]


def test_lemmas_gather_their_forms_under_a_headword():
    assert lines(TEXT, "kwic.by=lemma", "kwic.headwords=true", "kwic.words=[走る]") == [
        "走る（2）", "白い猫が[走っ]た。 一-1", "黒い犬は猫と[走る]。 一-2",
    ]  # fmt: skip


@pytest.mark.parametrize(
    ("settings", "keys"),
    [
        (["kwic.pos=[形容詞]"], "黒い 白い"),
        (["kwic.pos=[助詞-格助詞]"], "が と"),
        (["kwic.stop=[猫, 走る, 黒い]"], "犬 白い 寝る"),
        (["kwic.patterns=['.い']"], "黒い 白い"),
        (["kwic.words=[黒い犬, も]"], "黒い犬 も"),
    ],
)
def test_choice_of_words(settings, keys):
    assert build(TEXT, *settings, kind="kwic").headings == keys.split()


def test_every_word_and_a_stop_file(tmp_path):
    (tmp_path / "stop.txt").write_text("猫\nが\n", "cp932")
    settings = "kwic.pos=[]", f"kwic.stop_file={tmp_path / 'stop.txt'}"
    assert build("text\n白い猫が走った。", *settings, kind="kwic").headings == [
        "白い",
        "た",
        "走っ",
    ]


@pytest.mark.parametrize(
    ("setting", "code"),
    [("words=[猫, 象]", "word-not-found"), ("pos=[名刺]", "unknown-pos"),
     ("pos=[感動詞]", "no-words"),
     ("marks=@(?P<page>[0-9]+)", "mark-missing")],
)  # fmt: skip
def test_a_setting_that_finds_nothing_is_reported(setting, code):
    assert code in build(TEXT, f"kwic.{setting}", kind="kwic").codes


def test_each_character():
    compiled = build(
        "text\n學而時習之、不亦\U000e0100說乎",
        "kwic.unit=character",
        "sort.order=strokes",
        kind="kwic",
    )
    assert compiled.headings == ["之", "不", "乎", "亦\U000e0100", "而", "學", "時", "習", "說"]


def test_segmented_text_prints_without_its_dividers():
    assert lines("text\nはる/は/あけぼの。", "kwic.unit=segment") == [
        "はるは[あけぼの]。 2", "はる[は]あけぼの。 2", "[はる]はあけぼの。 2",
    ]  # fmt: skip
    assert len(lines("text\nはる・は", "kwic.unit=segment", "kwic.dividers=・")) == 2


def test_ruby_gives_the_reading_and_parts_homographs():
    table = "text\n<ruby>大人<rt>たいじん</rt></ruby>と<ruby>大人<rt>おとな</rt></ruby>と大人。"
    compiled = build(table, "kwic.headwords=true", kind="kwic", markup=True)
    assert [e.heading for e in compiled.entries if not e.context] == [
        "大人〔おとな〕（2）",
        "大人〔たいじん〕（1）",
    ]
    assert compiled.codes == []


def test_page_and_line_marks():
    table = "text\n@12あ/い$う\nえ@13お"
    settings = "kwic.unit=character", r"kwic.marks=@(?P<page>\d+)|\$(?P<line>)"
    assert lines(table, *settings) == [
        "[あ]/いう 12-1", "あ/[い]う 12-1", "あ/い[う] 12-2", "[え]お 12-2", "え[お] 13-1",
    ]  # fmt: skip


def test_locators_name_the_work_where_there_are_several():
    table = "text¦work¦paragraph\n猫¦甲¦1\n猫¦乙¦4"
    assert sorted(lines(table)) == ["[猫] 乙 4", "[猫] 甲 1"]
    assert sorted(lines(table, "kwic.locator=§{paragraph}")) == ["[猫] §1", "[猫] §4"]


def test_titles_take_their_ids_and_none_vanishes():
    assert lines("id¦title\n7¦猫の町\n8¦それから\n7¦猫の町") == [
        "[それから] 8",
        "[猫]の町 7",
        "猫の[町] 7",
    ]


def test_contexts_overfill_their_side_even_in_latin():
    table = f"text\n{'山、' * 50}猫{' ill' * 90}"
    (entry,) = build(table, "kwic.words=[猫]", kind="kwic").entries
    left, right = entry.context
    assert 21 * 0.45 < len(left) < 21
    assert len(right) / 4 > 21 * 0.55


def test_every_line_of_a_classic_stands_in_its_text():
    path = shared("aozora/texts/takekurabe-kyu.txt")
    records = read_records([path], style_with(), Report(), kind="kwic")
    texts = {
        e.records[0].line: plain(e.heading).replace("\t", " ")
        for e in build(records, kind="text").entries
    }
    entries = build(records, kind="kwic").entries
    assert all(e.heading.join(e.context) in texts[e.records[0].line] for e in entries)
    assert {e.reading for e in entries if e.heading == "美登利"} == {"みどり"}


TERMS = """term¦reading¦page
    不・安定・性・解析¦ふ・あんてい・せい・かいせき¦1
    解析・関数¦かいせきかんすう¦2"""


def test_terms_are_rotated_on_their_parts():
    compiled = build(TERMS, kind="permuted")
    assert compiled.lines == [
        "安定性解析，不 1", "解析，不安定性 1", "解析関数 2",
        "関数，解析 2", "性解析，不安定 1", "不安定性解析 1",
    ]  # fmt: skip
    assert compiled.codes == []


def test_aligned_parts_and_stop_parts():
    assert lines(TERMS, "permuted.form=aligned", "permuted.stop=[性, 不]", kind="permuted") == [
        "不[安定]性解析 1", "不安定性[解析] 1", "[解析]関数 2", "解析[関数] 2", "[不]安定性解析 1",
    ]  # fmt: skip


def test_terms_without_marks_are_divided_into_words():
    assert build("term\n情報検索\nInformation Retrieval", kind="permuted").headings == [
        "Information Retrieval", "Retrieval, Information", "検索，情報", "情報検索",
    ]  # fmt: skip
    assert build("term\nあ=い", "permuted.dividers==", kind="permuted").headings == [
        "あい",
        "い，あ",
    ]
