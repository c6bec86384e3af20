"""Records kept by columns. A long list of terms can be set without ever making most of them."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import repeat
from typing import overload

from sakuin.model.records import Record

_BLOCK = 500  # records made at a time, so that they stay in the cache while they are filled
_FEW = 16  # once one in so many has been asked for, it is quicker to make them all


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
        self._file, self._lines = file, lines
        self._some: dict[int, Record] = {}
        self._all: list[Record] = []

    def __len__(self) -> int:
        return len(self._lines)

    def __iter__(self) -> Iterator[Record]:
        if self.columns:
            for start in range(0, len(self), _BLOCK):
                self._all += self._made(start, start + _BLOCK)
            for place, record in self._some.items():
                self._all[place] = record
            self.columns, self._some = {}, {}
        return iter(self._all)

    def _at(self, place: int) -> Record:
        if len(self._some) > _FEW + len(self) // _FEW:
            iter(self)
        if not self.columns:
            return self._all[place]
        if place not in self._some:
            fields = {name: column[place] for name, column in self.columns.items()}
            self._some[place] = Record(fields, self._file, self._lines[place], self.markup)
        return self._some[place]

    def _made(self, start: int, stop: int) -> Iterable[Record]:
        lines = self._lines[start:stop]
        fields = list(map(dict.copy, repeat(dict.fromkeys(self.columns, ""), len(lines))))
        for name, column in self.columns.items():
            for each, value in zip(fields, column[start:stop], strict=True):
                each[name] = value
        return map(Record, fields, repeat(self._file), lines, repeat(self.markup))


@dataclass(slots=True, eq=False, repr=False)
class Excerpt(_Records):
    """Those of `records` whose places are `order[start:stop]`."""

    records: Sequence[Record]
    order: Sequence[int]
    start: int
    stop: int

    def __len__(self) -> int:
        return self.stop - self.start

    def __iter__(self) -> Iterator[Record]:
        return map(self.records.__getitem__, self.order[self.start : self.stop])

    def _at(self, place: int) -> Record:
        return self.records[self.order[self.start + place]]


def column(records: Sequence[Record], name: str) -> Sequence[str]:
    """The value that each has for a field, or ""."""
    if isinstance(records, Table) and records.columns:
        return records.columns.get(name) or [""] * len(records)
    return [record.fields.get(name, "") for record in records]


def columns_of(records: Sequence[Record]) -> set[str]:
    if isinstance(records, Table) and records.columns:
        return set(records.columns)
    return set().union(*[record.fields for record in records])


def has_markup(records: Sequence[Record]) -> bool:
    if isinstance(records, Table) and records.columns:
        return records.markup
    return any(record.markup for record in records)
