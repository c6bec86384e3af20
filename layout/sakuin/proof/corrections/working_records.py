"""A part's records while they are being corrected: found by content, and changed as copies."""

from __future__ import annotations

import copy
import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from sakuin.indexes.locators import Locators
from sakuin.model.fields import STANDARD
from sakuin.model.records import Record
from sakuin.model.scripts import spoken
from sakuin.proof.corrections.correction import Address
from sakuin.proof.corrections.lookup import Lookup, lookup_name, names_in
from sakuin.proof.headings import (
    HEADING_FIELDS,
    LEVELS,
    POSTED_AGAIN,
    Item,
    items_of,
    person_id,
    reading_field,
)
from sakuin.read.tables.columns import recognise
from sakuin.style.schema import Style

WHOLE = Item("", 0, "", "")
"""In a hit that means the record, and no heading in it."""

_RUBY = re.compile("<rt>.*?</rt>|</?ruby>")


class Hit(NamedTuple):
    """A record that an address finds, and the heading in it that is meant."""

    row: int
    item: Item


class Refused(Exception):
    """A correction cannot be applied. It has changed nothing."""

    def __init__(self, code: str, **details: object) -> None:
        super().__init__(code)
        self.code, self.details = code, details


def path_of(address: Address) -> list[str]:
    """The fields that hold the addressed heading and those above it."""
    return [field for field in HEADING_FIELDS if address.get(field)]


def without_readings(address: Address) -> Address:
    readings = set(map(reading_field, path_of(address)))
    return {name: value for name, value in address.items() if name not in readings}


class WorkingRecords:
    """A record keeps its row whatever is done to it. New ones come after those that were read."""

    def __init__(self, records: Sequence[Record], style: Style) -> None:
        self.as_read = list(records)
        self._lookup = Lookup(self.as_read, style)
        self._rows = self.as_read.copy()
        self._deleted: set[int] = set()
        self._gained: dict[tuple[str, str], tuple[int, ...]] = {}  # what the lookup does not know
        self.touched: set[int] = set()
        self.changes = 0

    def copy(self) -> WorkingRecords:
        """One to change apart from this. They share the lookup, which is slow to make."""
        twin = copy.copy(self)
        twin._rows, twin._deleted = self._rows.copy(), self._deleted.copy()
        twin._gained, twin.touched = self._gained.copy(), self.touched.copy()
        return twin

    @property
    def locators(self) -> Locators:
        """Reads a record's locators as compiling does."""
        return self._lookup.locators

    def __getitem__(self, row: int) -> Record:
        return self._rows[row]

    def get(self, row: int) -> Record | None:
        return self._rows[row] if row < len(self._rows) and row not in self._deleted else None

    def records(self) -> list[Record]:
        kept = self._rows.copy()
        for row in sorted(self._deleted, reverse=True):
            del kept[row]
        return kept

    def numbered(self) -> Iterator[tuple[int, Record]]:
        return (each for each in enumerate(self._rows) if each[0] not in self._deleted)

    def delete(self, row: int) -> None:
        self._deleted.add(row)
        self._touch(row, {})

    def add(self, record: Record) -> int:
        self._rows.append(record)
        self._touch(len(self._rows) - 1, record.fields)
        return len(self._rows) - 1

    def change(self, row: int, values: Address) -> None:
        """A column's own header follows its standard name, since templates may use either."""
        old = self._rows[row].fields
        fields = old | {name: value for name, value in values.items() if value or name in old}
        for name in old.keys() - STANDARD.keys() - values.keys():
            match = recognise(name)
            if match and match.field in values and old[name] == old.get(match.field, ""):
                fields[name] = values[match.field]
        if fields != old:
            self._rows[row] = replace(self._rows[row], fields=fields)
            self._touch(row, {k: value for k, value in fields.items() if value != old.get(k)})

    def _touch(self, row: int, values: Address) -> None:
        self.touched.add(row)
        self.changes += 1
        for field, value in values.items():
            for name in names_in(value, field) if value else ():
                self._gained[field, name] = (*self._gained.get((field, name), ()), row)

    def rows_with(self, field: str, text: str) -> list[int]:
        """The rows whose `field` has, or once had, `text` in it."""
        name = lookup_name(text, field)
        found = {*self._lookup.rows(field, name), *self._gained.get((field, name), ())}
        return sorted(found - self._deleted)

    def find_record(self, address: Address) -> list[Hit]:
        """The rows with these values, which must be one record or copies of it."""
        first = next((field for field, value in address.items() if value), "")
        rows = self.rows_with(first, address[first]) if first else []
        wanted = dict.fromkeys(LEVELS[1:], "") | address
        rows = [row for row in rows if self._has(row, wanted)]
        exact = [row for row in rows if filled(self[row]).items() <= address.items()]
        rows = exact or rows
        if len({frozenset(filled(self[row]).items()) for row in rows}) > 1:
            lines = ", ".join(str(self[row].line) for row in rows[:8])
            raise Refused("correction-ambiguous", choices=lines)
        return [Hit(row, WHOLE) for row in rows]

    def copies_of(self, record: Record) -> list[int]:
        values = filled(record)
        rows = self.rows_with(*next(iter(values.items()))) if values else []
        return [row for row in rows if filled(self[row]) == values]

    def find_entry(self, address: Address) -> list[Hit]:
        """The rows of one entry and of all that is under it."""
        path = path_of(address)
        told = {*path, *map(reading_field, path), *["author_id"] * ("author" in path)}
        others = {name: value for name, value in address.items() if name not in told}
        hits: list[Hit] = []
        for field in path:
            again = POSTED_AGAIN if path in (["term"], ["title"]) else ()
            if field == path[0]:
                rows = {r for f in (field, *again) for r in self.rows_with(f, address[field])}
            else:
                rows = {hit.row for hit in hits}
            hits = self._named(sorted(rows), (field, *again), address[field])
            if field == path[-1]:
                hits = [hit for hit in hits if self._has(hit.row, others)]
            hits = self._one_heading(hits, field, address)
        return hits

    def _has(self, row: int, values: Address) -> bool:
        fields = self[row].fields
        return all(fields.get(name, "") == value for name, value in values.items())

    def _named(self, rows: Iterable[int], fields: Sequence[str], text: str) -> list[Hit]:
        """Markup need not be typed, unless it is all that tells two headings apart."""
        name = lookup_name(text, fields[0])
        hits = [
            Hit(row, item)
            for row in rows
            for field in fields
            for item in items_of(self[row], field)
            if lookup_name(item.text, field) == name and not _is_divided_otherwise(item.text, text)
        ]
        bare = _RUBY.sub("", text)
        is_marked = any(self[hit.row].markup for hit in hits)
        return [hit for hit in hits if is_marked and _RUBY.sub("", hit.item.text) == bare] or hits

    def _one_heading(self, hits: list[Hit], field: str, address: Address) -> list[Hit]:
        """Namesakes are told apart as filing tells them apart."""
        if field == "author":
            wanted = address.get("author_id")
            hits = _narrowed(hits, lambda hit: person_id(self[hit.row], hit.item), wanted)
        if field == "title":
            subtitles = sorted({self[hit.row].fields.get("subtitle", "") for hit in hits})
            if len(subtitles) > 1:
                raise Refused("correction-ambiguous", choices="／".join(subtitles[:8]))
        reading = address.get(reading_field(field))
        return _narrowed(hits, lambda hit: hit.item.reading, reading, spoken)


def filled(record: Record) -> Address:
    """Its standard fields that have a value."""
    return {name: value for name in STANDARD if (value := record.fields.get(name))}


def _narrowed(
    hits: list[Hit], value_of: Callable[[Hit], str], wanted: str | None,
    fold: Callable[[str], str] = str,
) -> list[Hit]:  # fmt: skip
    """A row that leaves the value out goes with the first that is given."""
    known = sorted(set(filter(None, map(value_of, hits))))
    if wanted is not None:
        usual = known[0] if known else ""
        return [hit for hit in hits if fold(value_of(hit) or usual) == fold(wanted)]
    if len(set(map(fold, known))) > 1:
        raise Refused("correction-ambiguous", choices="／".join(known[:8]))
    return hits


def _is_divided_otherwise(name: str, other: str) -> bool:
    """森 林太郎 and 森林 太郎 are two people."""
    words, others = name.split(), other.split()
    return len(words) == len(others) and words != others and "".join(words) == "".join(others)
