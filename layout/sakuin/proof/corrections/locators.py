"""An entry's locators as one line to edit, and that line put back into its records.

The file has a line as the records would, before any offset. An editor sees it as it prints.
"""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable
from dataclasses import replace
from itertools import product

from sakuin.locators import Locator, merge, shifted, typed, volume_of
from sakuin.model.diagnostics import SakuinError, problem
from sakuin.model.records import Record
from sakuin.model.rich import plain
from sakuin.proof.corrections.edits import own
from sakuin.proof.corrections.working_records import Hit, WorkingRecords
from sakuin.style.schema import Style

_LONGEST_RANGE = 1000  # that is looked at page by page
_BETWEEN = re.compile(r"\|\||[,，、;；]")


def prints_locators(kind: str, style: Style) -> bool:
    """Whether what is printed is the records' `page`, and not made from other fields."""
    return not style.locators.template and kind != "keyword-stats"


class LocatorLines:
    def __init__(self, working: WorkingRecords, style: Style) -> None:
        self._working, self._style = working, style.locators

    def records(self, hits: list[Hit]) -> list[Record]:
        """Those whose locators are the entry's, and not its sub-entries'."""
        return [self._working[hit.row] for hit in own(self._working, hits)]

    def as_recorded(self, records: Iterable[Record]) -> str:
        return typed(self._ordered(self._of_all(records)))

    def as_printed(self, records: Iterable[Record]) -> list[Locator]:
        return self._ordered(shifted(each, self._style) for each in self._of_all(records))

    def from_printed(self, line: str, records: list[Record]) -> str:
        """The line that prints as `line` does. Raises SakuinError for what is no locator."""
        had = {shifted(each, self._style): each for each in self._of_all(records)}
        locators = self._read(line, records)
        are_codes = self._working.locators.are_codes(self._holding(line, records))
        for each in locators:
            if each.code and not are_codes and each not in had:
                raise SakuinError(problem("locator-unreadable", text=plain(each.code)[:60]))
        return typed(had.get(each) or self._unshifted(each) for each in locators)

    def printing(self, line: str) -> str:
        """A line of the file, as it prints."""
        return typed(shifted(each, self._style) for each in self._read(line, []))

    def _unshifted(self, printed: Locator) -> Locator:
        """So that it moves with its neighbours if the offset changes. A new page has none."""
        steps = sorted({0, *self._style.shifts.values()})
        for down, end_down in product(steps, steps) if not printed.fixed else ():
            first = printed.first._replace(number=printed.first.number - down)
            last = printed.last._replace(number=printed.last.number - end_down)
            recorded = printed._replace(first=first, last=last)
            is_sound = recorded == printed or 0 < first.number <= last.number
            if is_sound and shifted(recorded, self._style) == printed:
                return recorded
        return printed._replace(fixed=True)

    def are(self, hits: list[Hit], line: str) -> bool:
        """Whether the entry's locators are those of `line`, however they are written."""
        records = self.records(hits)
        wanted = self._read(line, records)
        had = self._of_all(_without_unnamed_volume(each, wanted) for each in records)
        return merge(had, 2) == merge(wanted, 2)

    def include(self, hits: list[Hit], record: Record) -> bool:
        return _covers(self._of_all(self.records(hits)), self._of(record))

    def have_changed(self, hits: list[Hit], was: str, line: str) -> bool:
        """Whether the entry has all of `line`, and none of what that takes out of `was`."""
        records = self.records(hits)
        had, wanted = self._of_all(records), self._read(line, records)
        taken_out = (page for each in self._read(was, records) for page in _pages(each))
        is_left = any(_covers(had, [page]) and not _covers(wanted, [page]) for page in taken_out)
        return _covers(had, wanted) and not is_left

    def put(
        self, hits: list[Hit], line: str, was: str | None, beside: Callable[[], Hit]
    ) -> list[Hit]:
        """Records whose locators are all still wanted stay as they are, with their source rows.

        `beside` makes a new record, if none of the old ones has room for what is new.
        """
        records = self.records(hits)
        wanted = dict.fromkeys(self._read(line, records))
        named = [*wanted, *self._read(was or "", records)]
        rows = {hit.row: _without_unnamed_volume(self._working[hit.row], named)
                for hit in own(self._working, hits)}  # fmt: skip
        had = set(self._of_all(rows.values()))
        new = added = [each for each in wanted if each not in had]
        for row, record in rows.items():
            old = self._of(record)
            kept = [each for each in old if each in wanted]
            if not (old or record.fields.get("see")):  # left blank, a book would give it pages
                self._write(row, record, added)
                new = []
            elif kept != old:
                self._write(row, record, kept + new)
                new = []
        if new:
            hits = [*hits, beside()]
            self._write(hits[-1].row, self._working[hits[-1].row], new)
        return hits

    def _write(self, row: int, record: Record, locators: list[Locator]) -> None:
        """The line takes over what the fields `volume` and `main` said."""
        fields, values = record.fields, {"page": typed(locators)}
        if fields.get("id") and not fields.get("page"):
            values |= {"locator_type": "code"} if locators else {"id": ""}
        if not all(each.code for each in locators):
            values |= {"main": ""} | ({"volume": ""} if _volume(record) else {})
        self._working.change(row, values)

    def _ordered(self, locators: Iterable[Locator]) -> list[Locator]:
        each_once = list(dict.fromkeys(locators))
        return each_once if self._style.order == "input" else sorted(each_once, key=lambda x: x.key)

    def _of_all(self, records: Iterable[Record]) -> list[Locator]:
        return [locator for record in records for locator in self._of(record)]

    def _of(self, record: Record) -> list[Locator]:
        """A cell that prints as typed is taken apart, so that the rest of it can be edited."""
        read = self._working.locators.of
        locators = read(record, shift=False)
        if len(locators) == 1 and locators[0].code:
            cells = filter(None, map(str.strip, _BETWEEN.split(plain(locators[0].code))))
            pieces = (replace(record, fields=record.fields | {"page": cell}) for cell in cells)
            locators = [each for piece in pieces for each in read(piece, shift=False)]
        return list(map(_comparable, locators))

    def _read(self, line: str, records: list[Record]) -> list[Locator]:
        return self._of(self._holding(line, records))

    def _holding(self, line: str, records: list[Record]) -> Record:
        """A record with `line` for its locators, which are of the same sort as in `records`."""
        like = next(iter(records or self._working.as_read), Record({}))
        has_id = like.fields.get("id") and not like.fields.get("page")
        kind = "code" if has_id else like.fields.get("locator_type", "")
        return Record({"page": line, "locator_type": kind}, markup=like.markup)


def _covers(locators: list[Locator], others: list[Locator]) -> bool:
    return merge(locators, 2) == merge([*locators, *others], 2)


def _pages(locator: Locator) -> list[Locator]:
    first, last = locator.first, locator.last
    if not (locator.is_whole_pages and 0 < last.number - first.number < _LONGEST_RANGE):
        return [locator]
    folios = (first._replace(number=n) for n in range(first.number, last.number + 1))
    return [locator._replace(first=folio, last=folio) for folio in folios]


def _comparable(locator: Locator) -> Locator:
    """A line cannot show the type of what prints as given."""
    return Locator(code=plain(locator.code)) if locator.code else locator


def _volume(record: Record) -> str:
    """With a journal, the volume belongs to the citation."""
    return "" if record.fields.get("journal") else record.fields.get("volume", "")


def _without_unnamed_volume(record: Record, named: Iterable[Locator]) -> Record:
    """A volume that a correction does not name stays in its field, and out of the line."""
    if not _volume(record) or volume_of(_volume(record)) in {each.volume for each in named}:
        return record
    return replace(record, fields=record.fields | {"volume": ""})
