"""Finding entries: by the start of a reading or any part of the text, with AND, OR and NOT."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable

from sakuin.collate import fold_variants
from sakuin.model.index import Entry
from sakuin.model.rich import plain
from sakuin.model.scripts import hiragana, spoken
from sakuin.serve.refusal import refusal

_TOKEN = re.compile(r'"[^"]*"|“[^”]*”|”[^”]*”|[()]|[^\s()]+')
_MOST_TOKENS = 100


def fold(text: str) -> str:
    """What is equal whatever the width, case, kind of kana or form of a kanji."""
    return fold_variants(hiragana(unicodedata.normalize("NFKC", text))).casefold().replace(" ", "")


class Finder:
    def __init__(self, entries: Iterable[Entry]) -> None:
        self._keys = {
            number: (spoken(entry.reading), fold(plain(entry.heading)), fold(_rest(entry)))
            for number, entry in enumerate(entries)
            if entry.form != "group"
        }

    def find(self, query: str) -> list[int]:
        """Numbers of entries: exact headings, then those that start with a word, then the rest."""
        tokens = _TOKEN.findall(unicodedata.normalize("NFKC", query))
        if len(tokens) > _MOST_TOKENS:
            raise refusal("query-unreadable", query=query[:60])
        parser = _Query(self, tokens, query)
        found = parser.whole() if tokens else set()
        words = tuple(parser.words)

        def rank(number: int) -> tuple[int, int]:
            reading, heading, _ = self._keys[number]
            starts = reading.startswith(words) or heading.startswith(words)
            return 0 if heading in words else 1 if starts else 2, number

        return sorted(found, key=rank)

    def all(self) -> set[int]:
        return set(self._keys)

    def matching(self, word: str) -> set[int]:
        start, part = spoken(word), fold(word)
        return {
            number
            for number, (reading, heading, rest) in self._keys.items()
            if reading.startswith(start) or part in heading or part in rest
        }


def _rest(entry: Entry) -> str:
    left, right = entry.context or ("", "")
    return f"{left}{plain(entry.heading)}{right}\n{plain(entry.tail)}"


class _Query:
    """NOT binds tightest, then AND, which a space also means, then OR."""

    def __init__(self, finder: Finder, tokens: list[str], query: str) -> None:
        self._finder, self._left = finder, tokens[::-1]
        self._unreadable = refusal("query-unreadable", query=query[:60])
        self.words: list[str] = []

    def whole(self) -> set[int]:
        found = self._any()
        if self._left:
            raise self._unreadable
        return found

    def _take(self, token: str) -> bool:
        return self._left[-1:] == [token] and bool(self._left.pop())

    def _any(self) -> set[int]:
        found = self._all()
        while self._take("OR"):
            found |= self._all()
        return found

    def _all(self) -> set[int]:
        found = self._one()
        while self._left and self._left[-1] not in ("OR", ")"):
            self._take("AND")
            found &= self._one()
        return found

    def _one(self) -> set[int]:
        if self._take("NOT"):
            return self._finder.all() - self._one()
        if self._take("("):
            found = self._any()
            if not self._take(")"):
                raise self._unreadable
            return found
        if not self._left or self._left[-1] in ("AND", "OR", ")"):
            raise self._unreadable
        word = self._left.pop().strip('"“”')
        self.words.append(fold(word))
        return self._finder.matching(word) if word.strip() else set()
