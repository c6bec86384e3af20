"""What a final (版下) refuses, and what it reminds the editor of."""

from __future__ import annotations

from collections.abc import Iterable

from sakuin.model.diagnostics import Report
from sakuin.model.rich import plain
from sakuin.pipeline.compile import CompiledPart

REFUSED = ("missing-glyph", "overflow", "dangling-reference")
"""Warnings on a proof, and errors on a final."""

_MOST_LISTED = 50


def list_guesses(parts: Iterable[CompiledPart], report: Report) -> None:
    guessed = {
        (plain(entry.heading), entry.reading): entry
        for part in parts
        for entry in reversed(part.index.entries)
        if entry.guessed
    }
    for (text, reading), entry in list(reversed(guessed.items()))[:_MOST_LISTED]:
        source = entry.records[0] if entry.records else None
        report.add("still-guessed", source, text=text, reading=reading)
    if len(guessed) > _MOST_LISTED:
        report.add("more-guessed", count=len(guessed) - _MOST_LISTED)
