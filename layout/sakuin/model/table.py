"""Records kept by columns. An index is compiled by columns, so most records are never made."""

from __future__ import annotations

from array import array
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import compress, count, islice, repeat
from operator import ne
from typing import NamedTuple, overload

from sakuin.model.records import Record

_BLOCK = 500  # records made at a time, so that they stay in the cache while they are filled


class _Records(Sequence[Record]):
    """Stands in for a list."""

    __slots__ = ()

    def _at(self, place: int) -> Record:
        raise NotImplementedError

    @overload
    def __getitem__(self, place: int) -> Record: ...
    @overload
    def __getitem__(self, place: slice) -> list[Record]: ...
    def __getitem__(self, place: int | slice) -> Record | list[Record]:
        places = range(len(self))[place]
        return self._at(places) if isinstance(places, int) else list(map(self._at, places))

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Sequence) and list(self) == list(other)

    def __repr__(self) -> str:
        return repr(list(self))


class Table(_Records):
    """The rows of one file. Going through them makes them all, and then they may be changed."""

    def __init__(
        self, columns: dict[str, list[str]], file: str, lines: Sequence[int], markup: bool
    ) -> None:
        self.columns, self.markup = columns, markup  # no columns once all the records are made
        self.file, self.lines = file, lines
        self._some: dict[int, Record] = {}
        self._all: list[Record] = []

    def __len__(self) -> int:
        return len(self.lines)

    def __iter__(self) -> Iterator[Record]:
        if self.columns:
            for start in range(0, len(self), _BLOCK):
                self._all += self._made(start, start + _BLOCK)
            for place, record in self._some.items():
                self._all[place] = record
            self.columns, self._some = {}, {}
        return iter(self._all)

    def _at(self, place: int) -> Record:
        if not self.columns:
            return self._all[place]
        if place not in self._some:
            fields = {name: column[place] for name, column in self.columns.items()}
            self._some[place] = Record(fields, self.file, self.lines[place], self.markup)
        return self._some[place]

    def _made(self, start: int, stop: int) -> Iterable[Record]:
        lines = self.lines[start:stop]
        fields = list(map(dict.copy, repeat(dict.fromkeys(self.columns, ""), len(lines))))
        for name, column in self.columns.items():
            for each, value in zip(fields, column[start:stop], strict=True):
                each[name] = value
        return map(Record, fields, repeat(self.file), lines, repeat(self.markup))


@dataclass(slots=True)
class _Reordered(dict[str, list[str]]):
    """The columns of `records` in another order, each gathered when it is first asked for."""

    records: Sequence[Record]
    order: Sequence[int]

    def __missing__(self, name: str) -> list[str]:
        self[name] = list(map(column(self.records, name).__getitem__, self.order))
        return self[name]


@dataclass(slots=True, eq=False, repr=False)
class Excerpt(_Records):
    """Neighbours among reordered records. A message about them all is given at the first."""

    whole: _Reordered
    start: int
    stop: int

    def __len__(self) -> int:
        return self.stop - self.start

    def __iter__(self) -> Iterator[Record]:
        return map(self.whole.records.__getitem__, self.rows)

    def _at(self, place: int) -> Record:
        return self.whole.records[self.whole.order[self.start + place]]

    @property
    def file(self) -> str:
        return self._at(0).file

    @property
    def line(self) -> int:
        return self._at(0).line

    @property
    def rows(self) -> Sequence[int]:
        """Their places among the records as they were read."""
        return self.whole.order[self.start : self.stop]


class Groups(NamedTuple):
    """Records that are alike in some fields. The lists run in step."""

    records: list[Excerpt]
    values: dict[str, list[str]]  # of each of those fields


def grouped(records: Sequence[Record], names: Sequence[str]) -> Groups:
    """Sorted by their values, which are new strings.

    So with a reading first, all that is made from the groups lies in memory in roughly the order
    that it will be set in. Following shuffled records about costs more than all the other work.
    """
    columns = [column(records, name) for name in names]
    if not isinstance(records, Table) and len({record.markup for record in records}) > 1:
        columns.append([str(record.markup) for record in records])
    for divider in map(chr, count()):  # the first that no value has
        keys = list(map(divider.join, zip(*columns, strict=True)))
        if "".join(keys).count(divider) == len(keys) * (len(columns) - 1):
            break
    order = sorted(range(len(keys)), key=keys.__getitem__)
    keys = list(map(keys.__getitem__, order))
    is_first = [bool(keys), *map(ne, keys, islice(keys, 1, None))]
    starts = [*compress(count(), is_first), len(keys)]
    words = divider.join(compress(keys, is_first)).split(divider) if keys else []
    whole = _Reordered(records, array("L", order))
    values = {name: words[place :: len(columns)] for place, name in enumerate(names)}
    return Groups(list(map(Excerpt, repeat(whole), starts, starts[1:])), values)


def column(records: Sequence[Record], name: str) -> Sequence[str]:
    """The value that each has for a field, or ""."""
    if type(records) is Excerpt:
        return records.whole[name][records.start : records.stop]
    if type(records) is Table and records.columns:
        return records.columns.get(name) or [""] * len(records)
    return [record.fields.get(name, "") for record in records]


def having(records: Sequence[Record], names: Iterable[str]) -> list[Record]:
    """Those that have a value for any of these fields."""
    rows = {row for name in names for row in compress(count(), column(records, name))}
    return [records[row] for row in sorted(rows)]


def places_of(records: Sequence[Record]) -> list[tuple[str, int]]:
    """The file and line of each."""
    if type(records) is Excerpt and type(table := records.whole.records) is Table:
        return [(table.file, table.lines[row]) for row in records.rows]
    return [(record.file, record.line) for record in records]


def columns_of(records: Sequence[Record]) -> set[str]:
    if isinstance(records, Table) and records.columns:
        return set(records.columns)
    return set().union(*[record.fields for record in records])


def has_markup(records: Sequence[Record]) -> bool:
    if isinstance(records, Table) and records.columns:
        return records.markup
    return any(record.markup for record in records)
