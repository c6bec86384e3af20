"""From an entry of a compiled index to the correction that addresses it."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from typing import Any, NamedTuple, Protocol

from sakuin.model.diagnostics import Diagnostic, SakuinError, problem
from sakuin.model.index import Entry, Index
from sakuin.model.records import Record, Source
from sakuin.model.rich import plain
from sakuin.proof.corrections.correction import Address, Correction, new_correction
from sakuin.proof.corrections.edits import own
from sakuin.proof.corrections.locators import prints_locators, typed_locators
from sakuin.proof.corrections.words import Keys
from sakuin.proof.corrections.working_records import Hit, Refused, WorkingRecords, filled, path_of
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


class Editable(NamedTuple):
    """An entry's present values, as a correction would give them. None cannot be corrected."""

    heading: str | None
    reading: str | None
    locators: str | None


def editable(part: Part, entry: Entry) -> Editable:
    item = item_of(entry, part.kind)
    if item is None:
        return Editable(None, None, None)
    if item.field == WORD:
        return Editable(None, str(entry.reading), None)
    hits = _hits(part, address_of(part, entry))
    reading = item.reading if part.kind == "relative" and item.reading else str(entry.reading)
    lists_works = item.field in ("author", "keywords") and _has_children(part, entry)
    if lists_works or not prints_locators(part.kind, part.style):
        return Editable(item.text, reading, None)
    records = (part.working[hit.row] for hit in own(part.working, hits))
    return Editable(item.text, reading, typed_locators(records))


def correct(part: Part, entry: Entry, **operations: Any) -> Correction:
    """The correction that does `operations`, which are keys of the file, to an entry of `part`.

    `merge` may be an Entry, and `break_before` stands for `break`. An entry with no heading, such
    as a paragraph, is addressed by its record. Raises SakuinError if they make no sense.
    """
    if "break_before" in operations:
        operations["break"] = operations.pop("break_before")
    if isinstance(operations.get("merge"), Entry):
        operations["merge"] = address_of(part, operations["merge"])
    item = item_of(entry, part.kind)
    if item is None and entry.records:
        return correct_record(part, entry.records[0], **operations)
    address = address_of(part, entry)
    if operations.get("locators") is not None:
        operations.setdefault("was", editable(part, entry).locators)
    if item and operations.get("reading"):  # not to overrule one that the records gain later
        address.setdefault(reading_field(path_of(address)[-1] if path_of(address) else WORD), "")
    return new_correction({"entry": address, "part": part.name or None, **operations})


def correct_record(part: Part, record: Record, **operations: Any) -> Correction:
    """The same for one record: `set`, `delete`, `break`, `accept` and `note`."""
    address = filled(_as_read(part, record))
    return new_correction({"record": address, "part": part.name or None, **operations})


def accept_reading(part: Part, entry: Entry) -> Correction:
    """Makes a guessed reading a given one."""
    return correct(part, entry, reading=str(entry.reading))


def accept_finding(part: Part, finding: Diagnostic) -> Correction:
    """For one of `part.findings()`, or a warning of compiling such as dangling-reference."""
    place = finding.details.get("entry")
    if isinstance(place, int) and place < len(part.index.entries):
        return correct(part, part.index.entries[place], accept=finding.code)
    for record in part.working.records():
        if (record.file, record.line) == (finding.file, finding.line):
            return correct_record(part, record, accept=finding.code)
    at = Source(finding.file, finding.line)
    raise SakuinError(problem("not-correctable", at, text=finding.code))


def entries_at(part: Part, address: Address) -> list[Entry]:
    """The entries that an address finds now; none if it is stale or ambiguous."""
    if WORD in address:
        with suppress(Refused):
            return [key.entries[0] for key in Keys(part.index, part.kind).find(address)]
    hits = _hits(part, address)
    wanted = {(*_place(part.working[hit.row]), hit.item.field, hit.item.text) for hit in hits}
    lines = {each[1] for each in wanted}
    return [
        entry
        for entry in part.index.entries
        if entry.records and entry.records[0].line in lines
        if (item := item_of(entry, part.kind))
        and (*_place(entry.records[0]), item.field, item.text) in wanted
    ]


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
    place = _place_of(part, entry) if entry.level and item.field != "term" else 0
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
    records = [_as_read(part, record) for record in entry.records]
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


def _as_read(part: Part, record: Record) -> Record:
    """Some kinds compile altered copies of the records."""
    name = next((name for name in ("title", *LEVELS) if record.fields.get(name)), None)
    rows = part.working.rows_with(name, record.fields[name]) if name else []
    twins: Sequence[Record] = [
        part.working[r] for r in rows if _place(part.working[r]) == _place(record)
    ]
    return record if not twins or any(twin is record for twin in twins) else twins[0]


def _hits(part: Part, address: Address) -> list[Hit]:
    try:
        return part.working.find_entry(address)
    except Refused:
        return []


def _place(record: Record) -> tuple[str, int]:
    return record.file, record.line


def _place_of(part: Part, entry: Entry) -> int:
    return next((n for n, each in enumerate(part.index.entries) if each is entry), 0)


def _has_children(part: Part, entry: Entry) -> bool:
    following = part.index.entries[_place_of(part, entry) + 1 :][:1]
    return any(each.level > entry.level for each in following)
