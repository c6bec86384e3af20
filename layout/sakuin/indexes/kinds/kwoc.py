"""Kind `kwoc`: each keyword as a heading, with the whole titles beneath it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from sakuin.indexes.columns import require
from sakuin.indexes.kind import Kind
from sakuin.indexes.node import Node
from sakuin.indexes.outline import Outline
from sakuin.indexes.thesaurus.keywords import Keywords
from sakuin.indexes.words.concordance import read_key
from sakuin.indexes.words.passages import passage_of
from sakuin.indexes.words.vocabulary import Key, Vocabulary
from sakuin.indexes.works import TITLE, Works, credited
from sakuin.model.diagnostics import Report
from sakuin.model.index import Index
from sakuin.model.markup import escape
from sakuin.model.records import Record, Source
from sakuin.style.schema import Style


def compile_kwoc(records: Sequence[Record], style: Style, report: Report) -> Index:
    require(records, "kwoc", "title")
    outline = Outline(records, style, report)
    works = Works(outline, style.titles.template or TITLE, "titles.template", report)
    vocabulary = Vocabulary(style.kwic, outline.filing)
    words = _Words(outline, vocabulary, style, report)
    keywords = Keywords(records, outline, style, report)
    for record in credited(records):
        if not record.fields.get("title"):
            report.add("record-unused", record, name="title")
        elif record.fields.get("keywords"):
            for node in keywords.headings(record):
                works.post(record, node)
        else:
            record, nodes = words.of(record)
            for node in nodes:
                works.post(record, node)
    vocabulary.report_missed(Source(records[0].file), report)
    return outline.index()


class _Words:
    """The headings for a title that has no keywords: its own words."""

    def __init__(
        self, outline: Outline, vocabulary: Vocabulary, style: Style, report: Report
    ) -> None:
        self._outline, self._vocabulary = outline, vocabulary
        self._style, self._report = style.kwic, report
        self._nodes: dict[Key, Node] = {}

    def of(self, record: Record) -> tuple[Record, list[Node]]:
        """The record as it is to print, and its headings."""
        passage = passage_of(record, "title", self._report)
        if self._style.unit == "segment":
            passage.divide(self._style.dividers)
            title = escape(passage.text) if record.markup else passage.text
            record = replace(record, fields=record.fields | {"title": title})
        keys = [found.key for found in self._vocabulary.keys(passage)]
        if not keys and not self._vocabulary.has_go_list:
            keys = [self._vocabulary.whole(passage).key]
        return record, [self._node(key, record) for key in keys]

    def _node(self, key: Key, record: Record) -> Node:
        if key not in self._nodes:
            reading, guessed = read_key(key, self._outline.filing, record)
            given = "" if reading == key.text else reading  # another record may give one
            self._nodes[key] = node = self._outline.node(key.text, given, record)
            node.guessed = guessed
        return self._nodes[key]


kind = Kind(compile_kwoc)
