"""The relations of a thesaurus: their inverses supplied, and their contradictions reported."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from sakuin.model.diagnostics import Report
from sakuin.model.records import Record

INVERSE = {"USE": "UF", "UF": "USE", "BT": "NT", "NT": "BT", "RT": "RT"}


class Link(NamedTuple):
    term: int
    relation: str
    other: int


class Statement(NamedTuple):
    """What one record says of two terms, each known by its place in the filing order."""

    term: int
    relation: str
    other: int
    record: Record

    @property
    def upward(self) -> Link:
        """The same, as USE, BT or RT."""
        if self.relation in ("UF", "NT") or (self.relation == "RT" and self.other < self.term):
            return Link(self.other, INVERSE[self.relation], self.term)
        return Link(self.term, self.relation, self.other)


class Relations:
    """A contradictory statement is reported and left out, so what remains is consistent."""

    def __init__(
        self,
        names: list[str],
        statements: Iterable[Statement],
        status: dict[int, bool],
        report: Report,
    ) -> None:
        """`status` says of the terms whose records declare it whether they are descriptors."""
        self._names, self._report = names, report
        self._related: dict[tuple[int, str], set[int]] = defaultdict(set)
        sound = sorted(self._between_two(statements), key=lambda s: (s.upward, s.relation))
        uses = [statement for statement in sound if statement.upward.relation == "USE"]
        self._accept_uses(uses, status)
        self.non_descriptors = {term for term, is_descriptor in status.items() if not is_descriptor}
        self.non_descriptors |= {term for term, relation in self._related if relation == "USE"}
        others = list(self._between_descriptors(s for s in sound if s.upward.relation != "USE"))
        hierarchy = [statement for statement in others if statement.upward.relation == "BT"]
        self._accept_hierarchy(hierarchy)
        self._report_skipped_levels(hierarchy)
        self._accept_associations([s for s in others if s.upward.relation == "RT"])

    def of(self, term: int, relation: str) -> list[int]:
        return sorted(self._related.get((term, relation), ()))

    def above(self, term: int) -> list[int]:
        """Its broader terms, theirs, and so on to the top."""
        found: set[int] = set()
        waiting = [term]
        while waiting:
            broader = self._related.get((waiting.pop(), "BT"), set()) - found
            found |= broader
            waiting += broader
        return sorted(found)

    def _refuse(self, code: str, statement: Statement, *, upward: bool = False) -> None:
        term, relation, other = statement.upward if upward else statement[:3]
        names = self._names
        self._report.add(
            code, statement.record, term=names[term], relation=relation, other=names[other]
        )

    def _accept(self, statement: Statement) -> None:
        term, relation, other = statement.upward
        self._related[term, relation].add(other)
        self._related[other, INVERSE[relation]].add(term)

    def _between_two(self, statements: Iterable[Statement]) -> Iterator[Statement]:
        for statement in statements:
            if statement.term == statement.other:
                self._refuse("term-self-related", statement)
            else:
                yield statement

    def _accept_uses(self, uses: list[Statement], status: dict[int, bool]) -> None:
        pairs = {statement.upward for statement in uses}
        preferred = {other for _, _, other in pairs}
        for statement in uses:
            term, _, other = statement.upward
            if (other, "USE", term) in pairs:
                self._refuse("relations-conflict", statement)
            elif status.get(term, term in preferred):
                self._refuse("descriptor-has-use", statement, upward=True)
            elif status.get(other, True):
                self._accept(statement)
            else:
                self._report.add("use-missing", statement.record, term=self._names[term])

    def _between_descriptors(self, statements: Iterable[Statement]) -> Iterator[Statement]:
        for statement in statements:
            if {statement.term, statement.other} & self.non_descriptors:
                self._refuse("non-descriptor-related", statement)
            else:
                yield statement

    def _accept_hierarchy(self, statements: list[Statement]) -> None:
        """Walk down from the top terms. A step back to a term still being walked is a cycle."""
        below: dict[int, list[Statement]] = defaultdict(list)
        for statement in statements:
            below[statement.upward.other].append(statement)
        pairs = {statement.upward for statement in statements}
        narrower = {term for term, _, _ in pairs}
        is_open: dict[int, bool] = {}
        for top in sorted(below, key=lambda term: (term in narrower, term)):
            path = [] if top in is_open else [(top, iter(below[top]))]
            is_open.setdefault(top, True)
            while path:
                broader, steps = path[-1]
                if (step := next(steps, None)) is None:
                    is_open[path.pop()[0]] = False
                elif is_open.get(term := step.upward.term):
                    is_mutual = (broader, "BT", term) in pairs
                    self._refuse("relations-conflict" if is_mutual else "hierarchy-cycle", step)
                else:
                    self._accept(step)
                    if term not in is_open:
                        is_open[term] = True
                        path.append((term, iter(below.get(term, ()))))

    def _report_skipped_levels(self, statements: list[Statement]) -> None:
        """Such a relation is true, only needless, so it stays."""
        for (term, _, top), statement in {s.upward: s for s in statements}.items():
            broader = self.of(term, "BT")
            others = (other for other in broader if other != top and top in broader)
            between = next((other for other in others if top in self.above(other)), None)
            if between is not None:
                names = self._names
                details = {"term": names[top], "other": names[term], "between": names[between]}
                self._report.add("hierarchy-skips-level", statement.record, column=0, **details)

    def _accept_associations(self, statements: list[Statement]) -> None:
        """Where two terms are both in a hierarchy and related, the hierarchy stands."""
        for statement in statements:
            term, other = statement.term, statement.other
            if any(other in self._related.get((term, relation), ()) for relation in ("BT", "NT")):
                self._refuse("relations-conflict", statement)
            else:
                self._accept(statement)
