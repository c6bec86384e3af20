"""The words that `kwic.words` asks for, wherever the text has them."""

from __future__ import annotations

import re
import unicodedata
from bisect import bisect_left, bisect_right
from collections import Counter
from collections.abc import Iterator
from operator import attrgetter

from sakuin.collate.sudachi import Analyser, Found
from sakuin.collate.variants import fold_variants
from sakuin.indexes.words.units import Unit, compound
from sakuin.model.diagnostics import Report
from sakuin.model.memo import Memo
from sakuin.model.records import Source
from sakuin.model.scripts import without_selectors
from sakuin.style.keys.kinds import Kwic


def _usual_character(code: int) -> str:
    usual = fold_variants(unicodedata.normalize("NFKC", chr(code)))
    return usual if len(usual) == 1 else chr(code)


_USUAL = Memo(_usual_character)
_START = attrgetter("start")


def usual(text: str) -> str:
    """Variant kanji and width do not keep a word from matching."""
    return without_selectors(text).translate(_USUAL)


class GoList:
    """A word in lower case matches capitals too, as at the start of a sentence."""

    def __init__(self, style: Kwic) -> None:
        self._style = style
        self._words = {usual(word.strip()): word for word in style.words if word.strip()}
        self._unseen = set(self._words)
        self._missed: Counter[str] = Counter()
        self._examples: dict[str, str] = {}
        self._shortest = Analyser(shortest=True)
        longest_first = sorted(self._words, key=len, reverse=True)
        self._patterns = {
            word: f"(?i:{re.escape(word)})" if word.islower() else re.escape(word)
            for word in longest_first
        }
        self._any = re.compile("|".join(self._patterns.values()))

    def __bool__(self) -> bool:
        return bool(self._words)

    def has(self, forms: set[str]) -> bool:
        """Whether a word with these `usual` forms is asked for."""
        found = self._words.keys() & (forms | set(map(str.lower, forms)))
        self._unseen -= found
        return bool(found)

    def spans(self, text: str) -> list[tuple[int, int]]:
        """Where the longest of the words are, from the left."""
        places = _places(text)
        return [(places[m.start()], places[m.end()]) for m in self._any.finditer(usual(text))]

    def inside(self, text: str, units: list[Unit], taken: set[tuple[int, int]]) -> Iterator[Unit]:
        """The words that are not `taken` as units, but are parts of them: 発電 in 火力発電所."""
        parts: list[Unit] | None = None
        for word, (start, stop) in self._occurrences(text):
            first = bisect_right(units, start, key=_START) - 1
            if (start, stop) in taken or first < 0:
                continue
            outer = units[first]
            if outer[:2] in taken and outer.word and outer.word.lemma == word:
                continue  # an inflected form of the word itself
            if parts is None:
                parts = units if self._style.unit != "word" else list(self._shortest.words(text))
            within = parts[
                bisect_left(parts, start, key=_START) : bisect_left(parts, stop, key=_START)
            ]
            if within and (within[0].start, within[-1].stop) == (start, stop):
                yield compound(within)
            elif self._style.inside_words or self._style.unit == "character":
                yield Found(start, stop, None)
            else:
                self._missed[word] += 1
                self._examples.setdefault(word, text[outer.start : max(outer.stop, stop)])

    def _occurrences(self, text: str) -> Iterator[tuple[str, tuple[int, int]]]:
        places, folded = _places(text), usual(text)
        lower = folded.lower()
        for word, pattern in self._patterns.items() if self._any.search(folded) else ():
            for found in re.finditer(pattern, folded) if word in folded or word in lower else ():
                yield word, (places[found.start()], places[found.end()])

    def report(self, at: Source, report: Report) -> None:
        for word in sorted(self._unseen):
            report.add("word-not-found", at, word=self._words[word])
        for word, count in sorted(self._missed.items()):
            example = self._examples[word]
            report.add(
                "word-inside-others", at, word=self._words[word], count=count, example=example
            )


def _places(text: str) -> range | list[int]:
    """For each character of `usual(text)`, and for its end, the place in `text`."""
    if len(without_selectors(text)) == len(text):
        return range(len(text) + 1)
    return [place for place, char in enumerate(f"{text}.") if without_selectors(char)]
