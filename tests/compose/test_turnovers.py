"""Where entries turn over: at joins, then phrases, then words, and never inside a name."""

import random
import re
from itertools import accumulate

import budoux
import pytest

from sakuin.compose.breaking.words import Words
from sakuin.compose.composer import Composer
from sakuin.compose.inline.context import Context
from sakuin.model.diagnostics import Report
from sakuin.model.index import Entry, Index
from sakuin.model.rich import Span, as_part, join, plain
from sakuin.style.load import load_style
from support.typeset import DIRECTIONS, both_directions, index, near


def composer(direction="horizontal", chars=16, *settings):
    grid = [f"direction={direction}", "grid.columns=1", f"grid.chars={chars}", "grid.lines=20"]
    return Composer(Context(load_style("a5-2col", [*grid, *settings]), Report()), Index())


def turned(heading, locators="12", chars=16, direction="horizontal", settings=(), references=""):
    """The entry's text, with a slash at each turnover."""
    setter = composer(direction, chars, *settings)
    lines = setter.set(Entry(heading, locators, references=references))
    assert not setter.context.report.diagnostics
    return "/".join(line.text for line in lines)


@both_directions
@pytest.mark.parametrize(
    "expected",
    [
        "港町の古い灯台と見張り番/（架空 太郎）\t12",  # before a bracket, though some of it would fit
        "見本帳物語　/03 川向こうの鍛冶屋\t12",  # before a subtitle, and not after its number
        "北の旅（見本 一郎；架空 花子；/仮名 次郎 訳）\t12",  # between names
        "活字を拾う人のためのやさしい/組版の話\t12",  # at a phrase
        "地方公共団体図書館職員研修/実施要領\t12",  # between words of a compound
        "古い灯台の記録　/――海辺の一年――\t12",  # before a pair of dashes
        "山の向こうの小さな村の/暮らしについて\t12",
        "活字を拾う人が見たとても/ふしぎな夢（架空 太郎）\t12",  # 夢 does not go down alone
        "架空山人見聞雑記後編日記巻之三/大正六年起筆\t12",
    ],
)
def test_the_best_kind_of_place_is_taken(direction, expected):
    heading = expected.replace("/", "").removesuffix("\t12")
    assert turned(heading, direction=direction) == expected


@both_directions
def test_a_line_that_turns_over_is_not_spread(direction):
    result = index([("港町の古い灯台と見張り番（架空 太郎）", "12")], direction, chars=16)
    assert (result.lines[0].start, result.lines[0].end) == near((0, 12))


@both_directions
def test_where_only_the_locator_has_no_room_the_line_is_first_pushed_in(direction):
    locator = "一二"
    assert turned("田「国」田「国」田（国）田田田", locator, 14, direction).count("/") == 1
    lines = composer(direction, 14).set(Entry("田「国」田「国」田（国）田", locator))
    assert len(lines) == 1 and lines[0].end == near(14 * lines[0].size)


@both_directions
def test_else_the_last_phrase_goes_down_with_it(direction):
    assert turned("活字を拾う人のための組版の入門書", direction=direction) == (
        "活字を拾う人のための組版の/入門書\t12"
    )


def test_a_person_stays_whole_even_at_the_cost_of_a_line():
    name = "アンナ・マリア・サンプルソン"
    assert f"{name}）/" in turned(join("雪の本（", as_part(name, "name"), "）"), "12345", 17)
    assert name not in turned(f"雪の本（{name}）", "12345", 17)


def test_a_name_longer_than_a_line_is_divided_at_its_dots_without_a_warning():
    heading = join("雪（", as_part("アンナ・マリア・クリスティーナ・サンプルソン", "name"), "）")
    assert re.fullmatch("[^/]*・/[^/]*", turned(heading))


def test_a_marked_part_shows_a_join_that_no_punctuation_does():
    assert turned(join("国" * 9, as_part("田" * 9))) == f"{'国' * 9}/{'田' * 9}\t12"


LATIN = "Notes on Early Typographical Composition: Setting Narrow Columns by Hand"


@pytest.mark.parametrize("chars", range(14, 26))
def test_a_latin_title_fills_its_first_line(chars):
    first, second, *_ = composer("horizontal", chars).set(Entry(LATIN, "12"))
    longer = composer("horizontal", 50).set(Entry(first.text + second.text.split()[0]))[0]
    assert longer.end > chars * first.size


def test_a_latin_word_is_hyphenated_only_if_the_style_allows():
    assert turned(LATIN, chars=13).startswith("Notes on Early /Typographical")
    assert turned(LATIN, chars=13, settings=["spacing.hyphenate=true"]).startswith(
        "Notes on Early Typograph/ical"
    )


def test_a_word_longer_than_the_line_is_still_set():
    assert turned("x" * 50, chars=10).replace("/", "") == "x" * 50 + "\t12"


MINUTES = join(
    as_part("3 本会 12(4.10)9 架空太郎君", "locator"), ", ", as_part("4 文教 2(5.9)22", "locator"),
    ", ", as_part("7(6.1)3", "locator"),
)  # fmt: skip


@both_directions
def test_a_locator_of_several_words_turns_over_whole(direction):
    lines = turned("図書館法", MINUTES, 26, direction).split("/")
    for part in MINUTES[::2]:
        assert any(part.text in line for line in lines)


def test_a_locator_longer_than_a_line_divides_at_a_space_without_a_warning():
    assert "3 本会 12(4.10)9 /架空太郎君, /" in turned("図書館法", MINUTES, 12)


@pytest.mark.parametrize(("way", "first"), [("flush", "図書館法\t3"), ("run-on", "図書館法/\t3")])
def test_one_locator_to_a_line(way, first):
    settings = ["entries.locator_per_line=true", f"entries.locators={way}"]
    assert turned("図書館法", "3, 5, 18", settings=settings) == f"{first}, /5, /18"
    lines = composer("horizontal", 16, *settings).set(Entry("図書館法", "3, 5, 18"))
    assert "," not in "".join(run.text for line in lines for _, run in line.runs)


def test_on_its_own_line_a_shortened_locator_stands_under_the_same_part():
    settings = "entries.locator_per_line=true", "entries.locators=run-on"
    locators = (
        as_part("国 田 回", "locator")[0],
        ", ",
        Span("目", part="locator", omitted="国 田 "),
    )
    _, whole, short = composer("horizontal", 16, *settings).set(Entry("図書館法", locators))
    assert short.end == near(whole.end) and short.start > whole.start


def test_a_reverse_index_keeps_a_word_at_its_axis_though_the_locator_has_no_room():
    rows = [("国" * n, "1") for n in range(2, 9)] * 9 + [("田" * 8, "10000–10008")]
    rows = [{"term": term, "reading": "あ" * len(term), "page": page} for term, page in rows]
    rows += [{"term": f"回{n}", "reading": "い", "page": "1"} for n in range(30)]
    result = index(rows, chars=12, lines=50, keys={"sort.order": "reverse"})
    assert "田" * 8 in result.texts


def test_the_source_of_a_work_on_its_own_line():
    heading = join("雪の本　", as_part("架空研究 3", "source"))
    assert turned(heading) == "雪の本　架空研究 3\t12"
    assert (
        turned(heading, settings=["entries.source_on_own_line=true"]) == "雪の本　/架空研究 3\t12"
    )


def test_references_turn_over_between_their_targets_and_keep_their_links():
    targets = join("→", Span("活版印刷の歴史", link="a"), "；", Span("写真植字の歴史", link="b"))
    lines = composer().set(Entry("印刷の歴史", references=targets))
    assert [line.text for line in lines] == ["印刷の歴史\t→活版印刷の歴史；", "写真植字の歴史"]
    assert [[link.target for link in line.extras.stretches] for line in lines] == [["a"], ["b"]]


def test_locators_that_a_style_binds_or_brackets_hold_stay_together():
    pages = "100, 200, 300 (図 3, 4), 400, 表 5"
    for chars in range(9, 20):
        text = turned("国", pages, chars, settings=["kinsoku.nobr=['表 \\d']"])
        assert "(図 3, 4)" in text and "表 5" in text


WORDS = ["図書館", "の", "歴史", "と", "あたらしい", "カタログ", "（上）", "「雪の本」", "　", "PDF", "・", "第3版"]  # fmt: skip


def random_entry(rng):
    names = join(as_part("架空 太郎", "name"), "；", as_part("見本 花子 編訳", "name"))
    title = "本" + "".join(rng.choices(WORDS, k=rng.randint(2, 14))).strip("　") + "論集"
    pages = ", ".join(str(page) for page in sorted(rng.sample(range(10, 900), rng.randint(1, 9))))
    return Entry(join(title, "（", names, "）") if rng.random() < 0.5 else title, pages)


@pytest.mark.parametrize("seed", range(8))
def test_random_entries_have_none_of_the_faults(seed):
    rng = random.Random(seed)
    chars = rng.randint(14, 24)
    setter = composer(DIRECTIONS[seed % 2], chars)
    for entry in (random_entry(rng) for _ in range(120)):
        lines = setter.set(entry)
        text = "/".join(line.text for line in lines)
        assert text.replace("/", "") == f"{plain(entry.heading)}\t{entry.locators}"
        assert all(line.end <= chars * line.size + 0.01 for line in lines)
        assert not re.search(
            "/[\t）」・；]|[（「]/|/.[）」]?\t|（上/|「[^」]*/|架空 /|見本 /|花子 /", text
        )


@pytest.mark.parametrize("seed", range(6))
def test_beside_a_figure_the_lines_before_it_stay_as_they_were(seed):
    rng = random.Random(seed)
    setter = composer(DIRECTIONS[seed % 2], 18)
    for entry in (random_entry(rng) for _ in range(60)):
        lines, em = setter.set(entry), setter.context.hanmen.size
        for inset in ((0.0, 6 * em), (4 * em, 0.0), (0.0, 0.0)):
            number = rng.randrange(len(lines))
            rest = setter.reflow(lines[number], inset)
            assert all(inset[0] <= line.start and line.end < 18.01 * em - inset[1] for line in rest)
            lines[number:] = rest
            assert (
                "".join(line.text for line in lines) == f"{plain(entry.heading)}\t{entry.locators}"
            )


def test_a_phrase_is_judged_by_its_neighbours_as_it_is_in_the_whole_title():
    rng, words = random.Random(3), Words(composer().context)
    parser = budoux.load_default_japanese_parser()
    pieces = ["索引", "の", "作りかた", "について", "本を", "よむ", "ための", "カタカナ", "と", "小さな", "話"]  # fmt: skip
    for _ in range(200):
        text = "".join(rng.choices(pieces, k=rng.randint(2, 9)))
        after_kana = {n for n in range(1, len(text)) if "ぁ" <= text[n - 1] <= "ゖ"}
        found = {n for n in after_kana if words.boundary(text, n) == "phrase"}
        assert found == after_kana.intersection(accumulate(map(len, parser.parse(text))))
