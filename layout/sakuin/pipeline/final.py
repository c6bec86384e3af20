"""What a final (版下) refuses, and what it reminds the editor of."""

from __future__ import annotations

from collections.abc import Iterable
from itertools import islice

from sakuin.indexes.guesses import guessed_entries
from sakuin.model.diagnostics import Report
from sakuin.model.index import Index
from sakuin.pipeline.compile import CompiledPart

REFUSED = ("missing-glyph", "overflow", "dangling-reference", "ink-off-page", "font-restricted")
"""Warnings on a proof, and errors on a final."""

_MOST_LISTED = 50


def list_guesses(parts: Iterable[CompiledPart], report: Report) -> None:
    guessed = guessed_entries(Index([entry for part in parts for entry in part.index.entries]))
    for text, entry in islice(guessed.items(), _MOST_LISTED):
        source = entry.records[0] if entry.records else None
        report.add("still-guessed", source, text=text, reading=entry.reading)
    if len(guessed) > _MOST_LISTED:
        report.add("more-guessed", count=len(guessed) - _MOST_LISTED)
