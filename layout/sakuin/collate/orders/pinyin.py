"""Pinyin order: syllable by syllable, each by its letters, its tone and then its character."""

from __future__ import annotations

import re
import unicodedata
from functools import cache

from sakuin.collate.collation import END, Collation
from sakuin.collate.order import Order
from sakuin.collate.variants import fold_variants
from sakuin.model.diagnostics import SakuinError, problem
from sakuin.model.scripts import IDEOGRAPH_RUNS, find_kana, find_kanji, spell_out_repeats
from sakuin.style.folders import table

_TONES = str.maketrans("\u0304\u0301\u030c\u0300", "1234")
_MARK = "[\u0304\u0301\u030c\u0300]?"
_VOWEL = f"[aeiouv]{_MARK}"
# An n, ng or r closes a syllable unless a vowel follows: xian is one syllable, xi'an two.
_SYLLABLE = re.compile(
    rf"(?:[zcs]h|[b-df-hj-np-tw-z])?(?:{_VOWEL})+(?:(?:ng|n|r)(?![aeiouv]))?[1-5]?|[^\s'’-]"
)


def guess(text: str) -> str:
    """From pypinyin, but for the words in tables/pinyin.yaml that it misreads."""
    try:
        from pypinyin import Style, lazy_pinyin
    except ImportError:
        raise SakuinError(problem("pinyin-unavailable", text=text)) from None
    known = table("pinyin")
    usual, syllables = spell_out_repeats(fold_variants(text)), []
    originals = spell_out_repeats(text) if len(text) == len(usual) else usual
    start = 0
    for number, piece in enumerate(_known_words().split(usual)):
        # As written, since the Japanese form may be another word in Chinese: 藝 yì, 芸 yún.
        written, start = originals[start : start + len(piece)], start + len(piece)
        if number % 2:
            syllables.append(known[piece])
        elif piece:
            syllables += lazy_pinyin(
                written,
                Style.TONE,
                errors=lambda odd: " ".join(lazy_pinyin(fold_variants(odd), Style.TONE)),
            )
    return " ".join(" ".join(syllables).split())


@cache
def _known_words() -> re.Pattern[str]:
    return re.compile(f"({'|'.join(sorted(table('pinyin'), key=len, reverse=True))})")


def _syllables(text: str, reading: str) -> list[str]:
    """A reading in kana says nothing of the pinyin, which is then guessed after all."""
    if find_kanji(text) and (find_kana(reading) or find_kanji(reading)):
        reading = guess(text)
    letters = unicodedata.normalize("NFKD", reading.lower()).replace("u\u0308", "v")
    return _SYLLABLE.findall(letters.replace("u:", "v")) if find_kanji(text) else [reading]


def key(text: str, reading: str, collation: Collation) -> str:
    kanji = "".join(IDEOGRAPH_RUNS.findall(spell_out_repeats(collation.usual(text))))
    parts = []
    for place, syllable in enumerate(_syllables(text, reading)):
        tone = re.search("(?<=.)[1-5]|$", syllable.translate(_TONES))
        letters = re.sub("(?<=[^0-9])[1-5]$", "", syllable) if kanji else syllable
        shape = collation.shape(kanji[place]) if place < len(kanji) else ""
        parts.append(f"{collation.base(letters)}{END}{(tone and tone[0]) or 5}{shape}{END}")
    return "".join(parts)


def group(text: str, reading: str, collation: Collation) -> str:
    return collation.group(key(text, reading, collation).partition(END)[0])


def mark(text: str, reading: str, collation: Collation) -> str:
    if not find_kanji(text[:1]) or not (syllables := _syllables(text, reading)):
        return ""
    return f"{unicodedata.normalize('NFC', syllables[0].replace('v', 'ü'))} {text[0]}"


order = Order((key,), group, mark, guess=guess)
