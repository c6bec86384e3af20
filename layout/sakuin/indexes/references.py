"""See and see-also: finding their targets, and wording them."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterator, Sequence

from sakuin.indexes.columns import rich, several
from sakuin.indexes.node import Node, Reference
from sakuin.model.diagnostics import Report
from sakuin.model.records import Record
from sakuin.model.rich import Inline, Rich, Span, join, plain
from sakuin.model.scripts import tidy
from sakuin.style.keys.headings import References

_LEVELS = re.compile(r"\s*(?:[＞>：:!]|――|——|--|[,，]\s*)\s*")
_LIST = re.compile("[,，、]")


def post_references(node: Node, record: Record, report: Report) -> None:
    for name, also in (("see", False), ("see_also", True)):
        for target in filter(None, several(record.fields.get(name, ""))):
            node.refer(Reference(rich(target, record, report), also, record))


class Referrer:
    """Words the references of filed nodes, and gives each target an anchor."""

    def __init__(self, roots: Sequence[Node], style: References, report: Report) -> None:
        self._style, self._report = style, report
        self._roots = roots
        self._names: dict[int, dict[str, tuple[int, Node]]] = {}

    def wording(self, references: Sequence[Reference]) -> Rich:
        parts: list[Rich] = []
        for also, wording in ((False, self._style.see), (True, self._style.see_also)):
            targets = {t for r in references if r.also == also for t in self._targets(r)}
            if targets:
                ordered = sorted(targets, key=lambda target: (target[0], repr(target[1])))
                listed = [part for _, target in ordered for part in (self._style.separator, target)]
                before, _, after = wording.partition("{target}")
                parts.append(join(" " if parts else "", before, *listed[1:], after))
        return join(*parts)

    def _targets(self, reference: Reference) -> Iterator[tuple[tuple[int, ...], Rich | Inline]]:
        """Each with its place in the index, which is their order."""
        text = plain(reference.target)
        targets = [reference.target]
        if not self._find(text) and all(map(self._find, _LIST.split(text))):
            targets = [name.strip() for name in _LIST.split(text)]
        for target in targets:
            if found := self._find(plain(target)):
                places, node = found
                node.anchor = f"e{'.'.join(map(str, places))}"
                yield places, Span(target, link=node.anchor)
            else:
                self._report.add("dangling-reference", reference.record, target=text)
                yield (len(self._roots),), target

    def _find(self, text: str) -> tuple[tuple[int, ...], Node] | None:
        """A main heading, or a sub-entry such as 印刷＞活版."""
        for path in ([text], _LEVELS.split(text)):
            places: list[int] = []
            siblings = self._roots
            for name in path:
                if not (found := self._by_name(siblings).get(loose(name))):
                    break
                places.append(found[0])
                siblings = found[1].children
            else:
                return (tuple(places), found[1]) if found else None
        return None

    def _by_name(self, siblings: Sequence[Node]) -> dict[str, tuple[int, Node]]:
        if id(siblings) not in self._names:
            numbered = reversed(list(enumerate(siblings)))
            self._names[id(siblings)] = {loose(node.text): (n, node) for n, node in numbered}
        return self._names[id(siblings)]


def loose(name: str) -> str:
    """Width and spaces do not keep a reference from its target."""
    return unicodedata.normalize("NFKC", name if name.isalpha() else tidy(name)).replace(" ", "")
