"""Kind `author` (著者索引): each name, by surname and then given name, with its works."""

from __future__ import annotations

import re
from collections.abc import Sequence

from sakuin.collate.scripts import find_kana, find_kanji
from sakuin.indexes.columns import require, rich
from sakuin.indexes.filing import sorting
from sakuin.indexes.kind import Kind
from sakuin.indexes.names import Name, inverted, names_of
from sakuin.indexes.node import Node
from sakuin.indexes.outline import Outline
from sakuin.indexes.templates import Template
from sakuin.indexes.works import CITATION, TITLE, Works
from sakuin.model.diagnostics import Report
from sakuin.model.index import Entry, Index
from sakuin.model.records import Record, Source
from sakuin.model.rich import plain
from sakuin.style.schema import Style

_SECTIONS = {"person": "個人著者", "body": "団体著者", "foreign": "欧文著者"}
_COMMA = re.compile(r"\s*[,，、]\s*")


def compile_author(records: Sequence[Record], style: Style, report: Report) -> Index:
    require(records, "author", "author")
    # A name is compared by surname first, whatever the style does with other spaces.
    style = sorting(style, by="word")
    types = list(dict.fromkeys(style.author.names))
    sections: dict[str, _Section] = {}
    for record in records:
        names = names_of(record)
        if not names:
            report.add("record-unused", record, name="author")
        for name in names:
            if name.type in types:
                section: str = name.type if style.author.apart else ""
                if section not in sections:
                    sections[section] = _Section(records, style, report)
                sections[section].post(name, record)
    if not sections:
        report.add("none-selected", Source(records[0].file), of=len(records))
    index = Index()
    for section in filter(sections.__contains__, ("", *types)):
        if section:
            label = _SECTIONS[section]
            index.entries.append(Entry(style.groups.labels.get(label, label), form="division"))
        part = sections[section].outline.index(anchors=section)
        index.entries += part.entries
        index.flush_end = part.flush_end
    return index


class _Section:
    def __init__(self, records: Sequence[Record], style: Style, report: Report) -> None:
        self._style, self._report = style.author, report
        self.outline = outline = Outline(records, style, report)
        self._heading = Template(
            self._style.heading, "author.heading", {"name", *outline.columns}, report
        )
        wording = self._style.template
        if not wording and self._style.form != "short" and "title" in outline.columns:
            wording = CITATION if self._style.form == "long" else TITLE
        self._works = Works(outline, wording, "author.template", report)

    def post(self, name: Name, record: Record) -> None:
        person = self._person(name, record)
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
