"""Cells with raised, lowered, italic or bold runs, as workbooks and Markdown have them."""

from __future__ import annotations

from collections.abc import Sequence

from sakuin.model.markup import escape
from sakuin.model.records import Record
from sakuin.read.lines import Row
from sakuin.read.reader import InputFile
from sakuin.read.runs import Run, StyledText, markup_of
from sakuin.read.tables.ditto import DITTO
from sakuin.read.tables.header import Header
from sakuin.read.tables.rows import records_under

# Fields that print as they are typed. The others are compared, parsed or filed by.
_PRINTED = ("term", "sub", "sub2", "title", "subtitle", "journal", "text", "scope_note")
_PRINTED_LISTS = ("page", "see", "see_also", "also_under", "keywords")


def records_of_styled(file: InputFile, header: Header, rows: list[Row]) -> Sequence[Record]:
    """As `records_under`, with a row as markup if one of its printed cells has runs."""
    fields = header.field_at
    styled = {
        (line, index): cell
        for line, cells in rows
        if set(map(type, cells)) != {str}
        for index, cell in enumerate(cells)
        if isinstance(cell, StyledText) and cell.runs
    }
    marked = {}
    highlighted = _highlighted(rows, styled)
    if lost := sorted(line for line, index in highlighted if fields.get(index) == "page"):
        file.report.add("bold-ignored", file.at(lost[0]))
    for (line, index), cell in styled.items():
        field = fields.get(index, "")
        if field and any("strike" in run.tags for run in cell.runs):
            file.report.add("cell-struck", file.at(line), text=cell[:40])
        dropped = {"strike", "b"} if (line, index) in highlighted else {"strike"}
        runs = [Run(text, tags - dropped) for text, tags in cell.runs]
        prints = field in (*_PRINTED, *_PRINTED_LISTS) or (
            field in ("", "author") and len(runs) > 1
        )
        if prints and cell.strip() not in DITTO and any(run.tags for run in runs):
            marked[line, index] = markup_of(runs, is_list=field in (*_PRINTED_LISTS, "author"))
    if not marked:
        return records_under(file, header, rows)
    # A row may take its parent from the row above, so either all are markup or none is.
    as_typed = str if file.markup else escape
    rows = [
        (line, [marked.get((line, index)) or as_typed(cell) for index, cell in enumerate(cells)])
        for line, cells in rows
    ]
    return records_under(file, header, rows, markup=True)


def _highlighted(
    rows: list[Row], styled: dict[tuple[int, int], StyledText]
) -> set[tuple[int, int]]:
    """The cells that are bold only because their whole row or column is."""
    bold = {place for place, cell in styled.items() if cell.by_cell and "b" in cell.runs[0].tags}
    if not bold:
        return set()
    others = [
        (line, index)
        for line, cells in rows
        for index, cell in enumerate(cells)
        if cell and (line, index) not in bold
    ]
    lines, columns = {line for line, _ in others}, {index for _, index in others}
    return {(line, index) for line, index in bold if line not in lines or index not in columns}
