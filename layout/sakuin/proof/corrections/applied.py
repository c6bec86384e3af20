"""What became of a part's corrections, and what they do to its index once it is compiled."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from sakuin.indexes.guesses import guessed_entries
from sakuin.model.diagnostics import Diagnostic, Report, problem
from sakuin.model.index import Entry, Index
from sakuin.model.records import Record, Source
from sakuin.proof.corrections import edits
from sakuin.proof.corrections.correction import Filed, describe
from sakuin.proof.corrections.words import Keys
from sakuin.proof.corrections.working_records import Hit, Refused, WorkingRecords
from sakuin.proof.headings import WORD, item_of, items_of, untagged
from sakuin.style.schema import Style

_OPENING_FORMS = ("group", "division")


class Mark(NamedTuple):
    """A correction that says what no record can, and the records that it is about."""

    filed: Filed
    hits: list[Hit]


class Checkpoint(NamedTuple):
    """How things stood after these corrections, so that the next need not wait for them again."""

    corrections: list[Filed]
    applied: Applied
    consulted: set[str]  # main headings whose later corrections may have changed an outcome


class Applied:
    def __init__(self, working: WorkingRecords, kind: str) -> None:
        self.working, self._kind = working, kind
        self.done: list[Filed] = []
        self.retired: list[Filed] = []  # the records agree with them already
        self.refused: list[tuple[Filed, Diagnostic]] = []
        self.remarks: list[Diagnostic] = []  # on corrections that were applied
        self.marks: list[Mark] = []
        self.words: list[Filed] = []  # about keys, which exist only once a text is compiled
        self.checkpoint: Checkpoint | None = None
        self.notes: list[Diagnostic] = []
        self._accepted: dict[tuple[str, Source], set[str]] = {}  # headings, by code and row
        self._guesses: int | None = None  # how many are left, once keys have been given readings

    def copy(self) -> Applied:
        """One to go on from. This must not have been finished."""
        twin = Applied(self.working.copy(), self._kind)
        twin.done, twin.retired, twin.refused = [*self.done], [*self.retired], [*self.refused]
        twin.remarks, twin.marks, twin.words = [*self.remarks], [*self.marks], [*self.words]
        return twin

    def refuse(self, filed: Filed, refusal: Refused) -> None:
        details = {"target": describe(filed.correction.address), **refusal.details}
        self.refused.append((filed, problem(refusal.code, filed.source, column=0, **details)))

    def accepts(self, code: str, file: str, line: int, heading: str | None = None) -> bool:
        """Whether a finding at this record was accepted: for `heading`, if it is about one."""
        headings = self._accepted.get((code, Source(file, line)), ())
        return bool(headings) and (heading is None or heading in headings or "" in headings)

    def outstanding(self, diagnostics: Iterable[Diagnostic]) -> Iterator[Diagnostic]:
        """Those of compiling, less what was accepted and the guesses that were settled."""
        for each in diagnostics:
            if each.code == "readings-guessed" and self._guesses is not None:
                if self._guesses:
                    yield replace(each, details={**each.details, "count": self._guesses})
            elif not self.accepts(each.code, each.file, each.line):
                yield each

    def finish(self, index: Index, style: Style) -> None:
        """Once the corrected records are compiled: readings of keys, breaks, notes, acceptances."""
        breaks = self._read_words(index, style) if self.words else {}
        wanted: dict[tuple[str, int], list[tuple[Filed, set[str]]]] = {}
        for filed, hits in self.marks:
            correction, hits = filed.correction, self._left(hits)
            if hits and correction.note:
                first = [*edits.own(self.working, hits), *hits][0]
                self.notes.append(_note(correction.note, self.working[first.row]))
            for hit in hits if correction.accept or correction.break_before else ():
                record, names = self.working[hit.row], self._headings(hit)
                if correction.accept:
                    place = correction.accept, Source(record.file, record.line)
                    self._accepted.setdefault(place, set()).update(names)
                if correction.break_before:
                    wanted.setdefault((record.file, record.line), []).append((filed, names))
        _force_breaks(index.entries, self._breaks(index, wanted) | breaks)

    def _left(self, hits: list[Hit]) -> list[Hit]:
        return [hit for hit in hits if self.working.get(hit.row)]

    def _headings(self, hit: Hit) -> set[str]:
        """Its heading now, since later corrections may have changed it. A record's is ""."""
        record = self.working[hit.row]
        items = items_of(record, hit.item.field)
        kept = [item for item in items if item.text == hit.item.text]
        now = kept or [item for item in items if item.place == hit.item.place]
        return {untagged(item.text, record) for item in now} or {""}

    def _read_words(self, index: Index, style: Style) -> dict[int, Filed]:
        keys, breaks = Keys(index, self._kind), {}
        for filed in self.words:
            correction = filed.correction
            try:
                found = keys.find(correction.address)
            except Refused as refusal:
                self.refuse(filed, refusal)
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
            keys.refile(style)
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
                self.refuse(filed, Refused("correction-impossible", operation="break"))
        in_order = sorted(firsts.values(), key=lambda first: first[1].source.line)
        return {id(entry): filed for entry, filed in in_order}  # a later one overrules


def _force_breaks(entries: list[Entry], breaks: dict[int, Filed]) -> None:
    """The entries are replaced by copies, since the next revision may start from the same ones."""
    places = [place for place, entry in enumerate(entries) if id(entry) in breaks] if breaks else []
    for place, filed in [(_opener(entries, place), breaks[id(entries[place])]) for place in places]:
        wanted = filed.correction.break_before
        entries[place] = replace(
            entries[place], break_before="" if wanted is None or wanted == "none" else wanted
        )


def break_before(entries: Sequence[Entry], place: int) -> str:
    return entries[_opener(entries, place)].break_before


def _opener(entries: Sequence[Entry], place: int) -> int:
    """A group heading, or a heading with no locators, goes over with its first entry."""
    while place and _opens(entries[place - 1], entries[place]):
        place -= 1
    return place


def _note(text: str, at: Record) -> Diagnostic:
    return problem("editor-note", at, text=" ".join(text.splitlines()))


def _opens(before: Entry, entry: Entry) -> bool:
    return before.form in _OPENING_FORMS or (before.level < entry.level and not before.tail)


def report_outcomes(corrections: Iterable[Filed], parts: Sequence[Applied], report: Report) -> None:
    """One that names no part need apply in only one."""
    done = {_key(filed) for part in parts for filed in part.done}
    retired = {_key(filed) for part in parts for filed in part.retired}
    refused: dict[tuple[int, int], list[Diagnostic]] = {}
    for part in parts:
        report.extend(part.remarks)
        for filed, why in part.refused:
            refused.setdefault(_key(filed), []).append(why)
    for filed in corrections:
        report.extend(refused.get(_key(filed), ()))
        if _key(filed) not in done and _key(filed) not in refused:
            code = "correction-needless" if _key(filed) in retired else "correction-stale"
            report.add(code, filed.source, target=describe(filed.correction.address))


def _key(filed: Filed) -> tuple[int, int]:
    """Several may be on one line, and one that is in the file twice may be one object."""
    return id(filed.correction), filed.source.line
