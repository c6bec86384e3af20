"""Kind `author` (著者索引): each name, by surname and then given name, with its works."""

from __future__ import annotations

import re
from collections.abc import Sequence
from itertools import pairwise

from sakuin.indexes.columns import require, rich
from sakuin.indexes.filing import sorting
from sakuin.indexes.kind import Kind
from sakuin.indexes.names.name import Name, inverted, names_of
from sakuin.indexes.node import Node
from sakuin.indexes.outline import Outline
from sakuin.indexes.templates import Template
from sakuin.indexes.works import CITATION, TITLE, Works
from sakuin.model.diagnostics import Report
from sakuin.model.index import Entry, Index
from sakuin.model.records import Record, Source
from sakuin.model.rich import plain
from sakuin.model.scripts import find_kana, find_kanji
from sakuin.style.schema import Style

_SECTIONS = {"person": "個人著者", "body": "団体著者", "foreign": "欧文著者"}
_COMMA = re.compile(r"\s*[,，、]\s*")


def compile_author(records: Sequence[Record], style: Style, report: Report) -> Index:
    require(records, "author", "author")
    # A name is compared by surname first, whatever the style does with other spaces.
    style = sorting(style, by="word")
    authors = _Authors(records, style, report)
    for record in records:
        names = names_of(record)
        if not names:
            report.add("record-unused", record, name="author")
        for name in names:
            if name.type in style.author.names:
                authors.post(name, record)
    if not authors.types:
        report.add("none-selected", Source(records[0].file), of=len(records))
    index = _in_sections(authors, style) if style.author.apart else authors.outline.index()
    for entry, following in pairwise(index.entries):
        if following.level > entry.level:
            entry.form = "name"
    return index


def _in_sections(authors: _Authors, style: Style) -> Index:
    outline = authors.outline
    sections: dict[str, list[Node]] = {name_type: [] for name_type in style.author.names}
    for node in outline.filed():
        sections[authors.types[node.text]].append(node)
    blocks = outline.blocks([node for nodes in sections.values() for node in nodes])
    index = Index(flush_end=outline.filing.collator.order.flush_end)
    for name_type, nodes in sections.items():
        if nodes:
            label = style.groups.labels.get(_SECTIONS[name_type], _SECTIONS[name_type])
            index.entries += (Entry(label, form="division"), *outline.filing.grouped(nodes, blocks))
    return index


class _Authors:
    def __init__(self, records: Sequence[Record], style: Style, report: Report) -> None:
        self._style, self._report = style.author, report
        self.outline = outline = Outline(records, style, report)
        self.types: dict[str, str] = {}
        self._heading = Template(
            self._style.heading, "author.heading", {"name", *outline.columns}, report
        )
        wording = self._style.template
        if not wording and self._style.form != "short" and "title" in outline.columns:
            wording = CITATION if self._style.form == "long" else TITLE
        self._works = Works(outline, wording, "author.template", report)

    def post(self, name: Name, record: Record) -> None:
        person = self._person(name, record)
        self.types[person.text] = min(name.type, self.types.get(person.text, name.type))
        self.outline.annotate(person, record)
        role = f"（{name.role}）" if name.role and self._style.roles else ""
        if not self._works.post(record, person, role):
            person.records.append(record)

    def _person(self, name: Name, record: Record) -> Node:
        text = name.text
        if name.type == "foreign" and self._style.invert and not find_kana(name.reading):
            text = inverted(text)
        heading = rich(text, record, self._report)
        reading = plain(rich(name.reading, record, self._report))
        if not reading and not find_kanji(plain(heading)):
            reading = self.outline.filing.reader.look_up(plain(heading))
        wording = self._heading.fill(record, {"name": text})
        return self.outline.node(
            heading,
            _by_surname(reading),
            record,
            None,
            name.id,
            wording if wording != heading else "",
        )


def _by_surname(reading: str) -> str:
    """The space that ends a surname files before everything: Smith, Z. before Smith Jones, A."""
    if find_kana(reading) or "," not in reading:
        return _COMMA.sub(" ", reading)
    surname, _, given = reading.partition(",")
    return f"{''.join(surname.split())} {given.strip()}"


kind = Kind(compile_author)
