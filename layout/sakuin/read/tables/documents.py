"""Records written as JSON or JSON Lines, in shapes that a YAML list may have too."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from sakuin.model.records import Record
from sakuin.read.bibliographies.csl import records_of_csl
from sakuin.read.json_values import Items, items_of
from sakuin.read.reader import InputFile, Reader
from sakuin.read.tables.mappings import cell_of, records_of_mappings
from sakuin.read.tables.rows import records_of_table


def records_of_items(file: InputFile, items: Items) -> Sequence[Record]:
    """A list of mappings, of CSL items, of rows, or of bare headings."""
    if any(_is_csl(item) for _, item in items[:100]):
        return records_of_csl(file, items)
    if any(isinstance(item, Mapping) for _, item in items):
        return records_of_mappings(file, items)
    rows = [
        (line, [cell_of(file, line, index, cell) for index, cell in enumerate(_row(item), 1)])
        for line, item in items
    ]
    # Rows may share a line, and a header is told from the records by its number.
    distinct = len({line for line, _ in rows}) == len(rows)
    numbered = rows if distinct else [(place, cells) for place, (_, cells) in enumerate(rows, 1)]
    return records_of_table(file, numbered)


def _row(item: object) -> list[object]:
    return item if isinstance(item, list) else [item]


def _is_csl(item: object) -> bool:
    if not isinstance(item, Mapping):
        return False
    names = item.get("author") or item.get("editor")
    named = isinstance(names, list) and any(isinstance(name, Mapping) for name in names)
    return named or isinstance(item.get("issued"), Mapping) or "container-title" in item


def _read_json(file: InputFile) -> Sequence[Record]:
    return records_of_items(file, items_of(file))


# Programs give either suffix to either form, so one reader takes both.
json_reader = jsonl_reader = Reader(_read_json)
