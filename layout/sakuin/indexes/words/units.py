"""A passage in its units (words, characters or segments), and what its record says they read."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterator, Sequence
from functools import cached_property

from sakuin.collate.alignment import Alignment, Likely, standing_alone
from sakuin.collate.sudachi import Analyser, Found, Word
from sakuin.indexes.words.passages import Passage
from sakuin.model.patterns import regex
from sakuin.model.scripts import KANA, SELECTORS, find_kana, find_kanji, hiragana, tidy

Unit = Found[Word | None]

_MARKS = f"[{SELECTORS}\u3099\u309a\u0300-\u036f]*"
_CHARACTER = re.compile(rf"[^\W_]{_MARKS}")
_SEGMENT = re.compile(rf"(?:[^\W_]{_MARKS})+")
_WORD = regex(r"[^\W_]")
_SILENT = regex(r"[\W_]+")
_TO_BE_READ = regex(rf"[^\W_{KANA}ｦ-ﾟ]")


def units_of(passage: Passage, unit: str, analyser: Analyser) -> Iterator[Unit]:
    text = passage.text
    if unit == "word":
        return analyser.words(text)
    if unit == "character":
        return (Found(*found.span(), None) for found in _CHARACTER.finditer(text))
    edges = zip([0, *passage.divisions], [*passage.divisions, len(text)], strict=True)
    return (
        Found(*found.span(), None) for edge in edges for found in _SEGMENT.finditer(text, *edge)
    )


def joined(
    units: list[Unit], spans: Sequence[tuple[int, int]], *, widen: bool = False
) -> Iterator[Unit]:
    """`units`, with those that a span covers made one.

    A span that ends inside a unit takes all of it if `widen`; otherwise it joins nothing.
    """
    place = 0
    for start, stop in spans:
        while place < len(units) and units[place].stop <= start:
            yield units[place]
            place += 1
        last = place
        while last + 1 < len(units) and units[last + 1].start < stop:
            last += 1
        if last > place and (widen or (units[place].start, units[last].stop) == (start, stop)):
            units[last] = compound(units[place : last + 1])
            place = last
    yield from units[place:]


def compound(units: Sequence[Unit]) -> Unit:
    """It inflects as its last word does, and counts as a noun if that is a mere suffix."""
    words = [unit.word for unit in units if unit.word]
    if len(words) < 2:
        return Found(units[0].start, units[-1].stop, words[0] if words else None)
    *firsts, last = words
    text, reading = "".join(w.text for w in firsts), "".join(w.reading for w in firsts)
    pos = last.pos if last.pos.startswith(("名詞", "動詞", "形", "副詞")) else "名詞-普通名詞-一般-"
    lemma, lemma_reading = text + last.lemma, reading + last.lemma_reading
    word = Word(text + last.text, reading + last.reading, lemma, lemma_reading, lemma, pos, "")
    return Found(units[0].start, units[-1].stop, word)


def ruby_of(text: str, start: int, stop: int, ruby: dict[int, tuple[int, str]]) -> str:
    """The word with ruby in place of its kanji, or "" unless ruby reads them all."""
    if ruby.keys().isdisjoint(range(start, stop)):
        return ""
    parts = []
    while start < stop:
        end, reading = ruby.get(start, (start + 1, ""))
        if end > stop or (not reading and find_kanji(text[start])):
            return ""
        parts.append(reading or text[start])
        start = max(end, start + 1)
    return "".join(parts)


class OwnReading:
    """The reading that a record gives its whole text, shared out among the units."""

    def __init__(self, text: str, reading: str, units: Sequence[Unit]) -> None:
        self._text, self._reading, self._units = text, reading, units
        pieces = _SEGMENT.findall(tidy(reading))
        likely = "".join([unit.word.reading for unit in units if unit.word])
        self._is_as_guessed = hiragana("".join(pieces)) == _sound(likely)
        self._shares: dict[Unit, str] = {}
        if len(pieces) == len(units) and not likely:  # the editor has divided both alike
            self._shares = dict(zip(units, pieces, strict=True))

    def of(self, unit: Unit) -> str:
        """The unit's share; "" if that is not certain, or if the unit reads as it is written."""
        start, stop, word = unit
        if self._is_as_guessed and word:
            return "" if word.reading == word.text else word.reading
        written = self._text[start:stop]
        if not _TO_BE_READ.search(written):
            return ""
        share = self._shares.get(unit) or self._aligned(unit)
        if word and (start or share.endswith(("っ", "ッ"))):
            share = standing_alone(share, word.reading)
        is_as_written = not find_kanji(written) and _sound(share) == _sound(written)
        return "" if is_as_written or find_kanji(share) else share

    def _aligned(self, unit: Unit) -> str:
        if not (_WORD.search(self._text, 0, unit.start) or _WORD.search(self._text, unit.stop)):
            return self._reading
        return self._alignment.of(unit.start, unit.stop) if find_kana(self._reading) else ""

    @cached_property
    def _alignment(self) -> Alignment:
        likely = [Likely(u.start, u.stop, u.word.reading if u.word else "") for u in self._units]
        return Alignment(self._text, self._reading, likely)


def _sound(text: str) -> str:
    return _SILENT.sub("", hiragana(unicodedata.normalize("NFKC", text)))
