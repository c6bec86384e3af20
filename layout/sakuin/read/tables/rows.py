"""Rows of cells to Records: what all tables have in common, whatever their format."""

from __future__ import annotations

from array import array
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain, compress, islice

from sakuin.model.diagnostics import SakuinError, problem
from sakuin.model.records import Record
from sakuin.model.table import Table
from sakuin.read.limits import MAX_COLUMNS
from sakuin.read.lines import Row
from sakuin.read.reader import InputFile
from sakuin.read.tables.cells import derive_fields
from sakuin.read.tables.columns import LISTS
from sakuin.read.tables.content import is_pages
from sakuin.read.tables.ditto import fill_from_above
from sakuin.read.tables.doubts import report_columns, report_header
from sakuin.read.tables.header import Header, find_header
from sakuin.read.tidy import unwrap

_RELATIONS = dict.fromkeys(
    ("keywords_reading", "see", "see_also", "search", "use", "uf", "bt", "nt", "rt", "category"),
    "；",
)
_TOTALS = ("合計", "総計", "計", "集計", "total", "sum", "grand total")
_LOOKAHEAD = 60  # rows in which the header is sought
BLOCK = 500  # rows turned into columns at a time

Block = tuple[Sequence[int], Sequence[Sequence[str]]]
"""Line numbers, and the columns of those rows. By columns, the work for each cell is left to C."""


def records_of_table(file: InputFile, rows: Iterable[Row]) -> Sequence[Record]:
    """The records under the table's header."""
    header, body = split_header(file, rows)
    return records_under(file, header, body) if header else []


def split_header(file: InputFile, rows: Iterable[Row]) -> tuple[Header | None, Iterator[Row]]:
    rest = iter(rows)
    filled = (row for row in rest if any(map(str.strip, row[1])))
    head = list(islice(filled, _LOOKAHEAD + (file.style.input.header or 0)))
    if not head:
        return None, rest
    header = find_header(file, [(line, trimmed(file, line, cells)) for line, cells in head])
    return header, chain((row for row in head if row[0] > header.line), rest)


def trimmed(file: InputFile, line: int, cells: Sequence[str]) -> list[str]:
    used = max((index + 1 for index, cell in enumerate(cells) if cell.strip()), default=0)
    if used > MAX_COLUMNS:
        raise SakuinError(problem("too-many-columns", file.at(line), limit=MAX_COLUMNS))
    return [unwrap(cell) for cell in cells[:used]]


def records_under(
    file: InputFile, header: Header, rows: Iterable[Row], *, markup: bool = False
) -> Sequence[Record]:
    """With `markup`, the cells are markup whatever the style says."""
    rest = iter(rows)
    blocks = iter(lambda: list(islice(rest, BLOCK)), [])
    return records_in(file, header, (block_of(file, header, b) for b in blocks), markup=markup)


def block_of(file: InputFile, header: Header, rows: Sequence[Row]) -> Block:
    lines, table = zip(*rows, strict=True)
    if set(map(len, table)) != {len(header.keys)}:
        table = tuple(_fitted(file, header, line, cells) for line, cells in rows)
    return lines, list(zip(*table, strict=True))


def records_in(
    file: InputFile, header: Header, blocks: Iterable[Block], *, markup: bool = False
) -> Sequence[Record]:
    report_header(file, header)
    lines, columns = _gathered(header, blocks)
    if not header.is_fixed:
        report_columns(file, header, columns)
    if lines and (last := columns[0][-1]).lower() in _TOTALS:
        file.report.add("row-total", file.at(lines[-1]), text=last)
    fields = dict(zip(header.keys, columns, strict=True))
    fields |= {field: columns[at[0]] for field, at in header.columns.items()}
    fill_from_above(file, fields, lines)
    _join_lists(fields, header, columns)
    fields = {name: _unwrapped(name, values) for name, values in fields.items()}
    records = Table(fields, file.name, lines, markup or file.markup)
    derive_fields(file, records, header.columns)
    return records


def _gathered(header: Header, blocks: Iterable[Block]) -> tuple[Sequence[int], list[list[str]]]:
    """The line numbers and the trimmed columns of the rows that are records."""
    all_lines, all_columns = array("L"), [list[str]() for _ in header.keys]
    pages: dict[str, str] = {}
    for lines, untrimmed in blocks:
        columns = [list(map(str.strip, column)) for column in untrimmed]
        for index in header.columns.get("page", ()):  # pages recur, so one copy of each will do
            columns[index] = list(map(pages.setdefault, columns[index], columns[index]))
        kept = _are_records(header, columns)
        all_lines.extend(compress(lines, kept) if kept else lines)
        for gathered, column in zip(all_columns, columns, strict=True):
            gathered += compress(column, kept) if kept else column
    return all_lines, all_columns


def _are_records(header: Header, columns: list[list[str]]) -> list[bool] | None:
    """None if all are. A blank row is not, nor the header that files joined end to end repeat."""
    named = [(index, name) for index, name in enumerate(header.names) if name]
    may_repeat = len(named) > 1 and all(name in columns[index] for index, name in named)
    if all(columns[0]) and not may_repeat:
        return None
    return [
        any(row) and not (may_repeat and all(row[index] == name for index, name in named))
        for row in zip(*columns, strict=True)
    ]


def _fitted(file: InputFile, header: Header, line: int, cells: Sequence[str]) -> Sequence[str]:
    """Pad a short row. A long one usually has unquoted commas: `索引,さくいん,3,7`."""
    width = len(header.keys)
    extra = [cell for cell in map(str.strip, cells[width:]) if cell]
    fitted = [*cells[:width], *[""] * (width - len(cells))]
    pages = list(filter(None, (fitted[-1].strip(), *extra)))
    has_pages_last = width - 1 in header.columns.get("page", ())
    if extra and has_pages_last and all(map(is_pages, pages)):
        fitted[-1] = ", ".join(pages)
    elif extra and (header.names or has_pages_last):
        file.report.add("row-too-long", file.at(line), text=extra[0][:40], columns=width)
    return fitted


def _join_lists(fields: dict[str, list[str]], header: Header, columns: list[list[str]]) -> None:
    for field, at in header.columns.items():
        if len(at) > 1:
            rows = zip(*(columns[index] for index in at), strict=True)
            fields[field] = [LISTS[field].join(filter(None, row)) for row in rows]


def _unwrapped(name: str, values: list[str]) -> list[str]:
    text = "".join(values)
    if not any(char in text for char in "\n\t\v\f"):
        return values
    separator = LISTS.get(name, _RELATIONS.get(name, ""))
    return [value if value.isprintable() else unwrap(value, separator) for value in values]
