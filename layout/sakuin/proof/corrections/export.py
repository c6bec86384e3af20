"""Corrected records as a CSV file that reads back to the same index."""

from __future__ import annotations

import csv
import io
from collections.abc import Sequence
from itertools import zip_longest
from operator import attrgetter

from sakuin.collate.dictionary import as_cell
from sakuin.indexes import compile_index
from sakuin.model.diagnostics import Report, SakuinError
from sakuin.model.fields import STANDARD
from sakuin.model.index import Entry, Index
from sakuin.model.markup import escape
from sakuin.model.records import Record, Source, Upload
from sakuin.model.rich import plain
from sakuin.read import InputFile, read_records
from sakuin.style.schema import Style

# An apostrophe would be read back as part of the text. This is dropped by the readers, and is
# enough to keep a spreadsheet from seeing a formula.
_ZERO_WIDTH_SPACE = "\u200b"
_PRINTED = attrgetter("heading", "tail", "level", "form", "context", "break_before")


def exported(
    records: Sequence[Record], index: Index, style: Style, kind: str, name: str, report: Report
) -> bytes:
    """The file `name`. It is read back and compiled, and any difference goes to `report`."""
    markup = any(record.markup for record in records)
    data = _csv(records, style, markup)
    if markup and not InputFile(name, b"", style, report, kind).markup:
        report.add("export-needs-markup", Source(name))
        style = style.model_copy(update={"input": style.input.model_copy(update={"markup": True})})
    try:
        again = read_records([Upload(name, data)], style, Report(), kind=kind, format="csv")
        entries = compile_index(again, kind, style, Report()).entries
    except SakuinError:
        entries = []
    for one, other in zip_longest(index.entries, entries, fillvalue=Entry("")):
        if _PRINTED(one) != _PRINTED(other):
            heading = plain(one.heading or other.heading)[:40]
            report.add("export-differs", Source(name), heading=heading)
            break
    return data


def _csv(records: Sequence[Record], style: Style, markup: bool) -> bytes:
    """With the byte-order mark that Excel needs. With `markup`, plain records are escaped."""
    columns = _columns(records, style)
    text = io.StringIO()
    writer = csv.writer(text)
    writer.writerow(map(_inert, columns))
    for record in records:
        cells = [record.fields.get(name, "") for name in columns]
        writer.writerow(map(_inert, map(escape, cells) if markup and not record.markup else cells))
    return text.getvalue().encode("utf-8-sig", "replace")


def _inert(cell: str) -> str:
    return cell if as_cell(cell) == cell else _ZERO_WIDTH_SPACE + cell


def _columns(records: Sequence[Record], style: Style) -> list[str]:
    """The standard fields, then the other columns, less those that only repeat one of them."""
    names: dict[str, str] = {}
    for record in records:
        names |= record.fields
    standard = [name for name in STANDARD if name in names]
    named_by_style = style.model_dump_json()

    def repeats(name: str) -> bool:
        return name not in named_by_style and any(
            all(r.fields[name] == r.fields.get(field, "") for r in records if name in r.fields)
            for field in standard
        )

    return [*standard, *(name for name in names if name not in STANDARD and not repeats(name))]
