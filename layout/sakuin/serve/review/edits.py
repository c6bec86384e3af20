"""From what an editor did on the page to corrections, drafted by the worker with the proof."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, Literal

from pydantic import BaseModel

from sakuin.model.diagnostics import Language
from sakuin.model.records import Source
from sakuin.model.scripts import find_kanji, spoken
from sakuin.pipeline import CompiledPart
from sakuin.proof.corrections import (
    Correction,
    Filed,
    accept_finding,
    apply_corrections,
    correct,
    new_correction,
)
from sakuin.proof.corrections.correction import describe
from sakuin.proof.corrections.drafting import references
from sakuin.proof.corrections.following import headings_of
from sakuin.proof.corrections.placing import NewEntry, addition, move
from sakuin.proof.headings import WORD, item_of
from sakuin.read.tidy import tidy_cell
from sakuin.serve.refusal import refusal
from sakuin.serve.review.answers import details
from sakuin.serve.review.entries import Entries, Ref, guessed_word
from sakuin.serve.review.proof import Json, Proof
from sakuin.serve.review.worklist import GUESS
from sakuin.serve.wording import for_page

_OVERWRITE_NOTHING = ("note", "add", "break", "take", "leave")
"""For these, the entry only has to have the heading that the editor saw."""


class Edit(BaseModel):
    action: Literal[
        "change", "delete", "merge", "see", "see_also", "reference", "note", "accept", "add",
        "move", "promote", "demote", "break", "take", "leave", "confirm",
    ]  # fmt: skip
    ref: Ref | None = None  # for `add`, the parent if there is one
    part: int = 0  # where there is no `ref`
    heading: str | None = None
    reading: str | None = None
    locators: str | None = None  # as they should print
    text: str = ""  # the other heading, the note, the finding's code, the break or the anchor
    old: str = ""  # the target of the reference to change


class Step(BaseModel):
    """What one action of an editor wrote. It is undone and redone as a whole."""

    corrections: list[Json] = []  # as the file has them
    readings: dict[str, str] = {}  # guesses that were confirmed, by word
    ref: Ref | None = None  # the entry to show afterwards


@dataclass(frozen=True, slots=True)
class Stale:
    current: Json


def draft(proof: Proof, edits: Sequence[Edit], language: Language) -> Step | Stale:
    entries, step, corrections = proof.entries, Step(), list[Correction]()
    for edit in edits:
        number = entries.find(edit.ref) if edit.ref else None
        if edit.ref and number is not None and _has_changed(entries.ref(number), edit.ref, edit):
            return Stale(details(proof, number, language))
        if edit.action == "confirm":
            corrections += _confirm(proof, edit.heading or "", edit.reading or "", step)
        elif edit.action == "add":
            corrections.append(_addition(entries, edit, number))
            step.ref = _ref_of_new(entries, edit, number)
        elif number is None:
            raise refusal("request-unreadable", reason=f"{edit.action} needs a ref")
        elif (edit.action, edit.text) == ("accept", GUESS):
            corrections += _confirm(proof, *_guess(proof, number), step)
        else:
            corrections += _corrections(proof, number, edit)
            step.ref = edit.ref
    step.corrections = [each.as_keys() for each in corrections]
    try_out(proof, step)
    return step


def _has_changed(now: Ref, seen: Ref, edit: Edit) -> bool:
    return (
        now.path != seen.path if edit.action in _OVERWRITE_NOTHING else now.version != seen.version
    )


def try_out(proof: Proof, step: Step) -> None:
    """A correction that would not apply never gets into the file."""
    filed = [Filed(new_correction(keys), Source("")) for keys in step.corrections]
    for part in proof.entries.parts if filed else ():
        if not part.job.generate:
            tried = apply_corrections(
                filed, part.working, part.kind, part.style, [part.name or None]
            )
            for _, why in tried.refused:
                raise refusal(
                    "edit-impossible", **{x: for_page(why, x)["message"] for x in ("en", "ja")}
                )
            added = [each.correction.add for each in tried.retired if each.correction.add]
            if added and len(added) == len(filed):  # among many, one that is there does no harm
                raise refusal("entry-there-already", heading=describe(headings_of(added[0])))


def _confirm(proof: Proof, word: str, reading: str, step: Step) -> list[Correction]:
    """A word of a text is read in its sentence, and only a correction can overrule that."""
    word, reading = tidy_cell(word), tidy_cell(reading)
    if not (word and reading) or find_kanji(reading):
        raise refusal("reading-unreadable", heading=word[:60])
    entries = proof.entries
    guesses = {spoken(entries.all[n].reading): n for n in reversed(entries.guessed.get(word, []))}
    first = min(guesses.values(), default=None)
    if first is not None and guesses.keys() != {spoken(reading)}:
        part = entries.parts[entries.part_of(first)]
        if (item := item_of(entries.all[first], part.kind)) and item.field == WORD:
            return [correct(part, entries.all[first], reading=reading)]
    step.readings[word] = reading
    return []


def _guess(proof: Proof, number: int) -> tuple[str, str]:
    entry = proof.entries.all[number]
    if not entry.guessed:
        raise refusal("finding-gone", heading=proof.entries.path(number)[-1][:60])
    return guessed_word(entry), str(entry.reading)


def _addition(entries: Entries, edit: Edit, parent: int | None) -> Correction:
    part = entries.part(edit.part if parent is None else entries.part_of(parent))
    new = NewEntry(edit.heading or "", edit.reading or "", edit.locators or "", edit.text)
    return addition(part, new, None if parent is None else entries.all[parent])


def _ref_of_new(entries: Entries, edit: Edit, parent: int | None) -> Ref:
    above = [] if parent is None else entries.path(parent)
    return Ref(
        part=edit.part if parent is None else entries.part_of(parent), number=-1, source=None,
        path=[*above, tidy_cell(edit.heading or "")], reading=edit.reading or "", version="",
    )  # fmt: skip


def _corrections(proof: Proof, number: int, edit: Edit) -> list[Correction]:
    entries = proof.entries
    entry, part = entries.all[number], entries.parts[entries.part_of(number)]
    operations: dict[str, Any]
    match edit.action:
        case "accept":
            return [_acceptance(proof, part, number, edit.text)]
        case "move" | "promote" | "demote":
            parent = _new_parent(entries, number, edit)
            return move(part, entry, None if parent is None else entries.all[parent])
        case "take" | "leave":
            from sakuin.proof.corrections.choices import choice

            book = proof.document.job.book
            return [choice(part, entry, book, edit.text, taken=edit.action == "take")]
        case "change":
            operations = edit.model_dump(include={"heading", "reading", "locators"})
        case "delete":
            operations = {"delete": True}
        case "merge":
            operations = {"merge": entries.all[_other(entries, number, edit.text)]}
        case "reference":
            name = "see_also" if edit.old in references(part, entry)["see_also"] else "see"
            operations = {"drop_reference": edit.old, name: edit.text.strip() or None}
        case "break":
            operations = {"break": edit.text or "none"}
        case _:
            operations = {edit.action: edit.text.strip()}
    return [correct(part, entry, **{k: v for k, v in operations.items() if v is not None})]


def _acceptance(proof: Proof, part: CompiledPart, number: int, code: str) -> Correction:
    for item in proof.worklist.about.get(number, ()):
        if item.finding.code == code and item.is_acceptable:
            return accept_finding(part, item.finding)
    raise refusal("finding-gone", heading=proof.entries.path(number)[-1][:60])


def _other(entries: Entries, number: int, name: str) -> int:
    other = entries.named(name.strip(), entries.part_of(number))
    if other == number:
        raise refusal("target-itself", heading=name[:60])
    return other


def _new_parent(entries: Entries, number: int, edit: Edit) -> int | None:
    """None makes it a main heading."""
    if edit.action == "move" and edit.text.strip():
        return _other(entries, number, edit.text)
    near = entries.sibling_before(number) if edit.action == "demote" else entries.parent(number)
    if near is None:
        raise refusal("entry-immovable", heading=entries.path(number)[-1][:60])
    return {"demote": near, "promote": entries.parent(near), "move": None}[edit.action]
