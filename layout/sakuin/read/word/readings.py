"""The readings that a .docx of our own keeps in a custom XML part.

    <readings xmlns="urn:sakuin:readings" version="1">
      <h level="0" text="活字" reading="かつじ"/> …

Headings are in the order of the index, each below the last one of a lower level. One that was
filed by a guess has an empty reading.
"""

from __future__ import annotations

from collections import defaultdict, deque
from collections.abc import Iterable
from xml.etree.ElementTree import Element

from sakuin.model import markup
from sakuin.model.diagnostics import Report
from sakuin.model.fields import reading_of
from sakuin.model.records import Record
from sakuin.model.rich import plain

NAMESPACE = "urn:sakuin:readings"

_LEVELS = ("term", "sub", "sub2")


def restore_readings(records: Iterable[Record], listed: Element) -> None:
    """To records that are one for each paragraph. A heading that was edited since gets none."""
    known = _by_path(listed)
    current: dict[tuple[str, ...], str] = {}
    for record in records:
        texts = (record.fields[name] for name in _LEVELS if name in record.fields)
        path = tuple(plain(markup.parse(text, record, Report())) for text in texts)
        if readings := known.get(path):  # headings that are written alike come in turn
            current[path] = readings.popleft() if len(readings) > 1 else readings[0]
        for depth, name in enumerate(_LEVELS[: len(path)], 1):
            if reading := current.get(path[:depth]):
                record.fields.setdefault(reading_of(name), markup.escape(reading))


def _by_path(listed: Element) -> dict[tuple[str, ...], deque[str]]:
    known: dict[tuple[str, ...], deque[str]] = defaultdict(deque)
    path: list[str] = []
    for heading in listed if listed.get("version") == "1" else ():
        path[int(heading.get("level", 0)) :] = [heading.get("text", "")]
        known[tuple(path)].append(heading.get("reading", ""))
    return known
