"""Kind `text`: running text, such as a 凡例, in the order it was written."""

from __future__ import annotations

from collections.abc import Sequence

from sakuin.indexes.columns import require, rich
from sakuin.indexes.kind import Kind
from sakuin.model.diagnostics import Report, nearest
from sakuin.model.index import Entry, Index
from sakuin.model.records import Record
from sakuin.style.schema import Style


def compile_text(records: Sequence[Record], style: Style, report: Report) -> Index:
    require(records, "text", "text")
    entries = []
    for record in records:
        form = record.fields.get("form") or "paragraph"
        if form not in style.paragraphs:
            report.add("unknown-form", record, form=form, nearest=nearest(form, style.paragraphs))
        elif text := record.fields.get("text"):
            entries.append(Entry(rich(text, record, report), records=(record,), form=form))
        else:
            report.add("record-unused", record, name="text")
    return Index(entries)


kind = Kind(compile_text, "a5-text")
