"""Compiling only the families that a correction changed, and splicing them into the index.

They are compiled together with a sample of the others, whose places are known. A new heading
that comes out between two that are neighbours has found its place. Otherwise the next sample is
taken from between those two. So nothing here needs to know how an index is filed.
"""

from __future__ import annotations

from collections.abc import Container, Iterable, Iterator, Sequence
from dataclasses import replace
from functools import cached_property
from itertools import chain, compress, count, pairwise
from operator import attrgetter
from typing import NamedTuple

from sakuin.indexes import compile_index
from sakuin.indexes.guesses import guessed_entries
from sakuin.indexes.locators import Locators
from sakuin.model.diagnostics import Diagnostic, Report, SakuinError, problem
from sakuin.model.index import Entry, Index
from sakuin.model.records import Record, Source
from sakuin.pipeline.compile import CompiledPart
from sakuin.pipeline.revision.families import Families, families_of
from sakuin.proof.corrections.working_records import WorkingRecords

_KINDS = ("subject", "relative")
_SAMPLE = 14  # headings; four samples find a place among 38,000
_ABOUT_THE_WHOLE_LIST = ("readings-romanised", "order-kept")


class Block(NamedTuple):
    """A main heading's entry and its sub-entries, after any group heading that it opens."""

    family: str
    opening: Sequence[Entry]
    entries: Sequence[Entry]


class Unspliceable(Exception):
    """The change may reach beyond its families, so the whole index has to be compiled."""


class Compiled:
    """An index as it came from compiling, before any break was forced in it."""

    def __init__(self, part: CompiledPart, index: Index, found: list[Diagnostic]) -> None:
        self._part, self._working = part, part.working
        self._index, self.found = replace(index, entries=index.entries.copy()), found

    @property
    def index(self) -> Index:
        return replace(self._index, entries=self._index.entries.copy())

    @cached_property
    def _families(self) -> Families:
        return Families(self._working, self._part.kind)

    @cached_property
    def _blocks(self) -> list[Block]:
        return list(_blocks_of(self._index.entries))

    @cached_property
    def _contents(self) -> object:
        """What the whole column of locators is taken to hold."""
        return Locators(self._part.records, self._part.style, Report()).contents

    def prepare(self) -> None:
        """Do now what the first correction would have to wait for."""
        if self._is_spliceable(self._part):
            _ = self._families, self._blocks, self._contents

    def _is_spliceable(self, part: CompiledPart) -> bool:
        is_local = not any(each.code in _ABOUT_THE_WHOLE_LIST for each in self.found)
        return part.kind in _KINDS and is_local and not (part.paged or self._part.paged)

    def corrected(self, part: CompiledPart) -> Compiled:
        """For the same records with other corrections. Raises Unspliceable."""
        old, new = self._working, part.working
        rows = [row for row in old.touched | new.touched if old.get(row) != new.get(row)]
        if not rows and part.paged.keys() == self._part.paged.keys() == set():
            return self
        if not (self._is_spliceable(part) and self._blocks and part.records):
            raise Unspliceable
        self._families.learn((row, record) for row in rows if (record := new.get(row)))
        changed = [record for row in rows for record in (old.get(row), new.get(row)) if record]
        contents = self._contents
        if any(_undecided_cell(old.get(row)) != _undecided_cell(new.get(row)) for row in rows):
            contents = Locators(part.records, part.style, Report()).contents
        if contents != self._contents:
            raise Unspliceable
        return self._spliced(part, self._dirty(changed, part))

    def _dirty(self, changed: list[Record], part: CompiledPart) -> dict[str, list[int]]:
        """The families to compile again, and their rows now."""
        families = self._families
        names = {name for record in changed for name in families_of(record)}
        names |= families.whole(names, part.working).keys()
        return families.whole({*names, *families.depending_on(names, changed)}, part.working)

    def _spliced(self, part: CompiledPart, dirty: dict[str, list[int]]) -> Compiled:
        splice = _Splice(part, self._families, self._blocks, dirty)
        trial = splice.settled()
        is_alike = trial.compiled.locator_stop == self._index.locator_stop
        if not is_alike or Locators(trial.records, part.style, Report()).contents != self._contents:
            raise Unspliceable
        blocks = splice.joined(trial)
        parts = chain.from_iterable(map(attrgetter("opening", "entries"), blocks))
        index = replace(self._index, entries=list(chain.from_iterable(parts)))
        compiled = Compiled(part, index, self._found_now(part, index, dirty, trial.found))
        compiled._families, compiled._blocks = self._families, blocks
        compiled._contents = self._contents
        return compiled

    def _found_now(
        self, part: CompiledPart, index: Index, dirty: Iterable[str], found: list[Diagnostic]
    ) -> list[Diagnostic]:
        """What was found in the other families, and what is found now in these."""
        if any(each.code in _ABOUT_THE_WHOLE_LIST for each in found):
            raise Unspliceable
        before, now = (
            {(r.file, r.line) for r in _records(self._families.whole(dirty, working), working)}
            for working in (self._working, part.working)
        )
        kept = [d for d in self.found if (d.file, d.line) not in before]
        kept = [each for each in kept if each.code != "readings-guessed"]
        kept += [each for each in found if (each.file, each.line) in now]
        if guesses := len(guessed_entries(index)):
            kept.append(problem("readings-guessed", Source(part.records[0].file), count=guesses))
        return kept


class _Trial(NamedTuple):
    records: list[Record]
    compiled: Index
    found: list[Diagnostic]
    blocks: list[Block]
    places: list[int | None]  # of each block among those that are kept; None for a new one


class _Splice:
    def __init__(
        self,
        part: CompiledPart,
        families: Families,
        blocks: list[Block],
        dirty: dict[str, list[int]],
    ) -> None:
        self._part, self._families, self._dirty = part, families, dirty
        gone = _places_of(dirty, blocks)
        self._kept = blocks.copy()
        for place in reversed(gone):
            del self._kept[place]
        self._beside: set[str] = set(families.with_widest_locators)  # which sets `locator_stop`
        for record in _records(dirty, part.working):
            self._beside.update(families.needed_by(record))
        self._sample(-1, len(self._kept))
        for before, place in enumerate(gone):  # the next may now open its group
            following = place - before
            self._take(range(max(following - 1, 0), min(following + 1, len(self._kept))))

    def _take(self, places: Iterable[int]) -> None:
        self._beside.update(self._kept[place].family for place in places)

    def _sample(self, after: int, before: int) -> None:
        self._take(range(after + 1, before, max((before - after) // _SAMPLE, 1)))

    def settled(self) -> _Trial:
        """A trial in which each new block stands between its neighbours."""
        while True:
            trial = self._trial()
            known = [(n, place) for n, place in enumerate(trial.places) if place is not None]
            ends = [(-1, -1), *known, (len(trial.places), len(self._kept))]
            gaps = [(a, b) for (m, a), (n, b) in pairwise(ends) if n > m + 1 and b > a + 1]
            if not gaps:
                return trial
            for gap in gaps:
                self._sample(*gap)

    def _trial(self) -> _Trial:
        part, report = self._part, Report()
        families = self._families.whole(self._beside | self._dirty.keys(), part.working)
        records = _records(families, part.working)
        try:
            index = compile_index(records, part.kind, part.style, report)
        except SakuinError as error:  # such as for a column that none of these records has
            raise Unspliceable from error
        blocks = list(_blocks_of(index.entries))
        places = _places_of(families, self._kept)
        others = [block for block in blocks if block.family not in self._dirty]
        if list(map(_name, others)) != [_name(self._kept[place]) for place in places]:
            raise Unspliceable
        known = iter(places)
        placed = [None if block.family in self._dirty else next(known) for block in blocks]
        return _Trial(records, index, report.diagnostics, blocks, placed)

    def joined(self, trial: _Trial) -> list[Block]:
        """Where the trial has what comes before a block, it also has that block's opening right."""
        blocks: list[Block] = []
        taken = 0
        for block, place in zip(trial.blocks, trial.places, strict=True):
            if place is None:
                blocks.append(block)
            elif place == taken:
                blocks.append(self._kept[place]._replace(opening=block.opening))
            else:
                blocks += self._kept[taken : place + 1]
            taken = taken if place is None else place + 1
        return blocks + self._kept[taken:]


def _blocks_of(entries: Iterable[Entry]) -> Iterator[Block]:
    """Each is yielded as it starts, and is whole once the next has been."""
    opening: list[Entry] = []
    own: list[Entry] = []
    for entry in entries:
        if not entry.records:
            opening.append(entry)
        elif entry.level:
            own.append(entry)
        else:
            own = [entry]
            yield Block(families_of(entry.records[0])[0], tuple(opening), own)
            opening.clear()


def _places_of(families: Container[str], blocks: list[Block]) -> list[int]:
    return list(compress(count(), map(families.__contains__, map(attrgetter("family"), blocks))))


def _name(block: Block) -> tuple[str, str]:
    return block.family, block.entries[0].reading


def _records(families: dict[str, list[int]], working: WorkingRecords) -> list[Record]:
    return [working[row] for row in sorted(set(chain.from_iterable(families.values())))]


def _undecided_cell(record: Record | None) -> str:
    """Its locators, if the whole column has to tell what they are."""
    fields = record.fields if record else {}
    return "" if fields.get("locator_type") == "code" else fields.get("page", "")
