"""Readings for headings that come without: from ruby, from the dictionary, or by a guess."""

from __future__ import annotations

import unicodedata
from collections.abc import Iterator
from string import ascii_lowercase

from sakuin.collate import romaji, unihan
from sakuin.collate.dictionary import Dictionary
from sakuin.collate.numbers import ROMAN
from sakuin.collate.sudachi import Analyser, Word
from sakuin.collate.variants import fold_variants
from sakuin.model.patterns import regex
from sakuin.model.rich import Jidori, Rich, Ruby, Span, Warichu, plain
from sakuin.model.scripts import KANJI, LATIN, find_kanji, hiragana, spell_out_repeats, tidy

_LETTER_NAMES = (
    "えー びー しー でぃー いー えふ じー えいち あい じぇー けー える えむ "
    "えぬ おー ぴー きゅー あーる えす てぃー ゆー ぶい だぶりゅー えっくす わい ぜっと"
)
_LETTERS = dict(zip(map(ord, ascii_lowercase), _LETTER_NAMES.split(), strict=True))
_GREEK_NAMES = (
    "あるふぁ べーた がんま でるた いぷしろん ぜーた いーた しーた いおた かっぱ らむだ みゅー "
    "にゅー くさい おみくろん ぱい ろー しぐま しぐま たう うぷしろん ふぁい かい ぷさい おめが"
)
_LETTERS |= dict(zip(range(ord("α"), ord("ω") + 1), _GREEK_NAMES.split(), strict=True))
_GREEK = "\u0370-\u03ff\u1f00-\u1fff"
# Up to three Greek letters are symbols, said by their names. More are a Greek word.
_SYMBOLS = f"(?<![{_GREEK}])[Α-Ωα-ωϑϕϵµ\u2126]{{1,3}}(?![{_GREEK}])"
_KANJI_OR_LATIN = regex(f"[{KANJI}{LATIN}]|{_SYMBOLS}")
_NUMERALS = regex(f"([{ROMAN}]+)")


def ruby_pieces(text: Rich) -> Iterator[tuple[str, str]]:
    """The plain text in pieces, each with its ruby or with ""."""
    for node in (text,) if isinstance(text, str) else text:
        if isinstance(node, Ruby):
            yield from node.pairs
        elif isinstance(node, Span | Warichu | Jidori):
            yield from ruby_pieces(node.text)
        else:
            yield plain((node,)), ""


def ruby_reading(text: Rich) -> str:
    """`text` with ruby in place of its base, or "" if it has no ruby."""
    pieces = list(ruby_pieces(text))
    return "".join(ruby or base for base, ruby in pieces) if any(r for _, r in pieces) else ""


def letter_names(text: str) -> str:
    """With each Latin or Greek letter as its name in kana."""
    return unicodedata.normalize("NFKC", text).lower().translate(_LETTERS)


class Reader:
    """Reads what cannot be filed as it is written: kanji and, if asked, Latin and Greek."""

    def __init__(self, dictionary: Dictionary, *, latin: bool = False) -> None:
        self.dictionary = dictionary
        self.analyser = Analyser()
        self._latin = latin
        self.find_unread = _KANJI_OR_LATIN.search if latin else find_kanji

    def look_up(self, text: str) -> str:
        """The reading if it is certain, else ""."""
        if not self.find_unread(text):
            return self.dictionary.get(text) or self.analyser.divided_at_hyphens(text)
        reading = self.dictionary.spell_out(text)
        return "" if self.find_unread(reading) else reading

    def guess(self, text: str) -> str:
        """Sudachi's reading, with the dictionary's for any word that it has."""
        # Word by word, since Sudachi reads a surname worse when a space follows it.
        return " ".join(map(self._guess, tidy(self.analyser.divided_at_hyphens(text)).split()))

    def _guess(self, text: str) -> str:
        if len(runs := _NUMERALS.split(text)) > 1:  # they file as numbers, whatever Sudachi reads
            return "".join(run if n % 2 else self._guess(run) for n, run in enumerate(runs))
        words = [word for _, _, word in self.analyser.words(text)]
        pieces, parts, start = [word.text for word in words], [], 0
        while start < len(words):
            stop, reading = self.dictionary.longest(pieces, start)
            parts.append(reading or self._read(words[start]))
            start = stop
        return "".join(parts)

    def from_romaji(self, text: str, reading: str) -> str:
        """A romanised reading of `text` in kana, or "" if any of it is not romanised Japanese."""
        if not (literal := romaji.words_in_kana(reading)):
            return ""
        words = romaji.words_of(reading)
        written = romaji.words_of(spell_out_repeats(fold_variants(text)))
        if len(words) == len(written):
            return " ".join(map(self._word_from_romaji, words, written))
        likely = self._word_from_romaji("".join(words), "".join(written))
        if not romaji.spells("".join(words), likely) or likely == "".join(literal):
            likely = hiragana("".join(map(self._guess, written)))
        return " ".join(romaji.divided(words, likely))

    def _word_from_romaji(self, word: str, written: str) -> str:
        if word.isdigit():
            return word
        likely = hiragana(self._guess(written))
        if romaji.spells(word, likely):
            return likely
        return romaji.as_written(word, written, lambda c: unihan.all_readings(c) or [hiragana(c)])

    def _read(self, word: Word) -> str:
        if not (self._latin and self.find_unread(word.reading)):
            return word.reading
        return word.latin_reading or letter_names(word.reading)
