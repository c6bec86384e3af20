"""Rows of cells to Records: what CSV, xlsx, JSON, YAML and Python dicts have in common."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from itertools import chain, compress, islice, repeat

from sakuin.model.diagnostics import SakuinError, problem
from sakuin.model.records import Record
from sakuin.read.cells import check_formulas, derive_fields
from sakuin.read.columns import LISTS
from sakuin.read.header import PAGES, Header, Row, find_header
from sakuin.read.limits import MAX_COLUMNS
from sakuin.read.reader import InputFile
from sakuin.read.tidy import unwrap
from sakuin.style.reading_keys import COLUMN_FIELDS

_RELATIONS = dict.fromkeys(
    ("keywords_reading", "see", "see_also", "use", "uf", "bt", "nt", "rt", "category"), "；"
)
_TOTALS = ("合計", "総計", "計", "集計", "total", "sum", "grand total")
_LOOKAHEAD = 60  # rows in which the header is sought
BLOCK = 500  # rows made into records at a time

Block = tuple[Sequence[int], Sequence[Sequence[str]]]
"""Line numbers, and the columns of those rows. By columns, the work for each cell is left to C."""


def records_of_table(file: InputFile, rows: Iterable[Row], *, wrapped: bool) -> list[Record]:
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
) -> list[Record]:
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
) -> list[Record]:
    names = _own_names(header)
    places = {name: index for index, name in enumerate(names)}
    places |= {field: at[0] for field, at in header.columns.items()}
    records: list[Record] = []
    has_hash = False  # only then can a cell be a formula's error
    for lines, columns in _trimmed_blocks(header, blocks):
        block = _records(file, lines, columns, places)
        has_header = all(
            name in column for name, column in zip(header.names, columns, strict=False) if name
        )
        records += _without_repeated_header(block, header, names) if has_header else block
        has_hash = has_hash or "#" in "".join(map("".join, columns))
    if records and (last := records[-1].fields[names[0]]).lower() in _TOTALS:
        file.report.add("row-total", records[-1], text=last)
    _join_lists(records, header, names)
    if wrapped:
        _unwrap_cells(records)
    for field in header.columns if has_hash else ():
        check_formulas(file, records, field)
    derive_fields(file, records, header.columns)
    return records


def _trimmed_blocks(header: Header, blocks: Iterable[Block]) -> Iterator[Block]:
    pages: dict[str, str] = {}
    for lines, untrimmed in blocks:
        columns = [list(map(str.strip, column)) for column in untrimmed]
        for index in header.columns.get("page", ()):  # pages recur, so one copy of each will do
            columns[index] = list(map(pages.setdefault, columns[index], columns[index]))
        yield lines, columns


def _records(
    file: InputFile, lines: Sequence[int], columns: Sequence[Sequence[str]], places: dict[str, int]
) -> Iterable[Record]:
    """Those of the rows that are not blank. `places` gives each field's column."""
    fields = list(map(dict.copy, repeat(dict.fromkeys(places, ""), len(lines))))
    for name, index in places.items():
        for each, value in zip(fields, columns[index], strict=True):
            each[name] = value
    records = map(Record, fields, repeat(file.name), lines, repeat(file.markup))
    return records if all(columns[0]) else compress(records, map(any, zip(*columns, strict=True)))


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


def _without_repeated_header(
    records: Iterable[Record], header: Header, names: list[str]
) -> Iterable[Record]:
    """Files that were joined end to end have the header again in the middle."""
    pairs = [pair for pair in zip(names, header.names, strict=False) if pair[1]]
    if len(pairs) < 2:
        return records
    key, first = pairs[0]
    return [
        record
        for record in records
        if record.fields[key] != first or any(record.fields[k] != name for k, name in pairs)
    ]


def _join_lists(records: list[Record], header: Header, names: list[str]) -> None:
    for field, at in header.columns.items():
        for record in records if len(at) > 1 else ():
            values = (record.fields[names[index]] for index in at)
            record.fields[field] = LISTS[field].join(filter(None, values))


def _unwrap_cells(records: list[Record]) -> None:
    for record in records:
        if not "".join(record.fields.values()).isprintable():
            for name, value in record.fields.items():
                record.fields[name] = unwrap(value, LISTS.get(name, _RELATIONS.get(name, "")))
