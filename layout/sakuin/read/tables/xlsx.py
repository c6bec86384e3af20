"""Excel workbooks: one sheet, with the furigana of its cells where it has no readings."""

from __future__ import annotations

import zlib
from collections.abc import Iterable, Sequence
from xml.parsers.expat import ExpatError
from zipfile import BadZipFile

from sakuin.model.diagnostics import SakuinError, nearest, problem
from sakuin.model.fields import reading_of
from sakuin.model.records import Record
from sakuin.read.reader import InputFile, Reader
from sakuin.read.tables.columns import fold, recognise
from sakuin.read.tables.header import Header, Row
from sakuin.read.tables.rows import records_under, split_header
from sakuin.read.tables.workbook import Annotated, PastLimit, Sheet, Workbook
from sakuin.style.keys.input import COLUMN_FIELDS

_DAMAGE = (
    BadZipFile, zlib.error, ExpatError, EOFError, LookupError, ValueError, OSError, RuntimeError,
)  # fmt: skip


def read(file: InputFile) -> Sequence[Record]:
    try:
        rows = _rows(file, Workbook(file.data))
    except PastLimit as past:
        raise SakuinError(problem(past.args[0], file.at(), limit=past.args[1])) from None
    except _DAMAGE as error:
        raise SakuinError(problem("xlsx-damaged", file.at(), reason=error)) from error
    header, body = split_header(file, rows)
    if header is None:
        return []
    return records_under(file, *_with_furigana(file, header, list(body)), wrapped=True)


def _rows(file: InputFile, book: Workbook) -> list[Row]:
    """The rows of the sheet that was asked for, or else of the first that has a header."""
    if wanted := file.style.input.sheet:
        return list(book.rows(_named(file, book.sheets, wanted)))
    shown = [sheet for sheet in book.sheets if not sheet.hidden]
    filled = {sheet.name: rows for sheet in shown if (rows := book.rows(sheet))}
    if not filled:
        return []
    name = max(filled, key=lambda name: _has_header(filled[name]))
    if len(filled) > 1:
        others = ", ".join(other for other in filled if other != name)
        file.report.add("sheet-taken", file.at(), name=name, others=others)
    return list(filled[name])


def _has_header(rows: Iterable[Row]) -> bool:
    head = (cells for _, (_, cells) in zip(range(30), rows, strict=False))
    return any(sum(bool(recognise(cell.strip())) for cell in cells) > 1 for cells in head)


def _named(file: InputFile, sheets: list[Sheet], wanted: str) -> Sheet:
    known = {str(number): sheet for number, sheet in enumerate(sheets, 1)}
    known |= {fold(sheet.name): sheet for sheet in sheets} | {sheet.name: sheet for sheet in sheets}
    if sheet := known.get(wanted) or known.get(fold(wanted)):
        return sheet
    names = [sheet.name for sheet in sheets]
    raise SakuinError(
        problem("sheet-unknown", file.at(), name=wanted, nearest=nearest(wanted, names),
                choices=", ".join(names))
    )  # fmt: skip


def _with_furigana(file: InputFile, header: Header, rows: list[Row]) -> tuple[Header, list[Row]]:
    """Add a column of readings for each field that has furigana and no such column."""
    given = {*header.columns, *file.style.input.columns}
    sources = {
        reading: at
        for field, at in header.columns.items()
        if (reading := reading_of(field)) in COLUMN_FIELDS and reading not in given
        if any(isinstance(cells[at[0]], Annotated) for _, cells in rows if at[0] < len(cells))
    }
    if not sources:
        return header, rows
    width = max(len(header.names), *(len(cells) for _, cells in rows))
    added = {reading: [width + offset] for offset, reading in enumerate(sources)}
    file.report.add("furigana-taken", file.at(), fields=", ".join(sources))
    extended: list[Row] = []
    for line, cells in rows:
        padded = [*cells, *[""] * (width - len(cells))]
        readings = [_furigana([padded[index] for index in at]) for at in sources.values()]
        extended.append((line, padded + readings))
    return Header(header.line, header.names, header.columns | added), extended


def _furigana(cells: list[str]) -> str:
    readings = [getattr(cell, "furigana", "") or _if_kana(cell) for cell in cells if cell.strip()]
    return "；".join(readings) if all(readings) else ""


def _if_kana(text: str) -> str:
    """Excel stores no furigana for kana, yet 森 しげ needs a reading for both its parts."""
    return text if all("ぁ" <= char <= "ヿ" for char in text.strip()) else ""


reader = Reader(read)
