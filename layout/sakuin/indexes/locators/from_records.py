"""The locators of a heading's records."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cached_property
from itertools import repeat
from typing import NamedTuple

from sakuin.indexes.columns import rich
from sakuin.indexes.locators.column import contents_of
from sakuin.indexes.locators.templated import Templated
from sakuin.locators import Locator, Unreadable, parse_codes, shifted, volume_of
from sakuin.locators.grammar import Grammar
from sakuin.locators.printing import Printer
from sakuin.locators.ranging import Placed
from sakuin.model.diagnostics import Report
from sakuin.model.fields import is_set
from sakuin.model.memo import Memo
from sakuin.model.patterns import regex
from sakuin.model.records import Record, Source
from sakuin.model.rich import Rich, plain
from sakuin.model.table import column, columns_of
from sakuin.style.schema import Style

_MARKUP = regex("[<&]")
_TYPES = ("code", "compound")  # that a record's `locator_type` can give


_Cell = str | tuple[str, ...]
"""A record's `page`, with its qualifying fields if there are any."""


class Fault(NamedTuple):
    code: str
    text: str


class Locators:
    """Call it with the records of one entry. It is made from all the records of the index."""

    def __init__(self, records: Sequence[Record], style: Style, report: Report) -> None:
        self._records, self._style, self._report = records, style.locators, report
        self.columns = columns = columns_of(records)
        self._qualifying = _qualifying(records, columns)
        self._in_input_order = self._style.order == "input"
        self._shifts = bool(self._style.shifts)
        self._placed: dict[_Cell, list[Placed]] = {}
        self._printer = Printer(self._style)
        self._grammars = Memo(self._grammar)
        self._templated = None
        if self._style.template.strip():
            self._templated = Templated(self._style, columns, report)
        self.exist = bool(self._templated or columns & {"page", "id"})
        cells = self._page_cells()
        self.contents = contents_of(cells, self._style)
        file = Source(records[0].file if records else "")
        if self._templated and self._shifts:
            report.add("offset-unused", file, text=self._style.template)
        elif self.contents.compound and not self._templated:
            report.add("locators-compound", file, text=min(cells))

    def _page_cells(self) -> set[str]:
        """The distinct cells whose type the reader has not given."""
        cells = column(self._records, "page")
        if "locator_type" in self.columns and self._style.type == "auto":
            types = column(self._records, "locator_type")
            cells = [cell for cell, kind in zip(cells, types, strict=True) if kind not in _TYPES]
        return set(cells) - {""}

    def printed(self, records: Sequence[Record]) -> Rich:
        """The locators of one entry's records."""
        if self._in_input_order:
            records = sorted(records, key=lambda each: (self._files.get(each.file, 0), each.line))
        if self._templated:
            return self._templated(records)
        cells: Sequence[_Cell] = column(records, "page")
        if self._qualifying:
            cells = [*zip(cells, *map(column, repeat(records), self._qualifying), strict=True)]
        locators: list[Placed] = []
        for place, cell in enumerate(cells):
            if (placed := self._placed.get(cell)) is None:
                placed = self._place(cell, records, place)
            locators += placed
        return self._printer.printed(locators)

    __call__ = printed

    @cached_property
    def _files(self) -> dict[str, int]:
        files = dict.fromkeys(record.file for record in self._records)
        return {file: place for place, file in enumerate(files)}

    def _place(self, cell: _Cell, records: Sequence[Record], place: int) -> list[Placed]:
        """A cell with a fault is read again for each record, so that each is reported."""
        values = (cell,) if isinstance(cell, str) else cell
        record = Record(dict(zip(("page", *self._qualifying), values, strict=True)))
        if may_be_markup := _MARKUP.search("".join(values)):
            record = records[place]
        faults: list[Fault] = []
        placed = [self._printer.placed[each] for each in self._read(record, faults, shift=True)]
        for fault in faults:
            self._report.add(fault.code, records[place], text=fault.text)
        if not (faults or may_be_markup):
            self._placed[cell] = placed
        return placed

    def of(self, record: Record, *, shift: bool = True) -> list[Locator]:
        """As they print; or, without `shift`, as the record has them."""
        return self._read(record, [], shift=shift)

    def _read(self, record: Record, faults: list[Fault], *, shift: bool) -> list[Locator]:
        fields = record.fields
        cell = rich(fields.get("page") or fields.get("id", ""), record, self._report)
        if self.are_codes(record):
            locators = parse_codes(cell)
        else:
            locators = self._pages(cell, fields.get("locator_type") == "compound", faults)
            # With a journal, the volume is the journal's and belongs to the citation.
            if (volume := fields.get("volume")) and not fields.get("journal"):
                volume = volume_of(plain(rich(volume, record, self._report)))
                locators = [each._replace(volume=each.volume or volume) for each in locators]
            if shift and self._shifts:
                locators = self._shifted(locators, faults)
        if "main" in fields and is_set(fields["main"]):
            return [locator._replace(main=True) for locator in locators]
        return locators

    def are_codes(self, record: Record) -> bool:
        """Whether the record's locators print as given, or are pages."""
        if self._style.type != "auto":
            return self._style.type == "code"
        fields = record.fields
        return self.contents.codes or fields.get("locator_type") == "code" or not fields.get("page")

    def _grammar(self, is_compound: bool) -> Grammar:
        return Grammar(self._style.model_copy(update={"hyphen": "compound"} if is_compound else {}))

    def _pages(self, cell: Rich, is_compound: bool, faults: list[Fault]) -> list[Locator]:
        """A cell that is not understood whole is kept whole."""
        try:
            locators = self._grammars[is_compound or self.contents.compound].parse(cell)
            for locator in () if self.contents.sections else locators:
                if locator.first.suffix[:1] == "." and not locator.first.part:
                    raise Unreadable("locator-decimal", str(locator.first))
        except Unreadable as fault:
            faults.append(Fault(fault.code, fault.text))
            return [Locator(code=cell)]
        return locators

    def _shifted(self, locators: list[Locator], faults: list[Fault]) -> list[Locator]:
        moved = []
        for locator in locators:
            new = shifted(locator, self._style)
            if self._shifts and any(map(str.isnumeric, text := plain(locator.code))):
                faults.append(Fault("offset-unused", text))
            ends = (locator.first, new.first), (locator.last, new.last)
            if lost := [old for old, now in ends if now.number < min(old.number, 1)]:
                faults.append(Fault("page-before-first", str(lost[0])))
            else:
                moved.append(new)
        return moved


def _qualifying(records: Sequence[Record], columns: set[str]) -> list[str]:
    """The fields that bear on what `page` means. The fewer, the more records have a cell alike."""
    names = ["locator_type", "main", "volume", *["journal"] * ("volume" in columns)]
    if "id" in columns and not all(column(records, "page")):
        names.append("id")
    return [name for name in names if name in columns]
