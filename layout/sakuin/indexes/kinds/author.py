"""Kind `author` (著者索引): each name, by surname and then given name, with its works."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import pairwise

from sakuin.indexes.columns import require
from sakuin.indexes.filing import sorting
from sakuin.indexes.kind import Kind
from sakuin.indexes.names.headings import NameHeadings
from sakuin.indexes.names.name import Name, names_of
from sakuin.indexes.node import Node
from sakuin.indexes.outline import Outline
from sakuin.indexes.works import CITATION, TITLE, Works, put_in_order
from sakuin.model.diagnostics import Report
from sakuin.model.index import Entry, Index
from sakuin.model.records import Record, Source
from sakuin.style.keys.authors import Author
from sakuin.style.schema import Style

_SECTIONS = {"person": "個人著者", "body": "団体著者", "foreign": "欧文著者"}


def compile_author(records: Sequence[Record], style: Style, report: Report) -> Index:
    require(records, "author", "author")
    # A name is compared by surname first, whatever the style does with other spaces.
    outline = Outline(records, sorting(style, by="word"), report)
    keys = style.author
    postings = _postings(records, keys, report)
    headings = NameHeadings([name for name, _ in postings], outline, keys, report)
    works = Works(outline, _wording(keys, outline), "author.template", report)
    types: dict[str, str] = {}
    for name, record in postings:
        person = headings.node(name, record)
        if keys.apart:
            types[person.text] = min(name_type := name.type, types.get(person.text, name_type))
        outline.annotate(person, record)
        if not works.post(record, person, f"（{name.role}）" if name.role and keys.roles else ""):
            person.post(record)
    people = outline.filed()
    if keys.order != "title":
        put_in_order(people, keys.order, outline, report)
    entries = (
        _in_sections(people, types, outline, style)
        if keys.apart
        else outline.filing.grouped(people, outline.blocks(people))
    )
    for entry, following in pairwise(entries):
        if following.level > entry.level:
            entry.form = "name"
    return Index(entries, outline.filing.collator.order.flush_end)


def _postings(records: Sequence[Record], keys: Author, report: Report) -> list[tuple[Name, Record]]:
    takes_all = set(keys.names) == _SECTIONS.keys()  # telling them apart needs the dictionary
    postings = []
    for record in records:
        if not (names := names_of(record)):
            report.add("record-unused", record, name="author")
        postings += [(name, record) for name in names if takes_all or name.type in keys.names]
    if not postings:
        report.add("none-selected", Source(records[0].file), of=len(records))
    return postings


def _wording(keys: Author, outline: Outline) -> str:
    if keys.template or keys.form == "short" or "title" not in outline.columns:
        return keys.template
    return CITATION if keys.form == "long" else TITLE


def _in_sections(
    people: Sequence[Node], types: dict[str, str], outline: Outline, style: Style
) -> list[Entry]:
    sections: dict[str, list[Node]] = {name_type: [] for name_type in style.author.names}
    for person in people:
        sections[types[person.text]].append(person)
    blocks = outline.blocks([node for nodes in sections.values() for node in nodes])
    entries: list[Entry] = []
    for name_type, nodes in sections.items():
        if nodes:
            label = style.groups.labels.get(_SECTIONS[name_type], _SECTIONS[name_type])
            entries += (Entry(label, form="division"), *outline.filing.grouped(nodes, blocks))
    return entries


kind = Kind(compile_author)
