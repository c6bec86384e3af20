"""Kind `thesaurus`: the main list, and the lists by hierarchy, by category and of synonyms."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace

from sakuin.collate import Heading
from sakuin.indexes.columns import require, rich, several, with_readings
from sakuin.indexes.kind import Kind
from sakuin.indexes.thesaurus.relations import INVERSE
from sakuin.indexes.thesaurus.terms import Thesaurus
from sakuin.locators import natural_key
from sakuin.model.diagnostics import Report, SakuinError, problem
from sakuin.model.index import Entry, Index
from sakuin.model.lengths import parse_length
from sakuin.model.records import Record
from sakuin.model.rich import Inline, Rich, Span, Tab, join, plain
from sakuin.style.schema import Style

MAX_LINES = 2_000_000

_DEEPEST_INDENT = 6


def compile_thesaurus(records: Sequence[Record], style: Style, report: Report) -> Index:
    terms = Thesaurus(records, style, report)
    if style.thesaurus.list == "category":
        require(records, "thesaurus", "category")
    thesaurus = _Lists(terms, style, report)
    lists = {
        "main": thesaurus.main_list, "hierarchy": thesaurus.hierarchy,
        "category": thesaurus.categories, "synonyms": thesaurus.synonyms,
    }  # fmt: skip
    return Index(lists[style.thesaurus.list]())


class _Lists:
    def __init__(self, thesaurus: Thesaurus, style: Style, report: Report) -> None:
        self._outline, self._terms, self._report = thesaurus.outline, thesaurus.terms, report
        self._relations, self._descriptors = thesaurus.relations, thesaurus.descriptors
        self._tab = Tab(parse_length("5em" if style.is_vertical else "3.5em"), "start", "")

    def _values(self, records: Sequence[Record], name: str) -> list[Rich]:
        values = {rich(r.fields[name], r, self._report) for r in records if r.fields.get(name)}
        return sorted(values, key=repr)

    def _heading(self, term: int, level: int = 0) -> Entry:
        """Descriptors are in gothic, so that a non-descriptor is not taken for one."""
        node = self._terms[term]
        entry = self._outline.entry(node, level=level)
        entry.locators = self._outline.locators(node.records) if node.records else ""
        if not level and term not in self._relations.non_descriptors:
            entry.form = "descriptor"
        return entry

    def _line(self, term: int, label: str, text: Rich | Inline) -> Entry:
        node = self._terms[term]
        records = node.records or node.naming
        return Entry(join(label, self._tab, text), "", "", records, 1, form="relation")

    def _block(self, term: int, relations: Sequence[str], *, notes: bool) -> list[Entry]:
        block = [self._heading(term)]
        if any(self._relations.of(term, relation) for relation in relations):
            block[0].anchor = f"t{term}"  # each relation has its inverse, which links here
        for label, name in (("SC", "category"), ("SN", "scope_note")) if notes else ():
            block += (
                self._line(term, label, v) for v in self._values(self._terms[term].records, name)
            )
        for relation in relations:
            for other in self._relations.of(term, relation):
                target = Span(self._terms[other].shown, link=f"t{other}")
                block.append(self._line(term, relation, target))
        return block

    def _grouped(self, terms: Sequence[int], blocks: Iterator[list[Entry]]) -> list[Entry]:
        return self._outline.filing.grouped([self._terms[term] for term in terms], blocks)

    def main_list(self) -> list[Entry]:
        terms = range(len(self._terms))
        return self._grouped(terms, (self._block(t, list(INVERSE), notes=True) for t in terms))

    def synonyms(self) -> list[Entry]:
        related = self._relations.of
        terms = [t for t in range(len(self._terms)) if related(t, "USE") or related(t, "UF")]
        return self._grouped(terms, (self._block(t, ("USE", "UF"), notes=False) for t in terms))

    def hierarchy(self) -> list[Entry]:
        tops = [term for term in self._descriptors if not self._relations.of(term, "BT")]
        trees: list[list[Entry]] = []
        left = MAX_LINES
        for top in tops:
            trees.append(self._tree(top, left))
            left -= len(trees[-1])
        return self._grouped(tops, iter(trees))

    def _tree(self, top: int, limit: int) -> list[Entry]:
        steps, waiting = [], [(top, 0)]
        while waiting:
            term, depth = waiting.pop()
            steps.append((term, depth))
            waiting += ((other, depth + 1) for other in reversed(self._relations.of(term, "NT")))
            if len(steps) > limit:
                node = self._terms[top]
                raise SakuinError(
                    problem("hierarchy-too-large", node.source, term=node.text, limit=MAX_LINES)
                )
        tree = [self._heading(term, min(depth, _DEEPEST_INDENT)) for term, depth in steps]
        for entry, (_, depth) in zip(tree, steps, strict=True):
            if depth > _DEEPEST_INDENT:  # a deeper indent would leave no measure
                entry.heading = join(f"({depth}) ", entry.heading)
        return tree

    def categories(self) -> list[Entry]:
        members: dict[str, list[int]] = {}
        for term in self._descriptors:
            cells = self._values(self._terms[term].records, "category")
            names = {name for cell in cells for name in several(plain(cell)) if name}
            for name in names or {""}:
                members.setdefault(name, []).append(term)
        entries = []
        for name in self._category_order(list(members)):
            entries.append(Entry(name or "カテゴリーなし", form="class"))
            entries += (replace(self._heading(term, 1), mark=name) for term in members[name])
        return entries

    def _category_order(self, names: list[str]) -> list[str]:
        """By code where each starts with one, else as headings are filed."""
        named = [name for name in names if name]
        if all(re.match(r"[0-9A-Za-z０-９Ａ-Ｚ]", name) for name in named):
            named.sort(key=natural_key)
        else:
            filing, at = self._outline.filing, self._terms[0].source
            given = {
                plain(name): reading
                for record in (record for term in self._terms for record in term.records)
                for name, reading in with_readings(record, "category", self._report)
                if reading
            }
            headings = [Heading(n, filing.reading(n, given.get(n, ""), at)[0]) for n in named]
            named = [heading.text for heading in filing.collator.sorted(headings)]
        return named + [""] * ("" in names)


kind = Kind(compile_thesaurus, "b5-3col")
