"""The headings that a record's keywords are posted under, with or without a thesaurus."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from functools import cached_property
from pathlib import Path

from sakuin.collate import fold_variants
from sakuin.indexes.columns import plain_field, with_readings
from sakuin.indexes.node import Node, Reference
from sakuin.indexes.outline import Outline
from sakuin.indexes.thesaurus.terms import Thesaurus
from sakuin.model.diagnostics import Report, SakuinError, nearest, problem
from sakuin.model.memo import Memo
from sakuin.model.records import Record, Source
from sakuin.model.rich import Rich, plain
from sakuin.model.scripts import spoken
from sakuin.read import read_records
from sakuin.style.keys.input import Input
from sakuin.style.schema import Style

_CANDIDATES = 30  # terms that share most characters with a keyword, and are compared with it


class Keywords:
    def __init__(
        self, records: Sequence[Record], outline: Outline, style: Style, report: Report
    ) -> None:
        self._outline, self._report = outline, report
        self._control: _Control | None = None
        if style.thesaurus.file:
            thesaurus = _read(style.thesaurus.file, style, report)
            self._control = _Control(thesaurus, records, outline, style, report)
        elif style.thesaurus.broader:
            raise SakuinError(problem("thesaurus-file-missing", Source(records[0].file)))

    def headings(self, record: Record) -> list[Node]:
        if self._control:
            nodes = self._control.headings(record)
        else:
            keywords = with_readings(record, "keywords", self._report, commas=True)
            nodes = [self._outline.node(keyword, reading, record) for keyword, reading in keywords]
        if not nodes:
            self._report.add("record-unused", record, name="keywords")
        return nodes

    def add_unused(self) -> None:
        """Give a heading to every descriptor that has none yet."""
        if self._control:
            self._control.add_unused()


def _read(path: Path, style: Style, report: Report) -> Thesaurus:
    """The `input` keys describe the records, not this file. Its order does not matter."""
    style = style.model_copy(
        update={
            "input": Input.model_validate({"markup": style.input.markup}),
            "readings": style.readings.model_copy(update={"dictionary": [], "confirmed": []}),
            "sort": style.sort.model_copy(update={"order": "code", "latin": "given"}),
            "headings": style.headings.model_copy(update={"reading": "none"}),
        }
    )
    found = Report()
    records = read_records([path], style, found, kind="thesaurus")
    found.raise_errors()
    report.extend(found.diagnostics)
    if not records:
        raise SakuinError(problem("no-records", Source(str(path))))
    return Thesaurus(records, style, report)


class _Control:
    """Posts each keyword under its descriptors."""

    def __init__(
        self,
        thesaurus: Thesaurus,
        records: Sequence[Record],
        outline: Outline,
        style: Style,
        report: Report,
    ) -> None:
        self._thesaurus, self._outline, self._report = thesaurus, outline, report
        self._posts_broader = style.thesaurus.broader
        self._nodes: dict[int, Node] = {}
        self._nearest = Memo(self._nearest_term)
        given: dict[int | None, set[str]] = defaultdict(set)
        for record in records:
            for keyword, reading in self._keywords(record):
                given[thesaurus.find(plain(keyword))].add(reading)
        self._own_readings = {term: min(ways - {""}, default="") for term, ways in given.items()}

    def headings(self, record: Record) -> list[Node]:
        nodes = []
        for keyword, reading in self._keywords(record):
            text = plain(keyword)
            if (term := self._thesaurus.find(text)) is None:
                near = self._nearest[text] or "―"
                self._report.add("keyword-unregistered", record, keyword=text, nearest=near)
                nodes.append(self._outline.node(keyword, reading, record))
            else:
                nodes += (self._node(each, record) for each in self._posted_under(term, record))
        return list({id(node): node for node in nodes}.values())

    def add_unused(self) -> None:
        for term in self._thesaurus.descriptors:
            self._node(term, self._thesaurus.terms[term].naming[0])

    def _keywords(self, record: Record) -> list[tuple[Rich, str]]:
        """A comma divides keywords, unless it is part of a term."""
        is_term = self._thesaurus.find(plain_field(record, "keywords", self._report)) is not None
        return with_readings(record, "keywords", self._report, commas=not is_term)

    def _posted_under(self, term: int, record: Record) -> Iterator[int]:
        relations = self._thesaurus.relations
        descriptors = relations.of(term, "USE")
        if descriptors and term not in self._nodes:
            for descriptor in descriptors:
                target = self._thesaurus.terms[descriptor].shown
                self._node(term, record).refer(Reference(target, False, record))
        for descriptor in descriptors or [term]:
            yield descriptor
            yield from relations.above(descriptor) if self._posts_broader else ()

    def _node(self, term: int, record: Record) -> Node:
        """As the thesaurus spells it, and reads it unless a record does."""
        if term not in self._nodes:
            known = self._thesaurus.terms[term]
            reading = self._own_readings.get(term) or known.reading * (known.reading != known.text)
            self._nodes[term] = self._outline.node(known.shown, reading, record)
        return self._nodes[term]

    @cached_property
    def _names(self) -> dict[str, str]:
        """Each term under its folded name and its reading, as a keyword may be typed in kana."""
        terms = self._thesaurus.terms
        return {_folded(way): t.text for t in terms for way in (t.reading, t.text)}

    @cached_property
    def _by_character(self) -> dict[str, list[str]]:
        names: dict[str, list[str]] = defaultdict(list)
        for name in sorted(self._names, key=len):
            for character in set(name):
                names[character].append(name)
        return names

    def _nearest_term(self, keyword: str) -> str:
        """Nothing, if no term has a character in common with it."""
        folded, shared = _folded(keyword), Counter[str]()
        for character in sorted(set(folded)):
            shared.update(self._by_character.get(character, ()))
        candidates = [name for name, _ in shared.most_common(_CANDIDATES)]
        return self._names.get(nearest(folded, candidates), "")


def _folded(name: str) -> str:
    return fold_variants(spoken(name))
