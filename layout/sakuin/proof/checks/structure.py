"""Entries whose locators or sub-entries need another look."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import compress, count
from operator import lt

from sakuin.model.index import Entry
from sakuin.model.records import Record
from sakuin.proof.checks.survey import Finding, Survey


def pages_past_end(survey: Survey) -> Iterator[Finding]:
    last = survey.style.checks.last_page
    if not last or not survey.entries or survey.style.locators.template:
        return
    highest: dict[tuple[str, str | None], int] = {}

    def highest_page(record: Record) -> int:
        cell = record.fields.get("page", ""), record.fields.get("locator_type")
        if cell not in highest:
            ends = [each.last for each in survey.locators.of(record) if not each.code]
            highest[cell] = max((folio.number for folio in ends if folio.is_page), default=0)
        return highest[cell]

    for place, entry in enumerate(survey.entries):
        for record in entry.records if entry.locators else ():
            if (page := highest_page(record)) > last:
                yield Finding("page-past-end", place, {"page": page, "last": last}, record=record)


def long_strings(survey: Survey) -> Iterator[Finding]:
    """Only in a subject index: a keyword or an author is expected to have many."""
    most, style = survey.style.checks.most_locators, survey.style.locators
    if survey.kind != "subject" or style.template:
        return
    for place, entry in enumerate(survey.entries):
        printed = entry.locators
        if not isinstance(printed, str):  # a comma inside a Span divides nothing
            printed = "".join([node for node in printed if isinstance(node, str)])
        listed = printed.count(style.separator) + 1 if len(printed) >= most else 0
        if listed > most and _has_pages(survey, entry):
            yield Finding("many-locators", place, {"count": listed})


def _has_pages(survey: Survey, entry: Entry) -> bool:
    """Its first record may be one that only refers."""
    return any(not survey.locators.are_codes(record) for record in entry.records)


def lone_subentries(survey: Survey) -> Iterator[Finding]:
    """Under a heading with locators of its own, one sub-entry still divides them."""
    levels = [*survey.levels, 0] if survey.kind == "subject" else []
    for place in compress(count(), map(lt, levels, levels[1:])):
        parent = survey.entries[place]
        if levels[place] >= levels[place + 2] and not (parent.locators or parent.references):
            yield Finding("lone-subentry", place + 1, {"parent": survey.heading(place)}, place)
