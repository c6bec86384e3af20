"""The tree of headings that most kinds build: post records under headings, then take the index."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import compress, count
from operator import not_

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
from sakuin.model.table import Excerpt, Groups, column, grouped, has_markup, having
from sakuin.style.schema import Style

_ANNOTATIONS = ("see", "see_also", "sort_key", "flag")


class Outline:
    def __init__(self, records: Sequence[Record], style: Style, report: Report) -> None:
        """`records` are all that may be posted."""
        self._records, self._style, self._report = records, style, report
        self.filing = Filing(style, report)
        self.locators = Locators(records, style, report)
        self.columns = self.locators.columns
        self._annotations = [name for name in _ANNOTATIONS if name in self.columns]
        self._as_typed = headings.is_as_typed(style.headings)
        self._roots: Branch = {}

    def node(
        self,
        heading: Rich,
        reading: str,
        record: Record | Excerpt,
        parent: Node | None = None,
        identity: str = "",
        wording: Rich = "",
    ) -> Node:
        """The heading that `record` names, made if it is new. `reading` may be empty.

        Namesakes stay apart if their `identity` differs, or the `wording` that they print with.
        """
        if parent is None:
            branch = self._roots
        elif (branch := parent.branch or {}) is not parent.branch:
            parent.branch = branch
        node = branch.get(alike := (heading, reading, identity, wording))
        if node is None:
            text = heading if type(heading) is str else plain(heading)
            node = Node(text, reading, "", identity, heading, wording, source=record)
            branch[alike] = node
        return node

    def field_node(
        self, record: Record, name: str, reading: str, parent: Node | None = None
    ) -> Node:
        """The heading in the record's field `name`, read as its field `reading` says."""
        fields = record.fields
        heading = rich(fields[name], record, self._report)
        sound = plain_field(record, reading, self._report)
        return self.node(heading, sound, record, parent, fields.get(f"{name}_identity", ""))

    def grouped(self, names: Sequence[str], needed: str) -> Groups:
        """The records that are alike in these fields, to be posted together.

        Those that lack the `needed` field are reported, and left out.
        """
        records, values = grouped(self._records, [n for n in names if n in self.columns])
        values |= {name: [""] * len(records) for name in names if name not in values}
        places = list(compress(range(len(records)), values[needed]))
        if len(places) < len(records):
            rows = compress(count(), map(not_, column(self._records, needed)))
            self.unused([self._records[row] for row in rows], needed)
        if "input" in (self._style.sort.order, self._style.sort.sub_order):
            places.sort(key=lambda place: records[place].rows[0])
        elif len(places) == len(records):
            return Groups(records, values)
        values = {name: [each[place] for place in places] for name, each in values.items()}
        return Groups([records[place] for place in places], values)

    def unused(self, records: Sequence[Record], needed: str) -> None:
        for record in records:
            self._report.add("record-unused", record, name=needed)

    def rich_values(self, groups: Groups, name: str) -> Sequence[Rich]:
        """A field of each group, with its markup read."""
        values = groups.values[name]
        if not has_markup(self._records):
            return values
        return list(map(self._rich_value, values, groups.records))

    def _rich_value(self, value: str, records: Excerpt) -> Rich:
        """It is read for each record, so that a fault is reported at each."""
        text: Rich = value
        for record in records if "<" in value or "&" in value else ():
            text = rich(value, record, self._report)
        return text

    def plain_values(self, groups: Groups, name: str) -> Sequence[str]:
        if not has_markup(self._records):
            return groups.values[name]
        return list(map(plain, self.rich_values(groups, name)))

    def post(self, node: Node, record: Record) -> None:
        """Give `node` the record's locators, references, sort key and flag."""
        node.post(record)
        if self._annotations:
            self.annotate(node, record)

    def annotated(self) -> list[Record]:
        """The records that have anything for `annotate`."""
        return having(self._records, self._annotations)

    def annotate(self, node: Node, record: Record) -> None:
        """Give `node` the record's references, sort key and flag."""
        post_references(node, record)
        node.flagged |= is_set(record.fields.get("flag", ""))
        if key := plain_field(record, "sort_key", self._report):
            if node.sort_key not in ("", key):
                self._report.add("sort-keys-differ", record, heading=node.text, other=node.sort_key)
            node.sort_key = min(node.sort_key or key, key)

    def filed(self) -> list[Node]:
        """The main headings in order. Call it once, when all is posted."""
        roots, self._roots = self._roots, {}
        return self.filing.file(roots.values())

    def index(self) -> Index:
        roots = self.filed()
        entries = self.filing.grouped(roots, self.blocks(roots))
        return Index(entries, self.filing.collator.order.flush_end)

    def blocks(self, roots: Sequence[Node]) -> Iterator[list[Entry]]:
        """For each of `roots`, its entry and those of its sub-entries."""
        # References come first, so that every target has its anchor.
        wordings = Referrer(roots, self._style.references, self._report).wordings()
        return (self._block(root, None, 0, wordings) for root in roots)

    def entry(self, node: Node, parent: Node | None = None, level: int = 0) -> Entry:
        """A filed node's entry, as yet without locators and references."""
        heading = node.wording or node.shown
        if not self._as_typed:
            heading = headings.printed(node, parent, self._style.headings)
        records = node.records or node.naming
        mark = node.text if node.wording and not parent else ""
        return Entry(
            heading, "", node.reading, records, level, "", "entry", node.guessed, None, mark, "",
            node.anchor,
        )  # fmt: skip

    def _block(
        self, node: Node, parent: Node | None, level: int, wordings: dict[int, Rich]
    ) -> list[Entry]:
        block = [entry := self.entry(node, parent, level)]
        if entry.records is node.records:
            entry.locators = self.locators.printed(node.records)
        if node.references:
            entry.references = wordings[id(node)]
        elif not (entry.locators or node.children) and self.locators.exist:
            self._report.add("no-locator", node.source, heading=node.text)
        for child in node.children:
            block += self._block(child, node, level + 1, wordings)
        return block
