"""The printed locators of each heading's records."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cached_property
from itertools import repeat

from sakuin.indexes.columns import plain_field, rich
from sakuin.indexes.locators.cells import CellReader, Fault
from sakuin.indexes.locators.column import contents_of, page_cells, volumes_of
from sakuin.indexes.locators.templated import Templated
from sakuin.locators import Locator
from sakuin.locators.printing import Printer
from sakuin.locators.ranging import Placed
from sakuin.model.diagnostics import Report
from sakuin.model.records import Record, Source
from sakuin.model.rich import Rich
from sakuin.model.table import column, columns_of
from sakuin.style.schema import Style

_Cell = str | tuple[str, ...]
"""A record's `page`, with its qualifying fields if there are any."""


class Locators:
    """It is made from all the records of the index, and reads each distinct cell once."""

    def __init__(self, records: Sequence[Record], style: Style, report: Report) -> None:
        self._records, self._style, self._report = records, style.locators, report
        self.columns = columns = columns_of(records)
        self._templated = None
        if self._style.template.strip():
            self._templated = Templated(self._style, columns, report)
        self.exist = bool(self._templated or columns & {"page", "id"})
        cells = page_cells(records, self._style)
        self.contents = contents_of(cells, volumes_of(records) if cells else (), self._style)
        self._readers = [CellReader(self._style, self.contents, shift=s) for s in (False, True)]
        self._qualifying, self._shared = _qualifying(records, columns)
        self._in_input_order = self._style.order == "input"
        self._placed: dict[_Cell, list[Placed]] = {}
        self._printer = Printer(self._style)
        self._report_column(min(cells, default=""))

    def _report_column(self, example: str) -> None:
        file, style = Source(self._records[0].file if self._records else ""), self._style
        if style.shifts and (self._templated or (self.contents.codes and style.type == "auto")):
            self._report.add("offset-unused", file, text=style.template or example)
        elif self.contents.compound and not self._templated:
            self._report.add("locators-compound", file, text=example)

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
        """A cell with a fault or with markup is read again for each record that has it."""
        if isinstance(cell, str):
            fields = {"page": cell}
        else:
            fields = dict(zip(["page", *self._qualifying], cell, strict=True))
        fields |= self._shared
        text = "".join(fields.values())
        faults: list[Fault] = []
        if may_be_markup := "<" in text or "&" in text:
            locators = self._read(records[place], faults, shift=True)
        else:
            locators = self._readers[True].read(
                fields["page"] or fields.get("id", ""), fields, faults
            )
        placed = list(map(self._printer.placed.__getitem__, locators))
        for fault in faults:
            self._report.add(fault.code, records[place], text=fault.text)
        if not (faults or may_be_markup):
            self._placed[cell] = placed
        return placed

    def of(self, record: Record, *, shift: bool = True) -> list[Locator]:
        """As they print; or, without `shift`, as the record has them."""
        return self._read(record, [], shift=shift)

    def are_codes(self, record: Record) -> bool:
        """Whether the record's locators print as given, or are pages."""
        return self._readers[False].are_codes(record.fields)

    def _read(self, record: Record, faults: list[Fault], *, shift: bool) -> list[Locator]:
        fields = record.fields
        cell = rich(fields.get("page") or fields.get("id", ""), record, self._report)
        if record.markup and "volume" in fields:
            fields = fields | {"volume": plain_field(record, "volume", self._report)}
        return self._readers[shift].read(cell, fields, faults)


def _qualifying(records: Sequence[Record], columns: set[str]) -> tuple[list[str], dict[str, str]]:
    """The fields that bear on what `page` means: those that vary, and the values of the others."""
    names = ["locator_type", "main", "volume", "journal"]
    if "id" in columns and not all(column(records, "page")):
        names.append("id")
    values = {name: set(column(records, name)) for name in names if name in columns}
    shared = {name: min(each) for name, each in values.items() if len(each) == 1}
    return [name for name in values if name not in shared], shared
