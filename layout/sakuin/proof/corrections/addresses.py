"""From an entry of a compiled index to the address by which a correction finds it."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Protocol

from sakuin.model.diagnostics import SakuinError, problem
from sakuin.model.index import Entry, Index
from sakuin.model.records import Record
from sakuin.model.rich import plain
from sakuin.proof.corrections.correction import Address
from sakuin.proof.corrections.working_records import WorkingRecords
from sakuin.proof.headings import (
    LEVELS,
    POSTED_AGAIN,
    WORD,
    Item,
    item_of,
    items_of,
    person_id,
    reading_field,
)
from sakuin.style.schema import Style

_TELLING = ("subtitle", "author", "year", "journal", "volume", "issue", "id", "page")
"""What tells works of one title apart, the most lasting first."""


class Part(Protocol):
    """What is needed of the pipeline's CompiledPart."""

    @property
    def kind(self) -> str: ...
    @property
    def name(self) -> str: ...
    @property
    def style(self) -> Style: ...
    @property
    def index(self) -> Index: ...
    @property
    def working(self) -> WorkingRecords: ...
    def with_pages(self, record: Record) -> Record: ...


def address_of(part: Part, entry: Entry) -> Address:
    """By content alone, and with enough of it that no namesake answers to it."""
    item = item_of(entry, part.kind)
    if item is None:
        raise SakuinError(problem("not-correctable", text=plain(entry.heading)[:40]))
    if item.field == WORD:
        return {WORD: item.text, "reading": str(entry.reading)}
    address: Address = {}
    for each in _lineage(part, entry, item):
        address |= _naming(part, *each)
    return _told_apart(part, entry, address) if item.field == "title" else address


def _lineage(part: Part, entry: Entry, item: Item) -> list[tuple[Entry, Item]]:
    """It and the entries that it is filed under, from the top."""
    lineage = [(entry, item)]
    entries = part.index.entries
    place = place_of(part, entry) if entry.level and item.field != "term" else 0
    while place and lineage[0][0].level:
        place -= 1
        if entries[place].level < lineage[0][0].level:
            above = item_of(entries[place], part.kind)
            if above is None or above.field == WORD:
                break
            lineage.insert(0, (entries[place], above))
    return lineage


def _naming(part: Part, entry: Entry, item: Item) -> Address:
    field = item.field
    if field in POSTED_AGAIN:
        field = "title" if part.kind == "title" else "term"
    twins = [(r, i) for r in entry.records for i in items_of(r, item.field) if i.text == item.text]
    address = {field: item.text}
    if reading := next((twin.reading for _, twin in twins if twin.reading), ""):
        address[reading_field(field)] = reading
    elif not entry.guessed and _is_given(part, item, entry.reading):
        address[reading_field(field)] = str(entry.reading)
    if identity := next(filter(None, (person_id(*twin) for twin in twins)), ""):
        address["author_id"] = identity
    return address


def _is_given(part: Part, item: Item, reading: str) -> bool:
    """Whether some other record, perhaps a sub-entry's, gives the heading this reading."""
    records = (part.working[row] for row in part.working.rows_with(item.field, item.text))
    return any(i.reading == reading for record in records for i in items_of(record, item.field))


def _told_apart(part: Part, entry: Entry, address: Address) -> Address:
    """A work is always named with its author, where all its records agree on one."""
    records = [as_read(part, record) for record in entry.records]
    mine = set(map(_place, records))
    rows = part.working.rows_with("title", address["title"])
    others = [part.working[row] for row in rows if _place(part.working[row]) not in mine]
    if "author" in address:
        others = [r for r in others if address["author"] in r.fields.get("author", "")]
    for name in _TELLING:
        values = {record.fields.get(name, "") for record in records}
        if name in address or len(values) > 1 or (name == "author" and values == {""}):
            continue
        value = values.pop()
        if name == "author":
            value = items_of(records[0], name)[0].text
            left = [r for r in others if value in r.fields.get(name, "")]
        else:
            left = [r for r in others if r.fields.get(name, "") == value]
        if len(left) < len(others) or (value and name in ("subtitle", "author")):
            address[name], others = value, left
            if name == "author":
                address |= _naming(part, Entry("", records=records), items_of(records[0], name)[0])
    return address


def as_read(part: Part, record: Record) -> Record:
    """Some kinds compile altered copies of the records."""
    name = next((name for name in ("title", *LEVELS) if record.fields.get(name)), None)
    rows = part.working.rows_with(name, record.fields[name]) if name else []
    twins: Sequence[Record] = [
        part.working[r] for r in rows if _place(part.working[r]) == _place(record)
    ]
    return record if not twins or any(twin is record for twin in twins) else twins[0]


def _place(record: Record) -> tuple[str, int]:
    return record.file, record.line


def place_of(part: Part, entry: Entry) -> int:
    return next((n for n, each in enumerate(part.index.entries) if each is entry), 0)
