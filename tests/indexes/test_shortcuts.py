"""The fast paths give the index that the general path does."""

import random

import pytest

from sakuin.collate import Collation, Collator, Heading
from sakuin.indexes.kinds import subject
from sakuin.indexes.locators import Locators
from sakuin.indexes.locators.plain_pages import PlainPages
from sakuin.indexes.outline import Outline
from sakuin.model.diagnostics import Report
from sakuin.model.records import Record
from sakuin.model.table import column
from support.compiling import build, rows, style_with

KANA, ODD = "かがカきつっツヴヷゕーー", "ゝゞヽ 　・「」ｶﾞ-/aA1２漢\0\n\u3099𠮷"
SORTS = [
    (), ("sort.long_vowel=ignore",), ("sort.by=letter", "sort.numbers=value"), ("sort.ignore=っ",),
    ("sort.scripts=[kana, latin, digits, symbols]",), ("sort.qualifiers=tie",), ("sort.kanji=strokes",),
    ("sort.order=iroha",), ("sort.order=phonebook",), ("sort.order=reverse",), ("sort.order=input",),
]  # fmt: skip


def word(rng, letters, most, odd=ODD):
    length = rng.randint(1, most)
    return "".join(rng.choice(odd if rng.random() < 0.05 else letters) for _ in range(length))


def page(rng):
    number = rng.randint(1, 12)
    return rng.choice([*[str(number)] * 30, "", f"{number}-20", f"0{number}", "iv", f"{number}*"])


@pytest.mark.parametrize("settings", SORTS[:5])
@pytest.mark.parametrize("odd", [ODD, ODD.replace("\0", "")])
def test_keys_weighed_together(settings, odd):
    rng, style = random.Random(len(settings)), style_with(*settings)
    collation = Collation(style.sort, style.groups)
    texts = ["", *map(chr, range(0x3000, 0x3110)), *(word(rng, KANA, 5, odd) for _ in range(2000))]
    assert collation.bases(texts) == list(map(collation.base, texts))


@pytest.mark.parametrize("seed", range(len(SORTS) - 1))
def test_sorting_by_the_first_key_and_then_the_ties(seed):
    rng, style = random.Random(seed), style_with(*SORTS[seed])
    collator = Collator(style.sort, style.groups)
    headings = [
        Heading(word(rng, "花鼻華はハ（）", 2), word(rng, KANA, 2), rng.choice([*[""] * 9, "かき"]), rng.choice("ab"))
        for _ in range(600)
    ]  # fmt: skip
    assert collator.sorted(headings) == sorted(headings, key=collator.key)


@pytest.mark.parametrize("range_from", [0, 1, 2, 3, 5])
def test_plain_pages(range_from):
    rng = random.Random(range_from)
    style = style_with(f"locators.range_from={range_from}", "locators.separator=、")
    entries = [[Record({"page": page(rng)}) for _ in range(rng.randint(1, 6))] for _ in range(500)]
    locators = Locators([record for entry in entries for record in entry], style, Report())
    assert list(map(locators, entries)) == list(map(locators.in_full, entries))
    quickly = [
        locators.plain.listed(locators.plain.numbers(column(each, "page"))) for each in entries
    ]
    assert any(quickly) == (range_from != 1)


@pytest.mark.parametrize("seed", range(3 * len(SORTS)))
def test_simple_terms(seed, monkeypatch):
    rng, settings = random.Random(seed), SORTS[seed // 3]
    odd = ODD if seed % 3 else ODD.replace("\0", "")
    pairs = [(word(rng, "花鼻華葉歯は", 4, odd), word(rng, "はハば", 3, odd)) for _ in range(200)]
    pairs += [("", "は"), ("端", ""), ("はし", "")]
    records = [
        Record({"term": term, "reading": reading, "page": page(rng)}, "t.csv", line)
        for line, (term, reading) in enumerate(rng.choices(pairs, k=400))
        if seed % 3 == 2 or "\0" not in term + reading
    ]
    made, real = [], subject.simple_terms
    monkeypatch.setattr(subject, "simple_terms", lambda *a: made.append(real(*a)) or made[0])
    quick = build(records, *settings)
    assert seed % 3 == 2 or (len(made[0][0]) > 50) == ("sort.order=input" not in settings)
    monkeypatch.setattr(subject, "simple_terms", lambda records, _: ([], records))
    monkeypatch.setattr(PlainPages, "numbers", lambda _, cells: [0] * len(cells))
    general = build(records, *settings)
    assert (quick.index, quick.diagnostics) == (general.index, general.diagnostics)


@pytest.mark.parametrize(
    ("more", "setting"),
    [("\n<b>ん</b>¦ん¦2", "title="), ("", "headings.reading=ruby"), ("", "sort.latin=letters"),
     ("", "locators.offset=1"), ("", "locators.template={page}頁")],
)  # fmt: skip
def test_markup_and_styles_that_do_more_rule_out_simple_terms(more, setting):
    def count(records, *settings):
        return len(
            subject.simple_terms(records, Outline(records, style_with(*settings), Report()))[0]
        )

    table = "term¦reading¦page\n花¦はな¦1"
    assert (count(rows(table)), count(rows(table + more, markup=bool(more)), setting)) == (1, 0)
