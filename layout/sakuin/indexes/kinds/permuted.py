"""Kind `permuted` (循環索引): a compound term under each of its parts."""

from __future__ import annotations

import re
from collections.abc import Sequence
from itertools import accumulate, pairwise
from typing import NamedTuple

from sakuin.collate.alignment import Alignment, Likely, standing_alone
from sakuin.collate.sudachi import Analyser
from sakuin.indexes.columns import plain_field, require
from sakuin.indexes.kind import Kind
from sakuin.indexes.node import Node
from sakuin.indexes.outline import Outline
from sakuin.model.diagnostics import Report
from sakuin.model.fields import reading_of
from sakuin.model.index import Entry, Index
from sakuin.model.memo import Memo
from sakuin.model.records import Record
from sakuin.model.scripts import find_kana, hiragana, spoken
from sakuin.style.schema import Style

MAX_PARTS = 200  # each repeats the whole term, so the work grows with their square


class _Part(NamedTuple):
    text: str
    reading: str
    guessed: bool


def compile_permuted(records: Sequence[Record], style: Style, report: Report) -> Index:
    """Each part is filed as a heading, with what surrounds it in each term as its sub-entries."""
    name = require(records, "permuted", "term", "title", "text")
    outline = Outline(records, style, report)
    divider = _Divider(records, name, outline, style, report)
    for record in records:
        parts = divider.parts(record)
        for place, part in enumerate(parts):
            is_word = (
                any(map(str.isalnum, part.text)) and part.text.strip() not in style.permuted.stop
            )
            if is_word or not place:
                key = outline.node(part.text.strip(), part.reading, record)
                key.guessed |= part.guessed
                _post(outline, key, parts, place, record)
    keys = outline.filed()
    aligned = style.permuted.form == "aligned"
    blocks = ([_entry(outline, key, term, aligned) for term in key.children] for key in keys)
    return Index(outline.filing.grouped(keys, blocks), outline.filing.collator.order.flush_end)


def _post(outline: Outline, key: Node, parts: list[_Part], place: int, record: Record) -> None:
    """Under its key, a term files by what follows the key and then by what goes before."""
    before, after = parts[:place], parts[place + 1 :]
    space = " " * parts[place].text.endswith(" ")
    text = space + "".join(p.text for p in after) + "\t" + "".join(p.text for p in before)
    sounds = (" ".join(part.reading for part in side) for side in (after, before))
    outline.node(text, "、" + "、".join(sounds), record, key).post(record)


def _entry(outline: Outline, key: Node, term: Node, aligned: bool) -> Entry:
    after, _, before = term.text.partition("\t")
    entry = Entry(key.text, outline.locators(term.records), key.reading, term.records)
    entry.guessed, entry.mark = key.guessed, key.text
    if aligned:
        entry.context = before, after
    else:
        comma = ", " if (key.text + after).isascii() else "，"
        entry.heading = key.text + after + (comma + before.rstrip() if before else "")
    return entry


class _Divider:
    """Divides a term at its marks or, where few terms have any, into Sudachi's shortest words."""

    def __init__(
        self, records: Sequence[Record], name: str, outline: Outline, style: Style, report: Report
    ) -> None:
        self._name, self._filing, self._report = name, outline.filing, report
        marks = re.escape(style.permuted.dividers)
        self._reading_mark = re.compile(rf"[{marks}\s]+")
        # Where few terms have one, a ・ is spelling, as in ボイル・シャルルの法則.
        marked = sum(bool(re.search(f"[{marks}]", r.fields.get(name, ""))) for r in records)
        is_marked = 4 * marked >= len(records)
        self._mark = re.compile(f"[{marks}]|" * is_marked + "(?<=[!-~] )")
        self._analyser = None if is_marked else Analyser(shortest=True)
        self._likely = Memo(self._filing.reader.guess)
        self._read: dict[tuple[str, str], _Part] = {}

    def parts(self, record: Record) -> list[_Part]:
        term = plain_field(record, self._name, self._report).replace("\t", " ")
        texts = [text for text in self._mark.split(term) if text.strip()]
        if self._analyser:
            words = self._analyser.words
            texts = [t[a:b] + " " * (t[b:] == " ") for t in texts for a, b, _ in words(t.rstrip())]
        if not texts:
            self._report.add("record-unused", record, name=self._name)
        if len(texts) > MAX_PARTS:
            details = {"text": term[:20], "count": len(texts), "limit": MAX_PARTS}
            self._report.add("too-many-parts", record, column=0, **details)
            return []
        given = plain_field(record, reading_of(self._name), self._report)
        given = self._filing.readings.understood(term, given, record)
        readings = [reading for reading in self._reading_mark.split(given) if reading]
        if len(readings) != len(texts) or (self._analyser and find_kana(given)):
            readings = self._shared_out(texts, given)
        return [self._part(*pair, record) for pair in zip(texts, readings, strict=True)]

    def _shared_out(self, texts: list[str], whole: str) -> list[str]:
        """A reading that is not divided like its term, cut where that is certain."""
        if len(texts) < 2 or not find_kana(whole):
            return [whole if len(texts) == 1 else ""] * len(texts)
        spans = list(pairwise(accumulate(map(len, texts), initial=0)))
        likely = [self._likely[text] for text in texts]
        if spoken("".join(likely)) == spoken(whole):
            return likely
        words = [Likely(*span, reading) for span, reading in zip(spans, likely, strict=True)]
        alignment = Alignment("".join(texts), whole, words)
        first, *rest = (hiragana(alignment.of(*span)) for span in spans)
        first = standing_alone(first, likely[0]) if first.endswith("っ") else first
        return [first, *map(standing_alone, rest, likely[1:])]

    def _part(self, text: str, given: str, record: Record) -> _Part:
        if (text, given) not in self._read:
            self._read[text, given] = _Part(
                text, *self._filing.reading(text.strip(), given, record)
            )
        return self._read[text, given]


kind = Kind(compile_permuted)
