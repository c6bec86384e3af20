"""Readings for headings that come without: from ruby, from the dictionary, or by a guess."""

from __future__ import annotations

import unicodedata
from collections.abc import Iterator
from string import ascii_lowercase

from sakuin.collate.dictionary import Dictionary
from sakuin.collate.sudachi import Analyser, Word
from sakuin.model.patterns import regex
from sakuin.model.rich import Jidori, Rich, Ruby, Span, Warichu, plain
from sakuin.model.scripts import KANJI, LATIN, find_kanji, tidy

_LETTER_NAMES = (
    "えー びー しー でぃー いー えふ じー えいち あい じぇー けー える えむ "
    "えぬ おー ぴー きゅー あーる えす てぃー ゆー ぶい だぶりゅー えっくす わい ぜっと"
)
_LETTERS = str.maketrans(dict(zip(ascii_lowercase, _LETTER_NAMES.split(), strict=True)))
_KANJI_OR_LATIN = regex(f"[{KANJI}{LATIN}]")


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


class Reader:
    """Reads what cannot be filed as it is written: kanji and, if asked, Latin."""

    def __init__(self, dictionary: Dictionary, *, latin: bool = False) -> None:
        self.dictionary = dictionary
        self.analyser = Analyser()
        self._latin = latin
        self.find_unread = _KANJI_OR_LATIN.search if latin else find_kanji

    def look_up(self, text: str) -> str:
        """The reading if it is certain, else ""."""
        if not self.find_unread(text):
            return self.dictionary.get(text) or text
        reading = self.dictionary.spell_out(text)
        return "" if self.find_unread(reading) else reading

    def guess(self, text: str) -> str:
        """Sudachi's reading, with the dictionary's for any word that it has."""
        # Word by word, since Sudachi reads a surname worse when a space follows it.
        return " ".join(map(self._guess, tidy(text).split()))

    def _guess(self, text: str) -> str:
        words = [word for _, _, word in self.analyser.words(text)]
        pieces, parts, start = [word.text for word in words], [], 0
        while start < len(words):
            stop, reading = self.dictionary.longest(pieces, start)
            parts.append(reading or self._read(words[start]))
            start = stop
        return "".join(parts)

    def _read(self, word: Word) -> str:
        if not (self._latin and self.find_unread(word.reading)):
            return word.reading
        letters = unicodedata.normalize("NFKC", word.reading).lower()
        return word.latin_reading or letters.translate(_LETTERS)
