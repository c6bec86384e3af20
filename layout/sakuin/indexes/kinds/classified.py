"""Kind `classified` (分類索引): entries under a hierarchy of classes, in the order of notation."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import islice

from sakuin.indexes.columns import require, rich, several
from sakuin.indexes.kind import Kind
from sakuin.indexes.node import Node
from sakuin.indexes.outline import Outline
from sakuin.indexes.works import TITLE_AND_AUTHOR, Works, credited
from sakuin.locators import natural_key
from sakuin.model.diagnostics import Report
from sakuin.model.index import Entry, Index
from sakuin.model.records import Record
from sakuin.model.rich import Rich, join, plain
from sakuin.style.schema import Style

_SCHEME = re.compile(r"^(?:NDC|UDC|DDC|NDLC)\d*[ :]+")
_NDC = re.compile(r"[A-Z]?\d{3}(?:\.\d+)?")
_UNCLASSED = "分類なし"


def compile_classified(records: Sequence[Record], style: Style, report: Report) -> Index:
    require(records, "classified", "class")
    records = [_without_class_as_locator(record) for record in credited(records)]
    outline = Outline(records, style, report)
    wording = style.titles.template or (TITLE_AND_AUTHOR if "title" in outline.columns else "")
    works = Works(outline, wording, "titles.template", report)
    classes: dict[str, Node] = {}
    captions: dict[str, Rich] = {}
    for record in records:
        notations = _notations(record.fields.get("class", ""))
        _note_captions(captions, notations, record, report)
        for notation in notations or [""]:
            if notation not in classes:
                classes[notation] = Node(notation, "", shown=notation, source=record)
            if record.fields.get("term") and not record.fields.get("title"):
                outline.post(
                    outline.field_node(record, "term", "reading", classes[notation]), record
                )
            elif not works.post(record, classes[notation]) and notation not in captions:
                report.add("record-unused", record, name="title")
    return Index(list(_entries(classes, captions, outline)))


def _without_class_as_locator(record: Record) -> Record:
    """A class number serves as the locator in other kinds. Here the entry stands under it."""
    if record.fields.get("page") != record.fields.get("class"):
        return record
    return replace(record, fields={k: v for k, v in record.fields.items() if k != "page"})


def _notations(cell: str) -> list[str]:
    """`NDC 911 913` is two classes."""
    items = several(_SCHEME.sub("", unicodedata.normalize("NFKC", cell)), commas=True)
    spaced = (item.split() if all(map(_NDC.fullmatch, item.split())) else [item] for item in items)
    return [notation for item in spaced for notation in item]


def _note_captions(
    captions: dict[str, Rich], notations: list[str], record: Record, report: Report
) -> None:
    cell = record.fields.get("class_name", "")
    names = several(cell) if len(notations) > 1 else [cell]
    for notation, name in zip(notations, names, strict=False):
        caption = rich(name, record, report)
        if name and (other := captions.setdefault(notation, caption)) != caption:
            details = {"notation": notation, "name": plain(caption), "other": plain(other)}
            report.add("class-names-differ", record, column=0, **details)
            captions[notation] = min(caption, other, key=repr)


def _entries(
    classes: dict[str, Node], captions: dict[str, Rich], outline: Outline
) -> Iterator[Entry]:
    levels = dict(_hierarchy(list(classes)))
    members = {n: outline.filing.file((classes[n].branch or {}).values()) for n in levels}
    blocks = outline.blocks([node for nodes in members.values() for node in nodes])
    for notation, level in levels.items():
        caption = captions.get(notation, "")
        heading = join(notation or _UNCLASSED, "　" if caption else "", caption)
        form, mark = "subclass" if level else "class", plain(heading)
        yield Entry(heading, records=classes[notation].naming, level=level, form=form, mark=mark)
        for block in islice(blocks, len(members[notation])):
            for entry in block:
                entry.level, entry.mark = entry.level + level + 1, mark
            yield from block


def _hierarchy(notations: list[str]) -> Iterator[tuple[str, int]]:
    """Each notation, in order, with the number of classes above it."""
    is_decimal = 2 * sum(map(bool, map(_NDC.fullmatch, notations))) > len(notations) or (
        any(map(_NDC.fullmatch, notations))
        and all(re.fullmatch(r"\d{0,3}|\d{3}\.\d+", notation) for notation in notations)
    )
    stems = {notation: _stem(notation, is_decimal) for notation in notations if notation}
    above: list[str] = []
    for notation in sorted(stems, key=lambda n: (stems[n], n) if is_decimal else natural_key(n)):
        while above and not stems[notation].startswith(above[-1]):
            above.pop()
        yield notation, len(above)
        above.append(stems[notation])
    if "" in notations:
        yield "", 0


def _stem(notation: str, is_decimal: bool) -> str:
    """What its subclasses start with: 4 for 400, 913 for 913, 2.1. for 2.1, A for A."""
    if not is_decimal:
        return re.sub(r"(?<=\d)(?:[.:-]|$|(?=\D))", ".", notation)
    whole, _, decimals = notation.partition(".")
    if decimals or not whole[-3:].isdigit() or len(whole) < 3:
        return whole + decimals
    return whole[:-2] + whole[-2:].rstrip("0")


kind = Kind(compile_classified)
