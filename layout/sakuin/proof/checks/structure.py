"""Entries whose locators or sub-entries need another look."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import pairwise

from sakuin.indexes.locators import Locators
from sakuin.model.diagnostics import Report
from sakuin.model.records import Record
from sakuin.model.rich import plain
from sakuin.proof.checks.survey import Finding, Survey


def pages_past_end(survey: Survey) -> Iterator[Finding]:
    last = survey.style.checks.last_page
    if not last or not survey.entries or survey.style.locators.template:
        return
    locators = Locators(survey.records, survey.style, Report())
    highest: dict[tuple[str, str | None], int] = {}

    def highest_page(record: Record) -> int:
        cell = record.fields.get("page", ""), record.fields.get("locator_type")
        if cell not in highest:
            ends = [each.last for each in locators.of(record) if not each.code]
            highest[cell] = max((folio.number for folio in ends if folio.is_page), default=0)
        return highest[cell]

    for place, entry in enumerate(survey.entries):
        for record in entry.records if entry.locators else ():
            if (page := highest_page(record)) > last:
                yield Finding("page-past-end", place, {"page": page, "last": last}, record=record)


def long_strings(survey: Survey) -> Iterator[Finding]:
    """Only in a subject index: a keyword or an author is expected to have many."""
    most, style = survey.style.checks.most_locators, survey.style.locators
    if survey.kind != "subject" or style.template or style.type == "code":
        return
    for place, entry in enumerate(survey.entries):
        printed = entry.locators if type(entry.locators) is str else plain(entry.locators)
        if len(printed) > most and (count := printed.count(style.separator) + 1) > most:
            fields = entry.records[0].fields
            if style.type == "page" or (fields.get("locator_type") != "code" and "page" in fields):
                yield Finding("many-locators", place, {"count": count})


def lone_subentries(survey: Survey) -> Iterator[Finding]:
    """Under a heading with locators of its own, one sub-entry still divides them."""
    entries = survey.entries
    if survey.kind != "subject" or not any(entry.level for entry in entries):
        return
    levels = [*(entry.level for entry in entries), 0]
    for place, (parent, child) in enumerate(pairwise(entries)):
        if child.level > parent.level >= levels[place + 2] and not parent.tail:
            yield Finding("lone-subentry", place + 1, {"parent": survey.heading(place)}, place)
