"""Kind `subject` (事項索引): terms in up to three levels, with locators and references."""

from __future__ import annotations

from collections.abc import Sequence

from sakuin.indexes.columns import require, with_readings
from sakuin.indexes.kind import Kind
from sakuin.indexes.node import Node
from sakuin.indexes.outline import Outline
from sakuin.model.diagnostics import Report
from sakuin.model.fields import reading_of
from sakuin.model.index import Index
from sakuin.model.records import Record
from sakuin.model.table import having
from sakuin.style.schema import Style


def compile_subject(records: Sequence[Record], style: Style, report: Report) -> Index:
    require(records, "subject", "term")
    outline = Outline(records, style, report)
    levels = [name for name in ("term", "sub", "sub2") if name in outline.columns]
    if style.sort.order == "input" and "also_under" in outline.columns:
        for record in records:  # so that both kinds of heading are made as they occur
            _lowest_node(outline, levels, record)
            _further_nodes(outline, record, report)
    _post_locators(outline, levels)
    for record in outline.annotated():
        if node := _lowest_node(outline, levels, record):
            outline.annotate(node, record)
    for record in having(records, outline.columns & {"also_under"}):
        for node in _further_nodes(outline, record, report):
            node.post(record)
    return outline.index()


def _post_locators(outline: Outline, levels: Sequence[str]) -> None:
    names = [name for level in levels for name in (reading_of(level), level, f"{level}_identity")]
    groups = outline.grouped(names, "term")
    nodes: list[Node | None] = [None] * len(groups.records)
    for level in levels:
        headings = outline.rich_values(groups, level)
        readings = outline.plain_values(groups, reading_of(level))
        identities = groups.values[f"{level}_identity"]
        nodes = [
            outline.node(heading, reading, records, parent, identity) if heading else parent
            for heading, reading, records, parent, identity
            in zip(headings, readings, groups.records, nodes, identities, strict=True)
        ]  # fmt: skip
    for node, records in zip(nodes, groups.records, strict=True):
        if node:
            node.post_all(records)
        else:  # its term is nothing but tags
            outline.unused(records, "term")


def _lowest_node(outline: Outline, levels: Sequence[str], record: Record) -> Node | None:
    node = None
    for level in levels if record.fields.get("term") else ():
        if record.fields.get(level):
            node = outline.field_node(record, level, reading_of(level), node)
    return node


def _further_nodes(outline: Outline, record: Record, report: Report) -> list[Node]:
    """The main headings that it is also posted under (副出)."""
    further = with_readings(record, "also_under", report) if record.fields.get("term") else []
    return [outline.node(heading, reading, record) for heading, reading in further]


kind = Kind(compile_subject)
