"""The database of the 分類語彙表: 15 columns and no header."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterator, Sequence
from dataclasses import replace

from sakuin.model.records import Record
from sakuin.read.lines import Row
from sakuin.read.reader import InputFile, Reader
from sakuin.read.tables.delimited import rows_of
from sakuin.read.tables.header import named_header
from sakuin.read.tables.rows import records_under

COLUMNS = (
    "レコードID番号", "見出し番号", "レコード種別", "類", "部門", "中項目", "分類項目", "分類番号",
    "段落番号", "小段落番号", "語番号", "見出し", "見出し本体", "読み", "逆読み",
)  # fmt: skip
SEPARATOR = "＊"

_KEYS = re.compile(r"([AB]|[1-9]\d?),([1-4])(?:\.(\d{1,4}))?,(\d\d?),(\d\d?),(\d\d?)", re.ASCII)
_STANDARD = ("見出し", "読み", "分類番号")
_COMBINED = re.compile("[・／]")


def read(file: InputFile) -> Sequence[Record]:
    rows = [row for row in _rows(file) if file.kind == "wlsp" or _is_indexed(row[1])]
    if not rows:
        return []
    chosen = file.style.input.columns.values()
    # 中項目 and 段落番号 do not mean here what they mean in other tables.
    names = [name if name in _STANDARD or name in chosen else "" for name in COLUMNS]
    header = replace(named_header(file, 0, names), names=COLUMNS, is_fixed=True)
    records = records_under(file, header, rows)
    for record in records if "page" not in file.style.input.columns else ():
        record.fields["page"] = f"{record.fields['分類番号']}-{record.fields['段落番号']}"
    return records


def _is_indexed(cells: list[str]) -> bool:
    """The index has the records that a combined heading was split into, in its place.

    いざよい（十六夜） combines nothing: 十六夜 was added to it, and both are indexed.
    """
    return cells[11] != SEPARATOR and not (
        cells[2] == "B" and _COMBINED.search(cells[12] + cells[13])
    )


def _rows(file: InputFile) -> Iterator[tuple[int, list[str]]]:
    started = False
    for line, raw in rows_of(file, ","):
        cells = [cell.strip() for cell in raw]
        if not any(cells) or (not started and not cells[0][:1].isdecimal() and line < 10):
            continue  # some copies have a header
        started = True
        if found := _checked(file, (line, cells)):
            yield line, found


def _checked(file: InputFile, row: Row) -> list[str] | None:
    line, cells = row[0], list(row[1])
    cells[7:11] = (unicodedata.normalize("NFKC", number) for number in cells[7:11])
    if len(cells) < len(COLUMNS) or any(cells[len(COLUMNS) :]):
        file.report.add("wlsp-columns", file.at(line), count=len(cells))
        return None
    if not (keys := _KEYS.fullmatch(",".join((cells[2], *cells[7:11])))) or not cells[11]:
        file.report.add("wlsp-record", file.at(line), text=",".join((cells[2], *cells[7:12]))[:60])
        return None
    # A spreadsheet turns 1.3100 into 1.31 and 03 into 3.
    cells[7] = f"{keys[2]}.{keys[3] or '':0<4}"
    cells[8:11] = (number.zfill(2) for number in cells[8:11])
    if "〓" in cells[11]:
        cells[11:13] = (_restored(file, line, heading) for heading in cells[11:13])
    return cells[: len(COLUMNS)]


def _restored(file: InputFile, line: int, heading: str) -> str:
    geta = file.style.wlsp.geta
    for typed in sorted(geta, key=len, reverse=True):
        heading = heading.replace(typed, geta[typed])
    if "〓" in heading:
        file.report.add("wlsp-geta", file.at(line))
    return heading


reader = Reader(read)
