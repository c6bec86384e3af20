"""The columns of an export: the user's own, each once, and any that corrections made necessary."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from sakuin.model.fields import STANDARD
from sakuin.model.records import Record
from sakuin.read.preview import Column
from sakuin.read.tables.columns import recognise
from sakuin.style.folders import table

_PARTS_OF = {
    "first_page": "page", "last_page": "page", "surname": "author", "given_name": "author",
    "surname_reading": "author_reading", "given_name_reading": "author_reading",
}  # fmt: skip
"""Columns that are read as part of a field."""
_NO_RECORD = Record({})


class Row(NamedTuple):
    now: Record
    as_read: Record = _NO_RECORD  # of one that was added, nothing

    def has_changed(self, field: str) -> bool:
        return self.now.fields.get(field, "") != self.as_read.fields.get(field, "")


class Layout:
    """Each column is told from the others by its key in the records."""

    def __init__(self, own: Iterable[Column], rows: Sequence[Row], kind: str) -> None:
        """`own` are the columns of the files that were tables."""
        self._rows = rows
        self.columns = list({column.key: column for column in own}.values())
        self._is_japanese = not all(column.header.isascii() for column in self.columns)
        if not self.columns:
            self.columns = _of_records([row.now for row in rows])
        self._fields = {c.key: _PARTS_OF.get(c.field, c.field) for c in self.columns}
        if "page" not in self._fields.values() and kind != "classified":
            self._take_for_page()
        touched = (row for row in rows if row.now is not row.as_read)
        self.add(name for row in touched for name in row.now.fields if row.has_changed(name))
        self._keep_aside()

    def _take_for_page(self) -> None:
        """Where there is no column of pages, ids or class numbers are the locators."""
        for field in ("id", "class"):
            if key := next((key for key, each in self._fields.items() if each == field), ""):
                self._fields[key] = "page"
                return

    def _keep_aside(self) -> None:
        """An empty `sub` keeps a column that was set aside (中項目) from being taken for it."""
        matches = (recognise(column.header) for column in self.columns if not column.field)
        posed = {match.field for match in matches if match} - {*self._fields.values()}
        for field in STANDARD:
            if field in posed or (field == "sub2" and "sub" in posed):
                self._append(field, field)

    def add(self, names: Iterable[str]) -> bool:
        """Columns for those of the fields that have none. False if all have."""
        had = {*self._fields, *self._fields.values(), *(c.field for c in self.columns)}
        missing = set(names) - had - {"found_in_book"}
        for name in [*(n for n in STANDARD if n in missing), *sorted(missing - STANDARD.keys())]:
            self._append(_japanese_header(name) if self._is_japanese else name, name)
        return bool(missing)

    def _append(self, header: str, name: str) -> None:
        if name not in self._fields:
            self.columns.append(Column(header, name, name, guessed=False))
            self._fields[name] = name

    def cells(self, row: Row) -> list[str]:
        """As they were typed, but for the fields that changed. Of several columns, the first."""
        cells, written, fields = [], set(), row.now.fields
        for column in self.columns:
            field = self._fields[column.key]
            is_as_typed = column.key in fields and not row.has_changed(field)
            if is_as_typed or not field:
                cells.append(fields.get(column.key, ""))
            else:
                cells.append("" if field in written else fields.get(field, ""))
            written.add(field)
        return cells


def _of_records(records: Sequence[Record]) -> list[Column]:
    """For input that was no table: a field under its own name if it has one, else the standard."""
    names: dict[str, str] = {}
    for record in records:
        names |= record.fields
    own = [Column(name, name, _field_of(name, records), False) for name in names.keys() - STANDARD]
    taken = {column.field for column in own}
    standard = [
        Column(name, name, name, False) for name in STANDARD if name in names.keys() - taken
    ]
    return standard + sorted(own, key=lambda column: list(names).index(column.key))


def _field_of(name: str, records: Sequence[Record]) -> str:
    match = recognise(name)
    if match is None or match.field not in STANDARD:
        return ""
    having = (record.fields for record in records if name in record.fields)
    return match.field if all(f[name] == f.get(match.field, "") for f in having) else ""


def _japanese_header(field: str) -> str:
    if field == "reading":
        return "読み"
    owner = field.removesuffix("_reading")
    header = next(iter(table("columns")["fields"].get(owner, ())), "")
    return header + "読み" * (owner != field) if header else field
