"""Rows of cells to Records: what all tables have in common, whatever their format."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from itertools import chain, islice

from sakuin.model.diagnostics import SakuinError, problem
from sakuin.model.records import Record
from sakuin.model.table import Table
from sakuin.read.limits import MAX_COLUMNS
from sakuin.read.lines import Row
from sakuin.read.reader import InputFile
from sakuin.read.tables.body import Body
from sakuin.read.tables.cells import derive_fields
from sakuin.read.tables.columns import contributors_among
from sakuin.read.tables.ditto import fill_from_above
from sakuin.read.tables.doubts import report_columns, report_header
from sakuin.read.tables.header import Header, find_header
from sakuin.read.tables.odd_rows import report_rows
from sakuin.read.tables.references import take_references
from sakuin.read.tidy import unwrap

LOOKAHEAD = 60  # rows in which the header is sought


def records_of_table(file: InputFile, rows: Iterable[Row]) -> Sequence[Record]:
    """The records under the table's header."""
    header, body = split_header(file, rows)
    return records_under(file, header, body) if header else []


def split_header(file: InputFile, rows: Iterable[Row]) -> tuple[Header | None, Iterator[Row]]:
    rest = iter(rows)
    filled = (row for row in rest if any(map(str.strip, row[1])))
    head = list(islice(filled, LOOKAHEAD + (file.style.input.header or 0)))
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
    body = Body(file, header)
    body.add_rows(rows)
    return records_in(body, markup=markup)


def records_in(body: Body, *, markup: bool = False) -> Sequence[Record]:
    file, header = body.file, body.header
    report_header(file, header)
    if not header.is_fixed:
        report_columns(file, header, body.columns)
    report_rows(body)
    fill_from_above(body)
    derive_fields(body, header.columns)
    take_references(body)
    records = Table(body.fields, file.name, body.lines, markup or file.markup)
    if not header.columns.keys().isdisjoint(("author", "surname", "citation")):
        _divide_people(file, records, header)
    return records


def _divide_people(file: InputFile, records: Sequence[Record], header: Header) -> None:
    # An index of subjects should not wait for the parser of names to load.
    from sakuin.read.people import (
        add_contributors,
        divide_authors,
        divide_citation,
        join_name_columns,
    )

    present = header.columns
    if "surname" in present and "author" not in present:
        join_name_columns(records)
    elif "citation" in present and "title" not in present:
        for record in records:
            typed = {field: record.fields[field] for field in present if record.fields[field]}
            record.fields.update(divide_citation(record.fields["citation"]) | typed)
    if "author" in present or "citation" in present:
        divide_authors(records, file.report)
    if file.kind == "author" and "author" not in file.style.input.columns:
        for column in contributors_among(header.keys, header.field_at):
            add_contributors(records, *column, file.report)
