import random

import pytest

import sakuin
from sakuin.book import Carrier, Term, read_book
from support.books import SAMPLE, codes, draw_book, prose

KATAKANA = "アカサタナハマヤラワイキシチニヒミリ"


def edition(path, lines, per_page, start=1):
    pages = [lines[n : n + per_page] for n in range(0, len(lines), per_page)]
    return read_book(draw_book(path, pages, range(start, start + len(pages))))


@pytest.mark.parametrize("seed", range(3))
def test_every_locator_follows_its_line_through_cuts_additions_and_a_new_grid(tmp_path, seed):
    chance = random.Random(seed)
    terms = ["".join(chance.choices(KATAKANA, k=6)) for _ in range(12)]
    old = [f"{terms[n % 12]}を見る。{prose()}" for n in range(60)]
    new = [each for line in old for each in [line, prose()][: chance.randint(1, 2)]]
    new[20:20] = [f"新しく{terms[0]}を説く。", *(prose() for _ in range(15))]
    carrier = Carrier(
        edition(tmp_path / "old.pdf", old, 6), edition(tmp_path / "new.pdf", new, 7, 3)
    )
    for place, line in enumerate(old):
        assert carrier.carry(Term((line[:6],)), str(place // 6 + 1)) == (
            str(new.index(line) // 7 + 3),
            [],
        )


@pytest.fixture(scope="module")
def carrier(tmp_path_factory):
    folder = tmp_path_factory.mktemp("editions")
    marked = {0: "活字", 5: "活字", 9: "活字", 12: "組版", 15: "組版", 17: "校正"}
    old = [f"{marked[n]}を見る。{prose()}" if n in marked else prose(2) for n in range(24)]
    new = [prose() for _ in range(6)] + [line.replace("校正", "点検") for line in old]
    return Carrier(edition(folder / "old.pdf", old, 4), edition(folder / "new.pdf", new, 4))


@pytest.mark.parametrize(
    ("term", "was", "now", "doubts"),
    [
        ("活字", "1-3", "2-4", []),
        ("活字", "1*, 3", "2*, 4", []),
        ("活字", "一", "二", []),
        ("活字", "2n", "3n", ["carry-place"]),
        ("活字", "1, 99", "2, 99", ["carry-no-page"]),
        ("活字", "口絵を見よ", "口絵を見よ", ["carry-no-page"]),
        ("組版", "4", "5", ["carry-divided"]),
        ("校正", "5", "6", ["carry-term-gone"]),
        ("印刷術", "6", "7", ["carry-by-page"]),
    ],
)
def test_a_locator_is_moved_or_doubted_but_never_dropped(carrier, term, was, now, doubts):
    carried = carrier.carry(Term((term,)), was)
    assert (carried.pages, codes(carried.doubt)) == (now, doubts)


def test_passages_that_repeat_word_for_word_keep_their_order(tmp_path):
    lines = [
        "同じ文がただ続いているだけである。",
        "ここで活字を見ることにする。",
        "同じ文がただ続いているだけである。",
    ] * 4
    old, new = (
        edition(tmp_path / "old.pdf", [prose(), *lines], 3),
        edition(tmp_path / "new.pdf", [prose(), *lines], 6),
    )
    assert Carrier(old, new).carry(Term(("活字",)), "1, 4") == ("1, 2", [])


def test_a_locator_whose_text_is_gone_stays(tmp_path):
    old = edition(tmp_path / "old.pdf", ["活字をここで詳しく説明しておく。"], 1, 5)
    carried = Carrier(old, read_book(SAMPLE / "book.pdf")).carry(Term(("活字",)), "5")
    assert (carried.pages, codes(carried.doubt)) == ("5", ["carry-lost"])


def test_checking_an_index_names_the_line_and_the_page_that_has_the_term():
    given = [
        ("活字", "1"),
        ("禁則処理", "4"),
        ("校了", "5–7"),
        ("京都", "2"),
        ("トンボ", "60"),
        ("量子", "3"),
        ("量子", "4"),
        ("版面", "3"),
    ]
    found = sakuin.check_pages(
        [{"term": term, "reading": "あ", "page": page} for term, page in given], SAMPLE / "book.pdf"
    )
    assert [(each.line, each.code, each.details.get("nearest")) for each in found if "book" in each.code or "page" in each.code or "term" in each.code if each.severity != "info"] == [
        (2, "not-on-page", "3"), (4, "not-on-page", "7"), (5, "not-on-page", "6"), (6, "term-not-found", None), (8, "not-on-page", "2"),
    ]  # fmt: skip
