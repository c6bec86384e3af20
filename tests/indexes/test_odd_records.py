"""Whatever is in the cells, every kind compiles or says why not."""

import random

import pytest

from sakuin.model.fields import STANDARD
from sakuin.model.records import Record
from support.compiling import build

KINDS = [
    "subject", "author", "title", "keyword", "keyword-stats", "kwic", "kwoc", "permuted",
    "thesaurus", "classified", "text",
]  # fmt: skip
PIECES = [
    *"あア山川々ー・/ 　（）＞；、,.-〇十²①*aI1@\t", "||", "1975", "002", "\U000e0100", "\u3099",
    "<b>海</b>", "<ruby>海<rt>うみ</rt></ruby>", "<br/>", '<fig lines="1"/>', "&amp;",
]  # fmt: skip
SETTINGS = [
    (),
    ("sort.order=phonebook", "headings.reading=ruby", "headings.jidori=5", "headings.ditto=――",
     "author.apart=true", "author.form=long", "kwic.by=lemma", "kwic.headwords=true",
     "thesaurus.list=category", "locators.offset=1"),
    ("sort.order=on-reading", "kwic.unit=segment", "sort.latin=kana", "thesaurus.list=hierarchy",
     "kwic.marks=@(?P<page>1)?(?P<line>.)?", "permuted.form=aligned", "locators.hyphen=compound"),
    ("sort.order=radical", "kwic.unit=character", "kwic.sort=ending", "sort.latin=letters",
     "headings.reading=parentheses", "locators.template={page} {year}", "thesaurus.list=synonyms"),
]  # fmt: skip


@pytest.mark.parametrize("settings", SETTINGS)
@pytest.mark.parametrize("kind", KINDS)
def test_odd_records(kind, settings):
    rng = random.Random(f"{kind}{settings}")

    def cell():
        return "".join(rng.choices(PIECES, k=rng.randint(1, 4))).strip() or "あ"

    records = [
        Record({name: cell() for name in STANDARD if rng.random() < 0.6}, "in.csv", n, n % 2 == 0)
        for n in range(1, 150)
    ]
    for record in records[::2]:
        record.fields.pop("form", None)
    assert build(records, *settings, kind=kind).entries
