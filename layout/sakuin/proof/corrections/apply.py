"""Applying the corrections to one part's records."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Iterator
from functools import partial

from sakuin.indexes.columns import several
from sakuin.model.diagnostics import Report, problem
from sakuin.model.fields import STANDARD
from sakuin.model.records import Record, Source
from sakuin.model.scripts import spoken
from sakuin.proof.corrections import edits
from sakuin.proof.corrections.applied import Applied, Checkpoint, Mark
from sakuin.proof.corrections.correction import Address, Correction, Filed, describe
from sakuin.proof.corrections.following import (
    History,
    Stage,
    find_one,
    find_target,
    follow,
    headings_of,
    history_of,
)
from sakuin.proof.corrections.locators import LocatorLines, prints_locators
from sakuin.proof.corrections.working_records import (
    WHOLE,
    Hit,
    Refused,
    WorkingRecords,
    filled,
    path_of,
)
from sakuin.proof.headings import LEVELS, WORD, reading_field
from sakuin.read.people import divide_authors
from sakuin.style.schema import Style

_REFERRING = {"subject": LEVELS, "relative": ("term",), "author": ("author",),
              "title": ("title",), "classified": ("term",)}  # fmt: skip
"""The kinds that print references, and the headings that may have them."""
_REFERENCES = ("see", "see_also")


def takes_references(kind: str, address: Address) -> bool:
    return path_of(address)[-1] in _REFERRING.get(kind, ())


def apply_corrections(
    corrections: Iterable[Filed],
    records: WorkingRecords,
    kind: str,
    style: Style,
    names: Collection[str | None] = (None,),
    earlier: Checkpoint | None = None,
) -> Applied:
    """Apply, in order, those whose `part` is one of `names`. `records` are left as they are."""
    own = [filed for filed in corrections if filed.correction.part in names]
    if not (earlier and _continues(own, earlier)):
        earlier = Checkpoint([], Applied(records, kind), set())
    applied, start = earlier.applied.copy(), len(earlier.corrections)
    history = History([filed.correction for filed in own])
    corrector = _Corrector(applied, history, kind, style)
    for place, filed in enumerate(own[start:], start):
        if WORD in (filed.correction.entry or ()):
            applied.words.append(filed)
            continue
        try:
            corrector.apply(filed, place)
        except Refused as refusal:
            applied.refuse(filed, refusal)
    applied.checkpoint = Checkpoint(own, applied.copy(), earlier.consulted | history.consulted)
    return applied


def _continues(corrections: list[Filed], earlier: Checkpoint) -> bool:
    """Whether they start with the earlier ones, whose outcomes the rest cannot change."""
    count = len(earlier.corrections)
    is_same = len(corrections) >= count and all(
        new.correction is old.correction and new.source == old.source
        for new, old in zip(corrections, earlier.corrections, strict=False)
    )
    added = (history_of(filed.correction) for filed in corrections[count:])
    return is_same and earlier.consulted.isdisjoint(added)


class _Corrector:
    """Its edits return the records concerned, or None if the records are past needing them."""

    def __init__(self, applied: Applied, history: History, kind: str, style: Style) -> None:
        self._applied, self._working, self._history = applied, applied.working, history
        self._kind, self._style = kind, style
        self._lines = LocatorLines(applied.working, style)
        self._place = 0

    def apply(self, filed: Filed, place: int) -> None:
        correction, at = filed
        self._place, changes = place, self._working.changes
        self._check_fields(correction, at)
        edit = self._add if correction.add else self._entry if correction.entry else self._record
        hits = edit(correction, at)
        if hits and correction.delete:
            edits.delete(self._working, hits)
        elif hits:
            for hit in hits:
                self._working.change(hit.row, correction.values or {})
            if correction.is_mark:
                self._applied.marks.append(Mark(filed, hits))
        if hits and (correction.is_mark or self._working.changes > changes):
            self._applied.done.append(filed)
        elif hits or hits is None:
            self._applied.retired.append(filed)

    def _stages(self) -> Iterator[Stage]:
        return self._history.since(self._place)

    def _check_fields(self, correction: Correction, at: Source) -> None:
        """The value of a misspelt field would be lost."""
        for name in sorted((correction.add or correction.values or {}).keys() - STANDARD.keys()):
            if name not in self._working.locators.columns:
                self._applied.remarks.append(problem("correction-field-unknown", at, name=name))

    def _record(self, correction: Correction, _: Source) -> list[Hit] | None:
        find, address = self._working.find_record, correction.address
        hits = find(address) or find(address | (correction.values or {}))
        return None if not hits and correction.delete and correction.date else hits

    def _add(self, correction: Correction, at: Source) -> list[Hit]:
        # A new record has the columns of the old ones, and the same sort of locator.
        columns = next((record.fields for record in self._working.as_read), {})
        blank = {name: value * (name == "locator_type") for name, value in columns.items()}
        markup = self._style.input.markup
        has_markup = markup or (markup is None and self._kind == "text")
        record = Record(blank | correction.address, *at, has_markup)
        divide_authors([record], Report())
        twins = [Hit(row, WHOLE) for row in self._working.copies_of(record)]
        return twins or self._saying_as_much(record) or [Hit(self._working.add(record), WHOLE)]

    def _saying_as_much(self, record: Record) -> list[Hit]:
        """The records of an entry that has the new record's heading, locators and references."""
        fields, path = filled(record), path_of(record.fields)
        address = {
            name: fields[name] for f in path for name in (f, reading_field(f)) if name in fields
        }
        if not path or fields.keys() - {*address, *_REFERENCES, "page", "locator_type"}:
            return []
        stages = list(self._stages())
        for each in (address, *(stage.headings for stage in stages)):
            hits = edits.own(self._working, find_one(self._working, each))
            has_references = all(
                {*several(fields[name])} <= {*edits.references_of(self._working, hits, name)}
                for name in _REFERENCES
                if name in fields
            )
            is_listed = self._lines.include(hits, record) or self._is_relocated(hits, stages)
            if hits and has_references and is_listed:
                return hits
        return []

    def _is_relocated(self, hits: list[Hit], stages: Iterable[Stage]) -> bool:
        """Whether its locators are those that this correction, or a later one, gives it."""
        lines = (stage.correction.locators for stage in stages)
        return any(line is not None and self._lines.are(hits, line) for line in lines)

    def _entry(self, correction: Correction, at: Source) -> list[Hit] | None:
        working, address = self._working, correction.address
        hits, how = follow(working, correction, self._stages())
        if not hits:
            return None if how == "gone" else []
        self._check_possible(correction)
        line, was = correction.locators, correction.was
        if was is not None and not self._lines.are(hits, was):
            is_done = self._lines.have_changed(hits, was, line or "")
            if not (is_done or self._is_relocated(hits, self._stages())):
                now = self._lines.as_recorded(self._lines.records(hits))
                raise Refused("correction-overtaken", was=was, now=now)
            line = None
        readings, changes = {hit.item.reading for hit in hits} - {""}, working.changes
        hits = self._rehead(correction, hits, is_renamed=how == "renamed")
        if line is not None:
            beside = partial(edits.beside, working, hits[0], address, at)
            hits = self._lines.put(hits, line, was, beside)
        if correction.drop_reference:
            edits.drop_reference(working, hits, correction.drop_reference)
        for name, target in zip(_REFERENCES, (correction.see, correction.see_also), strict=True):
            if target:
                hits = edits.refer(working, hits, address, at, name, target)
        if how == "read-otherwise" and working.changes > changes:
            self._remark_on(readings, address, at)
        return hits

    def _check_possible(self, correction: Correction) -> None:
        refers = correction.see or correction.see_also or correction.drop_reference
        if refers and not takes_references(self._kind, correction.address):
            raise Refused("correction-impossible", operation="see")
        if correction.locators is not None and not prints_locators(self._kind, self._style):
            raise Refused("correction-impossible", operation="locators")
        if correction.under and self._kind != "subject":
            raise Refused("correction-impossible", operation="under")

    def _remark_on(self, readings: set[str], address: Address, at: Source) -> None:
        """The records give it a reading that the editor has not seen."""
        known = {spoken(stage.correction.reading or "") for stage in self._stages()}
        known.add(spoken(address.get(reading_field(path_of(address)[-1]), "")))
        if unseen := sorted(reading for reading in readings if spoken(reading) not in known):
            details = {"target": describe(headings_of(address)), "reading": unseen[0]}
            self._applied.remarks.append(problem("correction-followed", at, column=0, **details))

    def _rehead(self, correction: Correction, hits: list[Hit], *, is_renamed: bool) -> list[Hit]:
        """With `is_renamed`, the records have its new name already."""
        working, headings = self._working, headings_of(correction.address)
        old = edits.name_of(working, hits[0])
        if is_renamed:
            hits = edits.rename(working, hits, None, correction.reading)
            old = "＞".join(headings.values()) if "term" in headings else [*headings.values()][-1]
        elif correction.merge:
            hits = edits.merge(working, hits, find_target(working, correction.merge))
        elif correction.under:
            parent = find_target(working, correction.parent) if correction.parent else None
            hits = edits.move(working, hits, parent)
        elif correction.heading or correction.reading:
            hits = edits.rename(working, hits, correction.heading, correction.reading)
        new = edits.name_of(working, hits[0])
        if new != old and not self._is_left(headings):
            edits.redirect(working, old, new)
        return hits

    def _is_left(self, headings: Address) -> bool:
        """Whether a namesake still answers to the old heading."""
        try:
            return bool(self._working.find_entry(headings))
        except Refused:
            return True
