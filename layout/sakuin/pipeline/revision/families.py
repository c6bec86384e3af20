"""Which records bear on which entries, in an index of terms.

A family is the records whose main headings start with one word, and the entries that they make.
It may hold several headings (日本, 日本（地理）), but no record outside it can change them.
"""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator

from sakuin.indexes.references import loose
from sakuin.model.records import Record
from sakuin.proof.corrections.working_records import WorkingRecords
from sakuin.proof.headings import items_of, untagged

_AFTER_THE_WORD = re.compile("[>(]")  # once widths are folded
_QUALIFIER = re.compile("[（(]([^（()）]+)[）)]")
_LONGEST_TARGET = 200


def families_of(record: Record) -> list[str]:
    """Its own, then those that it is also posted under."""
    names = [record.fields.get("term", "")]
    if record.fields.get("also_under"):
        names += [item.text for item in items_of(record, "also_under")]
    return [_AFTER_THE_WORD.split(_folded(name, record), maxsplit=1)[0] for name in names]


def _folded(text: str, record: Record) -> str:
    return loose(untagged(text, record))


def _targets(record: Record) -> str:
    cells = record.fields.get("see", "") + record.fields.get("see_also", "")
    return cells and _folded(cells, record)


def _qualifiers(record: Record) -> list[str]:
    return _QUALIFIER.findall(record.fields.get("term", ""))


def _unread_qualifiers(record: Record) -> list[str]:
    qualifiers = _qualifiers(record)
    read = _QUALIFIER.findall(record.fields.get("reading", "")) if qualifiers else ()
    return qualifiers if len(read) < len(qualifiers) else []


_Named = defaultdict[str, set[str]]


class Families:
    """Of the records in every state that they have been in. It only grows, which does no harm.

    One family depends on another that it refers to. In kind relative, it also depends on those
    that can give a reading to one of its qualifiers.
    """

    def __init__(self, working: WorkingRecords, kind: str) -> None:
        self._shares_readings = kind == "relative"
        self._rows: defaultdict[str, set[int]] = defaultdict(set)
        self._by_targets: _Named = defaultdict(set)
        self._by_qualifier: _Named = defaultdict(set)
        self._by_unread_qualifier: _Named = defaultdict(set)
        self._widest = 0
        self.with_widest_locators: list[str] = []
        self.learn(working.numbered())

    def learn(self, records: Iterable[tuple[int, Record]]) -> None:
        for row, record in records:
            names = families_of(record)
            for name in names:
                self._rows[name].add(row)
            if targets := _targets(record):
                self._by_targets[targets].add(names[0])
            for qualifier in _qualifiers(record) if self._shares_readings else ():
                self._by_qualifier[qualifier].add(names[0])
                if qualifier in _unread_qualifiers(record):
                    self._by_unread_qualifier[qualifier].add(names[0])
            if (width := len(record.fields.get("page", "").encode())) > self._widest:
                self._widest = width
                self.with_widest_locators.append(names[0])

    def whole(self, names: Iterable[str], working: WorkingRecords) -> dict[str, list[int]]:
        """The rows of these families, and of all that a record joins to one of them."""
        found: dict[str, list[int]] = {}
        waiting = list(names)
        while waiting:
            if (name := waiting.pop()) not in found:
                found[name] = []
                for row in self._rows.get(name, ()):
                    if (record := working.get(row)) and name in (own := families_of(record)):
                        found[name].append(row)
                        waiting += own
        return found

    def depending_on(self, names: Iterable[str], records: Iterable[Record]) -> Iterator[str]:
        """All that may depend on these. Any part of a reference may be a heading."""
        for name in names:
            for targets, referring in self._by_targets.items():
                if name in targets:
                    yield from referring
        for record in records:
            for qualifier in _qualifiers(record):
                yield from self._by_unread_qualifier.get(qualifier, ())

    def needed_by(self, record: Record) -> Iterator[str]:
        """All that the record may depend on."""
        text = _targets(record)
        for start in range(len(text)):
            stops = range(start, min(start + _LONGEST_TARGET, len(text)) + 1)
            yield from {text[start:stop] for stop in stops} & self._rows.keys()
        for qualifier in _unread_qualifiers(record):
            yield from self._by_qualifier.get(qualifier, ())
