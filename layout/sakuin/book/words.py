"""Where the words of a book's text begin and end. Only the sentences asked about are analysed."""

from __future__ import annotations

import re
from bisect import bisect_right
from typing import NamedTuple

from sakuin.book.book import Book
from sakuin.collate.sudachi import Analyser, Word

_CLAUSE = re.compile(r"[^、。，．\n]{1,200}[、。，．\n]*|[、。，．\n]+")


class PlacedWord(NamedTuple):
    start: int
    stop: int
    word: Word


class Words:
    def __init__(self, book: Book) -> None:
        self.analyser = Analyser(shortest=True)
        self._text = book.text.printed
        self._starts = [*(found.start() for found in _CLAUSE.finditer(self._text)), len(self._text)]
        self._clauses: dict[int, list[PlacedWord]] = {}

    def of(self, text: str) -> list[Word]:
        return [word for _, _, word in self.analyser.words(text)]

    def at(self, place: int) -> PlacedWord:
        words = self._clause(bisect_right(self._starts, place) - 1)
        return words[max(bisect_right(words, place, key=lambda each: each.start) - 1, 0)]

    def before(self, stop: int) -> list[PlacedWord]:
        """All the words of the clauses that start before `stop`."""
        count = bisect_right(self._starts, stop - 1)
        return [word for number in range(count) for word in self._clause(number)]

    def _clause(self, number: int) -> list[PlacedWord]:
        if number not in self._clauses:
            first, last = self._starts[number : number + 2]
            self._clauses[number] = [
                PlacedWord(first + start, first + stop, word)
                for start, stop, word in self.analyser.words(self._text[first:last])
            ]
        return self._clauses[number]
