"""The correction that does what an editor asks of an entry, as the proof shows it."""

from __future__ import annotations

from typing import Any, NamedTuple

from sakuin.indexes.columns import rich
from sakuin.indexes.filing import Filing
from sakuin.locators import Locator, typed
from sakuin.model.diagnostics import Diagnostic, Report, SakuinError, problem
from sakuin.model.index import Entry
from sakuin.model.records import Record, Source
from sakuin.model.scripts import find_kanji
from sakuin.proof.corrections.addresses import Part, address_of, as_read, place_of
from sakuin.proof.corrections.correction import Address, Correction, new_correction
from sakuin.proof.corrections.edits import references_of
from sakuin.proof.corrections.following import find_one
from sakuin.proof.corrections.locators import LocatorLines, prints_locators
from sakuin.proof.corrections.working_records import Hit, filled, without_readings
from sakuin.proof.headings import HEADING_FIELDS, WORD, item_of, items_of


class Editable(NamedTuple):
    """An entry's present values, as `correct` takes them. None cannot be corrected."""

    heading: str | None
    reading: str | None
    locators: str | None


def editable(part: Part, entry: Entry) -> Editable:
    item = item_of(entry, part.kind)
    if item is None:
        return Editable(None, None, None)
    if item.field == WORD:
        return Editable(None, str(entry.reading), None)
    reading = item.reading if part.kind == "relative" and item.reading else str(entry.reading)
    lists_works = item.field in ("author", "keywords") and _has_children(part, entry)
    if lists_works or not prints_locators(part.kind, part.style):
        return Editable(item.text, reading, None)
    return Editable(item.text, reading, typed(printed_locators(part, entry)))


class Reading(NamedTuple):
    reading: str
    guessed: bool


def fresh_reading(part: Part, heading: str) -> Reading:
    """The one that the records give this heading elsewhere, or else what compiling would find."""
    for field in HEADING_FIELDS:
        for row in part.working.rows_with(field, heading):
            for item in items_of(part.working[row], field):
                if item.text == heading and item.reading:
                    return Reading(item.reading, False)
    readings = Filing(part.style, Report()).readings
    record = Record({}, markup=any(each.markup for each in part.working.as_read[:1]))
    reading, guessed = readings.of(rich(heading, record, Report()), "", record)
    return Reading("" if find_kanji(reading) else str(reading), guessed)


def printed_locators(part: Part, entry: Entry) -> list[Locator]:
    """With the offsets applied, and with the pages that the book gave."""
    lines = LocatorLines(part.working, part.style)
    return lines.as_printed(map(part.with_pages, lines.records(_hits(part, entry))))


def has_own_pages(part: Part, entry: Entry) -> bool:
    """False if it has a record that leaves its pages to the book."""
    records = LocatorLines(part.working, part.style).records(_hits(part, entry))
    return all(r.fields.get("page") or r.fields.get("see") for r in records)


def references(part: Part, entry: Entry) -> dict[str, list[str]]:
    """Its targets as the records spell them, under see and see_also."""
    hits = _hits(part, entry)
    return {name: references_of(part.working, hits, name) for name in ("see", "see_also")}


def correct(part: Part, entry: Entry, **operations: Any) -> Correction:
    """The correction that does `operations`, which are keys of the file, to an entry of `part`.

    `merge` and `under` may be entries, `break_before` stands for `break`, and `locators` are as
    they should print. An entry with no heading, such as a paragraph, is addressed by its record.
    Raises SakuinError if they make no sense.
    """
    if "break_before" in operations:
        operations["break"] = operations.pop("break_before")
    for name in ("merge", "under"):
        if isinstance(operations.get(name), Entry):
            operations[name] = address_of(part, operations[name])
    if item_of(entry, part.kind) is None and entry.records:
        return correct_record(part, entry.records[0], **operations)
    address = address_of(part, entry)
    if (line := operations.get("locators")) is not None:
        lines = LocatorLines(part.working, part.style)
        records = lines.records(_hits(part, entry))
        operations["locators"] = lines.from_printed(line, records)
        operations.setdefault("was", lines.as_recorded(records))
    if operations.get("delete") or operations.get("merge"):
        address = _plainest(part, address)
    return new_correction({"entry": address, "part": part.name or None, **operations})


def _plainest(part: Part, address: Address) -> Address:
    """These two never follow an entry to another reading, so they name one only if they must."""
    bare = without_readings(address)
    return bare if find_one(part.working, bare) else address


def correct_record(part: Part, record: Record, **operations: Any) -> Correction:
    """The same for one record: `set`, `delete`, `break`, `accept` and `note`."""
    address = filled(as_read(part, record))
    return new_correction({"record": address, "part": part.name or None, **operations})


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


def _hits(part: Part, entry: Entry) -> list[Hit]:
    item = item_of(entry, part.kind)
    return find_one(part.working, address_of(part, entry)) if item and item.field != WORD else []


def _has_children(part: Part, entry: Entry) -> bool:
    place = place_of(part, entry)
    return any(each.level > entry.level for each in part.index.entries[place + 1 : place + 2])
