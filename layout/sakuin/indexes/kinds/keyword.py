"""Kind `keyword` (キーワード索引): each keyword with the numbers of its records."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from sakuin.indexes.columns import require, with_readings
from sakuin.indexes.kind import Kind
from sakuin.indexes.node import Node
from sakuin.indexes.outline import Outline
from sakuin.model.diagnostics import Report
from sakuin.model.index import Index
from sakuin.model.records import Record
from sakuin.style.schema import Style


def keyword_nodes(
    records: Sequence[Record], outline: Outline, report: Report
) -> Iterator[tuple[Node, Record]]:
    """The heading of each keyword of each record."""
    for record in records:
        keywords = with_readings(record, "keywords", report, commas=True)
        if not keywords:
            report.add("record-unused", record, name="keywords")
        for keyword, reading in keywords:
            yield outline.node(keyword, reading, record), record


def compile_keyword(records: Sequence[Record], style: Style, report: Report) -> Index:
    require(records, "keyword", "keywords")
    outline = Outline(records, style, report)
    for node, record in keyword_nodes(records, outline, report):
        node.records.append(record)
    return outline.index()


kind = Kind(compile_keyword)
