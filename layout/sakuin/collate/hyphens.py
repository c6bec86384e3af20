"""A hyphen in a reading, which may stand for ー (こ-ひ-) or divide words (もり-たろう)."""

from __future__ import annotations

import re

from sakuin.collate import unihan
from sakuin.collate.variants import fold_variants
from sakuin.model.patterns import regex
from sakuin.model.scripts import HYPHENS, KANA, ONE_KANJI, VOWEL_OF, hiragana, tidy, widened

_HYPHEN = regex(f"[{HYPHENS}]")
_AFTER_KANA = regex(f"(?<=[{KANA}])[{HYPHENS}]+")
_ENDS_WORD = regex(f"[{KANA}][{HYPHENS}](?![\\w{HYPHENS}])")
_LONG_VOWELS = ("おう", "おお", "うう", "えい")
_SPELT_OUT = regex("[0-9０-９A-Za-zＡ-Ｚａ-ｚΑ-ω]")


def without_hyphens(text: str, reading: str) -> str:
    """`reading` with each hyphen after kana as ー where `text` can have one, else as a space."""
    if not _HYPHEN.search(reading):
        return reading
    reading = widened(reading)
    has_vowels = _has_long_vowels(text, reading)
    long = _long_syllables(text, reading)

    def settled(hyphen: re.Match[str]) -> str:
        before = hiragana(reading[max(hyphen.start() - 2, 0) : hyphen.start()])
        is_vowel = len(hyphen[0]) == 1 and (has_vowels or before.endswith(long))
        return "ー" if is_vowel and "ー" not in reading else " "

    return _AFTER_KANA.sub(settled, reading).strip()


def _has_long_vowels(text: str, reading: str) -> bool:
    """A hyphen that ends a word divides nothing, and the names of letters are full of ー."""
    is_spelt_out = _SPELT_OUT.search(text) and not _SPELT_OUT.search(reading)
    has_more = len(_HYPHEN.findall(reading)) > len(re.findall(f"[{HYPHENS}\\s]", text))
    return bool(_ENDS_WORD.search(reading) or (is_spelt_out and has_more))


def _long_syllables(text: str, reading: str) -> tuple[str, ...]:
    """What ー may follow: こ and ひ for コーヒー, and と for 藤 unless it is spelt とう."""
    words, sounds = [hiragana(tidy(text))], hiragana(reading)
    hyphens_are_spaces = len(_HYPHEN.findall(reading)) + len(reading.split()) == len(text.split())
    if not hyphens_are_spaces:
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
