"""The shapes that records take in a JSON or YAML document."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from sakuin.model.records import Record
from sakuin.read.mappings import cell_of, records_of_mappings
from sakuin.read.reader import InputFile
from sakuin.read.table import records_of_table

Items = Sequence[tuple[int, object]]
"""Values, each with the line that it starts on."""


def list_key(document: object) -> str | None:
    """Where the records are in a wrapper such as {"title": …, "records": […]}."""
    pairs = document.items() if isinstance(document, Mapping) else ()
    keys = [
        key
        for key, value in pairs
        if isinstance(value, list) and value and isinstance(value[0], Mapping | list)
    ]
    return keys[0] if len(keys) == 1 and keys[0] not in ("author", "editor") else None


def records_of_items(file: InputFile, items: Items) -> Sequence[Record]:
    """A list of mappings, of CSL items, of rows, or of bare headings."""
    if any(_is_csl(item) for _, item in items[:100]):
        from sakuin.read.csl import records_of_csl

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
    return records_of_table(file, numbered, wrapped=True)


def _row(item: object) -> list[object]:
    return item if isinstance(item, list) else [item]


def _is_csl(item: object) -> bool:
    if not isinstance(item, Mapping):
        return False
    names = item.get("author") or item.get("editor")
    named = isinstance(names, list) and any(isinstance(name, Mapping) for name in names)
    return named or isinstance(item.get("issued"), Mapping) or "container-title" in item
