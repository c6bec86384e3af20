"""Checks: what an index editor would otherwise hunt for by eye. docs/checks.md lists them."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from typing import TYPE_CHECKING

from sakuin.model.diagnostics import Diagnostic, problem
from sakuin.model.index import Index
from sakuin.model.records import Record
from sakuin.proof.checks import duplicates, look_alikes, readings, references, structure
from sakuin.proof.checks.survey import Finding, Survey
from sakuin.style.schema import Style

if TYPE_CHECKING:
    from sakuin.proof.corrections import Applied

_CHECKS: dict[Callable[[Survey], Iterable[Finding]], set[str]] = {
    look_alikes.find: {"look-alike"},
    readings.mismatches: {"reading-mismatch"},
    readings.conflicts: {"reading-conflict"},
    duplicates.find: {"near-duplicate"},
    references.find: {"reference-chain", "reference-loop"},
    structure.pages_past_end: {"page-past-end"},
    structure.long_strings: {"many-locators"},
    structure.lone_subentries: {"lone-subentry"},
}


def run_checks(
    records: Sequence[Record],
    index: Index,
    style: Style,
    kind: str,
    corrections: Applied | None = None,
) -> list[Diagnostic]:
    """The findings in the order of the index, then the editors' notes.

    Each finding's details hold its `heading`, and as `entry` its place in `index.entries`.
    """
    survey, off = Survey(records, index, style, kind), set(style.checks.off)
    found = [each for check, codes in _CHECKS.items() if codes - off for each in check(survey)]
    # A look-alike also spoils the reading, and needs to be put right only once.
    explained = {each.place for each in found if each.code == "look-alike"}
    kept = [
        each
        for each in sorted(found, key=lambda each: each.place)
        if each.code not in off
        and not (each.code == "reading-mismatch" and each.place in explained)
        and not (corrections and _is_accepted(each, survey, corrections))
    ]
    return [_diagnostic(each, survey) for each in kept] + (corrections.notes if corrections else [])


def _is_accepted(finding: Finding, survey: Survey, corrections: Applied) -> bool:
    """One about two entries may be accepted at either."""
    return any(
        corrections.accepts(finding.code, record.file, record.line, survey.heading(place))
        for place in (finding.place, finding.other)
        if place is not None
        for record in survey.entries[place].records
    )


def _diagnostic(finding: Finding, survey: Survey) -> Diagnostic:
    details = {"heading": survey.heading(finding.place), "entry": finding.place, **finding.details}
    at = finding.record or survey.entries[finding.place].records[0]
    return problem(finding.code, at, column=0, **details)
