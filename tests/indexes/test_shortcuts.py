"""The fast paths give the index that the general path does."""

import random

import pytest

from sakuin.collate import Collation, Collator, Heading
from sakuin.indexes import outline
from sakuin.indexes.locators import Locators
from sakuin.indexes.locators.plain_pages import PlainPages
from sakuin.model.diagnostics import Report
from sakuin.model.records import Record
from support.compiling import build, style_with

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
    quickly = [locators.plain.listed(locators.plain.numbers(entry)) for entry in entries]
    assert any(quickly) == (range_from != 1)


@pytest.mark.parametrize("seed", range(2 * len(SORTS)))
def test_terms_posted_in_bulk(seed, monkeypatch):
    rng, settings = random.Random(seed), SORTS[seed // 2]
    odd = ODD.replace("\0", "").replace("漢", "").replace("𠮷", "")
    records = [
        Record({"term": word(rng, "花鼻華は", 2, odd), "reading": word(rng, "はハば", 2, odd), "page": page(rng)}, "t.csv", line)
        for line in range(400)
    ]  # fmt: skip
    settings += ("headings.reading=ruby",) * (seed % 2)
    made, real = [], outline.term_nodes
    monkeypatch.setattr(outline, "term_nodes", lambda *a: made.append(real(*a)) or made[0])
    quick = build(records, *settings)
    assert any(made) != ("sort.order=input" in settings)
    monkeypatch.setattr(outline, "term_nodes", lambda *_: [])
    monkeypatch.setattr(PlainPages, "numbers", lambda _, records: [0] * len(records))
    general = build(records, *settings)
    assert quick.index == general.index
    assert quick.diagnostics == general.diagnostics


@pytest.mark.parametrize(
    "last",
    [Record({"term": "語", "reading": "語"}), Record({"term": "語"}), Record({"term": "", "reading": "ご"}),
     Record({"term": "語\0", "reading": "ご"}), Record({"term": "<b>語</b>", "reading": "ご"}, markup=True)],
)  # fmt: skip
def test_one_record_that_takes_more_rules_out_posting_in_bulk(last):
    records = [Record({"term": "花", "reading": "はな"})] * 2000
    outlines = [outline.Outline(records, style_with(), Report()) for _ in range(2)]
    assert outlines[0].post_terms(records) and not outlines[1].post_terms([*records, last])
