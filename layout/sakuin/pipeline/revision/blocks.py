"""Keeping the lines of each main heading, with its sub-entries, from one revision to the next."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Hashable, Iterable, Iterator, Sequence
from itertools import compress, count
from operator import attrgetter, is_, is_not
from typing import NamedTuple

from sakuin.compose.composer import Composer
from sakuin.compose.inline.context import Context
from sakuin.model.diagnostics import Diagnostic, Report
from sakuin.model.index import Entry, Index
from sakuin.model.lines import Line


class Change(NamedTuple):
    """Two lists of entries are the same objects but for `old` and `new`, which are whole blocks."""

    old: range
    new: range


def change_between(old: Sequence[Entry], new: Sequence[Entry]) -> Change | None:
    shorter = min(len(old), len(new))
    start = next(compress(count(), map(is_not, old, new)), shorter)
    if start == len(old) == len(new):
        return None
    tail = next(compress(count(), map(is_not, reversed(old), reversed(new))), shorter)
    tail = min(tail, shorter - start)
    while start and any(start < len(each) and each[start].level for each in (old, new)):
        start -= 1
    while tail and new[-tail].level:
        tail -= 1
    return Change(range(start, len(old) - tail), range(start, len(new) - tail))


def reuse_entries(old: Sequence[Entry], new: list[Entry]) -> list[Entry]:
    """Put back each old entry that compiling has made again. Gives those that really are new."""
    if not (change := change_between(old, new)):
        return []
    before = {id(old[place]): old[place] for place in change.old}
    unmatched = [place for place in change.new if before.pop(id(new[place]), None) is None]
    alike: defaultdict[Hashable, list[Entry]] = defaultdict(list)
    for entry in before.values():
        alike[entry.heading, entry.locators, entry.context].append(entry)
    others = []
    for place in unmatched:
        entry = new[place]
        twins = alike.get((entry.heading, entry.locators, entry.context), [])
        try:
            new[place] = twins.pop(twins.index(entry))
        except ValueError:
            others.append(entry)
    return others


class _Composed(NamedTuple):
    entries: list[Entry]
    paragraphs: list[list[Line]]


class Standing:
    """Standing type: the lines that have been composed, by the id of their block's first entry."""

    def __init__(self) -> None:
        self.measures: object = None
        self.blocks: dict[int, _Composed] = {}
        self.found: dict[int, list[Diagnostic]] = {}
        self.has_floats = False  # figures, or the headers of tables
        self._run_in: dict[int, tuple[Entry, Entry]] = {}  # the first keeps its id from reuse

    def keep(
        self, block: list[Entry], paragraphs: list[list[Line]], found: list[Diagnostic]
    ) -> None:
        self.drop(id(block[0]))
        self.blocks[id(block[0])] = _Composed(block, paragraphs)
        if found:
            self.found[id(block[0])] = found
        for lines in paragraphs:
            if any(ln.extras and (ln.extras.figure or ln.extras.repeat) for ln in lines):
                self.has_floats = True
        if len(paragraphs) < len(block):
            self._note_run_in(block, paragraphs)

    def _note_run_in(self, block: list[Entry], paragraphs: list[list[Line]]) -> None:
        rest = iter(block)
        for made in (lines[0].entry for lines in paragraphs):
            starts = (e for e in rest if (e.level, e.reading) == (made.level, made.reading))
            self._run_in[id(made)] = made, next(starts, block[0])

    def drop(self, key: int) -> None:
        self.blocks.pop(key, None)
        self.found.pop(key, None)

    def entry_of(self, line: Line) -> Entry:
        """The entry of the index that it prints. A run-in family is composed as a new one."""
        made = self._run_in.get(id(line.entry))
        return made[1] if made else line.entry


class Recomposer(Composer):
    """Composes a block only if it is not standing. What it finds there stays with the block."""

    def __init__(self, context: Context, index: Index, standing: Standing) -> None:
        super().__init__(context, index)
        self.start: int | None = None  # the entry at which the pages take up again
        self.standing, measures = standing, self._measures()
        standing.measures = standing.measures or measures
        self.suits_standing = standing.measures == measures

    def _measures(self) -> object:
        """All that lines owe to the rest of the index."""
        index, context = self.index, self.context
        headings = tuple(entry.heading for entry in index.entries) if index.flush_end else ()
        places = {entry.locators for entry in filter(attrgetter("context"), index.entries)}
        return context.has_codes, context.locator_stop, headings, places

    def paragraphs(self) -> Iterator[list[Line]]:
        if self.start is not None:
            return self.paragraphs_of(self.index.entries[self.start :])
        return super().paragraphs()

    def paragraphs_of(self, entries: Iterable[Entry]) -> Iterator[list[Line]]:
        for block in _blocks(entries):
            yield from self._composed(block).paragraphs

    def renew(self, old: Sequence[Entry], change: Change) -> list[Entry]:
        """Forget the blocks that have gone, and compose the new ones. Gives their first entries."""
        entries = self.index.entries[change.new.start : change.new.stop]
        for gone in {id(old[place]) for place in change.old} - set(map(id, entries)):
            self.standing.drop(gone)
        new = [block for block in _blocks(entries) if not self._stands(block)]
        return [self._composed(block).entries[0] for block in new]

    def block_opened_by(self, line: Line) -> Entry | None:
        """The main heading whose very first line this is."""
        composed = self.standing.blocks.get(id(self.standing.entry_of(line)))
        return composed.entries[0] if composed and composed.paragraphs[0][0] is line else None

    def _stands(self, block: list[Entry]) -> bool:
        entries, _ = self.standing.blocks.get(id(block[0]), ((), ()))
        return len(entries) == len(block) and all(map(is_, entries, block))

    def _composed(self, block: list[Entry]) -> _Composed:
        if not self._stands(block):
            shared, self.context.report = self.context.report, Report()
            try:
                paragraphs = list(super().paragraphs_of(block))
                self.standing.keep(block, paragraphs, self.context.report.diagnostics)
            finally:
                self.context.report = shared
        return self.standing.blocks[id(block[0])]


def _blocks(entries: Iterable[Entry]) -> Iterator[list[Entry]]:
    block: list[Entry] = []
    for entry in entries:
        if block and not entry.level:
            yield block
            block = []
        block.append(entry)
    if block:
        yield block
