"""Guessed readings that an editor has confirmed: a table of words in the job's folder."""

from __future__ import annotations

import csv
import io
from collections.abc import Mapping
from pathlib import Path

from sakuin.collate.dictionary import as_cell, read_lines
from sakuin.model.diagnostics import SakuinError, problem
from sakuin.model.records import Source
from sakuin.proof.corrections.file import locked
from sakuin.system.files import replacing

_HEADERS = ["語", "読み"]


def confirm(path: Path, readings: Mapping[str, str]) -> None:
    """Add them at the end, where they overrule any earlier row for the same word."""
    with locked(path):
        _save(path, _rows(path) + [_row(*pair) for pair in readings.items()])


def unconfirm(path: Path, readings: Mapping[str, str]) -> None:
    """Take out the rows that `confirm` added, where they are still as it wrote them."""
    with locked(path):
        backwards = _rows(path)[::-1]
        for row in (_row(*pair) for pair in readings.items()):
            if row in backwards:
                backwards.remove(row)
        _save(path, backwards[::-1])


def _row(word: str, reading: str) -> list[str]:
    return [as_cell(word), as_cell(reading)]


def _rows(path: Path) -> list[list[str]]:
    try:
        return list(filter(None, csv.reader(read_lines(path)))) if path.exists() else [_HEADERS]
    except csv.Error as error:
        raise SakuinError(problem("unreadable", Source(str(path)), reason=error)) from error


def _save(path: Path, rows: list[list[str]]) -> None:
    text = io.StringIO()
    csv.writer(text).writerows(rows)
    with replacing(path) as file:
        file.write(text.getvalue().encode("utf-8-sig", "replace"))  # Excel needs the mark
