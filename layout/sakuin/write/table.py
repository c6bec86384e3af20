"""A table of text as a CSV file or a workbook, for people who will open it in a spreadsheet.

Every cell stays text: none is taken for a formula, and in a workbook none for a date or a number.
"""

from __future__ import annotations

import csv
import io
import re
from collections.abc import Iterable, Sequence
from datetime import datetime
from itertools import chain
from os import PathLike, fspath
from pathlib import PurePath
from zipfile import ZIP_DEFLATED, ZipFile, ZipInfo

from sakuin.model.diagnostics import SakuinError, problem
from sakuin.model.records import Source

Row = Sequence[str]

SUFFIXES = (".csv", ".xlsx")

_FORMULA = re.compile(r"[=+\-@＝＋－＠\t\r]")
# The usual guard, an apostrophe, would be read back as part of the text. The readers drop this.
_ZERO_WIDTH_SPACE = "\u200b"
# What XML cannot hold, and the start of what would be taken for the escape of such a character.
_ESCAPED = re.compile("[\x00-\x08\x0b-\x1f\ud800-\udfff\ufffe\uffff]|_(?=x[0-9A-Fa-f]{4})")
_NOT_IN_A_TITLE = re.compile(r"[\\*?:/\[\]\x00-\x1f]")
_TEXT_FORMAT = "@"
_LONGEST_CELL, _MOST_ROWS = 32_767, 1_048_576  # Excel's limits
_NARROWEST, _WIDEST = 8, 60  # of a column, in digits
_NO_DATE = datetime(1980, 1, 1)  # the earliest in a zip file; the same table gives the same bytes


def table_bytes(
    name: str | PathLike[str],
    headers: Row,
    rows: Iterable[Row],
    *,
    above: Sequence[Row] = (),
    sheet: str = "",
) -> bytes:
    """A workbook if `name` ends in .xlsx, and else CSV. Titles go `above` the headers."""
    table = chain(above, [headers], rows)
    if PurePath(name).suffix.lower() != ".xlsx":
        return _csv(table)
    return _workbook(list(table), fspath(name), len(above) + 1, sheet)


def _csv(rows: Iterable[Row]) -> bytes:
    """With the byte-order mark that Excel needs."""
    text = io.StringIO()
    csv.writer(text).writerows(map(_guarded, row) for row in rows)
    return text.getvalue().encode("utf-8-sig", "replace")


def _guarded(cell: str) -> str:
    return _ZERO_WIDTH_SPACE + cell if _FORMULA.match(cell) else cell


def _workbook(rows: Sequence[Row], name: str, header_line: int, title: str) -> bytes:
    from openpyxl import Workbook
    from openpyxl.styles import Font
    from openpyxl.writer.excel import ExcelWriter

    if len(rows) > _MOST_ROWS:
        raise SakuinError(problem("workbook-too-long", Source(name), limit=_MOST_ROWS))
    book = Workbook()
    book.properties.creator = "Sakuin"
    book.properties.created = book.properties.modified = _NO_DATE
    sheet = book.active
    sheet.title = _NOT_IN_A_TITLE.sub("_", title)[:31] or "Sheet1"
    sheet.freeze_panes = f"A{header_line + 1}"
    for line, row in enumerate(rows, 1):
        for column, text in enumerate(row, 1):
            if text:
                cell = sheet.cell(line, column, _escaped(text, name, line))
                cell.data_type, cell.number_format = "s", _TEXT_FORMAT
    for header, width in zip(sheet[header_line], _widths(rows[header_line - 1 :]), strict=False):
        header.font = Font(bold=True)
        whole = sheet.column_dimensions[header.column_letter]
        whole.width, whole.number_format = width, _TEXT_FORMAT  # so 3-5 typed later is no date
    packed = io.BytesIO()
    ExcelWriter(book, ZipFile(packed, "w")).save()
    return _undated(packed)


def _escaped(text: str, name: str, line: int) -> str:
    escaped = _ESCAPED.sub(lambda match: f"_x{ord(match[0]):04X}_", text)
    if len(escaped.encode("utf-16-le")) > 2 * _LONGEST_CELL:  # openpyxl would cut it short
        raise SakuinError(problem("cell-too-long", Source(name, line), limit=_LONGEST_CELL))
    return escaped


def _widths(rows: Sequence[Row]) -> list[int]:
    """Enough for the first rows, where a kanji takes two digits."""
    widths = [_NARROWEST] * len(rows[0])
    for row in rows[:200]:
        for column, text in enumerate(row[: len(widths)]):
            width = 2 + sum(1 if char.isascii() else 2 for char in text[:_WIDEST])
            widths[column] = min(max(widths[column], width), _WIDEST)
    return widths


def _undated(packed: io.BytesIO) -> bytes:
    undated = io.BytesIO()
    with ZipFile(packed) as source, ZipFile(undated, "w") as target:
        for part in source.namelist():
            target.writestr(ZipInfo(part), source.read(part), ZIP_DEFLATED)
    return undated.getvalue()
