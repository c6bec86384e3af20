"""From what an editor did on the page to a correction, drafted by the worker with the proof."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any, Literal

from pydantic import BaseModel

from sakuin.model.diagnostics import Language
from sakuin.pipeline import CompiledPart
from sakuin.proof.corrections import (
    Correction,
    accept_finding,
    accept_reading,
    correct,
    new_correction,
)
from sakuin.serve.refusal import refusal
from sakuin.serve.review.answers import details, why_not
from sakuin.serve.review.entries import Ref
from sakuin.serve.review.proof import Json, Proof
from sakuin.serve.review.worklist import GUESS

Reach = frozenset[object]
"""The main heading and the rows that a correction can affect."""


class Edit(BaseModel):
    ref: Ref
    action: Literal["change", "delete", "merge", "see", "see_also", "note", "accept"]
    heading: str | None = None
    reading: str | None = None
    locators: str | None = None
    text: str = ""  # the other heading, the note, or the code of the finding


@dataclass(frozen=True, slots=True)
class Draft:
    keys: Json  # as the file has them
    reach: Reach | None  # None if it may affect any entry


@dataclass(frozen=True, slots=True)
class Stale:
    current: Json


def draft(proof: Proof, edit: Edit, language: Language) -> Draft | Stale:
    entries = proof.entries
    number = entries.find(edit.ref)
    now, part = entries.ref(number), entries.parts[entries.part_of(number)]
    # A note overwrites nothing, so it only has to be about the same heading.
    if now.version != edit.ref.version and (edit.action, now.path) != ("note", edit.ref.path):
        return Stale(details(proof, number, language))
    correction = _correction(proof, part, number, edit)
    if why := why_not(part, correction, part.records):  # then it never gets into the file
        raise refusal("edit-impossible", en=why.message, ja=why.wording("ja")[0])
    rows = ((record.file, record.line) for record in entries.all[number].records)
    is_local = not (correction.heading or correction.merge or correction.delete)
    return Draft(correction.as_keys(), frozenset([now.path[0], *rows]) if is_local else None)


def _correction(proof: Proof, part: CompiledPart, number: int, edit: Edit) -> Correction:
    entry = proof.entries.all[number]
    operations: dict[str, Any]
    match edit.action:
        case "accept" if edit.text == GUESS:
            return accept_reading(part, entry)
        case "accept":
            for item in proof.worklist.about.get(number, ()):
                if item.finding.code == edit.text and item.is_acceptable:
                    return accept_finding(part, item.finding)
            raise refusal("finding-gone", heading=edit.ref.path[-1][:60])
        case "change":
            operations = edit.model_dump(include={"heading", "reading", "locators"})
        case "delete":
            operations = {"delete": True}
        case "merge":
            target = proof.entries.named(edit.text.strip(), proof.entries.part_of(number))
            if target == number:
                raise refusal("target-itself", heading=edit.text[:60])
            operations = {"merge": proof.entries.all[target]}
        case _:
            operations = {edit.action: edit.text.strip()}
    return correct(part, entry, **{k: v for k, v in operations.items() if v is not None})


def builds_on(later: Correction, earlier: Correction) -> bool:
    """Whether `later` names its entry by what `earlier` made of it."""
    if later.part != earlier.part and later.part and earlier.part:
        return False
    named = {*later.address.values(), *(later.merge or {}).values()}
    if earlier.heading:
        return earlier.heading in named
    headings = {value for name, value in earlier.address.items() if "reading" not in name}
    relocated = earlier.locators is not None and later.was is not None
    return headings <= named and (relocated or earlier.reading in named - headings)


def withdrawn(keys: Json, listed: list[Correction]) -> Correction:
    """The correction to take out, if that would not cut the ground from under a later one."""
    correction = new_correction(keys)
    if correction not in listed:
        raise refusal("undo-stale")
    later = listed[len(listed) - listed[::-1].index(correction) :]
    if any(builds_on(each, correction) for each in later):
        raise refusal("undo-built-on")
    return correction
