import csv
import io
import json
from typing import get_args

import pytest

from sakuin.model.diagnostics import Report, catalogue
from sakuin.pipeline import compile_job
from sakuin.proof.corrections import accept_finding
from sakuin.style.job_file import job_of
from sakuin.style.keys.checks import CheckCode
from support.places import shared

HEAD = "term,reading,page,see,sub,see_also\n"
CASES = {
    "reading-mismatch": "読み方,よめかた,1",
    "reading-conflict": "日本,にほん,1\n日本,にっぽん,2",
    "near-duplicate": "サーバ,,1\nサーバー,,2",
    "look-alike": "力メラ,かめら,1",
    "dangling-reference": "ねこ,,,いぬ",
    "reference-chain": "ねこ,,,いぬ\nいぬ,,,さる\nさる,,1",
    "reference-loop": "ねこ,,1,,,ねこ",
    "range-reversed": "ねこ,,90-12",
    "page-past-end": "ねこ,,1\nねこ,,299-301",
    "many-locators": 'ねこ,,"1,3,5,7,9,11,13,15,17,19,21"',
    "lone-subentry": "ねこ,,1,,みけ",
    "volume-missing": "いぬ,,上1\nねこ,,2",
    "no-locator": "いぬ,,1\nねこ,,",
}


def problems(review):
    return [*review.warnings(), *review.part().findings()]


def codes(review, rows):
    return [code for code, _ in review.records(HEAD + rows).found()]


@pytest.mark.parametrize("code", get_args(CheckCode))
def test_each_check_finds_is_switched_off_and_is_accepted(review, code):
    review.records(HEAD + CASES[code], set={"checks.last_page": 300, "checks.off": code})
    assert problems(review) == []
    review.records(HEAD + CASES[code], set={"checks.last_page": 300})
    [finding] = problems(review)
    assert (finding.code, finding.file) == (code, str(review.folder / "terms.csv"))
    assert finding.line > 1
    assert finding.wording("ja") != finding.wording("en")
    assert problems(review.add(accept_finding(review.part(), finding))) == []


def test_accepting_is_for_one_entry_and_one_code(review):
    review.records(HEAD + "読み方,よめかた,1\n書き方,かくかた,2,,あ\n")
    review.type("entry: {term: 書き方}, accept: reading-mismatch")
    assert review.found() == [("lone-subentry", "あ"), ("reading-mismatch", "読み方")]


def test_an_acceptance_follows_its_entry_through_later_corrections(review):
    review.records(HEAD + CASES["reading-mismatch"])
    review.type("entry: {term: 読み方}, accept: reading-mismatch",
              "entry: {term: 読み方}, heading: 詠み方")  # fmt: skip
    assert review.found() == []


@pytest.mark.parametrize(
    "row",
    ["取り扱い,とりあつかえ", "ヨーロッバ文学,ヨーロッパ ブンガク", "データベース,でーたべす ぞ",
     "お茶,ちゃ", "ひらがな,かたかな"],
)  # fmt: skip
def test_readings_that_contradict_the_kana(review, row):
    assert codes(review, f"{row},1") == ["reading-mismatch"]


@pytest.mark.parametrize(
    "row",
    ["コンピューター,こんぴゅうたあ", "私は猫,わたしわねこ", "霞ケ関,かすみがせき",
     "三カ月,さんかげつ", "ヴァイオリン,ばいおりん", "山さくら,やまざくら",
     "いてふの実,いちょうのみ", "フアウスト,ファウスト", "ねこ（どうぶつ）,ねこ", "ｶﾒﾗ,かめら",
     "こゝろ,こころ", "ラジオ,radio", "ＣＤプレーヤー,しーでぃーぷれーやー",
     "ベクトル力,べくとるりょく", "エネルギー工学,えねるぎーこうがく", "コスト一覧,こすといちらん",
     "ロシアへの道,ろしあへのみち", "アジアへシフト,あじあへしふと", "米ニ関スル調査,",
     "コスト一覧,", "ハーディ-ワインベルグ,", "二ヒ化物,にひかぶつ"],
)  # fmt: skip
def test_what_is_right_is_left_alone(review, row):
    assert codes(review, f"{row},1") == []


def test_a_key_in_tex_may_stop_short(review):
    entries = "\\indexentry{じく@軸の選び方}{1}\n\\indexentry{ろく@ロゴの色}{2}\n"
    assert review.records(entries, name="book.idx").found() == [("reading-mismatch", "ロゴの色")]


def test_sort_readings_may_all_leave_off_the_dakuten(review):
    rows = "".join(f"バス{n}号,はす{n}こう,1\n" for n in range(25))
    assert codes(review, rows) == []
    assert codes(review, rows[:14] + "\nガス,がす,1") == ["reading-mismatch"]


@pytest.mark.parametrize(
    "pair",
    ["コンピュータ, コンピューター,", "インタフェース, インターフェース,",
     "図書,としょ 圖書,としょ", "ABC, ＡＢＣ,", "カメラ, ｶﾒﾗ,", "受付,うけつけ 受け付け,うけつけ",
     "りんご, リンゴ,", "夏目漱石,なつめそうせき 夏目　漱石,なつめ　そうせき",
     "バイオリン, ヴァイオリン,", "関ヶ原,せきがはら 関ケ原,せきがはら",
     "佐々木,ささき 佐佐木,ささき"],
)  # fmt: skip
def test_near_duplicates(review, pair):
    assert codes(review, pair.replace(" ", ",1\n") + ",2") == ["near-duplicate"]


@pytest.mark.parametrize(
    "pair",
    ["ビル, ビール,", "科学,かがく 化学,かがく", "上る,のぼる 上がる,あがる", "1.5, 15,",
     "1-23, 12-3,", "弁,べん 辨,わきまえ"],
)  # fmt: skip
def test_different_words_are_no_duplicates(review, pair):
    assert codes(review, pair.replace(" ", ",1\n") + ",2") == []


def test_the_rarer_spelling_is_the_one_reported(review):
    review.records(HEAD + "サーバ,,1\nサーバー,,2\nサーバー,,3\n")
    assert review.found() == [("near-duplicate", "サーバ")]


def test_a_spelling_that_only_refers_to_the_other_is_meant(review):
    assert codes(review, "バイオリン,,1\nヴァイオリン,,,バイオリン") == []


def test_sub_entries_are_compared_under_their_own_parent(review):
    assert codes(review, "あ,,1\nあ,,1,,サーバ\nい,,1\nい,,1,,サーバー") == []
    assert codes(review, "あ,,1,,サーバ\nあ,,1,,サーバー") == ["near-duplicate"]


@pytest.mark.parametrize(
    ("row", "meant"),
    [("力メラ,", "カ"), ("コンピュ一タ,", "ー"), ("コンピュ一タ,こんぴゅーた", "ー"),
     ("協カ,きょうりょく", "力"), ("人ロ,", "口"), ("へリコプター,", "ヘ"),
     ("未来ヘの道,みらいへのみち", "へ"), ("デ－タ,", "ー"), ("ー般,", "一"),
     ("⽇本,にほん", "日"), ("Wоrd,", "o"), ("CDーROM,", "-"), ("電算機,こんぴゅ一た", "ー"),
     ("ダ二エル,だにえる", "ニ")],
)  # fmt: skip
def test_look_alikes(review, row, meant):
    [finding] = review.records(f"{HEAD}{row},1").part().findings()
    assert (finding.code, finding.details["meant"][0]) == ("look-alike", meant)


def test_a_loop_is_told_from_a_chain_and_from_mutual_see_also(review):
    assert codes(review, "あ,,,い\nい,,,あ") == ["reference-loop"] * 2
    assert codes(review, "あ,,1,,,い\nい,,2,,,あ") == []


def test_a_long_chain_is_followed_without_recursion(review):
    rows = "".join(f"A{n},,,A{n + 1}\n" for n in range(2000)) + "A2000,,1"
    assert codes(review, rows) == ["reference-chain"] * 1999


def test_last_page_counts_after_the_offset_and_names_the_row(review):
    rows = HEAD + "ねこ,,10\nねこ,,二九五\nねこ,,付-900\n"
    assert review.records(rows, set={"checks.last_page": 300}).found() == []
    review.records(rows, set={"checks.last_page": 300, "locators.offset": 8})
    assert [(d.line, d.details["page"]) for d in review.part().findings()] == [(3, 303)]


def test_most_locators(review):
    rows = HEAD + 'ねこ,,"1-9, 20, 30"'
    assert review.records(rows, set={"checks.most_locators": 3}).found() == []
    assert review.records(rows, set={"checks.most_locators": 2}).found() == [
        ("many-locators", "ねこ")
    ]


def test_names_are_checked_and_namesakes_are_not_conflicts(review):
    rows = "author,author_reading,author_id,title,page\n柳田 國男,やなぎた くにお,,あ,1\n"
    rows += (
        "柳田国男,やなぎた くにお,,い,2\n東 一,あずま はじめ,1,う,3\n東 一,ひがし はじめ,2,え,4\n"
    )
    assert [code for code, _ in review.records(rows, kind="author").found()] == ["near-duplicate"]


def test_headings_are_checked_as_typed_whatever_prints(review):
    review.records(
        HEAD + "読み方,よめかた,1\n書き方,かきかた,2", set={"headings.reading": "parentheses"}
    )
    assert review.found() == [("reading-mismatch", "読み方")]


def test_the_ndc_index_has_few_findings_and_its_real_slips_are_among_them():
    [part] = compile_job(job_of([shared("ndc/ndc9-relative-index.tsv")]), Report())
    headings = {finding.details["heading"] for finding in part.findings()}
    assert {"ヨーロッバ文学", "ポアッソン分布"} <= headings
    assert len(headings) < 30


def test_check_prints_findings_with_the_problems_of_every_stage(review, cli):
    review.records(HEAD + "力メラ,かめら,1\nねこ,,,いぬ\nA\U000f0001,,2\n")
    result = cli("check", review.job)
    assert result.exit_code == 0
    assert "terms.csv:2: warning[look-alike]" in result.stdout
    listed = json.loads(cli("check", review.job, "--json").stdout)
    assert [(each["line"], each["code"]) for each in listed] == [
        (2, "look-alike"), (3, "dangling-reference"), (4, "missing-glyph"),
    ]  # fmt: skip
    strict = cli("check", review.job, "--strict", "--json")
    assert (strict.exit_code, len(json.loads(strict.stdout))) == (1, 3)
    assert cli("check", review.job, "--stage", "final").exit_code == 1


def test_build_keeps_findings_to_the_proof(review, cli):
    review.records(HEAD + CASES["look-alike"])
    result = cli("build", review.job, "--strict", "-o", review.folder / "a.pdf")
    assert (result.exit_code, result.stderr) == (0, "")


def test_findings_as_csv_hold_no_formula(review, cli):
    result = cli("check", review.records(HEAD + "=力メラ,かめら,1").job, "--csv")
    [row] = csv.DictReader(io.StringIO(result.stdout_bytes.decode("utf-8-sig")))
    assert (row["code"], row["heading"]) == ("look-alike", "'=力メラ")


def test_bad_input_and_bad_usage(review, cli):
    result = cli("check", review.folder / "absent.csv", "--json")
    assert (result.exit_code, json.loads(result.stdout)[0]["code"]) == (1, "unreadable")
    review.records(HEAD + "ねこ,,1")
    assert "bad-value" in cli("check", review.job, "--set", "checks.off=look-alikes").stdout
    assert cli("check", review.job, "--json", "--csv").exit_code == 2


def test_every_check_is_a_warning():
    assert {catalogue()[code]["severity"] for code in get_args(CheckCode)} == {"warning"}
