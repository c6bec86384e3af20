"""Choosing records by their fields. A condition is data, and nothing in it is evaluated."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator, Sequence

from sakuin.indexes.columns import plain_field, several, year_of
from sakuin.model.diagnostics import Report, SakuinError, nearest, problem
from sakuin.model.records import Record, Source
from sakuin.model.scripts import spoken
from sakuin.model.table import columns_of
from sakuin.style.keys.select import Condition

_NUMBER = re.compile(r"-?\d{1,18}(?:\.\d{1,18})?")


def select(records: Sequence[Record], condition: Condition, report: Report) -> Sequence[Record]:
    wanted = set(_fields(condition))
    if not wanted or not records:
        return records
    at, columns = Source(records[0].file), columns_of(records)
    if unknown := sorted(wanted - columns):
        raise SakuinError(
            *(problem("unknown-field", at, key="select", name=n, nearest=nearest(n, columns))
              for n in unknown)
        )  # fmt: skip
    holds = _test(condition, report)
    selected = [record for record in records if holds(record)]
    report.add(
        "selected" if selected else "none-selected", at, count=len(selected), of=len(records)
    )
    return selected


def _fields(condition: Condition) -> Iterator[str]:
    if condition.field:
        yield condition.field
    for inner in (*condition.all_of, *condition.any_of, *condition.none_of):
        yield from _fields(inner)


def _test(condition: Condition, report: Report) -> Callable[[Record], bool]:
    all_of, any_of, none_of = (
        [_test(inner, report) for inner in conditions]
        for conditions in (condition.all_of, condition.any_of, condition.none_of)
    )
    if condition.field:
        all_of.append(_field_test(condition, report))
    return lambda record: (
        all(test(record) for test in all_of)
        and (not any_of or any(test(record) for test in any_of))
        and not any(test(record) for test in none_of)
    )


def _field_test(condition: Condition, report: Report) -> Callable[[Record], bool]:
    """Width, case, spaces and syllabary do not count. Any one item of a cell may match."""
    equals, prefix, contains = (
        None if texts is None else tuple(map(spoken, texts))
        for texts in (condition.equals, condition.prefix, condition.contains)
    )

    def matches(item: str) -> bool:
        text = spoken(item)
        return (
            (equals is None or text in equals)
            and (prefix is None or text.startswith(prefix))
            and (contains is None or any(part in text for part in contains))
            and (condition.range is None or _within(text, *condition.range))
        )

    def test(record: Record) -> bool:
        value = plain_field(record, condition.field, report)
        return any(map(matches, {value, *several(value)}))

    return test


def _within(text: str, first: float | None, last: float | None) -> bool:
    found = _NUMBER.search(text)
    number = None if _NUMBER.fullmatch(text) else year_of(text)
    value = number or (float(found[0]) if found else None)
    if value is None:
        return False
    return (first is None or first <= value) and (last is None or value <= last)
