"""A term: a heading, and the ways in which the book may spell it."""

from __future__ import annotations

import re
from typing import NamedTuple

from sakuin.model import markup
from sakuin.model.diagnostics import Report
from sakuin.model.records import Record
from sakuin.model.rich import plain

_BETWEEN_FORMS = re.compile(r"\|\||[;；\n]")


class Term(NamedTuple):
    heading: tuple[str, ...]  # the entry, then its sub-entries
    forms: tuple[str, ...] = ()  # to look for as well

    def __str__(self) -> str:
        return " > ".join(self.heading)


def heading_of(record: Record) -> tuple[str, ...]:
    """As the record has it. An index of names or titles may have no column of terms."""
    fields = record.fields
    first = fields.get("term") or fields.get("author") or fields.get("title", "")
    return tuple(filter(None, (first, fields.get("sub"), fields.get("sub2")))) if first else ()


def term_of(record: Record) -> Term:
    heading = heading_of(record)
    if record.markup:
        heading = tuple(plain(markup.parse(level, record, Report())) for level in heading)
    forms = map(str.strip, _BETWEEN_FORMS.split(record.fields.get("search", "")))
    return Term(heading, tuple(filter(None, forms)))
