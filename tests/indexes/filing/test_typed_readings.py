"""Readings as different editors type them: with hyphens, in romaji, or only once."""

import pytest

from support.compiling import assert_files_as, build, terms


def filed_by(text, reading, *settings):
    (entry,) = build(f"term¦reading\n{text}¦{reading}", *settings).entries
    return entry.reading


@pytest.mark.parametrize(
    ("text", "typed", "meant"),
    [
        ("林 花子", "はやし-はなこ", "はやし はなこ"),
        ("加古浩二", "かこ－こうじ", "かこ こうじ"),
        ("大野 花子", "オ-ノ ハナコ", "オーノ ハナコ"),
        ("京都", "ｷｮ-ﾄ", "キョート"),
        ("佐藤", "サト-", "サトー"),
        ("データ処理", "で-た-しょり", "でーた しょり"),
        ("ケーキ型", "け―きがた", "けーきがた"),
        ("ナビエ-ストークス", "なびえ-すとーくす", "なびえ すとーくす"),
        ("CD盤", "し-でぃ-ばん", "しーでぃーばん"),
        ("X線", "えっくす-せん", "えっくす せん"),
        ("時計--修理", "とけい--しゅうり", "とけい しゅうり"),
    ],
)
def test_a_hyphen_is_a_long_vowel_only_where_the_heading_can_have_one(text, typed, meant):
    assert filed_by(text, typed) == meant


def test_a_hyphen_keeps_a_surname_together_and_equals_a_space():
    assert_files_as("林_明:はやし-あきら 林_花:はやし_はな 林_陽:はやし-よう 林田:はやしだ")
    table = "term¦reading¦page\n林 明¦はやし-あきら¦1\n林 明¦はやし あきら¦5"
    assert build(table).lines == ["林 明 1, 5"]


@pytest.mark.parametrize(
    ("text", "typed", "meant"),
    [
        ("大野 健一", "Ono Kenichi", "おおの けんいち"),
        ("小野 純一郎", "Ono, Jun'ichiro", "おの じゅんいちろう"),
        ("大塚 慎太郎", "OHTSUKA Shintarō", "おおつか しんたろう"),
        ("井上 陽", "Inoue Yoh", "いのうえ よう"),
        ("土屋 俊", "Tutiya Syun", "つちや しゅん"),
        ("本間半蔵", "Homma Hanzo", "ほんま はんぞう"),
        ("経済学の基礎", "Keizaigaku no kiso", "けいざいがく の きそ"),
        ("Tanaka", "Tanaka", "Tanaka"),
    ],
)
def test_romaji_is_filed_as_kana_with_its_long_vowels(text, typed, meant):
    assert filed_by(text, typed, "readings.romaji=kana") == meant


MIXED = "term¦reading¦page\n佐藤¦Sato¦1\n佐藤¦Satou¦5\n加藤¦かとう¦2\n山田¦やまだ¦3"


def test_two_sequences_of_japanese_headings_are_reported_unless_chosen():
    assert (build(MIXED).lines, build(MIXED).codes) == (
        ["佐藤 1, 5", "加藤 2", "山田 3"], ["readings-romanised"],
    )  # fmt: skip
    assert build(MIXED, "readings.romaji=letters").codes == []
    assert build(terms("佐藤:Sato 加藤:Kato")).codes == []
    in_kana = build(MIXED, "readings.romaji=kana")
    assert (in_kana.lines, in_kana.codes) == (["加藤 2", "佐藤 1, 5", "山田 3"], [])


def test_what_is_not_romaji_files_as_typed_with_a_warning():
    compiled = build(terms("王明:Wang_Ming"), "readings.romaji=kana")
    assert (compiled.groups, compiled.codes) == (["W"], ["reading-not-romaji"])


def test_a_latin_heading_takes_the_reading_that_another_record_gives_it():
    compiled = build("term¦reading¦page\nILO¦¦7\nILO¦あいえるおー¦1\nWHO¦¦3")
    assert compiled.lines == ["WHO 3", "ILO 1, 7"]


def test_a_confirmed_guess_reads_only_its_own_word(tmp_path):
    (tmp_path / "confirmed.csv").write_text("山,やま\n道,みち\n", "utf-8")
    compiled = build(terms("山 山道"), f"readings.confirmed={tmp_path / 'confirmed.csv'}")
    assert {entry.heading: entry.guessed for entry in compiled.entries} == {
        "山": False,
        "山道": True,
    }


def test_numerals_of_every_kind_file_by_value():
    assert_files_as("Ⅰ期 2期 ③期 Ⅳ期 ⅸ期 Ⅹ期 ⅩⅢ期 200期 1,000期", "sort.numbers=value")
    assert_files_as("第Ⅱ因子 第Ⅴ因子 第Ⅸ因子 第Ⅹ因子 第ⅩⅢ因子")


def test_greek_letters_file_by_their_names_but_greek_words_do_not():
    assert_files_as("λόγος α波 Ω ガス γ線 π中間子 β崩壊", "sort.latin=kana")
