"""Choosing records by their fields. A condition is data, and nothing in it is evaluated."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Callable, Iterator, Sequence

from sakuin.indexes.columns import plain_field, several
from sakuin.indexes.years import Years, year_of
from sakuin.model.diagnostics import Report, SakuinError, nearest, problem
from sakuin.model.records import Record, Source
from sakuin.model.scripts import spoken
from sakuin.model.table import column, columns_of
from sakuin.style.keys.select import Condition

_NUMBER = re.compile(r"-?\d{1,18}(?:\.\d{1,18})?")
_THOUSANDS = re.compile(r"(?<=\d),(?=\d{3}(?!\d))")
_DATED = re.compile(r"(?i)年|日$|日付|year|date")

_Test = Callable[[Record], bool]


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
    holds = _test(condition, records, report)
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


def _test(condition: Condition, records: Sequence[Record], report: Report) -> _Test:
    all_of, any_of, none_of = (
        [_test(inner, records, report) for inner in conditions]
        for conditions in (condition.all_of, condition.any_of, condition.none_of)
    )
    if condition.field:
        all_of.append(_field_test(condition, records, report))
    return lambda record: (
        all(test(record) for test in all_of)
        and (not any_of or any(test(record) for test in any_of))
        and not any(test(record) for test in none_of)
    )


def _field_test(condition: Condition, records: Sequence[Record], report: Report) -> _Test:
    """Width, case, spaces and syllabary do not count. Any one item of a cell may match."""
    equals, prefix, contains = (
        None if texts is None else tuple(map(spoken, texts))
        for texts in (condition.equals, condition.prefix, condition.contains)
    )

    within = _Range(condition, records, report).holds if condition.range else None

    def matches(item: str, record: Record) -> bool:
        text = spoken(item)
        return (
            (equals is None or text in equals)
            and (prefix is None or text.startswith(prefix))
            and (contains is None or any(part in text for part in contains))
            and (within is None or within(item, record))
        )

    return lambda record: any(matches(item, record) for item in _items(record, condition, report))


def _items(record: Record, condition: Condition, report: Report) -> list[str]:
    value = plain_field(record, condition.field, report)
    return list(dict.fromkeys((value, *several(value))))


class _Range:
    """Compares years in a column of years or dates, and elsewhere the first number of a value."""

    def __init__(self, condition: Condition, records: Sequence[Record], report: Report) -> None:
        self._report, self._ends = report, condition.range or (None, None)
        ends = [end for end in self._ends if end is not None]
        self._has_year_ends = any(end >= 1000 for end in ends)
        self._years: Years | None = None
        if not _holds_dates(records, condition.field):
            return
        years = Years(item for record in records for item in _items(record, condition, report))
        if self._has_year_ends or years.has_eras:
            self._years = years
        elif years.has_centuries and all(0 <= end < 100 for end in ends):
            first, last = (None if end is None else years.in_full(int(end)) for end in self._ends)
            self._years, self._ends = years, (first, last)

    def holds(self, item: str, record: Record) -> bool:
        value = self._value(item, record) if item else None
        first, last = self._ends
        if value is None:
            return False
        return (first is None or first <= value) and (last is None or value <= last)

    def _value(self, item: str, record: Record) -> float | None:
        if self._years:
            return self._years.checked(item, record, self._report, "year-untested")
        text = _THOUSANDS.sub("", unicodedata.normalize("NFKC", item))
        if self._has_year_ends and not _NUMBER.fullmatch(text) and (year := year_of(text)):
            return year
        return float(found[0]) if (found := _NUMBER.search(text)) else None


def _holds_dates(records: Sequence[Record], name: str) -> bool:
    return bool(_DATED.search(name)) or list(column(records, name)) == list(column(records, "year"))
