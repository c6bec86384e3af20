"""Kind `title` (書名・標題索引): each work by its title, with its authors."""

from __future__ import annotations

from collections.abc import Sequence

from sakuin.indexes.columns import require, with_readings
from sakuin.indexes.kind import Kind
from sakuin.indexes.outline import Outline
from sakuin.indexes.works import TITLE_AND_AUTHOR, Works, credited
from sakuin.model.diagnostics import Report
from sakuin.model.index import Index
from sakuin.model.records import Record
from sakuin.style.schema import Style


def compile_title(records: Sequence[Record], style: Style, report: Report) -> Index:
    require(records, "title", "title")
    outline = Outline(records, style, report)
    works = Works(outline, style.titles.template or TITLE_AND_AUTHOR, "titles.template", report)
    for record in credited(records):
        if record.fields.get("title") and (node := works.post(record)):
            outline.annotate(node, record)
            for heading, reading in with_readings(record, "also_under", report):
                outline.node(heading, reading, record).post(record)
        else:
            report.add("record-unused", record, name="title")
    return outline.index()


kind = Kind(compile_title)
