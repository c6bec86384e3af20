"""Kind `relative` (相関索引): each term once, its qualifiers beneath it, class numbers aligned."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterator, Sequence
from itertools import zip_longest
from math import ceil

from sakuin.indexes.columns import plain_field, require
from sakuin.indexes.kind import Kind
from sakuin.indexes.node import Node
from sakuin.indexes.outline import Outline
from sakuin.indexes.reference_works import small
from sakuin.model.diagnostics import Report
from sakuin.model.index import Entry, Index
from sakuin.model.lengths import Length
from sakuin.model.records import Record
from sakuin.model.rich import Rich, join, plain
from sakuin.style.schema import Style

_LEVELS = re.compile(r"\s*[>＞]\s*(?=\S)")
_QUALIFIED = re.compile(r"(.*\S)\s*[（(]([^（()）]+)[）)]")
_QUALIFIER = "qualifier"  # the identity of such a node
_DEEPEST = 5
_WIDEST_TERM = 8  # there is a form ndc-qualifier-N for each width up to this
_WIDEST_NUMBER = 5  # em


def compile_relative(records: Sequence[Record], style: Style, report: Report) -> Index:
    require(records, "relative", "term")
    outline = Outline(records, style, report)
    for record in records:
        if record.fields.get("term"):
            _post(outline, record, report)
        else:
            report.add("record-unused", record, name="term")
    roots = outline.filed()
    layout = _Layout(style)
    blocks = (
        layout.entries(root, block)
        for root, block in zip(roots, outline.blocks(roots), strict=True)
    )
    # Half a character is left over, so that no heading ends hard against its number.
    widest = max(_ems(record.fields.get("page", "")) for record in records)
    stop = Length(ems=ceil(min(widest, _WIDEST_NUMBER) - 0.5) + 0.5)
    entries = outline.filing.grouped(roots, blocks)
    return Index(entries, locator_stop=None if style.is_vertical else stop)


def _post(outline: Outline, record: Record, report: Report) -> None:
    """音響工学＞建築音響（建築） is a term, a sub-entry and its qualifier."""
    term, reading = plain_field(record, "term", report), plain_field(record, "reading", report)
    levels = [level for level in _LEVELS.split(term, _DEEPEST) if level]
    readings = _LEVELS.split(reading, _DEEPEST)[: len(levels)]
    node = None
    for level, sound in zip_longest(levels, readings, fillvalue=""):
        word, qualifier = _divided(level)
        word_sound, qualifier_sound = _divided(sound) if qualifier else (sound, "")
        node = outline.node(word, word_sound, record, node)
        if qualifier:
            node = outline.node(f"（{qualifier}）", qualifier_sound, record, node, _QUALIFIER)
    if node:
        outline.post(node, record)


def _divided(text: str) -> tuple[str, str]:
    found = _QUALIFIED.fullmatch(text) if text.endswith(("）", ")")) else None
    return (found[1], found[2]) if found else (text, "")


def _ems(text: str) -> float:
    """Near enough for an indent: exact for Japanese, an average for Latin."""
    widths = map(unicodedata.east_asian_width, text)
    return sum(0.6 if width in ("Na", "N") else 0.5 if width == "H" else 1 for width in widths)


class _Layout:
    def __init__(self, style: Style) -> None:
        self._marks = {"geographic": style.ndc.geographic, "personal": style.ndc.personal}

    def entries(self, root: Node, block: list[Entry]) -> list[Entry]:
        """Rearrange `block`, the plain entries of `root` and all that is under it."""
        plain_entries = dict(zip(map(id, _walk(root)), block, strict=True))
        entries = list(self._arranged(root, plain_entries, 0))
        for entry in entries:
            entry.mark = root.text if entry.level == 0 else ""
        return entries

    def _arranged(self, node: Node, entries: dict[int, Entry], level: int) -> Iterator[Entry]:
        own = entries[id(node)]
        own.level = level
        qualifiers = [child for child in node.children if child.identity.startswith(_QUALIFIER)]
        others = [child for child in node.children if not child.identity.startswith(_QUALIFIER)]
        own.heading = join(own.heading, self._mark(node))
        width = min(max(round(_ems(plain(own.heading))), 1), _WIDEST_TERM)
        if qualifiers and not own.tail:
            first, *rest = self._arranged(qualifiers.pop(0), entries, level)
            own.short = plain(own.heading)
            own.heading = join(own.heading, first.heading)
            own.locators, own.references, own.records = (
                first.locators,
                first.references,
                first.records,
            )
            own.guessed |= first.guessed and bool(qualifiers)
            yield from (own, *rest)
        else:
            yield own
        for child in qualifiers:
            entries[id(child)].form = f"ndc-qualifier-{width}"
            yield from self._arranged(child, entries, level + 1)
        for child in others:
            yield from self._arranged(child, entries, level + 1)

    def _mark(self, node: Node) -> Rich:
        marks = sorted({record.fields.get("mark", "") for record in node.records})
        return small("".join(self._marks.get(mark, "") for mark in marks))


def _walk(node: Node) -> Iterator[Node]:
    yield node
    for child in node.children:
        yield from _walk(child)


kind = Kind(compile_relative, "ndc-relative")
