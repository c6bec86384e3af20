"""Records written as JSON or JSON Lines."""

from __future__ import annotations

from collections.abc import Sequence

from sakuin.model.records import Record
from sakuin.read.json_values import items_of
from sakuin.read.reader import InputFile, Reader
from sakuin.read.tables.documents import records_of_items


def read(file: InputFile) -> Sequence[Record]:
    return records_of_items(file, items_of(file))


# Programs give either suffix to either form, so one reader takes both.
json_reader = jsonl_reader = Reader(read)
