"""One setting of the job. It stays in the worker that made it, which answers questions about it.

Sending a volume's entries and lines to the server would take as long as setting them.
"""

from __future__ import annotations

import gc
import os
from collections import Counter
from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path
from typing import Any

from sakuin.model.diagnostics import SakuinError
from sakuin.model.pages import Box, Page, PlacedLine, Stage
from sakuin.model.rich import plain
from sakuin.paginate.book import is_right_bound
from sakuin.pipeline import Document, run
from sakuin.pipeline.compile import confirmed_readings, styled
from sakuin.proof.diff import fingerprints
from sakuin.proof.rounds import Rounds
from sakuin.serve.folder import check_figures
from sakuin.serve.refusal import refusal
from sakuin.serve.render import Output, whole
from sakuin.serve.review.entries import Entries
from sakuin.serve.review.search import Finder
from sakuin.serve.review.worklist import Worklist
from sakuin.style.job import Job
from sakuin.style.job_file import load_job
from sakuin.style.yamlfile import Parsed

Json = dict[str, Any]

# The viewer makes its own spreads and shows every sheet, and the findings have their own list.
_ON_SCREEN: Json = {"proof.spreads": False, "press.pages": "", "proof.comments": False}
_FURNITURE = ("folio", "running-head")
_MOST_GROUPS = 2000


@dataclass(frozen=True, slots=True)
class Outline:
    """All that the server keeps of a proof."""

    revision: str
    title: str
    right_bound: bool
    sheets: list[Json]
    groups: list[Json]
    pdf: bytes
    files: list[Path]
    corrections: Path | None
    is_finished: bool = True


class Proof:
    def __init__(self, document: Document) -> None:
        self.revision = os.urandom(6).hex()  # in addresses that browsers cache, across restarts
        self.document, self.pages = document, document.pages
        self.entries = Entries(document.parts)
        self._numbers = {id(entry): number for number, entry in enumerate(self.entries.all)}

    @cached_property
    def finder(self) -> Finder:
        return Finder(self.entries.all)

    @cached_property
    def worklist(self) -> Worklist:
        return Worklist(self.entries, self.document.report.diagnostics)

    def lines(self, page: Page) -> Iterator[tuple[int, PlacedLine]]:
        """Those that print an entry, each with its number."""
        for placed in page.lines:
            line = placed.line
            if line.role not in _FURNITURE:
                number = self._numbers.get(id(line.entry))
                if number is None and line.entry.records:  # the composer has made it anew
                    number = self._by_record.get((id(line.entry.records[0]), line.entry.level))
                if number is not None:
                    yield number, placed

    @cached_property
    def _by_record(self) -> dict[tuple[int, int], int]:
        numbered = reversed(list(enumerate(self.entries.all)))
        return {(id(entry.records[0]), entry.level): n for n, entry in numbered if entry.records}

    @cached_property
    def _first_lines(self) -> dict[int, tuple[int, PlacedLine]]:
        firsts: dict[int, tuple[int, PlacedLine]] = {}
        for sheet, page in enumerate(self.pages):
            for number, placed in self.lines(page):
                firsts.setdefault(number, (sheet, placed))
        return firsts

    def place(self, number: int) -> tuple[int, int, Box | None]:
        """The entry whose line shows it, which for a run-in one is its parent; sheet; and box."""
        shown = next((n for n in range(number, -1, -1) if n in self._first_lines), None)
        if shown is None:
            return number, 0, None
        sheet, placed = self._first_lines[shown]
        return shown, sheet, placed.box

    def folio(self, number: int) -> str:
        return self.pages[self.place(number)[1]].folio

    def outline(self) -> Outline:
        document, job = self.document, self.document.job
        pdf = whole(document, "pdf", "").data
        return Outline(
            self.revision, job.title or document.parts[0].title or job.name,
            is_right_bound(document.parts[0].style), list(self._sheets(pdf)),
            list(self._groups())[:_MOST_GROUPS], pdf, [*document.files, *_edited_files(job)],
            job.corrections,
        )  # fmt: skip

    def _sheets(self, pdf: bytes) -> Iterator[Json]:
        start = 0
        taken: Counter[str] = Counter()  # a blank page may share its number with a folio
        for page, fingerprint in zip(self.pages, fingerprints(pdf), strict=True):
            taken[key := f"{page.section + 1}/{page.folio}"] += 1
            start = next((n for n, _ in self.lines(page)), start)
            yield {
                "key": key + "'" * (taken[key] - 1), "fingerprint": fingerprint,
                "folio": page.folio, "part": page.section, "start": start,
                "width": round(page.width, 2), "height": round(page.height, 2),
                "margin": round(page.margin, 2), "leftHand": page.left_hand,
            }  # fmt: skip

    def _groups(self) -> Iterator[Json]:
        """Those of a volume follow the title of their part, which has no box."""
        for sheet, page in enumerate(self.pages):
            if page.part and len(self.document.parts) > 1:
                yield {"label": page.part, "sheet": sheet}
            for placed in page.lines:
                if placed.line.role == "group":
                    label = plain(placed.line.entry.heading)[:60]
                    yield {"label": label, "sheet": sheet, "box": placed.box}


_held: dict[str, Proof] = {}


def set_proof(job: Path, stage: Stage, within: Path | None = None) -> Outline:
    """Only a galley shows its slug on the screen, so only a galley depends on the round."""
    rounds = Rounds(job) if stage == "galley" else None
    document = _document(job, stage, _ON_SCREEN | (rounds.settings() if rounds else {}))
    check_figures(document, within)
    proof = Proof(document)
    _held[proof.revision] = proof
    outline = proof.outline()
    return replace(outline, files=[*outline.files, rounds.path]) if rounds else outline


def _edited_files(job: Job) -> list[Path]:
    """They are watched before they exist."""
    return [path for path in (job.corrections, confirmed_readings(job)) if path]


def files_named(path: Path) -> set[Path]:
    """Those of a job that cannot be set. The cure may lie in another file than the error."""
    files: set[Path] = set()
    with suppress(SakuinError):
        job = load_job(path)
        files.update(_edited_files(job), job.book.files if job.book else ())
        for part in job.parts:
            files.update(each for each in part.inputs if isinstance(each, Path))
            with suppress(SakuinError):
                files.update(styled(part, job.trusted).files)
    return files


def consult(revision: str, question: Callable[..., object], args: Any, keys: Any) -> object:
    if revision not in _held:  # the process was lost, and this is a new one
        raise refusal("proof-stale")
    return question(_held[revision], *args, **keys)


def forget() -> None:
    _held.clear()
    gc.collect()


def print_out(job: Path, stage: Stage, settings: Json) -> Output:
    """As `sakuin build` would write it."""
    document = _document(job, stage, settings)
    return whole(document, "pdf", f"{document.job.name}-{stage}.pdf")


def _document(job: Path, stage: Stage, settings: Json) -> Document:
    return run(load_job(job).overridden(stage=stage, settings=[Parsed(settings, "")]))
