"""A heading with all that is posted under it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from sakuin.collate import Heading
from sakuin.model.records import Record
from sakuin.model.rich import Rich
from sakuin.model.table import Excerpt


class Reference(NamedTuple):
    target: Rich
    also: bool  # see also, not see
    record: Record
    is_cell: bool = False  # `target` is still as the record has it, and may list several


@dataclass(slots=True, eq=False)
class Node(Heading):
    """Until it is filed, `reading` is the one given, or "", and `children` is empty."""

    shown: Rich = ""  # the heading with its markup
    wording: Rich = ""  # what prints, where that is more than the heading
    source: Record | Excerpt = field(kw_only=True)  # a record that names it, or several alike
    records: Sequence[Record] = ()  # those whose locators it takes
    references: Sequence[Reference] = ()
    branch: Branch | None = None  # sub-entries as they were posted
    children: Sequence[Node] = ()  # the same, merged and in order
    guessed: bool = False
    flagged: bool = False
    anchor: str = ""

    @property
    def naming(self) -> Sequence[Record]:
        """One record that names it."""
        source = self.source
        if isinstance(source, Record):
            return (source,)
        return Excerpt(source.whole, source.start, source.start + 1)

    def post(self, record: Record) -> None:
        """Take the record's locators."""
        if type(self.records) is not list:
            self.records = list(self.records)
        self.records.append(record)

    def post_all(self, records: Sequence[Record]) -> None:
        if not self.records:
            self.records = records
        else:
            for record in records:
                self.post(record)

    def refer(self, reference: Reference) -> None:
        if type(self.references) is not list:
            self.references = []
        self.references.append(reference)

    def absorb(self, twin: Node) -> None:
        """Take over all that was posted under another spelling of the same heading."""
        self.post_all(twin.records)
        self.flagged |= twin.flagged
        self.sort_key = min(filter(None, (self.sort_key, twin.sort_key)), default="")
        for reference in twin.references:
            self.refer(reference)
        if self.branch is None:
            self.branch = twin.branch
        elif twin.branch:
            for identity, child in twin.branch.items():
                if self.branch.setdefault(identity, child) is not child:
                    self.branch[identity].absorb(child)


Branch = dict[tuple[Rich, str, str, Rich], Node]
"""Siblings by heading, given reading, identity and wording."""
