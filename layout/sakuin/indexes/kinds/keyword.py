"""Kind `keyword` (キーワード索引): each keyword with the numbers of its records."""

from __future__ import annotations

from collections.abc import Sequence

from sakuin.indexes.columns import require
from sakuin.indexes.kind import Kind
from sakuin.indexes.outline import Outline
from sakuin.indexes.thesaurus.keywords import Keywords
from sakuin.model.diagnostics import Report
from sakuin.model.index import Index
from sakuin.model.records import Record
from sakuin.style.schema import Style


def compile_keyword(records: Sequence[Record], style: Style, report: Report) -> Index:
    require(records, "keyword", "keywords")
    outline = Outline(records, style, report)
    keywords = Keywords(records, outline, style, report)
    for record in records:
        for node in keywords.headings(record):
            node.post(record)
    return outline.index()


kind = Kind(compile_keyword)
