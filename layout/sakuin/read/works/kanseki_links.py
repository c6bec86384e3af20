"""The `ko` and `oy` links between a collection (叢書) and the works in it (子目)."""

from __future__ import annotations

from collections.abc import Sequence

from sakuin.model.diagnostics import Report
from sakuin.model.fields import SEVERAL
from sakuin.model.records import Record


def link(records: Sequence[Record], report: Report) -> list[Record]:
    """The records, each followed by its 子目, with the field `parent` filled.

    A faulty link is reported and left out, so that every record still appears once.
    """
    by_number: dict[str, Record] = {}
    for record in records:
        first = by_number.setdefault(_key(record.fields["id"]), record)
        if first is not record:
            report.add(
                "kanseki-number-repeated",
                record,
                number=record.fields["id"],
                first=f"{first.file}:{first.line}",
            )
    parents = _parents(by_number, report)
    _break_cycles(parents, by_number, report)
    children: dict[str, list[Record]] = {}
    for child, parent in parents.items():
        children.setdefault(parent, []).append(by_number[child])
    ordered = []
    stack = [record for key, record in reversed(by_number.items()) if key not in parents]
    while stack:
        record = stack.pop()
        ordered.append(record)
        for member in reversed(children.get(_key(record.fields["id"]), [])):
            member.fields["parent"] = record.fields["id"]
            stack.append(member)
    return ordered


def _key(number: str) -> str:
    """Record numbers may have any number of digits."""
    return number.lstrip("0")


def _parents(by_number: dict[str, Record], report: Report) -> dict[str, str]:
    """Each 子目's collection, in the order that the collection lists them."""
    parents: dict[str, str] = {}
    listed = set()
    for tag in ("ko", "oy"):
        for key, record in by_number.items():
            for number in filter(None, record.fields.get(tag, "").split(SEVERAL)):
                if _key(number) not in by_number:
                    report.add("kanseki-link-broken", record, tag=tag, number=number)
                    continue
                child, parent = (_key(number), key) if tag == "ko" else (key, _key(number))
                listed.add((tag, child, parent))
                if parents.setdefault(child, parent) != parent:
                    other = by_number[parents[child]].fields["id"]
                    report.add("kanseki-link-conflict", record, tag=tag, number=number, other=other)
    for child, parent in parents.items():
        for tag, owner, target in (("ko", parent, child), ("oy", child, parent)):
            if (tag, child, parent) not in listed:
                number = by_number[target].fields["id"]
                report.add("kanseki-link-one-way", by_number[owner], tag=tag, number=number)
    return parents


def _break_cycles(parents: dict[str, str], by_number: dict[str, Record], report: Report) -> None:
    settled: set[str] = set()
    for key in by_number:
        path: dict[str, None] = {}
        while key in parents and key not in settled and key not in path:
            path[key] = None
            key = parents[key]
        if key in path:
            ring = [*list(path)[list(path).index(key) :][:20], key]
            numbers = " → ".join(by_number[member].fields["id"] for member in ring)
            report.add("kanseki-cycle", by_number[key], numbers=numbers)
            del parents[key]
        settled.update(path)
