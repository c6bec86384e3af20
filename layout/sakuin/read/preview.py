"""How a table file would be read: for an import screen, and for an export in the user's columns."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from itertools import islice
from pathlib import Path
from typing import NamedTuple

from sakuin.model.diagnostics import Report
from sakuin.model.records import Upload
from sakuin.read.detect import detect_format
from sakuin.read.lines import Row
from sakuin.read.reader import InputFile
from sakuin.read.sources import contents
from sakuin.read.tables.delimited import rows_of
from sakuin.read.tables.doubts import guessed_fields
from sakuin.read.tables.header import Header
from sakuin.read.tables.markdown import tables_of
from sakuin.read.tables.rows import LOOKAHEAD, split_header, trimmed
from sakuin.read.tables.xlsx import chosen_sheet
from sakuin.style.schema import Style


class Column(NamedTuple):
    header: str  # as typed; empty if it has none
    key: str  # of its cell in a record's `fields`
    field: str  # what it was taken for; empty if nothing
    guessed: bool


@dataclass(frozen=True)
class Preview:
    format: str
    sheets: Sequence[str] = ()
    sheet: str = ""
    header_line: int = 0  # 0 if there is no header row
    columns: Sequence[Column] = ()  # none if the file is not a table
    rows: Sequence[Row] = field(default=(), repr=False)  # the first filled ones, from the top


def preview_table(
    source: Path | Upload, style: Style, kind: str, *, format: str | None = None, rows: int = 20
) -> Preview:
    """A table that the kind cannot use has one too. An unreadable file raises SakuinError."""
    file = InputFile(*contents(source), style, Report(), kind)
    preview = Preview(format or detect_format(file))
    table: Iterable[Row] = ()
    if preview.format == "xlsx":
        sheets, sheet, table = chosen_sheet(file)
        preview = replace(preview, sheets=sheets, sheet=sheet)
    elif preview.format in ("csv", "tsv"):
        table = rows_of(file, "," if preview.format == "csv" else "\t")
    elif preview.format == "markdown":
        table = next(tables_of(file), ())
    filled = (row for row in table if any(map(str.strip, row[1])))
    head = list(islice(filled, rows + LOOKAHEAD + (style.input.header or 0)))
    header, _ = split_header(file, head)
    if header is None:
        return preview
    return replace(
        preview,
        header_line=header.line if header.names else 0,
        columns=_columns(file, header),
        rows=[(line, trimmed(file, line, cells)) for line, cells in head[:rows]],
    )


def _columns(file: InputFile, header: Header) -> list[Column]:
    fields = header.field_at
    guessed = guessed_fields(file, header)
    return [
        Column(header.name(index), key, fields.get(index, ""), fields.get(index) in guessed)
        for index, key in enumerate(header.keys)
    ]
