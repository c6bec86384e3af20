"""Records written as a YAML list."""

from __future__ import annotations

from collections.abc import Sequence

from sakuin.model.records import Record
from sakuin.read.json_values import list_key
from sakuin.read.reader import InputFile, Reader
from sakuin.read.tables.columns import recognise
from sakuin.read.tables.documents import records_of_items
from sakuin.style.yamlfile import parse_yaml


def read(file: InputFile) -> Sequence[Record]:
    parsed = parse_yaml(file.text, file.name, typed=False)
    key = list_key(parsed.value)
    path, listed = ((), parsed.value) if key is None else ((key,), parsed.value[key])
    if not isinstance(listed, list):
        return records_of_items(file, [(1, _without_nulls(listed))]) if listed else []
    lines = (parsed.source((*path, index)).line for index in range(len(listed)))
    return records_of_items(file, list(zip(lines, map(_without_nulls, listed), strict=True)))


def _without_nulls(item: object) -> object:
    """`page: null` is empty, but `term: null` is a heading in any book on programming."""
    if not isinstance(item, dict):
        return item
    return {
        key: None if value in ("~", "null") and not _is_heading(key) else value
        for key, value in item.items()
    }


def _is_heading(key: str) -> bool:
    match = recognise(key)
    return match is not None and match.field == "term"


reader = Reader(read)
