"""What it costs to end a line of an entry before each of its atoms, by tables/breaks.yaml."""

from __future__ import annotations

import re
from collections.abc import Iterator
from functools import cache
from itertools import accumulate
from math import inf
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
        self._words, self._text = words, atom_list.text
        self._offsets = offsets = [0, *accumulate([len(atom.text) for atom in atom_list.atoms])]
        self._places = places = table("breaks")["places"]
        text, parts = self._text, atom_list.parts
        self._shown = shown = {
            found.end(): cost for pattern, cost in _marks() for found in pattern.finditer(text)
        }
        for part in parts:
            self._open_part(offsets[part.start], offsets[part.stop])
        marked = (Inside(offsets[part.start], offsets[part.stop], part.what) for part in parts)
        self._added = added = [0] * (len(text) + 1)
        for start, end, what in (*_brackets(text), *marked):
            cost = table("breaks")["inside"].get(what, 0)
            added[start + 1 : end] = [each + cost for each in added[start + 1 : end]]
        self.at_best: list[float] = [
            inf if tie else added[at] + (shown[at] if at in shown else places[at_best(text, at)])
            for at, tie in zip(offsets, ties, strict=False)
        ]

    def _open_part(self, start: int, end: int) -> None:
        """Its edges are joins, unless punctuation there says what they are."""
        for offset in (start, end):
            self._shown.setdefault(offset, self._places["part"])

    def exact(self, number: int) -> float:
        offset = self._offsets[number]
        if offset in self._shown:
            return self.at_best[number]
        start = max(offset // _WINDOW * _WINDOW - _WINDOW // 10, 0)
        near = self._text[start : start + _WINDOW + _WINDOW // 5]
        return float(self._added[offset] + self._places[self._words.boundary(near, offset - start)])

    def is_join(self, number: int) -> bool:
        return bool(self.at_best[number] < self._places["phrase"] / 2)

    def letters_from(self, number: int, most: int) -> int:
        """How many letters and figures there are from an atom to the end, counting up to `most`."""
        rest = self._text[self._offsets[number] :]
        return min(sum(map(str.isalnum, rest)), most)


@cache
def _marks() -> list[tuple[re.Pattern[str], int]]:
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
            start, end = starts.pop(), found.end()
            if _is_short(text[start + 1 : end - 1]):
                yield Inside(start, end, "short_bracket")
                continue
            yield Inside(start, end, "bracket")
            for item in _LISTED.finditer(text, start + 1, end - 1) if found[0] in "）)" else ():
                if _is_short(item[0]):
                    yield Inside(item.end() - len(item[0].lstrip()), item.end(), "listed_name")


def _is_short(text: str) -> bool:
    return bool(len(text) - text.count(" ") - text.count("　") <= table("breaks")["short"])
