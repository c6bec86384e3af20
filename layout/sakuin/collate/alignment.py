"""Which part of a text's reading belongs to which of its words.

The text is matched to the reading character by character, at the least cost: nothing for a known
reading, more for one that is unknown or does not agree. A place in the text gets a place in the
reading only if every cheapest match agrees on it, and something known stands beside it.
"""

from __future__ import annotations

import re
import unicodedata
from bisect import bisect_left
from collections.abc import Iterator, Sequence
from functools import cache
from heapq import heappop, heappush
from itertools import accumulate
from typing import NamedTuple

from sakuin.collate import unihan
from sakuin.collate.variants import fold_variants
from sakuin.model.memo import Memo
from sakuin.model.patterns import regex
from sakuin.model.scripts import LATIN, VOWEL_OF, find_kana, find_kanji, hiragana, tidy

_KNOWN, _INFLECTED, _UNKNOWN, _MISMATCH = range(4)  # costs
_LONGEST_READING = 6  # kana to one character
_LAG = 8  # a match that is this many characters behind the furthest is given up

_UNIT = regex(rf"[{LATIN}0-9０-９]+|[^\W_ﾞﾟ]|[%％&＆+＋#＃@＠×℃]")
_WORD = regex(r"[^\W_]+")
_FULL_SIZE = str.maketrans("ぁぃぅぇぉっゃゅょゎゕゖ", "あいうえおつやゆよわかけ")
# A reading may modernise old kana, and spell the particles は, へ and を as they sound.
_ALSO_SAID = dict(zip("はひふへほをゐゑちつうけ", "わいうえおおいえしすふか", strict=True))
_NEVER_FIRST = "んっゃゅょぁぃぅぇぉー"
_LONG_SPELLINGS = {"お": "おうー", "え": "えいー"}


class Likely(NamedTuple):
    """A word of the text, with its probable reading or ""."""

    start: int
    stop: int
    reading: str


class _State(NamedTuple):
    """How many units of the text have been matched, and to how much of the reading."""

    unit: int
    position: int


class Alignment:
    def __init__(self, text: str, reading: str, words: Sequence[Likely]) -> None:
        pieces = _WORD.findall(tidy(reading))
        self.reading = "".join(pieces)  # without its spaces and punctuation
        units = list(_UNIT.finditer(text))
        self._starts = [unit.start() for unit in units]
        spans = {self._unit(word.start): (self._unit(word.stop), word.reading) for word in words}
        search = _Search([unit[0] for unit in units], pieces, spans)
        self._places = search.places()

    def place(self, index: int) -> int | None:
        """Where in `reading` the text from `index` on starts, if that is certain."""
        return self._places.get(self._unit(index))

    def of(self, start: int, stop: int) -> str:
        """The reading of that part of the text, or "" if it is not certain."""
        first, last = self.place(start), self.place(stop)
        return "" if first is None or last is None else self.reading[first:last]

    def _unit(self, index: int) -> int:
        return bisect_left(self._starts, index)


class _Search:
    def __init__(
        self, units: list[str], pieces: list[str], words: dict[int, tuple[int, str]]
    ) -> None:
        self._units, self._words = units, words
        self._reading = hiragana("".join(pieces))
        self._sounds = _sounds(self._reading)
        self._spaces = set(accumulate(map(len, pieces), initial=0))

    def places(self) -> dict[int, int]:
        """For each boundary between units that is certain, its place in the reading."""
        steps, ends = self._cheapest()
        positions: dict[int, set[int]] = {}
        anchored, seen = {0, len(self._units)}, set(ends)
        while ends:
            state = ends.pop()
            positions.setdefault(state.unit, set()).add(state.position)
            for before, is_known in steps[state]:
                if is_known:
                    anchored |= {before.unit, state.unit}
                if before not in seen:
                    seen.add(before)
                    ends.append(before)
        return {
            unit: min(found)
            for unit, found in positions.items()
            if len(found) == 1 and (unit in anchored or found <= self._spaces)
        }

    def _cheapest(self) -> tuple[dict[_State, list[tuple[_State, bool]]], list[_State]]:
        """Dijkstra's search: the cheapest steps into each state, and the state that ends it."""
        start, furthest = _State(0, 0), 0
        steps: dict[_State, list[tuple[_State, bool]]] = {start: []}
        costs, waiting = {start: 0}, [(0, start)]
        end = _State(len(self._units), len(self._reading))
        while waiting:
            cost, state = heappop(waiting)
            if state == end:
                return steps, [end]
            if cost > costs[state] or state.unit < furthest - _LAG:
                continue
            if state.position < end.position:
                furthest = max(furthest, state.unit)
            for price, after in self._steps(state):
                total = cost + price + self._splits_word(after)
                if total < costs.get(after, total + 1):
                    costs[after], steps[after] = total, []
                    heappush(waiting, (total, after))
                if total == costs[after]:
                    steps[after].append((state, price < _UNKNOWN))
        return steps, []

    def _splits_word(self, state: _State) -> bool:
        """A space in the reading more likely ends a word than falls inside one."""
        is_inside = state.unit not in self._words and state.unit < len(self._units)
        return is_inside and state.position in self._spaces

    def _steps(self, state: _State) -> Iterator[tuple[int, _State]]:
        number, position = state
        if number == len(self._units):
            return
        stop, likely = self._words.get(number, (0, ""))
        if likely and stop > number + 1 and self._agrees(_plain(likely), position):
            yield _KNOWN, _State(stop, position + len(_plain(likely)))
        unit = self._units[number]
        if unit in "々〻ゝゞヽヾ" and number:
            unit = self._units[number - 1]
        for cost, way in (*_ways(unit), *[(_KNOWN, _plain(likely))] * (stop == number + 1)):
            if (way or cost) and self._agrees(way, position):
                yield cost, _State(number + 1, position + len(way))
        for cost, length in self._unknown(unit, position):
            yield cost, _State(number + 1, position + length)

    def _unknown(self, unit: str, position: int) -> Iterator[tuple[int, int]]:
        """The cost and length of each reading that nothing bears out."""
        yield _MISMATCH, 0
        is_kana = bool(find_kana(unit))
        if not is_kana and self._reading[position : position + 1] in _NEVER_FIRST:
            return
        cost, longest = (_MISMATCH, 2) if is_kana else (_UNKNOWN, _LONGEST_READING * len(unit))
        for length in range(1, min(longest, len(self._reading) - position) + 1):
            yield cost, length
            cost += position + length in self._spaces

    def _agrees(self, way: str, position: int) -> bool:
        sounds = self._sounds[position : position + len(way)]
        return len(sounds) == len(way) and all(map(str.__contains__, sounds, way))


def _plain_letter(code: int) -> str:
    letter = hiragana(unicodedata.normalize("NFKD", chr(code))[0]).lower()[0]
    return letter.translate(_FULL_SIZE) if letter.isalnum() else ""


_PLAIN_LETTERS = Memo(_plain_letter)


def _plain(text: str) -> str:
    """Without voicing, size, width, case or syllabary."""
    return text.translate(_PLAIN_LETTERS)


def _sounds(reading: str) -> list[str]:
    """For each letter, all that it may stand for: こー, こお and こう are one."""
    sounds, vowel = [], ""
    for letter in reading:
        letter = _plain(letter) or letter
        long = _LONG_SPELLINGS.get(vowel, vowel + "ー")
        sounds.append(long if letter in long else letter + "くちき" * (letter == "つ"))
        vowel = VOWEL_OF.get(letter, vowel)
    return sounds


@cache
def _ways(unit: str) -> tuple[tuple[int, str], ...]:
    """The readings of a character or a Latin word, each with its cost."""
    letters = _plain(unit)
    if not find_kanji(unit):
        ways = [(_KNOWN, letters), (_KNOWN, _ALSO_SAID.get(letters, letters))]
        return (*ways, (_INFLECTED, "")) if letters in "ー" else tuple(ways)
    forms = (unit, fold_variants(unit))
    whole = {_plain(way) for form in forms for way in unihan.all_readings(form)}
    on = {_plain(way) for form in forms for way in unihan.on_readings(form)}
    # Unihan gives a kun-reading with its okurigana: あつかう.
    stems = {way[:-cut] for way in whole - on for cut in (1, 2)}
    stems |= {re.sub(".$", _continuative, way) for way in whole - on}
    return (
        *((_KNOWN, way) for way in sorted(whole)),
        *((_INFLECTED, way) for way in sorted(stems - whole - {""})),
    )


def _continuative(ending: re.Match[str]) -> str:
    return ending[0].translate(str.maketrans("うくすつぬふむる", "いきしちにひみり"))
