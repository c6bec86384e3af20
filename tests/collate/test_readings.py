import csv
import subprocess
import sys

import pytest

from sakuin.collate.sudachi import Analyser
from sakuin.indexes.guesses import guesses_csv
from support.compiling import build, terms


def readings(compiled):
    return [(entry.reading, entry.guessed) for entry in compiled.entries]


def dictionary(tmp_path, text, name="words.dic", encoding="utf-8"):
    (tmp_path / name).write_bytes(text.encode(encoding))
    return f"readings.dictionary={tmp_path / name}"


def test_precedence_is_record_ruby_dictionary_guess(tmp_path):
    setting = dictionary(tmp_path, "日本 やまと\n")
    ruby = "<ruby>日本<rt>ひのもと</rt></ruby>"
    for row, settings, expected in [
        (f"{ruby}¦じぱんぐ", [setting], ("じぱんぐ", False)),
        (ruby, [setting], ("ひのもと", False)),
        ("日本", [setting], ("やまと", False)),
        ("写真", [setting], ("しゃしん", True)),
    ]:
        assert readings(build(f"term¦reading\n{row}", *settings, markup=True)) == [expected]


@pytest.mark.parametrize(
    ("text", "name", "encoding"),
    [
        ("% words\n写真\tしゃしん\n", "words.dic", "euc_jp"),
        ("写真  しゃしん  ignored\r\n\r\n", "words.dic", "cp932"),
        ("語,読み\n写真,しゃしん\n", "words.csv", "utf-8-sig"),
        ("写真\tしゃしん\n", "words.txt", "utf-16"),
        ("写真\tしゃしん\n", "words.csv", "utf-16-le"),
        ("写真;しゃしん\n", "words.csv", "utf-8"),
        ("写真 しゃしん\n", "words.dic", "iso2022_jp"),
    ],
)
def test_dictionary_formats(tmp_path, text, name, encoding):
    setting = dictionary(tmp_path, text, name, encoding)
    compiled = build(terms("ネガ 写真 アルバム"), setting, "readings.guess=false")
    assert (compiled.headings, compiled.codes) == (["アルバム", "写真", "ネガ"], [])


def test_dictionary_words_combine_but_do_not_break_into_a_word(tmp_path):
    setting = dictionary(tmp_path, "漢字 かんじ\n環境 かんきょう\n写 うつし\n図 と\n")
    assert readings(build(terms("漢字の環境 写真の環境 圖"), setting)) == [
        ("かんじのかんきょう", False), ("しゃしんのかんきょう", True), ("と", False),
    ]  # fmt: skip


def test_a_bad_dictionary_is_an_error(tmp_path):
    assert build(terms("あ"), f"readings.dictionary={tmp_path}/none").codes == ["unreadable"]
    (fault,) = build(terms("あ"), dictionary(tmp_path, "山 やま\n川\n")).diagnostics
    assert (fault.code, fault.line) == ("dictionary-line", 2)


def test_variants_and_selectors_are_folded_for_the_look_up_only():
    compiled = build(terms("葛\U000e0100飾 圖書館"))
    assert compiled.headings == ["葛\U000e0100飾", "圖書館"]
    assert readings(compiled) == [("かつしか", True), ("としょかん", True)]
    assert [(d.severity, d.details["count"]) for d in compiled.diagnostics] == [("note", 2)]


def test_a_guess_keeps_digits_and_latin():
    assert readings(build(terms("第12条とX"))) == [("だい12じょうとX", True)]


def test_without_guessing_every_missing_reading_is_listed():
    found = build(terms("山 かな 川 海"), "readings.guess=false").diagnostics
    assert [(d.code, d.line) for d in found] == [("reading-missing", n) for n in (2, 4, 5)]


def test_orders_of_kanji_need_no_readings():
    assert build(terms("山 川"), "readings.guess=false", "sort.order=strokes").codes == []


def test_one_spelling_with_two_readings_makes_two_entries():
    table = "term¦reading¦page\n市場¦しじょう¦1\n市場¦いちば¦2\n市場¦シジョウ¦5\n市場¦ｼｼﾞｮｳ¦9"
    assert build(table).lines == ["市場 2", "市場 1, 5, 9"]
    assert build(table, "sort.order=strokes").lines == ["市場 2", "市場 1, 5, 9"]
    assert build(f"{table}\n市場¦¦4").codes == ["reading-ambiguous"]


def test_a_reading_typed_once_serves_every_row():
    compiled = build("term¦reading¦page\n版面¦¦9\n版面¦はんづら¦1", "readings.guess=false")
    assert (compiled.lines, compiled.codes) == (["版面 1, 9"], [])


def test_guesses_can_be_corrected_and_fed_back(tmp_path):
    records = terms("=写真 山,川 かな")
    text = guesses_csv(build(records, "headings.reading=parentheses").index)
    assert [row[::2] for row in csv.reader(text.splitlines())] == [
        ["term", "source"], ["'=写真", "in.csv:2"], ["山,川", "in.csv:3"],
    ]  # fmt: skip
    setting = dictionary(tmp_path, text.replace("しゃしん", "うつし"), "guesses.csv")
    again = build(records, setting, "readings.guess=false")
    assert (again.entries[0].reading, again.codes) == ("=うつし", [])


def test_a_text_past_sudachis_limit_is_analysed_whole():
    text = "猫が\U000e0100走る㍿" * 6000
    words = list(Analyser().words(text))
    assert "".join(text[start:stop] for start, stop, _ in words) == text


def test_sudachi_is_imported_only_for_a_guess():
    program = (
        "import sys; from sakuin.collate import sort_key; import sakuin.indexes.kinds.kwic;"
        "sort_key('山', 'やま'); sys.exit('sudachipy' in sys.modules)"
    )
    assert subprocess.run([sys.executable, "-c", program], check=False).returncode == 0
