"""Locators that `locators.template` makes from a record's fields."""

from __future__ import annotations

from collections.abc import Collection, Sequence

from sakuin.indexes.templates import Template
from sakuin.locators import natural_key
from sakuin.model.diagnostics import Report
from sakuin.model.fields import is_set
from sakuin.model.patterns import regex
from sakuin.model.records import Record
from sakuin.model.rich import Inline, Rich, Span, join, plain
from sakuin.style.keys.locators import Locators

_PART = regex(r"(?:\{[^{}]*\}|\[[^\[\]]*\]|<[^<>]*>|[^ ])+")


class Templated:
    """The template is divided at its spaces, and leading parts that repeat are left out."""

    def __init__(self, style: Locators, columns: Collection[str], report: Report) -> None:
        self._style = style
        self._parts = [
            Template(part, "locators.template", columns, report)
            for part in _PART.findall(style.template)
        ]

    def __call__(self, records: Sequence[Record]) -> Rich:
        """Each locator is one Span, which turns over whole."""
        are_main: dict[tuple[Rich, ...], bool] = {}
        for record in records:
            if row := self._row(record):
                are_main[row] = are_main.get(row, False) or is_set(record.fields.get("main", ""))
        rows = list(are_main)
        if self._style.order == "sorted":
            rows.sort(key=lambda row: [natural_key(plain(part)) for part in row])
        printed: list[Inline] = []
        for before, row in zip([(), *rows], rows, strict=False):
            shown = _without_shared(row, before)
            omitted = "".join(f"{plain(part)} " for part in row[: -len(shown)] if part)
            words = [word for part in shown if part for word in (" ", part)]
            whole = Span(join(*words[1:]), bold=are_main[row], part="locator", omitted=omitted)
            printed += (self._style.separator, whole)
        return join(*printed[1:])

    def _row(self, record: Record) -> tuple[Rich, ...]:
        """Brackets and other wording do not print without a value to go with them."""
        has_values = [part.has_value(record) for part in self._parts]
        if not any(has_values):
            return ()
        return tuple(
            part.fill(record) if has_value or not part.names else ""
            for part, has_value in zip(self._parts, has_values, strict=True)
        )


def _without_shared(row: tuple[Rich, ...], before: tuple[Rich, ...]) -> tuple[Rich, ...]:
    """A row that lacks a part prints in full, or it would seem to share that part too."""
    shared = next((n for n, part in enumerate(before) if part != row[n]), 0)
    return row[shared:] if row[shared] else row
