"""Rows of cells to Records: what CSV, xlsx, JSON, YAML and Python dicts have in common."""

from __future__ import annotations

from array import array
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain, compress, islice, repeat

from sakuin.model.diagnostics import SakuinError, problem
from sakuin.model.records import Record
from sakuin.model.table import Table
from sakuin.read.limits import MAX_COLUMNS
from sakuin.read.reader import InputFile
from sakuin.read.tables.cells import derive_fields
from sakuin.read.tables.columns import LISTS
from sakuin.read.tables.header import PAGES, Header, Row, find_header
from sakuin.read.tidy import unwrap
from sakuin.style.keys.input import COLUMN_FIELDS

_RELATIONS = dict.fromkeys(
    ("keywords_reading", "see", "see_also", "use", "uf", "bt", "nt", "rt", "category"), "；"
)
_TOTALS = ("合計", "総計", "計", "集計", "total", "sum", "grand total")
_LOOKAHEAD = 60  # rows in which the header is sought
BLOCK = 500  # rows made into records at a time

Block = tuple[Sequence[int], Sequence[Sequence[str]]]
"""Line numbers, and the columns of those rows. By columns, the work for each cell is left to C."""


def records_of_table(file: InputFile, rows: Iterable[Row], *, wrapped: bool) -> Sequence[Record]:
    """The records under the table's header. `wrapped`: a cell may hold line breaks or tabs."""
    header, body = split_header(file, rows)
    return records_under(file, header, body, wrapped=wrapped) if header else []


def split_header(file: InputFile, rows: Iterable[Row]) -> tuple[Header | None, Iterator[Row]]:
    rest = iter(rows)
    filled = (row for row in rest if any(map(str.strip, row[1])))
    head = list(islice(filled, _LOOKAHEAD + (file.style.input.header or 0)))
    if not head:
        return None, rest
    header = find_header(file, [(line, _trimmed(file, line, cells)) for line, cells in head])
    return header, chain((row for row in head if row[0] > header.line), rest)


def _trimmed(file: InputFile, line: int, cells: Sequence[str]) -> list[str]:
    used = max(index for index, cell in enumerate(cells) if cell.strip()) + 1
    if used > MAX_COLUMNS:
        raise SakuinError(problem("too-many-columns", file.at(line), limit=MAX_COLUMNS))
    return [unwrap(cell) for cell in cells[:used]]


def records_under(
    file: InputFile, header: Header, rows: Iterable[Row], *, wrapped: bool
) -> Sequence[Record]:
    rest = iter(rows)
    blocks = iter(lambda: list(islice(rest, BLOCK)), [])
    return records_in(file, header, (block_of(file, header, b) for b in blocks), wrapped=wrapped)


def block_of(file: InputFile, header: Header, rows: Sequence[Row]) -> Block:
    lines, table = zip(*rows, strict=True)
    if set(map(len, table)) != {header.width}:
        table = tuple(_fitted(file, header, line, cells) for line, cells in rows)
    return lines, list(zip(*table, strict=True))


def records_in(
    file: InputFile, header: Header, blocks: Iterable[Block], *, wrapped: bool
) -> Sequence[Record]:
    names = _own_names(header)
    lines, columns = _gathered(header, blocks)
    fields = dict(zip(names, columns, strict=True))
    fields |= {field: columns[at[0]] for field, at in header.columns.items()}
    records = Table(fields, file.name, lines, file.markup)
    if records and (last := columns[0][-1]).lower() in _TOTALS:
        file.report.add("row-total", file.at(lines[-1]), text=last)
    _join_lists(fields, header, columns)
    for name, values in fields.items() if wrapped else ():
        fields[name] = _unwrapped(name, values)
    derive_fields(file, records, header.columns)
    return records


def _gathered(header: Header, blocks: Iterable[Block]) -> tuple[Sequence[int], list[list[str]]]:
    """The line numbers and the trimmed columns of the rows that are records."""
    all_lines, all_columns = array("L"), [list[str]() for _ in range(header.width)]
    pages: dict[str, str] = {}
    for lines, untrimmed in blocks:
        columns = [list(map(str.strip, column)) for column in untrimmed]
        for index in header.columns.get("page", ()):  # pages recur, so one copy of each will do
            columns[index] = list(map(pages.setdefault, columns[index], columns[index]))
        kept = _are_records(header, columns)
        all_lines.extend(compress(lines, kept))
        for gathered, column in zip(all_columns, columns, strict=True):
            gathered += compress(column, kept)
    return all_lines, all_columns


def _are_records(header: Header, columns: list[list[str]]) -> Iterable[bool]:
    """A blank row is none. Nor is the header, which files joined end to end have again."""
    named = [(index, name) for index, name in enumerate(header.names) if name]
    may_repeat = len(named) > 1 and all(name in columns[index] for index, name in named)
    if all(columns[0]) and not may_repeat:
        return repeat(True)
    return [
        any(row) and not (may_repeat and all(row[index] == name for index, name in named))
        for row in zip(*columns, strict=True)
    ]


def _own_names(header: Header) -> list[str]:
    """A distinct key for each column: its header, or else its number."""
    names: dict[str, None] = {}
    for index in range(header.width):
        name = header.names[index] if index < len(header.names) else ""
        # A column called `page` that was not taken as the page must not pose as it.
        posing = name in COLUMN_FIELDS and index not in header.columns.get(name, ())
        usable = name and name not in names and not posing
        names[name if usable else f"column{index + 1}"] = None
    return list(names)


def _fitted(file: InputFile, header: Header, line: int, cells: Sequence[str]) -> Sequence[str]:
    """Pad a short row. A long one usually has unquoted commas: `索引,さくいん,3,7`."""
    width = header.width
    extra = [cell for cell in map(str.strip, cells[width:]) if cell]
    fitted = [*cells[:width], *[""] * (width - len(cells))]
    pages = list(filter(None, (fitted[-1].strip(), *extra)))
    if extra and width - 1 in header.columns.get("page", ()) and all(map(PAGES.fullmatch, pages)):
        fitted[-1] = ", ".join(pages)
    elif extra and header.names:
        file.report.add("row-too-long", file.at(line), text=extra[0][:40], columns=width)
    return fitted


def _join_lists(fields: dict[str, list[str]], header: Header, columns: list[list[str]]) -> None:
    for field, at in header.columns.items():
        if len(at) > 1:
            rows = zip(*(columns[index] for index in at), strict=True)
            fields[field] = [LISTS[field].join(filter(None, row)) for row in rows]


def _unwrapped(name: str, values: list[str]) -> list[str]:
    if "".join(values).isprintable():
        return values
    separator = LISTS.get(name, _RELATIONS.get(name, ""))
    return [value if value.isprintable() else unwrap(value, separator) for value in values]
