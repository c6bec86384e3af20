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
    """As the record has it. A list of names or of titles has no column of terms.

    A record with both a name and a title is a work in a bibliography, and has no heading here.
    """
    fields = record.fields
    others = [fields[name] for name in ("author", "title") if fields.get(name)]
    first = fields.get("term") or (others[0] if len(others) == 1 else "")
    return tuple(filter(None, (first, fields.get("sub"), fields.get("sub2")))) if first else ()


def term_of(record: Record) -> Term:
    heading = heading_of(record)
    if record.markup:
        heading = tuple(plain(markup.parse(level, record, Report())) for level in heading)
    forms = map(str.strip, _BETWEEN_FORMS.split(record.fields.get("search", "")))
    return Term(heading, tuple(filter(None, forms)))
