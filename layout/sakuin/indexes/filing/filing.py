"""A tree of headings, read, merged and sorted one level at a time."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from functools import cached_property
from itertools import chain, islice

from sakuin.collate import Collator, Heading
from sakuin.indexes.filing.namesakes import merged
from sakuin.indexes.filing.readings import Readings
from sakuin.indexes.node import Node
from sakuin.model.diagnostics import Report
from sakuin.model.index import Entry
from sakuin.model.records import Located
from sakuin.model.rich import Rich
from sakuin.style.schema import Style


class Filing:
    """A style's readings and order, for one run."""

    def __init__(self, style: Style, report: Report, above: Readings | None = None) -> None:
        self._style, self._report = style, report
        self.collator = Collator(style.sort, style.groups)
        self.readings: Readings = Readings(style, self.collator.order, report, above)
        self.reader = self.readings.reader

    @cached_property
    def below(self) -> Filing:
        """The same for sub-entries. Nobody looks for one by its first kanji or its ending."""
        sort = self._style.sort
        order = sort.sub_order or ("jis" if sort.order in ("phonebook", "reverse") else sort.order)
        if order == sort.order:
            return self
        return Filing(sorting(self._style, order=order), self._report, self.readings)

    def reading(self, heading: Rich, given: str, at: Located) -> tuple[str, bool]:
        """A heading's reading, and whether it is a guess."""
        return self.readings.of(heading, given, at)

    def file(self, nodes: Iterable[Node]) -> list[Node]:
        """Siblings merged and in order, and so on down."""
        (filed,) = self._file_level([list(nodes)])
        self.readings.report_romanised(filed)
        return filed

    def _file_level(self, families: list[list[Node]]) -> list[list[Node]]:
        """Files all the lists of siblings at one level together, since most are very short."""
        unread = self.readings.settle(list(chain.from_iterable(families)))
        families = [merged(nodes, self.readings) if len(nodes) > 1 else nodes for nodes in families]
        self.readings.complete(unread)
        if parents := [node for nodes in families for node in nodes if node.branch]:
            branches = [list(node.branch.values()) for node in parents if node.branch]
            for parent, children in zip(parents, self.below._file_level(branches), strict=True):
                parent.children = children
                if children[0].sort_key:
                    _inherit_sort_key(parent)
        return self.collator.each_sorted(families)

    def group_heading(self, label: str) -> list[Entry]:
        """The entry for a label of `Collator.groups`, if it has one."""
        label = self._style.groups.labels.get(label, label)
        return [Entry(label, form="group")] if label else []

    def grouped(self, headings: Sequence[Heading], blocks: Iterable[list[Entry]]) -> list[Entry]:
        """The entries of each of the sorted `headings`, under their group headings."""
        entries: list[Entry] = []
        rest = map(self._marked, headings, blocks) if self.collator.order.mark else iter(blocks)
        for label, members in self.collator.groups(headings):
            entries += self.group_heading(label)
            entries += chain.from_iterable(islice(rest, len(members)))
        return entries

    def _marked(self, heading: Heading, block: list[Entry]) -> list[Entry]:
        shown = self.collator.mark(heading)
        for entry in block:
            entry.mark = shown if entry.level == 0 else ""
        return block


def sorting(style: Style, **keys: str) -> Style:
    """`style` with some of its `sort` keys changed."""
    return style.model_copy(update={"sort": style.sort.model_copy(update=keys)})


def _inherit_sort_key(node: Node) -> None:
    """A sort key that every sub-entry repeats was meant for their heading."""
    if not (node.sort_key or node.records):
        keys = {child.sort_key for child in node.children}
        node.sort_key = keys.pop() if len(keys) == 1 else ""
