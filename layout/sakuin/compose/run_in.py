"""Run-in (追込み) sub-entries: a family of entries as one paragraph."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import replace

from sakuin.model.index import Entry
from sakuin.model.rich import Inline, Rich, Span, join, plain


def run_in(entries: Iterable[Entry], separator: str) -> Iterator[Entry]:
    family: list[Entry] = []
    for entry in entries:
        if family and (entry.level <= family[0].level or entry.context or entry.break_before):
            yield _joined(family, separator)
            family = []
        family.append(entry)
    if family:
        yield _joined(family, separator)


def _joined(family: list[Entry], separator: str) -> Entry:
    parent = family[0]
    if len(family) == 1:
        return parent
    parts: list[Rich | Inline] = []
    for entry, following in zip(family, [*family[1:], None], strict=True):
        parts.append(entry.heading)
        if entry.tail:
            parts += ["\xa0", Span(entry.tail, locator=True)]
        if following:
            parts.append("：" if following.level > entry.level and not entry.tail else separator)
    return replace(
        parent, heading=join(*parts), locators="", references="",
        records=[record for entry in family for record in entry.records],
        guessed=any(entry.guessed for entry in family),
        short=plain(parent.heading),
    )  # fmt: skip
