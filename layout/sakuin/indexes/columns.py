"""Taking values out of records."""

from __future__ import annotations

import re
from collections.abc import Sequence

from sakuin.model import markup
from sakuin.model.diagnostics import Report, SakuinError, problem
from sakuin.model.records import Record, Source
from sakuin.model.rich import Rich, plain
from sakuin.model.table import column, columns_of

# The ; that ends an entity of the markup divides nothing.
_SEMICOLON = r"\|\||；|(?<!&lt)(?<!&gt)(?<!&amp)(?<!&quot);|\n"
_STRONG = re.compile(_SEMICOLON)
_COMMA = re.compile("[,，、]")


def require(records: Sequence[Record], kind: str, *names: str) -> str:
    """The first of `names` that some record has a value for. Without any, the kind cannot run."""
    for name in names:
        if any(column(records, name)):
            return name
    found = ", ".join(sorted(columns_of(records))[:40])
    at = Source(records[0].file if records else "")
    raise SakuinError(problem("kind-needs-column", at, kind=kind, name=names[0], found=found))


def rich(value: str, record: Record, report: Report) -> Rich:
    """One of the record's values, with its markup read if it has any."""
    return markup.parse(value, record, report) if record.markup else value


def plain_field(record: Record, name: str, report: Report) -> str:
    return plain(rich(record.fields.get(name, ""), record, report))


def several(value: str, *, commas: bool = False) -> list[str]:
    """The items of a cell. Commas divide them only if asked to, and if nothing stronger does."""
    items = _STRONG.split(value)
    if commas and len(items) == 1:
        items = _COMMA.split(value)
    return [item.strip() for item in items] if value else []


def with_readings(
    record: Record, name: str, report: Report, *, commas: bool = False
) -> list[tuple[Rich, str]]:
    """The items of a field, each with its item of the field's `_reading`."""
    items = several(record.fields.get(name, ""), commas=commas)
    readings = several(plain_field(record, f"{name}_reading", report), commas=commas)
    if readings and len(readings) != len(items):
        report.add("readings-out-of-step", record, name=name, items=len(items), count=len(readings))
        readings = []
    pairs = zip(items, readings or [""] * len(items), strict=True)
    return [(rich(item, record, report), reading) for item, reading in pairs if item]
