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
from sakuin.read.tables.columns import recognise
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
    if markup and not InputFile(name, b"", style, report, kind).markup:
        report.add("export-needs-markup", Source(name))
        style = style.model_copy(update={"input": style.input.model_copy(update={"markup": True})})
    columns = _columns(records)
    lean = [column for column in columns if not _repeats(column, records)]
    # A template or a kind may ask for a column by its own header, so try with those as well.
    for chosen in dict.fromkeys((tuple(lean), tuple(columns))):
        data = _csv(records, chosen, markup)
        if (heading := _first_difference(Upload(name, data), index, style, kind)) is None:
            return data
    report.add("export-differs", Source(name), heading=heading[:40] if heading else "")
    return data


def _first_difference(file: Upload, index: Index, style: Style, kind: str) -> str | None:
    try:
        records = read_records([file], style, Report(), kind=kind, format="csv")
        entries = compile_index(records, kind, style, Report()).entries
    except (SakuinError, KeyError):
        entries = []
    pairs = zip_longest(index.entries, entries, fillvalue=Entry(""))
    differing = (plain(a.heading or b.heading) for a, b in pairs if _PRINTED(a) != _PRINTED(b))
    return next(differing, None)


def _csv(records: Sequence[Record], columns: Sequence[str], markup: bool) -> bytes:
    """With the byte-order mark that Excel needs. With `markup`, plain records are escaped."""
    text = io.StringIO()
    writer = csv.writer(text)
    writer.writerow(map(_inert, columns))
    for record in records:
        cells = [record.fields.get(name, "") for name in columns]
        writer.writerow(map(_inert, map(escape, cells) if markup and not record.markup else cells))
    return text.getvalue().encode("utf-8-sig", "replace")


def _inert(cell: str) -> str:
    return cell if as_cell(cell) == cell else _ZERO_WIDTH_SPACE + cell


def _columns(records: Sequence[Record]) -> list[str]:
    """The standard fields, then the others."""
    names: dict[str, str] = {}
    for record in records:
        names |= record.fields
    # An empty `sub` keeps a column that merely looks like one (中項目) from being taken for it.
    posed = {match.field for match in map(recognise, names.keys() - STANDARD.keys()) if match}
    if "sub" in posed:  # a second such column would be taken for the third level
        posed.add("sub2")
    return list(dict.fromkeys((*(n for n in STANDARD if n in names or n in posed), *names)))


def _repeats(column: str, records: Sequence[Record]) -> bool:
    """Whether it is only a standard field under the header that the original file gave it."""
    match = None if column in STANDARD else recognise(column)
    if match is None or match.field not in STANDARD:
        return False
    having = (record.fields for record in records if column in record.fields)
    return all(fields[column] == fields.get(match.field, "") for fields in having)
