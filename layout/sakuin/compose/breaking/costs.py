"""What it costs to end a line of an entry before each of its atoms, by tables/breaks.yaml."""

from __future__ import annotations

import re
from collections.abc import Iterator
from functools import cache
from itertools import accumulate
from typing import NamedTuple

from sakuin.compose.breaking.words import Words, at_best
from sakuin.compose.inline.atoms import AtomList, Bond
from sakuin.style.folders import table

_WINDOW = 200  # characters that are analysed together; a run-in entry can be very long
_LISTED = re.compile("[^；;，、]+")


class Inside(NamedTuple):
    """A stretch of the text that is better left whole."""

    start: int
    end: int
    what: str


class PlaceCosts:
    """Words are costly to find, so a place is priced at its best until `exact` is asked for."""

    def __init__(self, atom_list: AtomList, ties: list[Bond], words: Words) -> None:
        self._words, self._text = words, (text := atom_list.text)
        self._offsets = offsets = [0, *accumulate([len(atom.text) for atom in atom_list.atoms])]
        self._free = [number for number, tie in enumerate(ties) if not tie]
        self._prices: dict[str, float] = table("breaks")["places"]
        parts = [
            Inside(offsets[start], offsets[stop], what) for start, stop, what in atom_list.parts
        ]
        self._marks = {m.end(): cost for pattern, cost in _marks() for m in pattern.finditer(text)}
        for edge in (edge for part in parts for edge in (part.start, part.end)):
            if self._marks.get(edge, 0) <= self._prices["word"]:
                self._marks[edge] = self._prices["part"]
        steps = [0.0] * (len(text) + 2)
        # Names are guessed only where the kind has marked nothing.
        brackets = [each for each in _brackets(text) if not (parts and each.what == "listed_name")]
        for start, end, what in (*brackets, *parts):
            if end > start and (cost := table("breaks")["inside"].get(what)):
                steps[start + 1] += cost
                steps[end] -= cost
        self._added = list(accumulate(steps))
        self.least_hidden = self._prices["phrase"]
        self.shown = {n: self.exact(n) for n in self._free if offsets[n] in self._marks}
        """The places that marks and parts show, each by the number of the atom after it."""

    def all(self) -> dict[int, float]:
        """Every place that kinsoku allows, at its best."""
        text, prices, shown = self._text, self._prices, self.shown
        return {
            n: shown[n] if n in shown else self._added[at] + prices[at_best(text, at)]
            for n, at in zip(self._free, map(self._offsets.__getitem__, self._free), strict=True)
        }

    def exact(self, number: int) -> float:
        offset = self._offsets[number]
        if offset in self._marks:
            return self._added[offset] + self._marks[offset]
        start = max(offset // _WINDOW * _WINDOW - _WINDOW // 10, 0)
        near = self._text[start : start + _WINDOW + _WINDOW // 5]
        return self._added[offset] + self._prices[self._words.boundary(near, offset - start)]

    def letters_from(self, number: int) -> int:
        """How many letters and figures there are from an atom to the end."""
        return sum(map(str.isalnum, self._text[self._offsets[number] :]))


@cache
def _marks() -> list[tuple[re.Pattern[str], float]]:
    """Last rule first, so that earlier ones overwrite it."""
    return [(re.compile(rule["pattern"]), rule["cost"]) for rule in table("breaks")["marks"][::-1]]


@cache
def _bracket_pattern() -> tuple[re.Pattern[str], dict[str, str]]:
    pairs = table("breaks")["brackets"]
    return re.compile(f"[{re.escape(''.join(pairs))}]"), {pair[1]: pair[0] for pair in pairs}


def _brackets(text: str) -> Iterator[Inside]:
    """Each pair of brackets, and the short items of a list in round ones."""
    pattern, opener_of = _bracket_pattern()
    opened: dict[str, list[int]] = {}
    for found in pattern.finditer(text):
        if found[0] not in opener_of:
            opened.setdefault(found[0], []).append(found.start())
        elif starts := opened.get(opener_of[found[0]]):
            yield from _bracket(text, starts.pop(), found.end())


def _bracket(text: str, start: int, end: int) -> Iterator[Inside]:
    short = table("breaks")["short"]
    if end - start - 2 <= short:
        yield Inside(start, end, "short_bracket")
    elif end - start > _WINDOW:
        yield Inside(start, end, "bracket")
    else:
        is_spaced = len("".join(text[start + 1 : end - 1].split())) <= short
        yield Inside(start, end, "spaced_bracket" if is_spaced else "bracket")
        for item in _LISTED.finditer(text, start + 1, end - 1) if text[end - 1] in "）)" else ():
            if len("".join(item[0].split())) <= short:
                yield Inside(item.end() - len(item[0].lstrip()), item.end(), "listed_name")
