"""What is printed reads back as the same locators, in every style of printing."""

import random
from itertools import product

import pytest

from sakuin.locators import Folio, Locator, merge, parse, print_locators, typed
from sakuin.model.rich import plain
from sakuin.style.keys.locators import Locators

VOLUMES = ["1", "2", "21", "51", "上", "下", "別", "Ⅱ", "ⅩⅢ", "資料編", "第2部", "1975春"]
PARTS = ["図", "付-", "口絵", "A-", "S", "§", "Fig. ", "(", "[", "Z21-"]
SUFFIXES = ["上", "下段", "a", "v", "n", "n3", "注2", "ff.", "オ", "丁ウ", "オ5", "条2項", "(図3, 4)", "†"]  # fmt: skip


def any_folio(rng, compound):
    number = rng.choice([rng.randint(1, 12), rng.randint(95, 130), rng.randint(990, 1100)])
    return rng.choice([
        *[Folio(number)] * 6,
        Folio(number % 39 + 1, rng.choice(["roman", "Roman"])),
        Folio(number + 10, rng.choice(["kanji", "kanji-tens"])),
        Folio(number, part=rng.choice(PARTS + ["2-", "3-1-"] * compound)),
        Folio(number, suffix=rng.choice(SUFFIXES)),
        Folio(number % 20 + 1, suffix=rng.choice([".2", ".10", ".2.1"])),
        Folio(number, raised=rng.choice(["²", "¹⁴", "a", "²,³", "注3"])),
    ])  # fmt: skip


def any_locator(rng, volumes, compound):
    first = last = any_folio(rng, compound)
    if rng.random() < 0.3 and first.suffix in ("", "上", "オ", "a", ".2"):
        last = first._replace(number=first.number + rng.choice([1, 2, 9, 15, 80]))
        if first.numerals == "roman" and rng.random() < 0.5:
            last = Folio(3)
    return Locator(first, last, rng.choice(volumes), rng.random() < 0.15, rng.random() < 0.1)


def any_entry(rng, compound=False):
    volumes = rng.choice([[""], ["", *rng.sample(VOLUMES, 2)]])
    return [any_locator(rng, volumes, compound) for _ in range(rng.randint(1, 7))]


@pytest.mark.parametrize(
    ("separator", "dash", "volume"),
    [
        (", ", "–", "{circled}"), ("，", "～", "{n}巻"), ("、", "-", "第{n}巻"), ("・", "―", "{n}:"),
        (" ", "–", "{circled}"), ("; ", " – ", "vol. {n} "), (" / ", "…", "【{n}】"),
        (",", "–", "巻{n}"), ("　", "〜", "{circled} "),
    ],
)  # fmt: skip
def test_printed_locators_read_back(separator, dash, volume):
    rng = random.Random(separator)
    options = product(["none", "two-digits", "minimal"], [0, 2, 3], ["auto", "compound"])
    for shorten, range_from, hyphen in options:
        style = Locators(
            separator=separator, dash=dash, volume=volume, shorten=shorten, range_from=range_from,
            hyphen=hyphen,
        )  # fmt: skip
        for _ in range(40):
            locators = any_entry(rng, hyphen == "compound")
            printed = print_locators(locators, style)
            assert parse(printed, style) == merge(locators, range_from), plain(printed)


def test_a_line_to_edit_reads_back():
    rng = random.Random(1)
    for _ in range(500):
        locators = [x._replace(fixed=rng.random() < 0.2) for x in merge(any_entry(rng), 3)]
        assert parse(typed(locators)) == locators, typed(locators)


@pytest.mark.parametrize("range_from", [0, 1, 2, 3, 5])
def test_ranging_neither_loses_nor_invents_a_page(range_from):
    def pages(locators, main):
        chosen = [x for x in locators if x.main or not main]
        return {page for x in chosen for page in range(x.first.number, x.last.number + 1)}

    rng = random.Random(range_from)
    for _ in range(200):
        spans = [(a := rng.randint(1, 40), a + rng.choice([0, 0, 1, 5])) for _ in range(8)]
        locators = parse(",".join(f"{rng.choice(['', '', '*'])}{a}-{b}" for a, b in spans))
        merged = merge(locators, range_from)
        assert [pages(merged, main) for main in (0, 1)] == [
            pages(locators, main) for main in (0, 1)
        ]
        assert merge(reversed(locators), range_from) == merged
