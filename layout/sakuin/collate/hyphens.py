"""A hyphen in a reading, which may stand for ー (こ-ひ-) or divide words (もり-たろう)."""

from __future__ import annotations

import re

from sakuin.collate import unihan
from sakuin.collate.readings import letter_names
from sakuin.collate.variants import fold_variants
from sakuin.model.patterns import regex
from sakuin.model.scripts import HYPHENS, KANA, ONE_KANJI, VOWEL_OF, hiragana, tidy, widened

_HYPHEN = regex(f"[{HYPHENS}]")
_DASH = regex("[―—–─]")
_GAP = regex(f"[{HYPHENS}]|\\s+")
_AFTER_KANA = regex(f"(?<=[{KANA}])(?:[{HYPHENS}]+|[―—–─]+)")
_ENDS_WORD = regex(f"[{KANA}][{HYPHENS}](?![\\w{HYPHENS}])")
_LONG_VOWELS = ("おう", "おお", "うう", "えい")
_SPELT_OUT = regex("[0-9０-９A-Za-zＡ-Ｚａ-ｚΑ-ω]")


def without_hyphens(text: str, reading: str) -> str:
    """`reading` with each hyphen after kana as ー where `text` can have one, else as a space.

    A dash is ー only where `text` has one, and otherwise stays.
    """
    if not _HYPHEN.search(reading) and not _DASH.search(reading):
        return reading
    reading = widened(reading)
    long, has_true_vowels = _long_syllables(text, reading), "ー" in reading
    is_always_long = _ENDS_WORD.search(reading)  # such a hyphen has nothing to divide
    names = tuple(map(letter_names, _SPELT_OUT.findall(text)))
    has_loanword = names and not _SPELT_OUT.search(reading) and _hyphens_left_over(text, reading)

    def settled(mark: re.Match[str]) -> str:
        before = hiragana(reading[max(mark.start() - 8, 0) : mark.start()])
        may_be_long = len(mark[0]) == 1 and not has_true_vowels
        if _DASH.match(mark[0]):
            return "ー" if may_be_long and "ー" in text and before.endswith(long) else mark[0]
        is_in_loanword = has_loanword and not before.endswith(names)
        is_long = is_always_long or is_in_loanword or before.endswith(long)
        return "ー" if may_be_long and is_long else " "

    return _AFTER_KANA.sub(settled, reading).strip()


def _hyphens_left_over(text: str, reading: str) -> bool:
    """Whether the reading has more than the spaces and hyphens of the text account for."""
    return len(_GAP.findall(reading)) > len(_GAP.findall(text))


def _long_syllables(text: str, reading: str) -> tuple[str, ...]:
    """What ー may follow: こ and ひ for コーヒー, and と for 藤 unless it is spelt とう."""
    words, sounds = [hiragana(tidy(text))], hiragana(reading)
    if _hyphens_left_over(text, reading):
        for kanji in ONE_KANJI.findall(fold_variants(text)):
            if not any(len(way) > 1 and way in sounds for way in unihan.all_readings(kanji)):
                words += unihan.all_readings(kanji)
    return tuple(
        word[max(place - 1 - (word[place - 1] in "ゃゅょ"), 0) : place]
        for word in words
        for place in range(1, len(word))
        if _lengthens(word[place - 1], word[place])
    )


def _lengthens(kana: str, following: str) -> bool:
    return following == "ー" or VOWEL_OF.get(kana, "") + following in _LONG_VOWELS
