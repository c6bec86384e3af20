"""The entries of two proofs, and what became of each."""

from __future__ import annotations

import re
from bisect import bisect_left
from collections.abc import Callable, Hashable, Sequence
from dataclasses import dataclass, field
from difflib import SequenceMatcher
from functools import partial
from typing import NamedTuple

from sakuin.proof.diff.align import Pair, aligned, paired
from sakuin.proof.diff.sheets import Sheet

_RUN_ON = re.compile(r"(.+?)[\s,，、]+([0-9０-９〇一二三四五六七八九①-⑳→⇒].*)")
_ALIKE = 0.6
_MOST_COMPARED = 8  # entries in one gap; past that, likeness says little and costs much


@dataclass(slots=True)
class Printed:
    """An entry as a proof has it, with its turnover lines joined."""

    text: str
    page: int  # counted from 1
    folio: str
    part: int
    parent: Printed | None
    lines: list[tuple[int, int]] = field(default_factory=list)  # page, and number on that page
    children: tuple[str, ...] = ()  # the text of the first few

    @property
    def under(self) -> list[str]:
        """The headings that it is under, from the top."""
        return [*self.parent.under, self.parent.halves()[0]] if self.parent else []

    def halves(self) -> tuple[str, str]:
        """Its heading, and its locators and references."""
        heading, tab, tail = self.text.rpartition("\t")
        if tab:
            return heading, tail
        found = _RUN_ON.fullmatch(self.text[:2000])
        return (found[1], self.text[found.start(2) :]) if found else (self.text, "")

    def as_json(self) -> dict[str, object]:
        return {"text": self.text, "under": self.under, "page": self.page, "folio": self.folio}


class Change(NamedTuple):
    old: Printed
    new: Printed


def entries_of(sheets: Sequence[Sheet]) -> list[Printed]:
    entries: list[Printed] = []
    above: list[tuple[int, Printed]] = []
    for page, sheet in enumerate(sheets, 1):
        for number, (role, level, _, _, text) in enumerate(sheet.lines):
            if role == "turnover" and entries:
                entries[-1].text += text
                entries[-1].lines.append((page, number))
            elif role in ("entry", "turnover"):
                while above and (above[-1][0] >= level or above[-1][1].part != sheet.part):
                    above.pop()
                parent = above[-1][1] if above else None
                entries.append(
                    Printed(text, page, sheet.folio, sheet.part, parent, [(page, number)])
                )
                if parent and len(parent.children) < _MOST_COMPARED:
                    parent.children += (text,)
                above.append((level, entries[-1]))
    return entries


class EntryMatcher:
    """Pairs the entries of two proofs, from the surest evidence to the least sure."""

    def __init__(self, old: list[Printed], new: list[Printed]) -> None:
        self._old, self._new = old, new
        self._kept = aligned(list(map(_whole, old)), list(map(_whole, new)))
        self._stops = [[pair[side] for pair in self._kept] for side in (0, 1)]
        self._left = set(range(len(old))).difference(self._stops[0])
        self._arrived = set(range(len(new))).difference(self._stops[1])
        pairs = [
            *self._pair(lambda entry, _: _whole(entry)),
            *self._pair(lambda entry, gap: (gap, entry.part, *entry.under, entry.halves()[0])),
            *self._pair(lambda entry, gap: (gap, entry.part, entry.text)),  # its parent changed
            *self._pair(lambda entry, _: (entry.part, *entry.under, entry.halves()[0])),
            *self._pair(lambda entry, _: entry.children or None),
            *self._pair_alike(lambda _, gap: gap),
            *self._pair_alike(lambda entry, _: entry.halves()[1] or None),
        ]
        pairs += self._pair_children(pairs)
        self._sort(sorted(pairs, key=lambda pair: pair[1]))

    def _sort(self, pairs: list[Pair]) -> None:
        old, new = self._old, self._new
        changes = [Change(old[a], new[b]) for a, b in pairs]
        together = {(id(each.old), id(each.new)) for each in changes}
        self.changed = [each for each in changes if each.old.text != each.new.text]
        self.moved = [
            each
            for each in changes
            if each.old.text == each.new.text
            and (id(each.old.parent), id(each.new.parent)) not in together
        ]
        self.added = [new[place] for place in sorted(self._arrived)]
        self.removed = [old[place] for place in sorted(self._left)]

    def carried_over(self) -> list[Printed]:
        """Those that are as they were, but on another page."""
        pairs = ((self._old[a], self._new[b]) for a, b in self._kept)
        return [new for old, new in pairs if old.folio != new.folio]

    def gaps(self) -> list[tuple[int, int]]:
        """For each entry that went away, the page and line in the new proof that it followed."""
        gone = {id(entry) for entry in (*self.removed, *(each.old for each in self.moved))}
        numbers = {self._gap(0, n) for n, entry in enumerate(self._old) if id(entry) in gone}
        return [
            self._new[self._kept[n - 1][1]].lines[-1] if n else (1, -1) for n in sorted(numbers)
        ]

    def _gap(self, side: int, place: int) -> int:
        """Which of the stretches between unchanged entries it is in."""
        return bisect_left(self._stops[side], place)

    def _pair(self, key: Callable[[Printed, int], Hashable]) -> list[Pair]:
        pairs = paired(
            sorted(self._left),
            sorted(self._arrived),
            lambda place: key(self._old[place], self._gap(0, place)),
            lambda place: key(self._new[place], self._gap(1, place)),
        )
        return self._taken(pairs)

    def _taken(self, pairs: list[Pair]) -> list[Pair]:
        self._left.difference_update(old for old, _ in pairs)
        self._arrived.difference_update(new for _, new in pairs)
        return pairs

    def _pair_alike(self, key: Callable[[Printed, int], Hashable]) -> list[Pair]:
        """Among the few that share a key, those that read most alike: a corrected heading."""
        groups: dict[Hashable, tuple[list[int], list[int]]] = {}
        for side, entries, places in ((0, self._old, self._left), (1, self._new, self._arrived)):
            for place in sorted(places):
                group = groups.setdefault(key(entries[place], self._gap(side, place)), ([], []))
                group[side].append(place)
        groups.pop(None, None)
        pairs: list[Pair] = []
        for olds, news in groups.values():
            if max(len(olds), len(news)) <= _MOST_COMPARED:
                scored = [
                    (-_likeness(self._old[a], self._new[b]), a, b) for a in olds for b in news
                ]
                for score, a, b in sorted(scored):
                    if -score >= _ALIKE and a in self._left and b in self._arrived:
                        pairs += self._taken([(a, b)])
        return pairs

    def _pair_children(self, pairs: list[Pair]) -> list[Pair]:
        """Sub-entries that went along with a heading that was corrected and filed elsewhere."""
        found: list[Pair] = []
        while pairs:
            names = {id(entry): a for a, b in pairs for entry in (self._old[a], self._new[b])}
            pairs = self._pair(partial(_under, names))
            found += pairs
        return found


def _under(names: dict[int, int], entry: Printed, _: int) -> Hashable:
    return (names[id(entry.parent)], entry.halves()[0]) if id(entry.parent) in names else None


def _whole(entry: Printed) -> Hashable:
    return (entry.part, entry.text, *entry.under) if entry.parent else (entry.part, entry.text)


def _likeness(old: Printed, new: Printed) -> float:
    """Equal locators count for much, but not for all."""
    (one, tail), (other, other_tail) = old.halves(), new.halves()
    ratio = SequenceMatcher(None, one[:200], other[:200]).ratio()
    return ratio + (_ALIKE - 0.1 if tail and tail == other_tail else -0.1 * bool(tail))
