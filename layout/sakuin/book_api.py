"""The Python interface for a book's PDF: a thin face over the pipeline, like its commands."""

from __future__ import annotations

import os
from collections.abc import Iterable, Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any

from sakuin.model.diagnostics import Diagnostic
from sakuin.pipeline import Progress
from sakuin.pipeline.book import Rows, book_source, carried, found
from sakuin.pipeline.problems import problems
from sakuin.style.job import BookSource, Input
from sakuin.style.job_file import book_of, job_of
from sakuin.style.yamlfile import Parsed

PathLike = str | os.PathLike[str]
BookLike = PathLike | Iterable[PathLike] | Mapping[str, Any]
"""A PDF, several, a job file, or the keys of a job's `book`."""
RecordsLike = PathLike | Iterable[str | Mapping[str, object]]
"""A file of records, or the records: each a dict, or a string that is its term."""


def find(
    book: BookLike,
    terms: RecordsLike | None = None,
    *,
    best: bool = False,
    highlights: bool = False,
    propose: int = 0,
    people: bool = False,
    settings: Mapping[str, Any] | None = None,
    progress: Progress | None = None,
) -> Rows:
    """The rows that `sakuin find` writes. `build` takes them."""
    return found(
        _book(book), [] if terms is None else [_input(terms)], best=best, highlights=highlights,
        propose=max(propose, 0), people=people, settings=_layers(settings), progress=progress,
    )  # fmt: skip


def carry(
    old: BookLike,
    new: BookLike,
    records: RecordsLike,
    *,
    settings: Mapping[str, Any] | None = None,
    progress: Progress | None = None,
) -> Rows:
    """The records with their pages moved to the new edition, and a `doubt` for each."""
    editions = _book(old), _book(new)
    return carried(*editions, _input(records), settings=_layers(settings), progress=progress)


def check_pages(
    records: RecordsLike, book: BookLike, *, settings: Mapping[str, Any] | None = None
) -> list[Diagnostic]:
    """What `sakuin check --book` reports. `records` may be a job file."""
    job = job_of([_input(records)]).overridden(settings=_layers(settings))
    return problems(replace(job, book=_book(book)))


def _book(book: BookLike) -> BookSource:
    if isinstance(book, Mapping):
        return book_of(book)
    files = [book] if isinstance(book, str | os.PathLike) else book
    return book_source(list(map(Path, files)), {})


def _input(records: RecordsLike) -> Input:
    if isinstance(records, str | os.PathLike):
        return Path(records)
    return [{"term": each} if isinstance(each, str) else each for each in records]


def _layers(settings: Mapping[str, Any] | None) -> list[Parsed]:
    return [Parsed(dict(settings), "settings")] if settings else []
