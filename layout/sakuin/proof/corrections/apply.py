"""Applying the corrections to one part: first to its records, then to its index."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import replace

from sakuin.indexes.guesses import guessed_entries
from sakuin.model.diagnostics import Diagnostic, Report, problem
from sakuin.model.index import Entry, Index
from sakuin.model.records import Record, Source
from sakuin.proof.corrections import edits
from sakuin.proof.corrections.correction import Correction, Filed, describe
from sakuin.proof.corrections.locators import check_locators, prints_locators, relocate
from sakuin.proof.corrections.words import Keys
from sakuin.proof.corrections.working_records import WHOLE, Hit, Refused, WorkingRecords, path_of
from sakuin.proof.headings import WORD, item_of, items_of, untagged
from sakuin.read.people import divide_authors
from sakuin.style.schema import Style

_REFERRING = {"subject": ("term", "sub", "sub2"), "relative": ("term",), "author": ("author",),
              "title": ("title",), "classified": ("term",)}  # fmt: skip
"""The kinds that print references, and the headings that may have them."""
_OPENING_FORMS = ("group", "division")


class Applied:
    """The corrections of one part, and what became of each."""

    def __init__(self, records: Sequence[Record], kind: str, style: Style) -> None:
        self._working, self._kind, self._style = WorkingRecords(records), kind, style
        # A new record has the columns of the old ones, and the same sort of locator.
        columns = records[0].fields if records else {}
        self._blank = {name: value * (name == "locator_type") for name, value in columns.items()}
        self._marks: list[tuple[Filed, list[Hit]]] = []
        self._words: list[Filed] = []
        self._accepted: dict[tuple[str, str, int], set[str]] = {}
        self._guesses: int | None = None  # how many are left, once keys have been given readings
        self.done: list[Filed] = []
        self.refused: list[tuple[Filed, Diagnostic]] = []
        self.notes: list[Diagnostic] = []

    @property
    def records(self) -> list[Record]:
        return self._working.records()

    def accepts(self, code: str, file: str, line: int, heading: str | None = None) -> bool:
        """Whether a finding at this record was accepted: for `heading`, if it is about one."""
        headings = self._accepted.get((code, file, line), ())
        return bool(headings) and (heading is None or heading in headings or "" in headings)

    def outstanding(self, diagnostics: Iterable[Diagnostic]) -> Iterator[Diagnostic]:
        """Those of compiling, less what was accepted and the guesses that were settled."""
        for each in diagnostics:
            if each.code == "readings-guessed" and self._guesses is not None:
                if self._guesses:
                    yield replace(each, details={**each.details, "count": self._guesses})
            elif not self.accepts(each.code, each.file, each.line):
                yield each

    def apply(self, filed: Filed) -> None:
        if WORD in (filed.correction.entry or ()):
            self._words.append(filed)
            return
        try:
            hits = self._edit(*filed)
        except Refused as refusal:
            self._refuse(filed, refusal)
            return
        if hits:
            self.done.append(filed)
            self._marks.append((filed, hits))

    def _refuse(self, filed: Filed, refusal: Refused) -> None:
        details = {"target": describe(filed.correction.address), **refusal.details}
        self.refused.append((filed, problem(refusal.code, filed.source, column=0, **details)))

    def _edit(self, correction: Correction, at: Source) -> list[Hit]:
        """The records that it concerns, as they are afterwards."""
        working, address = self._working, correction.address
        if correction.add:
            return self._add(correction, at)
        hits = working.find_entry(address) if correction.entry else working.find_record(address)
        if hits and correction.delete:
            edits.delete(working, hits)
        elif hits and correction.entry:
            hits = self._edit_entry(correction, hits, at)
        for hit in hits if correction.values else ():
            working.change(hit.row, correction.values or {})
        return hits

    def _add(self, correction: Correction, at: Source) -> list[Hit]:
        markup = self._style.input.markup
        record = Record(
            self._blank | correction.address,
            *at,
            markup or (markup is None and self._kind == "text"),
        )
        divide_authors([record], Report())
        if twins := self._working.copies_of(record):
            raise Refused("correction-needless", line=self._working[twins[0]].line)
        return [Hit(self._working.add(record), WHOLE)]

    def _edit_entry(self, correction: Correction, hits: list[Hit], at: Source) -> list[Hit]:
        working, address = self._working, correction.address
        references = {"see": correction.see, "see_also": correction.see_also}
        if any(references.values()) and path_of(address)[-1] not in _REFERRING.get(self._kind, ()):
            raise Refused("correction-impossible", operation="see")
        if correction.locators is not None and not prints_locators(self._kind, self._style):
            raise Refused("correction-impossible", operation="locators")
        if correction.was is not None:
            check_locators(working, hits, correction.was)
        if correction.merge or correction.heading or correction.reading:
            hits = self._rehead(correction, hits)
        if correction.locators is not None:
            hits = relocate(working, hits, address, at, correction.locators)
        for name, target in references.items():
            if target:
                hits = edits.refer(working, hits, address, at, name, target)
        return hits

    def _rehead(self, correction: Correction, hits: list[Hit]) -> list[Hit]:
        working, old = self._working, edits.name_of(self._working, hits[0])
        if correction.merge:
            into = working.find_entry(correction.merge)
            if not into:
                raise Refused("correction-stale", target=describe(correction.merge))
            hits = edits.merge(working, hits, max(into, key=lambda hit: bool(hit.item.reading)))
        else:
            hits = edits.rename(working, hits, correction.heading, correction.reading)
        if not self._is_left(correction):
            edits.redirect(working, old, edits.name_of(working, hits[0]))
        return hits

    def _is_left(self, correction: Correction) -> bool:
        """Whether a namesake still answers to the old heading."""
        names = {field: correction.address[field] for field in path_of(correction.address)}
        try:
            return bool(self._working.find_entry(names))
        except Refused:
            return True

    def finish(self, index: Index) -> None:
        """Once the corrected records are compiled: readings of keys, breaks, notes, acceptances."""
        breaks = self._read_words(index) if self._words else {}
        wanted: dict[tuple[str, int], list[tuple[Filed, set[str]]]] = {}
        for filed, hits in self._marks:
            correction = filed.correction
            hits = [hit for hit in hits if not self._working.is_deleted(hit.row)]
            if hits and correction.note and not correction.delete:
                first = [*edits.own(self._working, hits), *hits][0]
                self.notes.append(_note(correction.note, self._working[first.row]))
            for hit in hits if correction.accept or correction.break_before else ():
                record, names = self._working[hit.row], self._headings(hit)
                if correction.accept:
                    place = correction.accept, record.file, record.line
                    self._accepted.setdefault(place, set()).update(names)
                if correction.break_before:
                    wanted.setdefault((record.file, record.line), []).append((filed, names))
        self._force_breaks(index, self._breaks(index, wanted) | breaks)

    def _headings(self, hit: Hit) -> set[str]:
        """Its heading now, since later corrections may have changed it. A record's is ""."""
        record = self._working[hit.row]
        items = items_of(record, hit.item.field)
        kept = [item for item in items if item.text == hit.item.text]
        now = kept or [item for item in items if item.place == hit.item.place]
        return {untagged(item.text, record) for item in now} or {""}

    def _read_words(self, index: Index) -> dict[int, Filed]:
        keys, breaks = Keys(index, self._kind), {}
        for filed in self._words:
            correction = filed.correction
            try:
                found = keys.find(correction.address)
            except Refused as refusal:
                self._refuse(filed, refusal)
                continue
            if not found:
                continue
            self.done.append(filed)
            first = found[0].entries[0]
            if correction.reading:
                keys.read(found, correction.reading)
            if correction.note:
                self.notes.append(_note(correction.note, first.records[0]))
            if correction.break_before:
                breaks[id(first)] = filed
        if any(
            filed.correction.reading and WORD in filed.correction.address for filed in self.done
        ):
            keys.refile(self._style)
            self._guesses = len(guessed_entries(index))
        return breaks

    def _breaks(
        self, index: Index, wanted: dict[tuple[str, int], list[tuple[Filed, set[str]]]]
    ) -> dict[int, Filed]:
        """For each break, the first entry that prints its heading."""
        firsts: dict[int, tuple[Entry, Filed]] = {}
        for entry in index.entries if wanted else ():
            for record in entry.records:
                for filed, names in wanted.get((record.file, record.line), ()):
                    item = item_of(entry, self._kind)
                    if "" in names or (item and untagged(item.text, record) in names):
                        firsts.setdefault(id(filed), (entry, filed))
        for filed in {id(f): f for marks in wanted.values() for f, _ in marks}.values():
            if id(filed) not in firsts:
                self._refuse(filed, Refused("correction-impossible", operation="break"))
        return {id(entry): filed for entry, filed in firsts.values()}

    def _force_breaks(self, index: Index, breaks: dict[int, Filed]) -> None:
        """A group heading, or a heading with no locators, goes over with its first entry."""
        entries = index.entries
        for place, entry in enumerate(entries) if breaks else ():
            if filed := breaks.get(id(entry)):
                while place and _opens(entries[place - 1], entries[place]):
                    place -= 1
                entries[place].break_before = filed.correction.break_before or ""


def _note(text: str, at: Record) -> Diagnostic:
    return problem("editor-note", at, text=" ".join(text.splitlines()))


def _opens(before: Entry, entry: Entry) -> bool:
    return before.form in _OPENING_FORMS or (before.level < entry.level and not before.tail)


def apply_corrections(
    corrections: Iterable[Filed],
    records: Sequence[Record],
    kind: str,
    style: Style,
    names: Collection[str | None] = (None,),
) -> Applied:
    """Apply, in order, those whose `part` is one of `names`. `records` are left as they are."""
    applied = Applied(records, kind, style)
    for filed in corrections:
        if filed.correction.part in names:
            applied.apply(filed)
    return applied


def report_unapplied(
    corrections: Iterable[Filed], parts: Sequence[Applied], report: Report
) -> None:
    """One that names no part need apply in only one."""
    done = {id(filed) for part in parts for filed in part.done}
    refused: dict[int, list[Diagnostic]] = {}
    for part in parts:
        for filed, why in part.refused:
            refused.setdefault(id(filed), []).append(why)
    for filed in corrections:
        report.extend(refused.get(id(filed), ()))
        if id(filed) not in done and id(filed) not in refused:
            report.add("correction-stale", filed.source, target=describe(filed.correction.address))
