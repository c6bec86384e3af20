"""See and see-also: finding their targets, and wording them."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterator, Sequence
from hashlib import blake2s
from typing import NamedTuple

from sakuin.indexes.columns import rich
from sakuin.indexes.node import Node, Reference
from sakuin.model.diagnostics import Report
from sakuin.model.patterns import regex
from sakuin.model.records import Record
from sakuin.model.rich import Inline, Rich, Span, join, plain
from sakuin.model.scripts import tidy
from sakuin.style.keys.headings import References

_LEVELS = regex(r"\s*(?:[＞>：:!]|――|——|--|[,，]\s*)\s*")
_COMMAS = regex("[,，、]")
# A semicolon divides nothing inside brackets, or at the end of an entity of the markup.
_ITEM = regex(r"(?:\([^()\n]*\)|（[^（）\n]*）|&(?:lt|gt|amp|quot);|[^;；|\n]|(?<!\|)\|(?!\|))+")
_MOST_PIECES = 6  # that the dividers in one heading may cut it into


def post_references(node: Node, record: Record) -> None:
    for name, also in (("see", False), ("see_also", True)):
        if _ITEM.search(cell := record.fields.get(name, "")):
            node.refer(Reference(cell, also, record, is_cell=True))


class _Found(NamedTuple):
    places: tuple[int, ...]  # among its siblings, at each level
    path: tuple[Node, ...]


class Referrer:
    """Words the references of filed nodes, and gives each target an anchor."""

    def __init__(self, roots: Sequence[Node], style: References, report: Report) -> None:
        self._style, self._report = style, report
        self._roots = roots
        self._places: dict[tuple[int, bool], dict[str, int]] = {}

    def wordings(self) -> dict[int, Rich]:
        """By the `id` of each node that has references."""
        wordings: dict[int, Rich] = {}
        level = self._roots
        while level:
            wordings |= {id(n): self._wording(n.references) for n in level if n.references}
            level = [child for node in level if node.children for child in node.children]
        return wordings

    def _wording(self, references: Sequence[Reference]) -> Rich:
        parts: list[Rich] = []
        for also, wording in ((False, self._style.see), (True, self._style.see_also)):
            targets = [t for r in references if r.also == also for t in self._targets(r)]
            if len(targets) > 1:
                targets = sorted(set(targets), key=lambda target: (target[0], repr(target[1])))
            if targets:
                listed = [part for _, target in targets for part in (self._style.separator, target)]
                before, _, after = wording.partition("{target}")
                parts.append(join(" " if parts else "", before, *listed[1:], after))
        return join(*parts)

    def _targets(self, reference: Reference) -> Iterator[tuple[tuple[int, ...], Rich | Inline]]:
        """Each with its place in the index, which is their order."""
        for target, found in self._named(reference):
            if found:
                yield found.places, Span(target, link=_anchor(found.path))
            else:
                self._report.add("dangling-reference", reference.record, target=plain(target))
                yield (len(self._roots),), target

    def _named(self, reference: Reference) -> Iterator[tuple[Rich, _Found | None]]:
        """Commas divide only where each piece is a heading, and the whole is none."""
        for target in self._items(reference) if reference.is_cell else [reference.target]:
            text = plain(target)
            found = self._find(text, self._roots)
            names = [] if found else [name.strip() for name in _COMMAS.split(text)]
            pieces = [(name, self._find(name, self._roots)) for name in names]
            yield from pieces if pieces and all(f for _, f in pieces) else [(target, found)]

    def _items(self, reference: Reference) -> Iterator[Rich]:
        """The targets in a cell. One that is a heading is taken whole, whatever is in it."""
        cell, record = plain(reference.target), reference.record
        items = [item for item in _ITEM.finditer(cell) if item[0].strip()]
        ends = [*(item.end() for item in items), len(cell)]
        start = 0
        for place, item in enumerate(items):
            if item.start() < start:
                continue
            longer = [end for end in ends[place : place + _MOST_PIECES] if end > item.end()]
            whole = (
                e for e in reversed(longer) if self._is_heading(cell[item.start() : e], record)
            )
            start = next(whole, item.end())
            yield rich(cell[item.start() : start].strip(), record, self._report)

    def _is_heading(self, text: str, record: Record) -> bool:
        return bool(self._find(plain(rich(text.strip(), record, Report())), self._roots))

    def _find(self, text: str, siblings: Sequence[Node]) -> _Found | None:
        """A heading, or a sub-entry such as 印刷＞活版. A heading may have ＞ or : in it too."""
        if (place := self._place(text, siblings)) is not None:
            return _Found((place,), (siblings[place],))
        dividers: list[re.Match[str]] = list(_LEVELS.finditer(text))
        for divider in dividers[:_MOST_PIECES]:
            place = self._place(text[: divider.start()], siblings)
            children = siblings[place].children if place is not None else ()
            if (
                place is not None
                and children
                and (below := self._find(text[divider.end() :], children))
            ):
                return _Found((place, *below.places), (siblings[place], *below.path))
        return None

    def _place(self, name: str, siblings: Sequence[Node]) -> int | None:
        """Of the first with this very name, or else with one that is loosely the same."""
        for is_loose in (False, True):
            if (places := self._places.get((id(siblings), is_loose))) is None:
                texts = [node.text for node in reversed(siblings)]
                names = map(loose, texts) if is_loose else texts
                places = dict(zip(names, reversed(range(len(texts))), strict=True))
                self._places[id(siblings), is_loose] = places
            if (place := places.get(loose(name) if is_loose else name)) is not None:
                return place
        return None


def _anchor(path: Sequence[Node]) -> str:
    """Named by its headings, so that it outlasts changes to the rest of the index."""
    node = path[-1]
    if not node.anchor:
        words = "\0".join([f"{each.text}\0{each.reading}\0{each.identity}" for each in path])
        node.anchor = f"e{blake2s(words.encode(errors='replace'), digest_size=8).hexdigest()}"
    return node.anchor


def loose(name: str) -> str:
    """Width and spaces do not keep a reference from its target."""
    return unicodedata.normalize("NFKC", name if name.isalpha() else tidy(name)).replace(" ", "")
