import random
from itertools import pairwise

import pytest

from sakuin.model.diagnostics import Report, SakuinError
from sakuin.pipeline import compile_job
from sakuin.proof.corrections import (
    address_of,
    correct,
    correct_record,
    editable,
)
from sakuin.style.job_file import job_of
from support.places import shared

TERMS = """見出し,読み,副見出し,ページ,を見よ
索引,さくいん,,3,
索引,,,"8, 12",
印刷,いんさつ,,5,
印刷,,かっぱん,6,
印刷,,オフセット,7,
プリント,,,,印刷
日本,にほん,,1,
日本,にっぽん,,2,
"""
BEFORE = [
    "印刷 5",
    "  オフセット 7",
    "  かっぱん 6",
    "索引 3, 8, 12",
    "日本 2",
    "日本 1",
    "プリント →印刷",
]
WORKS = """author,author_reading,author_id,title,title_reading,page
山田 一||川上 二,やまだ はじめ||かわかみ つぎ,1||2,海,うみ,10
山田 一,やまだ はじめ,1,空,そら,11
山田 一,やまだ はじめ,3,海,うみ,12
"""


def changes(review):
    after = review.lines()
    return [x for x in BEFORE if x not in after], [x for x in after if x not in BEFORE]


@pytest.mark.parametrize(
    ("correction", "gone", "come"),
    [
        ("entry: {term: 索引}, heading: 索引語", ["索引 3, 8, 12"], ["索引語 3, 8, 12"]),
        ("entry: {見出し: 索引}, locators: '3, 9, 12'", ["索引 3, 8, 12"], ["索引 3, 9, 12"]),
        ("entry: {term: 索引, page: 3}, locators: 4", ["索引 3, 8, 12"], ["索引 4, 8, 12"]),
        ("entry: {term: 印刷}, locators: '5, 20'", ["印刷 5"], ["印刷 5, 20"]),
        ("entry: {term: 印刷}, heading: 印刷術", ["印刷 5", "プリント →印刷"], ["印刷術 5",
         "プリント →印刷術"]),
        ("entry: {term: 印刷, sub: かっぱん}, heading: とっぱん", ["  かっぱん 6"],
         ["  とっぱん 6"]),
        ("entry: {term: 印刷, sub: かっぱん}, delete: true", ["  かっぱん 6"], []),
        ("entry: {term: 日本, reading: ニホン}, delete: true", ["日本 1"], []),
        ("record: {term: 印刷}, delete: true", ["印刷 5"], ["印刷"]),
        ("record: {term: 索引, page: 3}, set: {page: 30}", ["索引 3, 8, 12"], ["索引 8, 12, 30"]),
        ("add: {term: 目次, reading: もくじ, page: 9}", [], ["目次 9"]),
        ("add: {term: インデックス, see: 索引}", [], ["インデックス →索引"]),
        ("entry: {term: 索引}, see_also: 印刷", ["索引 3, 8, 12"], ["索引 3, 8, 12 ⇒印刷"]),
        ("entry: {term: 日本, reading: にっぽん}, merge: {term: 日本, reading: にほん}",
         ["日本 2", "日本 1"], ["日本 1, 2"]),
        ("entry: {term: 印刷, sub: かっぱん}, merge: {term: 印刷}", ["印刷 5", "  かっぱん 6"],
         ["印刷 5, 6"]),
        ("entry: {term: 印刷}, merge: {term: 索引}", ["印刷 5", "索引 3, 8, 12", "プリント →印刷"],
         ["索引 3, 5, 8, 12", "プリント →索引"]),
        ("entry: {term: プリント}, merge: {term: 印刷}", ["プリント →印刷"], []),
        ("entry: {term: 印刷, sub: かっぱん}, under: top", ["  かっぱん 6"], ["かっぱん 6"]),
        ("entry: {term: 印刷}, under: {term: 索引}", [*BEFORE[:3], "プリント →印刷"],
         ["  印刷 5", "    オフセット 7", "    かっぱん 6", "プリント →索引＞印刷"]),
        ("entry: {term: プリント}, drop_reference: 印刷, see: 索引", ["プリント →印刷"],
         ["プリント →索引"]),
        ("add: {term: 凹版, reading: おうはん, page: 9, 12}", [], ["凹版 9, 12"]),
        ("add: {page: 9,12*, 20-22, term: Keynes, John}", [], ["Keynes, John 9, 12, 20–22"]),
        ("entry: {term: 索引}, locators: 4, 9, was: 3, 8, 12", ["索引 3, 8, 12"], ["索引 4, 9"]),
        ("entry: {term: 索引, page: 8, 12}, set: {page: 1, 2, reading: }", ["索引 3, 8, 12"],
         ["索引 1–3"]),
    ],
)  # fmt: skip
def test_each_operation(review, correction, gone, come):
    assert changes(review.records(TERMS).type(correction)) == (gone, come)
    assert review.warnings() == []
    assert (review.folder / "terms.csv").read_text("utf-8") == TERMS


def test_a_reading_files_the_entry_anew_with_its_sub_entries(review):
    review.records(TERMS).type("entry: {term: 印刷}, reading: わんさつ")
    assert review.lines() == BEFORE[3:] + BEFORE[:3]


def test_a_later_correction_addresses_the_result_of_an_earlier_one(review):
    review.records(TERMS).type(
        "add: {term: もくじ, page: 9}",
        "entry: {term: もくじ}, heading: 目次, reading: もくじ",
        "entry: {term: 目次}, locators: '9, 40'",
    )
    assert changes(review) == ([], ["目次 9, 40"])


def test_rows_may_be_exported_again_in_any_order(review):
    head, *rows = TERMS.splitlines()
    review.type("entry: {term: 索引, reading: さくいん}, locators: 4, was: '3, 8, 12'")
    for seed in range(3):
        random.Random(seed).shuffle(rows)
        assert changes(review.records("\n".join([head, *rows]))) == (["索引 3, 8, 12"], ["索引 4"])


@pytest.mark.parametrize(
    ("correction", "code"),
    [
        ("entry: {term: 目次}, delete: true", "stale"),
        ("entry: {term: 索引, reading: さくびき}, delete: true", "stale"),
        ("entry: {term: 索引}, merge: {term: 目次}", "stale"),
        ("entry: {term: 索引}, delete: true, part: 人名", "stale"),
        ("entry: {word: 索引}, reading: さ", "stale"),
        ("entry: {term: 索引}, under: {term: 目次}", "stale"),
        ("entry: {term: 印刷}, under: {term: 印刷, sub: かっぱん}", "impossible"),
        ("entry: {term: 日本}, delete: true", "ambiguous"),
        ("record: {term: 索引}, delete: true", "ambiguous"),
        ("entry: {term: 索引}, heading: 目次, locators: 4, was: '3, 8'", "overtaken"),
    ],
)
def test_one_that_does_not_apply_is_reported_and_changes_nothing(review, correction, code):
    [warning] = review.records(TERMS).type(correction).warnings()
    assert (warning.code, warning.file) == (f"correction-{code}", str(review.corrections))
    assert warning.line == 3
    assert all(warning.wording("ja"))
    assert review.lines() == BEFORE


@pytest.mark.parametrize(
    "correction",
    ["entry: {term: 索引}", "heading: あ", "entry: {term: 索引}, headnig: あ",
     "entry: 索引, note: あ", "entry: {page: 3}, delete: true",
     "entry: {term: 索引}, delete: true, heading: あ", "entry: {term: 索引}, accept: look-alikes",
     "entry: {term: 索引}, break: sheet", "record: {term: 索引}, heading: あ",
     "entry: {term: 索引}, heading: ''", "entry: {term: [", "entry: {term: 索引}, was: 3",
     "entry: {term: 索引}, merge: {page: 3}", "entry: {word: ''}, note: あ",
     "entry: {term: 索引}, under: 印刷", "add: {term: あ, page: 9, ページ: 12}",
     "add: {term: あ, page: [9, 12]}"],
)  # fmt: skip
def test_a_malformed_correction_stops_the_build_at_its_line(review, correction):
    with pytest.raises(SakuinError) as raised:
        review.records(TERMS).type(correction).document()
    [error] = [each for each in raised.value.diagnostics if each.severity == "error"]
    assert (error.file, error.line) == (str(review.corrections), 3)


def test_a_break_takes_the_group_heading_along_and_starts_a_page(review):
    review.records(TERMS).type(
        "entry: {term: 索引}, break: page", "entry: {term: 索引}, heading: 索引語"
    )
    second = review.document().pages[1]
    assert [placed.line.text for placed in second.lines[:2]] == ["さ", "索引語\t3, 8, 12"]


def test_a_break_at_a_sub_entry_is_not_its_parents(review):
    part = review.records(TERMS).type("entry: {term: 印刷, sub: かっぱん}, break: column").part()
    assert [each.heading for each in part.index.entries if each.break_before] == ["かっぱん"]


def test_a_note_is_shown_at_its_entry(review):
    part = review.records(TERMS).type("entry: {term: 印刷}, note: 著者に確認").part()
    assert (part.findings()[-1].message, part.findings()[-1].line) == ("著者に確認", 4)


def test_editable_values_and_a_stale_edit(review):
    part = review.records(TERMS).part()
    entry = review.entry(part, "索引")
    assert editable(part, entry) == ("索引", "さくいん", "3, 8, 12")
    assert editable(part, part.index.entries[0]) == (None, None, None)
    review.add(correct(part, entry, locators="3, 8"))
    now = review.part()
    assert editable(now, review.entry(now, "索引")).locators == "3, 8"
    review.add(correct(part, entry, locators="3, 12"))
    assert [each.code for each in review.warnings()] == ["correction-overtaken"]


def test_locators_keep_their_volumes_stars_and_rows(review):
    part = review.records("term,page,volume,main\nねこ,5,1,○\nねこ,7,2,\nねこ,9,2,\n").part()
    entry = review.entry(part, "ねこ")
    assert editable(part, entry).locators == "①5*, ②7, ②9"
    review.add(correct(part, entry, locators="1巻 5*, 6, 2巻 9"))
    assert review.lines() == ["ねこ ①5, 6 ②9"]
    assert [record.line for record in review.entry(review.part(), "ねこ").records] == [2, 3, 4]


@pytest.mark.parametrize(
    ("rows", "correction", "lines"),
    [
        ("ねこ,5,1,○\nねこ,7,2,", "locators: '1巻 5*, 2巻 8', was: '1巻 5*, 2巻 7'", ["ねこ ①5 ②8"]),
        ("ねこ,5,第三巻,", "locators: '三巻 6', was: '三巻 5'", ["ねこ ③6"]),
        ("ねこ,5,別冊,", "locators: 6, was: 5", ["ねこ 別冊6"]),
        ('ねこ,"5, 口絵ほか",,\nねこ,9,,', "locators: '5, 10, 口絵ほか', was: '5, 9, 口絵ほか'",
         ["ねこ 10, 5, 口絵ほか"]),
    ],
)  # fmt: skip
def test_locators_in_the_words_of_the_first_release_still_apply(review, rows, correction, lines):
    review.records(f"term,page,volume,main\n{rows}\n").type(f"entry: {{term: ねこ}}, {correction}")
    assert [line.replace("冊 ", "冊") for line in review.lines()] == lines


def test_what_is_typed_prints_whatever_the_offsets(review):
    def shifted(by):
        return {"locators.offsets": {100: by, 200: by + 2}}

    part = review.records('term,page\nねこ,"5, 150"\n', set=shifted(2)).part()
    entry = review.entry(part, "ねこ")
    assert editable(part, entry).locators == "5, 152"
    review.add(correct(part, entry, locators="5, 100, 152, 190-210, 250"))
    assert review.lines() == ["ねこ 5, 100, 152, 190–210, 250"]
    review.records('term,page\nねこ,"5, 150"\n', set=shifted(3))
    assert review.lines() == ["ねこ 5, 100, 153, 191–211, 251"]  # 100 was a new page


@pytest.mark.parametrize("line", ["あとで", "12, 1o3", "12-", "3.5"])
def test_what_is_no_locator_is_refused(review, line):
    part = review.records(TERMS).part()
    with pytest.raises(SakuinError, match="locator-unreadable"):
        correct(part, review.entry(part, "索引"), locators=line)


def test_a_misspelt_field_is_not_lost_in_silence(review):
    review.records(TERMS).type("add: {term: あ, pgae: 9, see: 索引}")
    assert [(each.code, each.line) for each in review.warnings()] == [
        ("correction-field-unknown", 3)
    ]


def test_locators_made_by_a_template_are_corrected_in_their_fields(review):
    review.records("term,号,page\nねこ,3,5\n", set={"locators.template": "{号}-{page}"})
    review.type("entry: {term: ねこ}, locators: 4-5", "entry: {term: ねこ}, set: {号: 7}")
    part = review.part()
    assert editable(part, review.entry(part, "ねこ")).locators is None
    assert [each.code for each in review.warnings()] == ["correction-impossible"]
    assert review.lines() == ["ねこ 7-5"]


def test_class_numbers_stay_as_typed(review):
    review.records("索引語,分類記号\nねこ,645.70\n").type("add: {term: いぬ, page: 007.10}")
    assert review.lines() == ["いぬ 007.10", "ねこ 645.70"]


def test_a_heading_that_is_also_posted_from_another_record(review):
    part = review.records("term,page,also_under\nねこ,1,どうぶつ\nどうぶつ,2,\n").part()
    review.add(correct(part, review.entry(part, "どうぶつ"), heading="けもの"))
    assert review.lines() == ["けもの 1, 2", "ねこ 1"]
    review.add(correct(part, review.entry(part, "ねこ"), delete=True))
    assert review.lines() == ["けもの 1, 2"]


def test_one_person_of_several_and_of_two_namesakes(review):
    part = review.records(WORKS, kind="author").part()
    assert editable(part, review.entry(part, "山田")).locators is None
    review.add(correct(part, review.entry(part, "山田"), heading="阿部 一", reading="あべ はじめ"))
    assert review.lines() == [
        "阿部 一",
        "  海 10",
        "  空 11",
        "川上 二",
        "  海 10",
        "山田 一",
        "  海 12",
    ]
    part = review.part()
    review.add(correct(part, review.entry(part, "阿部"), delete=True),
             correct(part, review.entry(part, "海", 2), heading="湖", reading="みずうみ"),
             correct(part, review.entry(part, "川上"), see_also="山田 一"))  # fmt: skip
    assert review.lines() == ["川上 二 ⇒山田 一", "  海 10", "山田 一", "  湖 12"]


def test_merging_people(review):
    part = review.records(WORKS, kind="author").part()
    review.add(correct(part, review.entry(part, "山田", 1), merge=review.entry(part, "山田")))
    assert review.lines()[2:] == ["山田 一", "  海 10, 12", "  空 11"]


def test_one_of_two_works_with_one_title(review):
    part = review.records(WORKS, kind="title").part()
    review.add(correct(part, review.entry(part, "海（山田 一）"), locators="12, 40"))
    assert sorted(review.lines()) == [
        "海（山田 一） 12, 40",
        "海（山田 一；川上 二） 10",
        "空（山田 一） 11",
    ]


def test_one_keyword_of_several(review):
    review.records("id,keywords\n1,ねこ；いぬ\n2,いぬ\n", kind="keyword")
    review.type("entry: {keywords: いぬ}, heading: さる", "entry: {keywords: ねこ}, see: さる")
    assert review.lines() == ["さる 1, 2", "ねこ 1"]
    assert [each.code for each in review.warnings()] == ["correction-impossible"]


def test_a_template_that_names_a_header_sees_the_correction(review):
    review.records("作品名,ページ\nうみ,1\n", kind="title", set={"titles.template": "『{作品名}』"})
    assert review.type("entry: {title: うみ}, heading: そら").lines() == ["『そら』 1"]


@pytest.mark.parametrize("kind", ["kwic", "kwoc", "permuted"])
def test_the_reading_of_a_key_cut_from_a_text(review, kind):
    part = review.records("title,page\n山脈 河川,1\n", kind=kind).part()
    key = next(e for e in part.index.entries if not e.level and e.heading.startswith("山脈"))
    review.add(correct(part, key, reading="あるぷす"))
    group, first, *rest = review.part().index.entries
    assert (group.heading, first.heading[:2], first.guessed) == ("あ", "山脈", False)
    assert [each.heading for each in rest if each.form == "group"] == ["か"]


def test_a_paragraph_is_corrected_by_its_record(review):
    part = review.records("はじめ\n\nおわり\n", name="凡例.txt", kind="text").part()
    review.add(correct(part, review.entry(part, "おわり"), set={"text": "むすび"}, break_before="page"),
             correct_record(part, part.records[0], delete=True))  # fmt: skip
    assert [(e.heading, e.break_before) for e in review.part().index.entries] == [
        ("むすび", "page")
    ]


def test_one_part_of_a_volume_or_all(review):
    parts = [
        {"generate": "contents"},
        {"inputs": "terms.csv", "title": "甲"},
        {"inputs": "terms.csv"},
    ]
    review.records("term,page\nねこ,1\nいぬ,2\n", parts=parts).type(
        "entry: {term: いぬ}, delete: true"
    )
    for number, heading in ((1, "みけ"), (2, "とら")):
        part = review.part(number)
        review.add(correct(part, review.entry(part, "ねこ"), heading=heading))
    assert (review.lines(1), review.lines(2), review.warnings()) == (["みけ 1"], ["とら 1"], [])
    with pytest.raises(SakuinError, match="correction-needs-part"):
        review.type("add: {term: さる, page: 3}").document()


@pytest.mark.parametrize("kind", ["author", "title"])
def test_an_address_finds_its_own_entry_among_real_namesakes(kind):
    job = job_of([shared("aozora/catalogue.csv")]).overridden(kind=kind)
    [part] = compile_job(job, Report())
    filed = [entry for entry in part.index.entries if entry.reading]
    twins = [b for a, b in pairwise(filed) if a.reading == b.reading]
    for entry in random.Random(1).sample(twins, 15):
        hits = part.working.find_entry(address_of(part, entry))
        lines = {part.working[hit.row].line for hit in hits}
        assert {record.line for record in entry.records} <= lines
        before = filed[next(n for n, each in enumerate(filed) if each is entry) - 1]
        assert before.level != entry.level or before.records[0].line not in lines
