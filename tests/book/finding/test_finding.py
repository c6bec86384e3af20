import random

import pytest

from sakuin.book import Term, propose_terms, read_book
from sakuin.book.finding.near import near_spellings
from support.books import SAMPLE, at, book_of, candidates, folios_of, prose

FORMS = [
    (["柱（組版）"], "柱を置く。"),
    (["『言海』"], "言海を引く。"),
    (["Knuth, Donald E."], "Donald E. Knuthが書いた。"),
    (["ケインズ, ジョン"], "ジョン・ケインズは言う。"),
    (["夏目漱石"], "のちに夏目は語った。"),
    (["サーバー"], "サーバに置く。"),
    (["プリンタ"], "プリンターで刷る。"),
    (["ヴァイオリン"], "バイオリンを弾く。"),
    (["取り扱い"], "取扱いに注意する。"),
    (["読みやすい"], "読みやすくする。"),
    (["用紙サイズ"], "用紙のサイズを選ぶ。"),
    (["振り仮名"], "ふりがなを付ける。"),
    (["活字", "――の歴史"], "活字の歴史をたどる。"),
    (["製本", "和装"], "製本には洋装と和装がある。"),
    (["folio"], "Folios are printed."),
]


@pytest.fixture(scope="module")
def spellings(tmp_path_factory):
    others = ["夏目鏡子の回想。", "和装で出かける。", "See the portfolio.", "活字を拾う。"]
    return book_of(tmp_path_factory.mktemp("forms"), *(line for _, line in FORMS), *others)


@pytest.mark.parametrize("page", range(len(FORMS)), ids=[heading[-1] for heading, _ in FORMS])
def test_a_heading_is_found_however_the_book_words_it(spellings, page):
    assert folios_of(spellings, *FORMS[page][0]) == [str(page + 1)]


def test_given_forms_are_searched_too(spellings):
    assert folios_of(spellings, "弦楽器") == []
    assert folios_of(spellings, "弦楽器", forms=["バイオリン"]) == ["8"]


def test_a_word_inside_another_ranks_last_however_it_is_set(tmp_path):
    book = book_of(
        tmp_path, "*東京都*とは、東京都のことである。", "京都大学で学ぶ。", "京都へ行く。"
    )
    found = sorted(candidates(book, "京都"), key=lambda each: -each.score)
    assert [(each.page.folio, each.best) for each in found] == [
        ("3", True),
        ("2", False),
        ("1", False),
    ]


@pytest.mark.parametrize(
    "line",
    [
        "これが*版面*である。",
        "これを版面と呼ぶ。",
        "これが「版面」だ。",
        at(50, 88, "二　版面", 14),
    ],
)
def test_the_page_that_treats_a_term_beats_those_that_use_it(tmp_path, line):
    book = book_of(tmp_path, "あとで版面を見る。", "", line, "", "また版面を見る。")
    assert max(candidates(book, "版面"), key=lambda each: each.score).page.folio == "3"


def test_search_agrees_with_looking_at_every_place():
    text, chance = read_book(SAMPLE / "book.pdf").text, random.Random(1)
    for _ in range(100):
        start = chance.randrange(len(text.key))
        key = text.key[start : start + chance.randint(1, 6)] + chance.choice(["", "", "の"])
        assert list(text.places(key)) == [
            n for n in range(len(text.key)) if text.key.startswith(key, n)
        ]


@pytest.mark.parametrize(
    ("term", "near"),
    [("禁足処理", ["禁則処理"]), ("ノンプル", ["ノンブル"]), ("構正", ["校正"]), ("量子力学", [])],
)
def test_near_spellings(term, near):
    assert near_spellings(read_book(SAMPLE / "book.pdf"), Term((term,)))[:1] == near


@pytest.mark.parametrize(
    "odd", ["", " ", "(", "――", ",", "\\", "\ud800", "ー", "あ" * 5000, "a, b, c", "（）"]
)
def test_odd_headings_find_nothing_or_something_but_never_fail(odd):
    book = read_book(SAMPLE / "book.pdf")
    for heading in (odd,), ("活字", odd), (odd, odd, odd):
        assert all(0 < each.score < 1 for each in candidates(book, *heading))
        assert len(near_spellings(book, Term(heading))) <= 3


def test_proposals_lead_with_what_the_book_defines():
    proposed = {
        each.term: each.reading for each in propose_terms(read_book(SAMPLE / "book.pdf"), 20)
    }
    assert {"組版", "活字", "禁則処理", "ノンブル", "面付け", "校了"} <= proposed.keys()
    assert (proposed["折丁"], proposed["版面"]) == ("おりちょう", "はんづら")


def test_people_are_proposed_under_their_full_names(tmp_path):
    book = book_of(
        tmp_path, "夏目漱石は東京で書いた。", "漱石は正岡子規と会った。", "「へえ」" + prose()
    )
    assert {each.term for each in propose_terms(book, 9, people=True)} == {"夏目漱石", "正岡子規"}
