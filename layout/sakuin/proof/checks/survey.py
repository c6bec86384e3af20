"""An index laid out for checking.

Checks run for every proof. So the headings are kept as one long string too, which is folded or
searched in one call, and only the few that this turns up are looked at singly.
"""

from __future__ import annotations

import re
from bisect import bisect_left
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from functools import cache, cached_property
from itertools import compress, count
from typing import NamedTuple

from sakuin.indexes.headings import is_as_typed
from sakuin.indexes.locators import Locators
from sakuin.model.diagnostics import Report
from sakuin.model.index import Entry, Index
from sakuin.model.records import Record, sources_of
from sakuin.model.rich import plain
from sakuin.model.scripts import hiragana
from sakuin.model.table import column, has_markup
from sakuin.proof.headings import WORD, item_of, untagged
from sakuin.style.schema import Style

_QUOTING = ("kwic", "permuted", "text")
"""Kinds whose entries quote a text, and are not an editor's headings."""
LONGEST = 300
"""A longer heading is a sentence, and is not compared with its reading letter by letter."""


class Finding(NamedTuple):
    code: str
    place: int  # in the index's entries
    details: Mapping[str, object]
    other: int | None = None  # the entry that it is compared with
    record: Record | None = None  # where that is not the entry's first


class Survey:
    """`places`, `texts` and `readings` run in step, one for each heading."""

    def __init__(self, records: Sequence[Record], index: Index, style: Style, kind: str) -> None:
        self.records, self.style, self.kind = records, style, kind
        self.entries: Sequence[Entry] = [] if kind in _QUOTING else index.entries
        self.places: list[int] = []
        self.texts: list[str] = []
        self.readings: list[str] = []
        if kind == "subject" and is_as_typed(style.headings):
            self._take_as_printed()
        elif kind == "relative":
            self._take_paths()
        else:
            self._take_from_records()

    def _take_as_printed(self) -> None:
        self.places = [place for place, entry in enumerate(self.entries) if entry.reading]
        filed = [self.entries[place] for place in self.places]
        self.texts = [e.heading if type(e.heading) is str else plain(e.heading) for e in filed]
        self.readings = [entry.reading for entry in filed]

    def _take_paths(self) -> None:
        """In a relative index, a record's term is the whole path down to its entry."""
        firsts: dict[tuple[str, str], int] = {}
        is_marked_up = has_markup(self.records)
        for place, entry in enumerate(self.entries):
            if entry.reading and (terms := column(entry.records, "term")):
                text = untagged(terms[0], entry.records[0]) if is_marked_up else terms[0]
                firsts.setdefault((text, column(entry.records, "reading")[0] or text), place)
        self.places = list(firsts.values())
        self.texts, self.readings = ([pair[n] for pair in firsts] for n in (0, 1))

    def _take_from_records(self) -> None:
        seen: set[tuple[str, str]] = set()
        for place, entry in enumerate(self.entries):
            if (item := item_of(entry, self.kind)) is None or item.field == WORD:
                continue
            text, reading = untagged(item.text, entry.records[0]), entry.reading
            if self.kind == "thesaurus":  # which prints a term more than once
                if (text, reading) in seen:
                    continue
                seen.add((text, reading))
            self.places.append(place)
            self.texts.append(text)
            self.readings.append(reading)

    def entry(self, number: int) -> Entry:
        return self.entries[self.places[number]]

    def heading(self, place: int) -> str:
        number = bisect_left(self.places, place)
        if self.places[number : number + 1] == [place]:
            return self.texts[number]
        entry = self.entries[place]
        item = item_of(entry, self.kind)
        return untagged(item.text, entry.records[0]) if item else plain(entry.heading)

    def source(self, number: int) -> str:
        return sources_of(self.entry(number).records[:1])[0]

    def is_read(self, number: int) -> bool:
        """Whether somebody gave it a reading to compare it with."""
        text = self.texts[number]
        return (
            self.readings[number] != text
            and len(text) <= LONGEST
            and not self.entry(number).guessed
        )

    @cached_property
    def locators(self) -> Locators:
        """Faults of locators are for compiling to report."""
        return Locators(self.records, self.style, Report())

    @cached_property
    def all_texts(self) -> str:
        return _as_lines(self.texts)

    @cached_property
    def all_in_hiragana(self) -> str:
        return self.all_texts.translate(_to_hiragana())

    @cached_property
    def all_sounds(self) -> str:
        """The readings in hiragana."""
        return _as_lines(self.readings).translate(_to_hiragana())

    @cached_property
    def sounds(self) -> list[str]:
        return self.all_sounds.split("\n")

    @cached_property
    def levels(self) -> list[int]:
        """Of all the entries."""
        return [entry.level for entry in self.entries]

    @cached_property
    def _parents(self) -> dict[int, int]:
        """The place of the entry that each sub-entry is under, by its own place."""
        parents: dict[int, int] = {}
        levels = [] if self.kind in ("relative", "thesaurus") else self.levels
        for place in compress(count(), levels):
            above = place - 1
            while above >= 0 and levels[above] >= levels[place]:
                above = parents.get(above, -1)
            parents[place] = above
        return parents

    def siblings_sharing(self, keys: Sequence[str]) -> Iterator[list[int]]:
        """The numbers of the headings under one parent that have the same key."""
        shared = {key for key, times in Counter(keys).items() if times > 1}
        groups: dict[tuple[int, str], list[int]] = {}
        for number in compress(count(), map(shared.__contains__, keys)) if shared else ():
            parent = self._parents.get(self.places[number], -1)
            groups.setdefault((parent, keys[number]), []).append(number)
        return (group for group in groups.values() if len(group) > 1)


@cache
def _to_hiragana() -> list[int]:
    """A table without gaps, since `translate` pays for each character that it does not find."""
    table = list(range(0x10000))
    table[0x3040:0x3100] = map(ord, hiragana("".join(map(chr, range(0x3040, 0x3100)))))
    return table


def _as_lines(texts: list[str]) -> str:
    joined = "\n".join(texts)
    if joined.count("\n") >= len(texts):
        return "\n".join(text.replace("\n", " ") for text in texts)
    return joined


def numbered(pattern: re.Pattern[str], lines: str) -> Iterator[tuple[int, re.Match[str]]]:
    """Each match, with the number of the line that it is in."""
    number = position = 0
    for found in pattern.finditer(lines):
        number += lines.count("\n", position, found.start())
        position = found.start()
        yield number, found
