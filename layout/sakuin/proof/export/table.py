"""Writing the table, and checking it by reading it back."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from itertools import zip_longest
from operator import attrgetter

from sakuin.collate.dictionary import Dictionary
from sakuin.indexes import compile_index
from sakuin.model.diagnostics import Report, SakuinError
from sakuin.model.fields import STANDARD
from sakuin.model.index import Entry
from sakuin.model.markup import escape
from sakuin.model.records import Record, Source, Upload
from sakuin.model.rich import plain
from sakuin.proof.corrections.addresses import Part
from sakuin.proof.export.columns import Layout, Row
from sakuin.proof.headings import reading_field
from sakuin.read import InputFile, read_records
from sakuin.read.preview import Preview
from sakuin.style.schema import Style
from sakuin.write.table import table_bytes

_PRINTED = attrgetter("heading", "tail", "level", "form", "context", "break_before")
_WITH_ONE_READING = ("term", "sub", "sub2", "author", "title")


def exported(part: Part, tables: Sequence[Preview], name: str, report: Report) -> bytes:
    """The file `name`. It is read back and compiled, and any difference goes to `report`.

    `tables` are the part's inputs. The job can read the export in place of the first of them.
    """
    rows = _with_confirmed_readings(_rows(part), part.style)
    markup = any(row.now.markup for row in rows)
    if markup and not InputFile(name, b"", part.style, report, part.kind).markup:
        report.add("export-needs-markup", Source(name))
    if part.style.input.header == 0:
        report.add("export-has-headers", Source(name))
    layout = Layout((column for each in tables for column in each.columns), rows, part.kind)
    style = _for_reading_back(part.style, markup=markup)
    while True:
        data = _file(name, layout, rows, tables[0] if tables else Preview(""), style)
        records = _read_back(Upload(name, data), style, part.kind)
        # Such as the readings that a workbook had as furigana, which no column holds.
        if not layout.add(_fields_lost(rows, records)):
            break
    if (heading := _first_difference(part, records, style)) is not None:
        report.add("export-differs", Source(name), heading=heading[:40])
    return data


def _rows(part: Part) -> list[Row]:
    working = part.working
    return [
        Row(part.with_pages(record), *working.as_read[row : row + 1])
        for row, record in working.numbered()
    ]


def _with_confirmed_readings(rows: list[Row], style: Style) -> list[Row]:
    """In the empty cells of headings to which no record gives a reading."""
    confirmed = Dictionary.load(style.readings.confirmed, Report())
    for field in _WITH_ONE_READING if style.readings.confirmed else ():
        name = reading_field(field)
        read = {row.now.fields.get(field) for row in rows if row.now.fields.get(name)}
        for place, (record, as_read) in enumerate(rows):
            text = record.fields.get(field, "")
            if text not in read and (reading := confirmed.get(text)):
                rows[place] = Row(replace(record, fields=record.fields | {name: reading}), as_read)
    return rows


def _for_reading_back(style: Style, *, markup: bool) -> Style:
    keys: dict[str, object] = {
        "encoding": "auto",
        "delimiter": "auto",
        "markup": markup or style.input.markup,
    }
    keys |= {"sheet": "", "header": style.input.header or None}
    return style.model_copy(update={"input": style.input.model_copy(update=keys)})


def _file(name: str, layout: Layout, rows: list[Row], first: Preview, style: Style) -> bytes:
    """Title rows are kept only where the style counts them. Plain text among markup is escaped."""
    typed = dict(first.rows)
    above = [typed.get(line, ()) for line in range(1, style.input.header or 1)]
    headers = [column.header or column.field for column in layout.columns]
    body = (
        list(map(escape, layout.cells(row)))
        if style.input.markup and not row.now.markup
        else layout.cells(row)
        for row in rows
    )
    return table_bytes(name, headers, body, above=above, sheet=first.sheet)


def _read_back(file: Upload, style: Style, kind: str) -> Sequence[Record]:
    format = "xlsx" if file.name.lower().endswith(".xlsx") else "csv"
    return read_records([file], style, Report(), kind=kind, format=format)


def _fields_lost(rows: list[Row], records: Sequence[Record]) -> set[str]:
    pairs = zip(rows, records, strict=True) if len(rows) == len(records) else ()
    return {
        name
        for row, record in pairs
        for name, value in row.now.fields.items()
        if value and name in STANDARD and not record.fields.get(name)
    }


def _first_difference(part: Part, records: Sequence[Record], style: Style) -> str | None:
    try:
        entries = compile_index(records, part.kind, style, Report()).entries
    except (SakuinError, KeyError):
        entries = []
    pairs = zip_longest(part.index.entries, entries, fillvalue=Entry(""))
    differing = (plain(a.heading or b.heading) for a, b in pairs if _PRINTED(a) != _PRINTED(b))
    return next(differing, None)
