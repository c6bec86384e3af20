"""Finding the records that have a heading, or that refer to it, without going through them all."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterable, Sequence
from functools import cached_property

from sakuin.indexes.columns import several
from sakuin.indexes.locators import Locators
from sakuin.indexes.names.name import lookup_key
from sakuin.model.diagnostics import Report
from sakuin.model.records import Record
from sakuin.proof.headings import (
    DIVIDERS,
    divided,
    untagged,
)
from sakuin.style.schema import Style

REFERRING = ("see", "see_also", "use", "bt", "nt", "rt")
_AS_MARKUP = Record({}, markup=True)


class Lookup:
    """What takes a pass through all the records to learn. Each is made when first asked for."""

    def __init__(self, records: Sequence[Record], style: Style) -> None:
        self._records, self._style = records, style
        self._rows_by: dict[str, dict[str, list[int]]] = {}

    @cached_property
    def locators(self) -> Locators:
        return Locators(self._records, self._style, Report())

    def rows(self, field: str, name: str) -> Sequence[int]:
        if field not in self._rows_by:
            rows = self._rows_by.setdefault(field, defaultdict(list))
            for row, record in enumerate(self._records):
                if value := record.fields.get(field):
                    for each in names_in(value, field):
                        rows[each].append(row)
        return self._rows_by[field].get(name, ())


def names_in(value: str, field: str) -> Iterable[str]:
    if field in DIVIDERS:
        return {lookup_name(text, field) for text in (value, *divided(value, field))}
    if field in REFERRING:
        return {
            lookup_name(t, field) for text in (value, *several(value)) for t in (text, head(text))
        }
    return (lookup_name(value, field) if "<" in value or "&" in value else value,)


def head(reference: str) -> str:
    """The main heading in a reference such as 印刷＞活版."""
    return (
        re.split("[＞>]", reference, maxsplit=1)[0].strip() if "<" not in reference else reference
    )


def lookup_name(text: str, field: str) -> str:
    """What a heading is looked up by."""
    if "<" in text or "&" in text:
        text = untagged(text, _AS_MARKUP)
    return lookup_key(text) if field == "author" else text
