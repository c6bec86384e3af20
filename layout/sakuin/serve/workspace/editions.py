"""Giving a job its book, or a new edition of it."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path
from typing import Any

from sakuin.serve.folder import is_inside
from sakuin.serve.refusal import refusal
from sakuin.serve.workspace.yaml_file import YamlFile
from sakuin.style.job import BookSource
from sakuin.style.job_file import load_job

_KEY = ("book",)
_BY_PDF_PAGE = ("folios", "skip", "keep")  # these would be wrong for another PDF


def edition_of(old: BookSource | None, file: Path) -> BookSource:
    return replace(old, files=(file,), folios=(), skip=(), keep=()) if old else BookSource((file,))


def key_for(job: Path, name: str) -> Any:
    """What the job's `book` becomes for the same change."""
    old = YamlFile(job).value(_KEY)
    if not isinstance(old, dict):
        return name
    return {key: value for key, value in old.items() if key not in _BY_PDF_PAGE} | {"files": [name]}


def with_folio(job: Path, pdf_page: int, folio: str) -> Any:
    """The job's `book`, with a sequence of folios starting on that page."""
    old = YamlFile(job).value(_KEY)
    keys = old if isinstance(old, dict) else {"files": old}
    return keys | {"folios": {**keys.get("folios", {}), str(pdf_page): folio}}


def write_book(job: Path, key: Any, within: Path) -> Any:
    """Returns what `book` was. None takes it out."""
    file = YamlFile(job)
    before = file.value(_KEY)
    if key is not None:
        file.put(_KEY, key)
    elif before is not None:
        file.remove(_KEY)
    book = load_job(job, file.text).book
    for path in book.files if book else ():
        if not is_inside(path, within):
            raise refusal("not-in-folder", name=path.name[:200])
    file.save()
    return before
