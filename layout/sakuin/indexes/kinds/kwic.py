"""Kind `kwic`: every word of running text or of titles, in its context."""

from __future__ import annotations

from collections.abc import Sequence

from sakuin.indexes.columns import require
from sakuin.indexes.kind import Kind
from sakuin.indexes.words.concordance import Concordance
from sakuin.indexes.words.places import Places
from sakuin.indexes.words.vocabulary import Vocabulary
from sakuin.model.diagnostics import Report
from sakuin.model.index import Index
from sakuin.model.records import Record, Source
from sakuin.model.rich import plain
from sakuin.style.schema import Style


def compile_kwic(records: Sequence[Record], style: Style, report: Report) -> Index:
    name = require(records, "kwic", "text", "title", "term")
    concordance = Concordance(style, report)
    vocabulary = Vocabulary(style.kwic, concordance.filing)
    places = Places(records, style, report)
    seen: set[tuple[str, str]] = set()
    for record in records:
        if not record.fields.get(name):
            report.add("record-unused", record, name=name)
            continue
        passage = places.passage(record, name)
        if name != "text":  # a catalogue may have a row for each person of one work
            if (work := (passage.text, plain(passage.locator(0)))) in seen:
                continue
            seen.add(work)
        if style.kwic.unit == "segment":
            passage.divide(style.kwic.dividers)
        has_words = concordance.add(passage, vocabulary.keys(passage))
        if not has_words and name != "text" and not vocabulary.has_go_list:
            concordance.add(passage, [vocabulary.whole(passage)])
    at = Source(records[0].file)
    vocabulary.report_missed(at, report)
    if not places.found_marks:
        report.add("mark-missing", at)
    index = concordance.index()
    if not index.entries:
        report.add("no-words", at)
    return index


kind = Kind(compile_kwic, "a4-kwic")
