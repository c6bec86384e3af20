"""Kind `subject` (事項索引): terms in up to three levels, with locators and references."""

from __future__ import annotations

from collections.abc import Sequence

from sakuin.indexes.columns import require, with_readings
from sakuin.indexes.flat import index_with, simple_terms
from sakuin.indexes.kind import Kind
from sakuin.indexes.outline import Outline
from sakuin.model.diagnostics import Report
from sakuin.model.index import Index
from sakuin.model.records import Record
from sakuin.style.schema import Style


def compile_subject(records: Sequence[Record], style: Style, report: Report) -> Index:
    require(records, "subject", "term")
    outline = Outline(records, style, report)
    levels = [name for name in ("sub", "sub2") if name in outline.columns]
    is_flat = not (levels or outline.columns & {"also_under", "term_identity"})
    terms, others = simple_terms(records, outline) if is_flat else ([], records)
    _post(outline, others, levels, report)
    return index_with(terms, outline) if terms else outline.index()


def _post(
    outline: Outline, records: Sequence[Record], levels: Sequence[str], report: Report
) -> None:
    for record in records:
        fields = record.fields
        if not fields.get("term"):
            report.add("record-unused", record, name="term")
            continue
        node = outline.field_node(record, "term", "reading")
        for name in levels:
            if fields.get(name):
                node = outline.field_node(record, name, f"{name}_reading", node)
        outline.post(node, record)
        if "also_under" in fields:
            for heading, reading in with_readings(record, "also_under", report):
                outline.node(heading, reading, record).records.append(record)


kind = Kind(compile_subject)
