"""The tree of headings that most kinds build: post records under headings, then take the index."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import accumulate, chain

from sakuin.indexes import headings
from sakuin.indexes.columns import plain_field, rich
from sakuin.indexes.filing import Filing
from sakuin.indexes.locators import Locators
from sakuin.indexes.node import Branch, Node
from sakuin.indexes.references import Referrer, post_references
from sakuin.model.diagnostics import Report
from sakuin.model.fields import is_set
from sakuin.model.index import Entry, Index
from sakuin.model.records import Record
from sakuin.model.rich import Rich, plain
from sakuin.model.table import column
from sakuin.style.schema import Style

_BATCH = 256  # headings whose records are fetched together


class Outline:
    def __init__(self, records: Sequence[Record], style: Style, report: Report) -> None:
        """`records` are all that may be posted."""
        self._style, self._report = style, report
        self.filing = Filing(style, report)
        self.locators = Locators(records, style, report)
        self.columns = self.locators.columns
        self._has_extras = bool(self.columns & {"see", "see_also", "sort_key", "flag"})
        self._as_typed = headings.is_as_typed(style.headings)
        self._roots: Branch = {}

    @property
    def is_plain(self) -> bool:
        """Whether a main heading is no more than its text, filed by its reading, and its pages."""
        filing = self.filing
        is_sorted = bool(filing.collator.order.keys) and filing.are_final([])
        return is_sorted and self._as_typed and not self._has_extras and self.locators.plain.applies

    def node(
        self,
        heading: Rich,
        reading: str,
        record: Record,
        parent: Node | None = None,
        identity: str = "",
        wording: Rich = "",
    ) -> Node:
        """The heading, made if it is new. `reading` may be empty.

        Namesakes stay apart if their `identity` differs, or the `wording` that they print with.
        """
        if parent is None:
            branch = self._roots
        elif (branch := parent.branch or {}) is not parent.branch:
            parent.branch = branch
        node = branch.get(alike := (heading, reading, identity, wording))
        if node is None:
            text = heading if type(heading) is str else plain(heading)
            node = Node(text, reading, "", identity, shown=heading, wording=wording, source=record)
            branch[alike] = node
        return node

    def field_node(
        self, record: Record, name: str, reading: str, parent: Node | None = None
    ) -> Node:
        """The heading in the record's field `name`, read as its field `reading` says."""
        fields = record.fields
        identity = fields.get(f"{name}_identity", "")
        heading = rich(fields[name], record, self._report)
        sound = plain_field(record, reading, self._report)
        return self.node(heading, sound, record, parent, identity)

    def post(self, node: Node, record: Record) -> None:
        """Give `node` the record's locators, references, sort key and flag."""
        node.records.append(record)
        if self._has_extras:
            self.annotate(node, record)

    def annotate(self, node: Node, record: Record) -> None:
        """The same, but for the locators."""
        post_references(node, record, self._report)
        node.flagged |= is_set(record.fields.get("flag", ""))
        if key := plain_field(record, "sort_key", self._report):
            if node.sort_key not in ("", key):
                self._report.add("sort-keys-differ", record, heading=node.text, other=node.sort_key)
            node.sort_key = min(node.sort_key or key, key)

    def filed(self) -> list[Node]:
        """The main headings in order. Call it once, when all is posted."""
        return self.filing.file(self._roots.values())

    def index(self) -> Index:
        roots = self.filed()
        entries = self.filing.grouped(roots, self.blocks(roots))
        return Index(entries, self.filing.collator.order.flush_end)

    def blocks(self, roots: Sequence[Node]) -> Iterator[list[Entry]]:
        """For each of `roots`, its entry and those of its sub-entries."""
        wordings: dict[int, Rich] = {}
        if self._has_extras:  # first, so that every target has its anchor
            referrer = Referrer(roots, self._style.references, self._report)
            wordings = {id(n): referrer.wording(n.references) for n in _walk(roots) if n.references}
        batches = (roots[start : start + _BATCH] for start in range(0, len(roots), _BATCH))
        return chain.from_iterable(self._blocks(batch, None, 0, wordings) for batch in batches)

    def entry(self, node: Node, parent: Node | None = None, level: int = 0) -> Entry:
        """A filed node's entry, as yet without locators and references."""
        heading = node.wording or node.shown
        if not self._as_typed:
            heading = headings.printed(node, parent, self._style.headings)
        records = node.records or (node.source,)
        mark = node.text if node.wording and not parent else ""
        return Entry(
            heading, "", node.reading, records, level, "", "entry", node.guessed, None, mark, "",
            node.anchor,
        )  # fmt: skip

    def _blocks(
        self, nodes: Sequence[Node], parent: Node | None, level: int, wordings: dict[int, Rich]
    ) -> Iterator[list[Entry]]:
        locators = self.locators
        for node, pages in zip(nodes, self._plain_pages(nodes), strict=True):
            block = [entry := self.entry(node, parent, level)]
            entry.locators = pages or (locators.in_full(node.records) if node.records else "")
            if node.references:
                entry.references = wordings[id(node)]
            elif not (entry.locators or node.children) and locators.exist:
                self._report.add("no-locator", node.source, heading=node.text)
            if node.children:
                block += chain.from_iterable(self._blocks(node.children, node, level + 1, wordings))
            yield block

    def _plain_pages(self, nodes: Sequence[Node]) -> list[str]:
        posted, pages = [node.records for node in nodes], self.locators.plain
        if not pages.applies:
            return [""] * len(nodes)
        numbers = pages.numbers(column(list(chain.from_iterable(posted)), "page"))
        return pages.each_listed(numbers, accumulate(map(len, posted), initial=0))


def _walk(nodes: Sequence[Node]) -> Iterator[Node]:
    for node in nodes:
        yield node
        yield from _walk(node.children)
