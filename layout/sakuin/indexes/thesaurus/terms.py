"""The terms of a thesaurus, filed, with their relations checked."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from sakuin.indexes.columns import plain_field, require, several, with_readings
from sakuin.indexes.outline import Outline
from sakuin.indexes.references import loose
from sakuin.indexes.thesaurus.relations import INVERSE, Relations, Statement
from sakuin.model.diagnostics import Report
from sakuin.model.records import Record
from sakuin.model.rich import plain
from sakuin.style.schema import Style

_STATUS_FIELDS = ("descriptor", "ディスクリプタ")
_NOT_DESCRIPTOR = {"no", "false", "0", "×", "非", "非ディスクリプタ", "いいえ"}


class Thesaurus:
    """A term is known by its place in the filing order, so sorted numbers are sorted terms."""

    def __init__(self, records: Sequence[Record], style: Style, report: Report) -> None:
        require(records, "thesaurus", "term")
        self._report = report
        self.outline = Outline(records, style, report)
        self._register(records)
        self.terms = self.outline.filed()
        names = [term.text for term in self.terms]
        numbered = list(enumerate(names))[::-1]
        self._places = {loose(name): n for n, name in numbered} | {name: n for n, name in numbered}
        status = dict(self._declared())
        self.relations = relations = Relations(names, self._statements(), status, report)
        for term in sorted(relations.non_descriptors):
            if not relations.of(term, "USE"):
                report.add("use-missing", self.terms[term].source, term=names[term])
        self.descriptors = [n for n in range(len(names)) if n not in relations.non_descriptors]

    def find(self, name: str) -> int | None:
        """The term of that name, whatever its width and spacing."""
        return self._places[name] if name in self._places else self._places.get(loose(name))

    def _register(self, records: Sequence[Record]) -> None:
        """A synonym named under UF needs no record of its own."""
        outline, report = self.outline, self._report
        registered = {loose(plain_field(record, "term", report)) for record in records}
        for record in records:
            if not record.fields.get("term"):
                report.add("record-unused", record, name="term")
                continue
            outline.post(outline.field_node(record, "term", "reading"), record)
            commas = loose(plain_field(record, "uf", report)) not in registered
            for synonym, reading in with_readings(record, "uf", report, commas=commas):
                if loose(plain(synonym)) not in registered:
                    outline.node(synonym, reading, record)

    def _declared(self) -> Iterator[tuple[int, bool]]:
        for place, term in enumerate(self.terms):
            cells = (plain_field(r, n, self._report) for r in term.records for n in _STATUS_FIELDS)
            if values := list(filter(None, cells)):
                yield place, all(value.lower() not in _NOT_DESCRIPTOR for value in values)

    def _statements(self) -> Iterator[Statement]:
        for place, term in enumerate(self.terms):
            for record in term.records:
                for relation in INVERSE:
                    for name in self._named(plain_field(record, relation.lower(), self._report)):
                        if (other := self.find(name)) is not None:
                            yield Statement(place, relation, other, record)
                        else:
                            details = {"term": term.text, "relation": relation, "other": name}
                            self._report.add("term-unregistered", record, column=0, **details)

    def _named(self, cell: str) -> list[str]:
        """A comma divides terms, unless it is part of one."""
        return list(filter(None, several(cell, commas=self.find(cell) is None)))
