"""A heading with all that is posted under it."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import NamedTuple

from sakuin.collate import Heading
from sakuin.model.records import Record
from sakuin.model.rich import Rich


class Reference(NamedTuple):
    target: Rich
    also: bool  # see also, not see
    record: Record


@dataclass(slots=True, kw_only=True, eq=False)
class Node(Heading):
    """Until it is filed, `reading` is the one given, or "", and `children` is empty."""

    shown: Rich  # the heading with its markup
    wording: Rich = ""  # what prints, where that is more than the heading
    source: Record  # the first record that named it
    records: list[Record] = field(default_factory=list)  # those whose locators it takes
    references: tuple[Reference, ...] | list[Reference] = ()
    branch: Branch | None = None  # sub-entries as they were posted
    children: tuple[Node, ...] | list[Node] = ()  # the same, merged and in order
    guessed: bool = False
    flagged: bool = False
    anchor: str = ""

    def post(self, record: Record) -> None:
        """Take the record's locators."""
        self.records.append(record)

    def refer(self, reference: Reference) -> None:
        if not isinstance(self.references, list):
            self.references = []
        self.references.append(reference)

    def absorb(self, twin: Node) -> None:
        """Take over all that was posted under another spelling of the same heading."""
        self.records += twin.records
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
