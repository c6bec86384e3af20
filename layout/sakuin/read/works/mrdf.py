"""The machine-readable Nippon Decimal Classification (NDC・MRDF10): schedule and relative index."""

from __future__ import annotations

import re

from sakuin.model.diagnostics import Report
from sakuin.model.records import Record
from sakuin.read.lines import numbered_lines
from sakuin.read.reader import InputFile, Reader

INDEX, MAIN_TABLE = "X", "A"
"""Values of the field `table`. Other letters are the summaries and auxiliary tables."""
CAPTION = "1"
"""The first digit of the field `item`, in the record that names a class."""

# The notation is padded to 19 bytes; copies in which the padding was squeezed are read too.
_RECORD = re.compile(
    r"(\d{8})([A-Z])(?:([ -~]{19})|(\S.{0,17}?) +)(\d)(\d)(\d)(\d\d)(.*)", re.ASCII
)
_MARKS = {"@": "geographic", "#": "personal"}
_NUMBER = re.compile(r"\d{3}(?:\.\d+)?")


def read(file: InputFile) -> list[Record]:
    records = []
    for number, line in numbered_lines(file):
        found = _RECORD.fullmatch(line)
        if found and (fields := _fields(found)):
            records.append(Record(fields, file.name, number))
        elif line.strip():
            file.report.add("mrdf-record", file.at(number), text=line[:50])
    return records


def _fields(found: re.Match[str]) -> dict[str, str] | None:
    serial, table, padded, squeezed, added, status, status2, item, text = found.groups()
    text = text.replace("\t", " ")
    notation = (padded or squeezed).replace(" ", "")
    fields = {
        "id": serial, "table": table, "class": notation, "page": notation, "locator_type": "code",
        "added": added, "status": status, "status2": status2, "item": item,
    }  # fmt: skip
    if table != INDEX:
        return fields | {"text": text.strip()} if notation else None
    if mark := _MARKS.get(text[:1]):
        fields["mark"], text = mark, text[1:]
    term, divided, reading = text.partition("||")
    usable = notation and term.strip() and divided and "|" not in reading
    return fields | {"term": term.strip(), "reading": reading.strip()} if usable else None


def finish(records: list[Record], file: InputFile) -> list[Record]:
    """Check the index against the schedule, then keep what the kind prints."""
    index = [record for record in records if record.fields["table"] == INDEX]
    schedule = [record for record in records if record.fields["table"] != INDEX]
    _check_numbers(index, schedule, file.report)
    if file.kind == "schedule":
        return schedule or index
    if index:
        return index
    captions = [r for r in schedule if r.fields["item"][0] == CAPTION and r.fields["text"]]
    for record in captions:
        record.fields["term"] = record.fields["class_name"] = record.fields["text"]
    return captions


def _check_numbers(index: list[Record], schedule: list[Record], report: Report) -> None:
    """A built number (526.78 from 526) is a schedule number with further digits."""
    known = {r.fields["class"] for r in schedule if r.fields["table"] == MAIN_TABLE}
    for record in index if known else ():
        notation = record.fields["class"]
        if notation in known or re.match(r"\d{0,2}-", notation):  # or one of an auxiliary table
            continue
        number = notation.partition("/")[0]
        bases = (number[:length] for length in range(3, len(number) + 1))
        if not _NUMBER.fullmatch(number) or known.isdisjoint(bases):
            report.add("mrdf-number", record, number=notation, term=record.fields["term"])


reader = Reader(read, finish=finish)
