"""Excel workbooks: one sheet, with the furigana of its cells where it has no readings."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise
from typing import NamedTuple

from sakuin.model.diagnostics import SakuinError, nearest, problem
from sakuin.model.fields import reading_of
from sakuin.model.records import Record
from sakuin.read.archive import DAMAGE
from sakuin.read.excel.workbook import Number, Sheet, Workbook
from sakuin.read.lines import Row
from sakuin.read.reader import InputFile, Reader
from sakuin.read.tables.columns import fold, match_of
from sakuin.read.tables.ditto import DITTO
from sakuin.read.tables.header import Header
from sakuin.read.tables.rows import split_header
from sakuin.read.tables.styled import records_of_styled
from sakuin.style.keys.input import COLUMN_FIELDS

_PARSED = ("page", "first_page", "last_page", "id", "class", "year", "volume", "author_id")


class Chosen(NamedTuple):
    sheets: list[str]  # all the workbook's
    name: str
    rows: list[Row]


def read(file: InputFile) -> Sequence[Record]:
    header, body = split_header(file, chosen_sheet(file).rows)
    if header is None:
        return []
    rows = _with_numbers_settled(file, header, list(body))
    return records_of_styled(file, *_with_furigana(file, header, rows))


def chosen_sheet(file: InputFile) -> Chosen:
    """The sheet that was asked for, or else the first that has a header."""
    try:
        book = Workbook(file)
        wanted = file.style.input.sheet
        shown = [sheet for sheet in book.sheets if not sheet.hidden] or book.sheets
        sheets = [_named(file, book.sheets, wanted)] if wanted else shown
        filled = {sheet.name: rows for sheet in sheets if (rows := book.rows(sheet))}
    except DAMAGE as error:
        raise SakuinError(problem("xlsx-damaged", file.at(), reason=error)) from error
    name = max(filled, key=lambda name: bool(_header_of(filled[name])), default="")
    if len(filled) > 1:
        others = ", ".join(other for other in filled if other != name)
        found = problem("sheet-taken", file.at(), name=name, others=others)
        headers = [_header_of(rows) for rows in filled.values()]
        # A sheet with the same headers is likely to be more of the same index.
        is_divided = (own := _header_of(filled[name])) and headers.count(own) > 1
        file.report.extend([replace(found, severity="warning") if is_divided else found])
    return Chosen([sheet.name for sheet in book.sheets], name, filled.get(name, []))


def _header_of(rows: list[Row]) -> list[str]:
    known = ([cell for cell in map(str.strip, cells) if match_of(cell)] for _, cells in rows[:30])
    return next((names for names in known if len(names) > 1), [])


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


def _with_numbers_settled(file: InputFile, header: Header, rows: list[Row]) -> list[Row]:
    """Page 1,234 must not be read as two, nor the date 3/5. Report each format not understood."""
    fields = header.field_at
    unknown: dict[str, int] = {}

    def settled(line: int, field: str, number: Number) -> str:
        if field and number.unknown_format:
            unknown.setdefault(number.unknown_format, line)
        if field not in _PARSED or number.bare == number or ("page" in field and as_dates):
            return number
        if field == "page" and _is_list_of_pages(number):
            file.report.add("pages-as-number", file.at(line), text=str(number))
            return number
        bare = Number(number.bare)
        bare.runs = [run._replace(text=number.bare) for run in number.runs]
        bare.by_cell = True
        return bare

    as_dates = file.style.input.dates
    rows = [
        (line, [settled(line, fields.get(n, ""), cell) if type(cell) is Number else cell
                for n, cell in enumerate(cells)])
        if Number in map(type, cells) else (line, cells)
        for line, cells in rows
    ]  # fmt: skip
    for code, line in unknown.items():
        file.report.add("number-format-unknown", file.at(line), format=code[:60])
    return rows


def _is_list_of_pages(shown: str) -> bool:
    """Typed without spaces, 98,102,115 becomes one number, and far too large a page."""
    pages = shown.split(",")
    if len(pages) < 2 or len(shown) < 6 or not all(map(str.isdecimal, pages)):
        return False
    return all(int(a) < int(b) and b[0] != "0" for a, b in pairwise(pages))


def _with_furigana(file: InputFile, header: Header, rows: list[Row]) -> tuple[Header, list[Row]]:
    """Add a column of readings for each field that has furigana and no such column."""
    given = {*header.columns, *file.style.input.columns}
    sources = {
        reading: at
        for field, at in header.columns.items()
        if (reading := reading_of(field)) in COLUMN_FIELDS and reading not in given
        if any(getattr(cells[at[0]], "furigana", "") for _, cells in rows if at[0] < len(cells))
    }
    if not sources:
        return header, rows
    width = max(len(header.keys), *(len(cells) for _, cells in rows))
    added = {reading: [width + offset] for offset, reading in enumerate(sources)}
    file.report.add("furigana-taken", file.at(), fields=", ".join(sources))
    extended: list[Row] = []
    for line, cells in rows:
        padded = [*cells, *[""] * (width - len(cells))]
        readings = [_furigana([padded[index] for index in at]) for at in sources.values()]
        extended.append((line, padded + readings))
    return replace(header, columns=header.columns | added), extended


def _furigana(cells: list[str]) -> str:
    filled = (cell for cell in cells if cell.strip() and cell.strip() not in DITTO)
    readings = [getattr(cell, "furigana", "") or _if_kana(cell) for cell in filled]
    return "；".join(readings) if all(readings) else ""


def _if_kana(text: str) -> str:
    """Excel stores no furigana for kana, yet 森 しげ needs a reading for both its parts."""
    return str(text) if all("ぁ" <= char <= "ヿ" for char in text.strip()) else ""


reader = Reader(read)
