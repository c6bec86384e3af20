"""What a writer is, and what it is given."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from datetime import datetime

from sakuin.model.diagnostics import Report
from sakuin.model.index import Index
from sakuin.model.pages import Page, Stage
from sakuin.style.schema import Style


@dataclass(frozen=True, slots=True)
class Volume:
    """All that can be written. Pages are made as they are asked for: go through them once."""

    title: str
    stage: Stage
    date: datetime
    style: Style  # of the first part
    parts: Sequence[tuple[str, Index]]  # each with its title
    pages: Iterable[Page]
    right_bound: bool
    styles: Sequence[Style] = ()  # of each part
    report: Report = field(default_factory=Report)  # for what a format cannot hold


@dataclass(frozen=True, slots=True)
class Writer:
    """An output format, chosen by its entry point's name in `--to` or as the file's suffix.

    `write` yields the file in pieces, or with `per_page` one whole file for each page.
    """

    write: Callable[[Volume], Iterable[bytes]]
    media_type: str = "application/octet-stream"
    per_page: bool = False
    suffix: str = ""  # of its files, where that is not its name
