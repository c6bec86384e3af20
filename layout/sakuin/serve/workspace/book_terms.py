"""What the book's side asks of a proof. These run in the worker that holds it."""

from __future__ import annotations

from typing import NamedTuple

from sakuin.book import Term
from sakuin.locators import Locator
from sakuin.proof.corrections.drafting import fresh_reading, has_own_pages, printed_locators
from sakuin.serve.review import answers
from sakuin.serve.review.entries import Ref
from sakuin.serve.review.proof import Json, Proof


class Listed(NamedTuple):
    """An entry, as what to look for in the book and the pages that it prints."""

    ref: Ref
    term: Term
    locators: list[Locator]


def _listed(proof: Proof, number: int) -> Listed:
    entries = proof.entries
    part, entry = entries.parts[entries.part_of(number)], entries.all[number]
    found = answers.term(part, entry) or {"heading": entries.path(number), "forms": ()}
    term = Term(tuple(found["heading"]), tuple(found["forms"]))
    return Listed(entries.ref(number), term, list(printed_locators(part, entry)))


def listed(proof: Proof, ref: Ref) -> Listed:
    return _listed(proof, proof.entries.find(ref))


def with_own_pages(proof: Proof) -> list[Listed]:
    """The others have their pages from the book, and so follow a new edition by themselves."""
    entries = proof.entries
    own = (
        _listed(proof, number)
        for number, entry in enumerate(entries.all)
        if entry.records and has_own_pages(entries.parts[entries.part_of(number)], entry)
    )
    return [each for each in own if each.locators]


def headings(proof: Proof, part: int) -> set[str]:
    return {proof.entries.path(number)[-1] for number in proof.entries.numbers_in(part)}


def with_readings(proof: Proof, part: int, proposals: list[Json]) -> list[Json]:
    """A reading that the book gives in ruby stands. For the others, one is only `offered`."""
    compiled = proof.entries.part(part)
    return [
        each | {"offered": each["reading"] or fresh_reading(compiled, each["word"]).reading}
        for each in proposals
    ]
