"""The entries of a proof by number, and how the page names one from one proof to the next."""

from __future__ import annotations

from bisect import bisect_right
from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property
from hashlib import sha256
from itertools import accumulate, chain
from typing import NamedTuple

from pydantic import BaseModel

from sakuin.indexes.guesses import guessed_entries
from sakuin.model.index import Entry, Index
from sakuin.model.rich import plain
from sakuin.model.table import places_of
from sakuin.pipeline import CompiledPart
from sakuin.proof.headings import as_path
from sakuin.serve.refusal import refusal

_LONGEST = 200  # characters of a heading; that of running text is a whole paragraph
_NEAR = 30  # entries


class Ref(BaseModel):
    """An entry as an editor saw it. It is found again after it has moved or been renamed."""

    part: int
    number: int
    path: list[str]  # its heading, after those that it is under
    reading: str
    source: tuple[str, int] | None  # its first record, which corrections leave where it is
    version: str  # changes whenever it would print or be filed differently


class _Match(NamedTuple):
    """How an entry is like one that an editor saw. The greater is the likelier."""

    is_same: bool
    has_path: bool
    has_row: bool
    has_heading: bool
    has_depth: bool
    has_reading: bool
    nearness: int
    number: int


class Entries:
    """Those of all the parts, numbered through."""

    def __init__(self, parts: Sequence[CompiledPart], corrected: Sequence[int] = ()) -> None:
        """`corrected` are those that the latest correction made."""
        self.parts, self._corrected = parts, corrected
        self.all = list(chain.from_iterable(part.index.entries for part in parts))
        self.starts = [0, *accumulate(len(part.index.entries) for part in parts)]

    def part_of(self, number: int) -> int:
        return bisect_right(self.starts, number) - 1

    def numbers_in(self, part: int) -> range:
        return range(*self.starts[part : part + 2]) if 0 <= part < len(self.parts) else range(0)

    def part(self, place: int) -> CompiledPart:
        if not 0 <= place < len(self.parts) or self.parts[place].job.generate:
            raise refusal("request-unreadable", reason=f"part {place} has no records")
        return self.parts[place]

    @cached_property
    def guessed(self) -> dict[str, list[int]]:
        """Those whose readings are guesses, by word, in the order of the index."""
        numbers: dict[str, list[int]] = {}
        for number, entry in enumerate(self.all):
            if entry.guessed:
                numbers.setdefault(guessed_word(entry), []).append(number)
        return numbers

    def path(self, number: int) -> list[str]:
        above = self.parent(number)
        return [*([] if above is None else self.path(above)), _heading(self.all[number])]

    def parent(self, number: int) -> int | None:
        level = self.all[number].level
        before = range(number - 1, -1, -1) if level else ()
        return next((n for n in before if self.all[n].level < level), None)

    def sibling_before(self, number: int) -> int | None:
        level, start = self.all[number].level, self.starts[self.part_of(number)]
        for before in range(number - 1, start - 1, -1):
            entry = self.all[before]
            if entry.level <= level and entry.form != "group":
                return before if entry.level == level else None
        return None

    def ref(self, number: int) -> Ref:
        entry, path = self.all[number], self.path(number)
        source = next(((record.file, record.line) for record in entry.records), None)
        printed = path, plain(entry.heading), str(entry.reading), plain(entry.tail), entry.context
        return Ref(
            part=self.part_of(number), number=number, path=path, reading=entry.reading,
            source=source, version=sha256(ascii(printed).encode()).hexdigest()[:16],
        )  # fmt: skip

    def find(self, ref: Ref) -> int:
        """Its number now. Most often it has just been corrected, or has hardly moved."""
        numbers = self.numbers_in(ref.part)
        if ref.number in numbers and self.ref(ref.number) == ref:
            return ref.number
        near = range(ref.number - _NEAR, ref.number + _NEAR)
        likely = (n for n in (*self._corrected, *near) if n in numbers)
        best = max(self._matches(ref, likely), default=None)
        if not (best and (best.is_same or (best.has_depth and best.number in self._corrected))):
            best = max(self._matches(ref, numbers), default=None)
        if best:
            return best.number
        for number in self._corrected if ref.source is None else ():
            if "".join(ref.path[-1:]) in _heading(self.all[number]):  # added, and prints with more
                return number
        raise refusal("entry-gone", heading="＞".join(ref.path)[:60])

    def _matches(self, ref: Ref, numbers: Iterable[int]) -> Iterator[_Match]:
        """A heading outlasts a new export of the records, and a row outlasts a correction."""
        heading = "".join(ref.path[-1:])
        for number in numbers:
            entry = self.all[number]
            has_row = ref.source in places_of(entry.records)
            if has_row or _heading(entry) == heading:
                path = self.path(number)
                if has_row or path == ref.path:
                    yield _Match(
                        self.ref(number).version == ref.version, path == ref.path, has_row,
                        path[-1] == heading, len(path) == len(ref.path),
                        entry.reading == ref.reading, -abs(number - ref.number), number,
                    )  # fmt: skip

    def named(self, name: str, part: int) -> int:
        """The entry called 印刷＞活版, or 生物［なまもの］ where the heading alone will not do."""
        wanted = as_path(name)
        names = {
            number: "＞".join(self.path(number))
            for number in self.numbers_in(part)
            if self.all[number].records and _heading(self.all[number]) in name
        }
        in_full = {n: f"{each}［{self.all[n].reading}］" for n, each in names.items()}
        found = [n for n in names if {name, wanted} & {names[n], in_full[n]}]
        if not found:
            raise refusal("target-unknown", heading=name[:60])
        if len(choices := sorted({in_full[number] for number in found})) > 1:
            raise refusal("target-ambiguous", heading=name[:60], choices="、".join(choices[:8]))
        return found[0]


def guessed_word(entry: Entry) -> str:
    """What its reading was guessed for, which it may print otherwise."""
    return next(iter(guessed_entries(Index([entry]))))


def _heading(entry: Entry) -> str:
    return plain(entry.heading)[:_LONGEST]
