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


def qualifiers_of(record: Record) -> list[str]:
    return _QUALIFIER.findall(record.fields.get("term", ""))


class Families:
    """Of the records in every state that they have been in. It only grows, which does no harm."""

    def __init__(self, working: WorkingRecords) -> None:
        self._rows: defaultdict[str, set[int]] = defaultdict(set)
        self._referring: defaultdict[str, set[str]] = defaultdict(set)  # by what they refer to
        self.unread_qualifiers: set[str] = set()
        self._widest = ""
        self.with_widest_locator: list[str] = []
        self.learn(working.numbered())

    def learn(self, records: Iterable[tuple[int, Record]]) -> None:
        for row, record in records:
            names, fields = families_of(record), record.fields
            for name in names:
                self._rows[name].add(row)
            if targets := _targets(record):
                self._referring[targets].add(names[0])
            qualifiers = qualifiers_of(record)
            if qualifiers and len(_QUALIFIER.findall(fields.get("reading", ""))) < len(qualifiers):
                self.unread_qualifiers.update(qualifiers)
            if len(fields.get("page", "").encode()) > len(self._widest.encode()):
                self._widest = fields["page"]
                self.with_widest_locator.append(names[0])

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

    def referring_to(self, names: Iterable[str]) -> Iterator[str]:
        """All the families that may, since any part of a reference may be a heading."""
        for name in names:
            for targets, referring in self._referring.items():
                if name in targets:
                    yield from referring

    def referred_to(self, record: Record) -> set[str]:
        text = _targets(record)
        starts = range(len(text))
        parts = {
            text[a:b] for a in starts for b in range(a, min(a + _LONGEST_TARGET, len(text)) + 1)
        }
        return parts & self._rows.keys()
