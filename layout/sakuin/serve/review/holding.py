"""What a compositor has its workers do: set a proof, hold it, revise it and finish it."""

from __future__ import annotations

import gc
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import Any

from sakuin.model.diagnostics import SakuinError
from sakuin.model.pages import Stage
from sakuin.pipeline.compile import confirmed_readings, styled
from sakuin.pipeline.revision import EVERY, Revision
from sakuin.proof.rounds import Rounds
from sakuin.serve.folder import check_figures
from sakuin.serve.refusal import refusal
from sakuin.serve.review.proof import Outline, Proof
from sakuin.style.job import Job
from sakuin.style.job_file import load_job
from sakuin.style.yamlfile import Parsed

# The viewer makes its own spreads and shows every sheet, and the findings have their own list.
_ON_SCREEN = {"proof.spreads": False, "press.pages": "", "proof.comments": False}
_FEW_SHEETS = 12  # a volume of so few is finished at once
_SHEETS_AFTER = 3  # made up past a change, in case the pages fall as they did

_held: list[Proof] = []


def set_proof(path: Path, stage: Stage, within: Path | None) -> Outline:
    """Only a galley shows its round on the screen, so only a galley depends on the rounds."""
    rounds = [Rounds(path)] if stage == "galley" else []
    settings = [Parsed(keys, "") for keys in (_ON_SCREEN, *(each.settings() for each in rounds))]
    job = load_job(path).overridden(stage=stage, settings=settings)
    document = _set(job, None, within)
    document.sheets_made.make(EVERY)
    proof = Proof(document, [*edited_files(job), *(each.path for each in rounds)])
    proof.finish()
    document.prepare()
    gc.freeze()  # so that collecting after a correction does not go through the whole volume
    _held[:] = [proof]
    return proof.outline()


def revise(earlier: Proof, within: Path | None) -> Outline:
    """After a change to none but the `edited_files`. The outline may be unfinished."""
    document = _set(earlier.document.job, earlier.document, within)
    sheets = document.sheets_made
    is_short = len(sheets.expected) <= _FEW_SHEETS
    sheets.make(EVERY if is_short else len(sheets.made) + _SHEETS_AFTER)
    proof = Proof(document, earlier.watched)
    if is_short:
        proof.finish()
    elif len(undrawn := sheets.undrawn()) <= 2:
        proof.draw(undrawn)
    _held[:] = [proof]
    return _tidied(proof).outline()


def _set(job: Job, earlier: Revision | None, within: Path | None) -> Revision:
    document = Revision(job, earlier)
    check_figures(document, within)
    document.set()
    return document


def advance(proof: Proof) -> Outline:
    proof.advance()
    return _tidied(proof).outline()


def _tidied(proof: Proof) -> Proof:
    if proof.is_finished:
        gc.collect()
    return proof


def draw_sheet(proof: Proof, number: int) -> Outline:
    proof.sheet(number)
    proof.draw([number])
    return proof.outline()


def draw_all(proof: Proof) -> Outline:
    proof.draw(range(len(proof.sheets.made)))
    return proof.outline()


def edited_files(job: Job) -> list[Path]:
    """Those that editing on the page writes. They are watched before they exist."""
    return [path for path in (job.corrections, confirmed_readings(job)) if path]


def files_named(path: Path) -> set[Path]:
    """Those of a job that cannot be set. The cure may lie in another file than the error."""
    files: set[Path] = set()
    with suppress(SakuinError):
        job = load_job(path)
        files.update(edited_files(job), job.book.files if job.book else ())
        for part in job.parts:
            files.update(each for each in part.inputs if isinstance(each, Path))
            with suppress(SakuinError):
                files.update(styled(part, job.trusted).files)
    return files


def consult(question: Callable[..., object], args: Any, keys: Any) -> object:
    if not _held:  # the process was lost, and this is a new one
        raise refusal("proof-stale")
    return question(_held[0], *args, **keys)


def forget() -> None:
    _held.clear()
    gc.unfreeze()
    gc.collect()
