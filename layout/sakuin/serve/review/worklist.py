"""What an editor has to look at: warnings, check findings, notes and guessed readings."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from sakuin.model.diagnostics import Diagnostic, problem
from sakuin.model.rich import plain
from sakuin.model.table import places_of
from sakuin.serve.review.entries import Entries

GUESS = "guessed-reading"
_SUMMARIES = ("readings-guessed",)  # each guess is listed by itself
# Only a correction or the style can cure these, so there is nothing to accept.
_OF_SETTING = ("missing-glyph", "overflow")


class Item(NamedTuple):
    finding: Diagnostic
    number: int | None  # of the entry that it is about

    @property
    def is_acceptable(self) -> bool:
        finding = self.finding
        is_warning = finding.severity == "warning" and finding.code not in _OF_SETTING
        return self.number is not None and (is_warning or finding.code == GUESS)


class Worklist:
    def __init__(self, entries: Entries, reported: Iterable[Diagnostic]) -> None:
        self._entries = entries
        self._by_source: dict[tuple[str, int], int] = {}
        items = dict.fromkeys([*self._findings(), *self._reported(reported), *self._guesses()])
        self.items = sorted(items, key=lambda item: -1 if item.number is None else item.number)
        self.about: defaultdict[int | None, list[Item]] = defaultdict(list)
        for item in self.items:
            self.about[item.number].append(item)

    def _findings(self) -> Iterator[Item]:
        for part, start in zip(self._entries.parts, self._entries.starts, strict=False):
            for finding in part.findings():
                place = finding.details.get("entry")
                is_placed = isinstance(place, int)
                yield Item(finding, start + int(str(place)) if is_placed else self._at(finding))

    def _reported(self, reported: Iterable[Diagnostic]) -> Iterator[Item]:
        found = {each for part in self._entries.parts for each in part.findings()}
        for each in reported:
            if each.severity != "info" and each.code not in _SUMMARIES and each not in found:
                yield Item(each, self._at(each))

    def _guesses(self) -> Iterator[Item]:
        for number, *_ in self._entries.guessed.values():
            entry = self._entries.all[number]
            at, text = next(iter(entry.records), None), plain(entry.heading)
            yield Item(problem(GUESS, at, text=text, reading=str(entry.reading)), number)

    def _at(self, finding: Diagnostic) -> int | None:
        """Of the entries that its row makes, the first of the lowest level."""
        if finding.line and not self._by_source:
            numbered = sorted(enumerate(self._entries.all), key=lambda p: (p[1].level, -p[0]))
            self._by_source = {place: n for n, e in numbered for place in places_of(e.records)}
        return self._by_source.get((finding.file, finding.line))
