"""Kind `relative` (相関索引): each term once, its qualifiers beneath it, class numbers aligned."""

from __future__ import annotations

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
from sakuin.model.memo import Memo
from sakuin.model.patterns import regex
from sakuin.model.records import Record
from sakuin.model.rich import join, plain
from sakuin.model.table import Excerpt, column
from sakuin.style.schema import Style

_DIVIDER = regex("[>＞―—－]|--")
_LEVELS = regex(r"\s*(?:[>＞]|(?<=\S)\s*(?:--|－－|――|——))\s*(?=\S)")
_LEVELS_AND_DASHES = regex(r"\s*(?:[>＞]|--|－－|[―—]+)\s*(?=\S)")
_QUALIFIED = regex(r"(.*\S)\s*[（(]([^（()）]+)[）)]")
_QUALIFIER = "qualifier"  # the identity of such a node
_DEEPEST = 5
_WIDEST_TERM = 8  # there is a form ndc-qualifier-N for each width up to this
_WIDEST_NUMBER = 5  # em


def compile_relative(records: Sequence[Record], style: Style, report: Report) -> Index:
    require(records, "relative", "term")
    outline = Outline(records, style, report)
    groups = outline.grouped(("reading", "term"), "term")
    terms, readings = (outline.plain_values(groups, name) for name in ("term", "reading"))
    qualifiers = _Qualifiers()
    for term, reading, alike in zip(terms, readings, groups.records, strict=True):
        if node := _node(outline, qualifiers, term, reading, alike):
            node.post_all(alike)
        else:
            outline.unused(alike, "term")
    for record in outline.annotated():
        term, reading = (plain_field(record, name, report) for name in ("term", "reading"))
        if node := _node(outline, qualifiers, term, reading, record):
            outline.annotate(node, record)
    qualifiers.share_readings()
    roots = outline.filed()
    layout = _Layout(style, "mark" in outline.columns)
    entries = outline.filing.grouped(roots, map(layout.entries, roots, outline.blocks(roots)))
    # Half a character is left over, so that no heading ends hard against its number.
    widest = max(map(_ems, set(column(records, "page"))))
    stop = Length(ems=ceil(min(widest, _WIDEST_NUMBER) - 0.5) + 0.5)
    return Index(entries, locator_stop=None if style.is_vertical else stop)


class _Qualifiers(list[Node]):
    def share_readings(self) -> None:
        """One that has no reading takes the one that it has under other terms, if they agree."""
        known: dict[str, set[str]] = {node.text: set() for node in self if not node.reading}
        for node in self:
            if node.reading and node.text in known:
                known[node.text].add(node.reading)
        for node in self:
            if not node.reading and len(known[node.text]) == 1:
                node.reading = min(known[node.text])


def _node(
    outline: Outline, qualifiers: _Qualifiers, term: str, reading: str, records: Record | Excerpt
) -> Node | None:
    """音響工学＞建築音響（建築） is a term, a sub-entry and its qualifier."""
    node = None
    for level, sound in _levels(term, reading):
        found = _QUALIFIED.fullmatch(level) if level.endswith(("）", ")")) else None
        if not found:
            node = outline.node(level, sound, records, node)
            continue
        read = _QUALIFIED.fullmatch(sound)
        node = outline.node(found[1], read[1] if read else sound, records, node)
        node = outline.node(f"（{found[2]}）", read[2] if read else "", records, node, _QUALIFIER)
        qualifiers.append(node)
    return node


def _levels(term: str, reading: str) -> list[tuple[str, str]]:
    """A single dash divides only where the reading does too: not in CD―ROM."""
    if not _DIVIDER.search(term + reading):
        return [(term, reading)]
    levels, sounds = _LEVELS.split(term, _DEEPEST), _LEVELS.split(reading, _DEEPEST)
    if len(levels) < len(sounds) == len(finer := _LEVELS_AND_DASHES.split(term, _DEEPEST)):
        levels = finer
    levels = list(filter(None, levels))
    return list(zip_longest(levels, sounds[: len(levels)], fillvalue=""))


def _width(char: str) -> float:
    width = unicodedata.east_asian_width(char)
    return 0.6 if width in ("Na", "N") else 0.5 if width == "H" else 1


_WIDTHS = Memo(_width)


def _ems(text: str) -> float:
    """Near enough for an indent: exact for Japanese, an average for Latin."""
    return sum(map(_WIDTHS.__getitem__, text))


class _Layout:
    def __init__(self, style: Style, has_marks: bool) -> None:
        self._marks = {"geographic": style.ndc.geographic, "personal": style.ndc.personal}
        self._has_marks = has_marks

    def entries(self, root: Node, block: list[Entry]) -> list[Entry]:
        """Rearrange `block`, the plain entries of `root` and all that is under it."""
        if root.children or self._has_marks:
            block = self._arranged(root, iter(block))
        block[0].mark = root.text
        return block

    def _arranged(self, node: Node, plain_entries: Iterator[Entry]) -> list[Entry]:
        """Its qualifiers come first. One of them shares its line, if it has no number itself."""
        own = next(plain_entries)
        if self._has_marks:
            marks = sorted(set(column(node.records, "mark")))
            own.heading = join(own.heading, small("".join(self._marks.get(m, "") for m in marks)))
        if not node.children:
            return [own]
        qualifiers: list[list[Entry]] = []
        others: list[Entry] = []
        for child in node.children:
            block = self._arranged(child, plain_entries)
            if child.identity.startswith(_QUALIFIER):
                qualifiers.append(block)
            else:
                others += block
        term, entries = plain(own.heading), [own]
        if qualifiers and not (own.locators or own.references):
            first, *rest = qualifiers.pop(0)
            own.short, own.heading = term, join(own.heading, first.heading)
            own.locators, own.references = first.locators, first.references
            own.records = first.records
            own.guessed |= first.guessed and bool(qualifiers)
            for entry in rest:
                entry.level -= 1
            entries += rest
        for block in qualifiers:
            block[0].form = f"ndc-qualifier-{min(max(round(_ems(term)), 1), _WIDEST_TERM)}"
            entries += block
        return entries + others


kind = Kind(compile_relative, "ndc-relative")
