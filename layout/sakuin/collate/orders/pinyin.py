"""Pinyin order: syllable by syllable, each by its letters, its tone and then its character."""

from __future__ import annotations

import re
import unicodedata
from functools import cache

from sakuin.collate.collation import END, Collation
from sakuin.collate.order import Order
from sakuin.collate.variants import fold_variants
from sakuin.model.diagnostics import SakuinError, problem
from sakuin.model.scripts import (
    IDEOGRAPH_RUNS,
    find_kana,
    find_kanji,
    find_latin,
    spell_out_repeats,
)
from sakuin.style.folders import table

_TONES = str.maketrans("\u0304\u0301\u030c\u0300", "1234")
_MARK = "[\u0304\u0301\u030c\u0300]?"
_VOWEL = f"[aeiouv]{_MARK}"
# An n, ng or r closes a syllable unless a vowel follows: xian is one syllable, xi'an two.
_SYLLABLE = re.compile(
    rf"(?:[zcs]h|[b-df-hj-np-tw-z])?(?:{_VOWEL})+(?:(?:ng|n|r)(?![aeiouv]))?[1-5]?|[^\s'’-]"
)
_FIRST_WORD = re.compile(r"(\W*)(\w)(?=\w)")


def guess(text: str) -> str:
    """From pypinyin, but for the words in tables/pinyin.yaml that it misreads."""
    try:
        from pypinyin import Style, lazy_pinyin
    except ImportError:
        raise SakuinError(problem("pinyin-unavailable", text=text)) from None
    usual, syllables = spell_out_repeats(fold_variants(text)), []
    originals = spell_out_repeats(text) if len(text) == len(usual) else usual
    start = 0
    for piece, known in _pieces(usual):
        # As written, since the Japanese form may be another word in Chinese: 藝 yì, 芸 yún.
        written, start = originals[start : start + len(piece)], start + len(piece)
        if known:
            syllables.append(known)
        elif piece:
            syllables += lazy_pinyin(
                written,
                Style.TONE,
                errors=lambda odd: " ".join(lazy_pinyin(fold_variants(odd), Style.TONE)),
            )
    return " ".join(" ".join(syllables).split())


def _pieces(text: str) -> list[tuple[str, str]]:
    """`text` in pieces, each with its pinyin from the table or with ""."""
    anywhere, first = table("pinyin")["anywhere"], table("pinyin")["first"]
    pieces = []
    if (word := _FIRST_WORD.match(text)) and word[2] in first:
        listed = _known_words().match(text, word.start(2))
        if not listed or listed[0] == word[2]:
            pieces, text = [(word[1], ""), (word[2], first[word[2]])], text[word.end() :]
    return pieces + [(piece, anywhere.get(piece, "")) for piece in _known_words().split(text)]


@cache
def _known_words() -> re.Pattern[str]:
    words = sorted(table("pinyin")["anywhere"], key=len, reverse=True)
    return re.compile(f"({'|'.join(words)})")


def _syllables(text: str, reading: str, collation: Collation) -> list[str]:
    """A reading in kana says nothing of the pinyin, which is then guessed after all."""
    if not find_kanji(text):
        return [reading]
    if find_kana(reading) or find_kanji(reading):
        reading = guess(text)
    reading = reading.translate(dict.fromkeys(map(ord, collation.sort.ignore), " "))
    letters = unicodedata.normalize("NFKD", reading.lower()).replace("u\u0308", "v")
    return _SYLLABLE.findall(letters.replace("u:", "v"))


def key(text: str, reading: str, collation: Collation) -> str:
    kanji = "".join(IDEOGRAPH_RUNS.findall(spell_out_repeats(collation.usual(text))))
    parts, unread = [], iter(kanji)
    for syllable in _syllables(text, reading, collation):
        tone = re.search("(?<=.)[1-5]|$", syllable.translate(_TONES))
        letters = re.sub("(?<=[^0-9])[1-5]$", "", syllable) if kanji else syllable
        shape = collation.shape(next(unread, "")) if find_latin(syllable) else ""
        parts.append(f"{collation.base(letters)}{END}{(tone and tone[0]) or 5}{shape}{END}")
    return "".join(parts)


def group(text: str, reading: str, collation: Collation) -> str:
    return collation.group(key(text, reading, collation).partition(END)[0])


def mark(text: str, reading: str, collation: Collation) -> str:
    first = collation.prepared(text)[:1]
    if not find_kanji(first) or not (syllables := _syllables(text, reading, collation)):
        return ""
    return f"{unicodedata.normalize('NFC', syllables[0].replace('v', 'ü'))} {first}"


order = Order((key,), group, mark, guess=guess)
