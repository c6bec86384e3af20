"""An entry's locators as one line to edit, and that line put back into its records."""

from __future__ import annotations

import re
from collections.abc import Iterable

from sakuin.indexes.locators import code_key
from sakuin.model.fields import is_set
from sakuin.model.records import Record, Source
from sakuin.proof.corrections.correction import Address
from sakuin.proof.corrections.edits import beside, own
from sakuin.proof.corrections.working_records import Hit, Refused, WorkingRecords
from sakuin.style.schema import Style

_BETWEEN = re.compile(r"\|\||[,，、;；]")
# Narrower than `volume_of`, and fixed: the `was` of saved corrections is in these words. Any other
# volume stays in its own field, and out of the line.
_VOLUME = re.compile(r"第?(\d{1,9}|[一二三四五六七八九十]{1,3}|[上中下別])巻?")
_IN_A_VOLUME = re.compile(r"(\S+巻|[①-⑳])\s*(.+)")


def prints_locators(kind: str, style: Style) -> bool:
    """Whether what is printed is the records' `page`, and not made from other fields."""
    return not style.locators.template and kind != "keyword-stats"


def typed_locators(records: Iterable[Record]) -> str:
    """As the records have them, before any offset: `3, 12-15*`, or `2巻 7`."""
    return ", ".join(sorted({each for record in records for each in _of(record)}, key=code_key))


def _of(record: Record) -> list[str]:
    fields = record.fields
    cell = fields.get("page") or fields.get("id", "")
    if fields.get("locator_type") == "code" or not fields.get("page"):
        return _divided(cell)
    volume = _volume(record)
    star = "*" * is_set(fields.get("main", ""))
    return [each.removesuffix(star) + star for each in _divided(cell, volume and f"{volume}巻")]


def _volume(record: Record) -> str:
    """With a journal, the volume belongs to the citation."""
    found = _VOLUME.fullmatch(record.fields.get("volume", ""))
    return found[1] if found and not record.fields.get("journal") else ""


def _divided(line: str, volume: str = "") -> list[str]:
    """Each locator with its volume, which holds until the next is named."""
    locators = []
    for text in filter(None, map(str.strip, _BETWEEN.split(line))):
        if found := _IN_A_VOLUME.fullmatch(text):
            volume, text = found.groups()
        locators.append(f"{volume} {text}".lstrip())
    return locators


def check_locators(working: WorkingRecords, hits: list[Hit], was: str) -> None:
    """Replacing the line would silently drop a page that the records have gained since."""
    now = typed_locators(working[hit.row] for hit in own(working, hits))
    if set(_divided(now)) != set(_divided(was)):
        raise Refused("correction-overtaken", was=was, now=now)


def relocate(
    working: WorkingRecords, hits: list[Hit], address: Address, at: Source, line: str
) -> list[Hit]:
    """Records whose locators are all still wanted stay as they are, with their source rows."""
    wanted = dict.fromkeys(_divided(line))
    rows = {hit.row: _of(working[hit.row]) for hit in own(working, hits)}
    had = {each for locators in rows.values() for each in locators}
    new = [each for each in wanted if each not in had]
    for row, locators in rows.items():
        kept = [each for each in locators if each in wanted]
        if kept != locators:
            _write(working, row, kept + new)
            new = []
    if new:
        hits = [*hits, beside(working, hits[0], address, at)]
        _write(working, hits[-1].row, new)
    return hits


def _write(working: WorkingRecords, row: int, locators: list[str]) -> None:
    record = working[row]
    locators.sort(key=lambda each: bool(_IN_A_VOLUME.fullmatch(each)))
    values = {"page": ", ".join(locators)}
    if record.fields.get("id") and not record.fields.get("page"):
        values["locator_type"] = "code"
    spent = {"volume": _volume(record), "main": True, "id": not locators}
    values |= {name: "" for name, is_spent in spent.items() if is_spent and name in record.fields}
    working.change(row, values)
