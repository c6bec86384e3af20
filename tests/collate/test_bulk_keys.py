"""Keys worked out for many headings at once are those of each heading alone."""

import random

import pytest

from sakuin.collate import Collation, Collator, Heading
from support.compiling import style_with

KANA, ODD = "かがカきつっツヴヷゕんーー ", "ゝゞヽ 　・、「」ｶﾞ-/?aA1２Ⅱ漢\n\u3099𠮷"
SORTS = [
    (), ("sort.long_vowel=ignore",), ("sort.by=letter", "sort.numbers=value"), ("sort.ignore=っ?",),
    ("sort.scripts=[kana, latin, digits, symbols]",), ("sort.qualifiers=tie",), ("sort.kanji=strokes",),
    ("sort.order=iroha",), ("sort.order=phonebook",), ("sort.order=reverse",),
]  # fmt: skip


def word(rng, letters, most, odd=ODD):
    length = rng.randint(1, most)
    return "".join(rng.choice(odd if rng.random() < 0.1 else letters) for _ in range(length))


@pytest.mark.parametrize("settings", SORTS[:5])
@pytest.mark.parametrize("odd", [ODD, ODD + "\0"])
def test_keys_weighed_together(settings, odd):
    rng, style = random.Random(len(settings)), style_with(*settings)
    collation = Collation(style.sort, style.groups)
    texts = ["", *map(chr, range(0x3000, 0x3110)), *(word(rng, KANA, 5, odd) for _ in range(3000))]
    assert collation.bases(texts) == list(map(collation.base, texts))


@pytest.mark.parametrize("seed", range(len(SORTS)))
def test_lists_sorted_together_are_in_the_order_of_whole_keys(seed):
    rng, style = random.Random(seed), style_with(*SORTS[seed])
    collator = Collator(style.sort, style.groups)

    def heading():
        sort_key = rng.choice([*[""] * 9, "かき"])
        return Heading(
            word(rng, "花鼻華はハ（）", 2), word(rng, KANA, 2), sort_key, rng.choice("ab")
        )

    lists = [[heading() for _ in range(length)] for length in (0, 1, 2, 3, 9, 1, 500)]
    expected = [sorted(each, key=collator.key) for each in lists]
    assert collator.each_sorted(lists) == expected
