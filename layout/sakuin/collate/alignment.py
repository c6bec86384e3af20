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
from functools import lru_cache
from heapq import heappop, heappush
from itertools import accumulate
from operator import contains
from typing import NamedTuple

from sakuin.collate import unihan
from sakuin.collate.variants import fold_variants
from sakuin.model.memo import Memo
from sakuin.model.patterns import regex
from sakuin.model.scripts import LATIN, VOWEL_OF, find_kana, find_kanji, hiragana, tidy

_KNOWN, _INFLECTED, _UNKNOWN, _MISMATCH = range(4)  # costs
_LONGEST_READING = 6  # kana to one character
_LAG = 8  # a match that is this many characters behind the furthest is given up
_STATES_PER_UNIT = 15  # a search that needs more has the reading of some other text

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


_State = tuple[int, int]
"""How many units of the text have been matched, and to how much of the reading."""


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
        self._sounds = [*_sounds(self._reading), ""]
        self._spaces = set(accumulate(map(len, pieces), initial=0))
        self._end = len(units) + 1, len(self._reading)
        self._steps_into: dict[_State, list[tuple[_State, bool]]] = {(0, 0): []}

    def places(self) -> dict[int, int]:
        """For each boundary between units that is certain, its place in the reading."""
        if not self._reaches_end():
            return {}
        positions: dict[int, set[int]] = {}
        anchored, seen, waiting = {0, len(self._units)}, {self._end}, [self._end]
        while waiting:
            unit, position = state = waiting.pop()
            positions.setdefault(unit, set()).add(position)
            for before, is_known in self._steps_into[state]:
                if is_known:
                    anchored |= {before[0], unit}
                if before not in seen:
                    seen.add(before)
                    waiting.append(before)
        return {
            unit: min(found)
            for unit, found in positions.items()
            if len(found) == 1 and (unit in anchored or found <= self._spaces)
        }

    def _reaches_end(self) -> bool:
        """Dijkstra's search. A state's unknown steps are many, so they wait until they may pay."""
        costs, waiting, furthest = {(0, 0): 0}, [(0, True, (0, 0))], 0
        most = _STATES_PER_UNIT * (len(self._units) + 100)
        while waiting and len(costs) < most:
            cost, takes_known, state = heappop(waiting)
            if state == self._end:
                return True
            if state[0] < furthest - _LAG or (takes_known and cost > costs[state]):
                continue
            if takes_known:
                heappush(waiting, (cost + _UNKNOWN, False, state))
                furthest = max(furthest, state[0] * (state[1] < len(self._reading)))
            for price, after in self._known(*state) if takes_known else self._unknown(*state):
                total = costs[state] + price + self._splits_word(*after)
                if total < costs.get(after, total + 1):
                    costs[after], self._steps_into[after] = total, []
                    heappush(waiting, (total, True, after))
                if total == costs[after]:
                    self._steps_into[after].append((state, takes_known))
        return False

    def _splits_word(self, unit: int, position: int) -> bool:
        """A space in the reading more likely ends a word than falls inside one."""
        return position in self._spaces and unit not in self._words and unit < len(self._units)

    def _known(self, number: int, position: int) -> Iterator[tuple[int, _State]]:
        if number == len(self._units):
            yield from [(_KNOWN, self._end)] * (position == len(self._reading))
            return
        stop, likely = self._words.get(number, (0, ""))
        if stop > number and (way := _plain(likely)) and self._agrees(way, position):
            yield _KNOWN, (stop, position + len(way))
        unit = self._units[number]
        ways = _ways(self._units[number - 1] if unit in "々〻ゝゞヽヾ" and number else unit)
        for first in ("", *self._sounds[position]):
            for cost, way in ways.get(first, ()):
                if len(way) < 2 or self._agrees(way, position):
                    yield cost, (number + 1, position + len(way))

    def _unknown(self, number: int, position: int) -> Iterator[tuple[int, _State]]:
        """The steps that nothing bears out."""
        if number == len(self._units):  # the reading may go on with a subtitle
            yield from [(_UNKNOWN, self._end)] * (position in self._spaces)
            return
        yield _MISMATCH, (number + 1, position)
        unit = self._units[number]
        if find_kana(unit):
            cost, longest = _MISMATCH, 2
        elif self._reading[position : position + 1] not in _NEVER_FIRST:
            cost, longest = _UNKNOWN, _LONGEST_READING * len(unit)
        else:
            return
        for stop in range(position + 1, min(position + longest, len(self._reading)) + 1):
            yield cost, (number + 1, stop)
            cost += stop in self._spaces

    def _agrees(self, way: str, position: int) -> bool:
        return len(way) <= len(self._reading) - position and all(
            map(contains, self._sounds[position : position + len(way)], way)
        )


def standing_alone(share: str, likely: str) -> str:
    """`share`, unless it is the `likely` reading as a compound alters it: がいしゃ, ざっ."""
    voiced = unicodedata.normalize("NFC", f"{likely[:1]}\u3099{likely[1:]}")
    return likely if likely and hiragana(share) in (voiced, likely[:-1] + "っ") else share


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


@lru_cache(maxsize=1 << 14)
def _ways(unit: str) -> dict[str, list[tuple[int, str]]]:
    """The readings of a character or a Latin word, each with its cost, by their first letters."""
    ways: dict[str, list[tuple[int, str]]] = {}
    for cost, way in _readings(unit):
        ways.setdefault(way[:1], []).append((cost, way))
    return ways


def _readings(unit: str) -> tuple[tuple[int, str], ...]:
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
