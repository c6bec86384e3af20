"""The job's records: how they are read, and replacing them with a new version."""

from __future__ import annotations

from asyncio import to_thread
from contextlib import suppress
from pathlib import Path

from fastapi import APIRouter, Response

from sakuin.model.diagnostics import Language, SakuinError
from sakuin.serve.replies import as_json
from sakuin.serve.review import answers
from sakuin.serve.review.proof import Json
from sakuin.serve.review.reviewed_job import ReviewedJob
from sakuin.serve.routes.common import QUEUED, Opened, Review, Spoken
from sakuin.serve.workspace import previews
from sakuin.serve.workspace.records import Replacement, inputs_of, replace_records, tried
from sakuin.serve.workspace.workspace import Workspace

_AFRESH: Json = {"input.sheet": None, "input.header": None, "input.columns": None}
_MOST_LISTED = 500

routes = APIRouter()


@routes.get("/records")
def inputs(review: Review) -> Response:
    return as_json(inputs_of(review.job))


def _within(review: ReviewedJob, wanted: Replacement) -> Path | None:
    """The figures of a file that the browser has chosen are always confined."""
    return review.folder if wanted.source else review.figures_within


async def _preview(
    workspace: Workspace, review: ReviewedJob, wanted: Replacement, language: Language
) -> Json:
    job = await to_thread(tried, review.job, wanted, workspace)
    within = _within(review, wanted)
    shown = await workspace.previewer.call(previews.table, job, wanted.number, within, language)
    return {**shown, "keys": wanted.keys}


@routes.post("/records/preview", dependencies=QUEUED)
async def preview(
    workspace: Opened, review: Review, language: Spoken, wanted: Replacement
) -> Response:
    try:
        return as_json(await _preview(workspace, review, wanted, language))
    except SakuinError:  # the sheet or the columns that were chosen may not be in this version
        afresh = wanted.model_copy(update={"keys": _AFRESH})
        return as_json(await _preview(workspace, review, afresh, language))


@routes.post("/records", dependencies=QUEUED)
async def replace(
    workspace: Opened, review: Review, language: Spoken, wanted: Replacement
) -> Response:
    """Records that cannot be set are refused, and then nothing has changed."""
    before = None
    with suppress(SakuinError):  # the new records may be the cure for a job that cannot be set
        before = await review.pages.pdf()
    async with review.changing():
        job = await to_thread(tried, review.job, wanted, workspace)
        await workspace.previewer.call(previews.check, job, _within(review, wanted))
        kept = await to_thread(replace_records, review.job, wanted, workspace)
    await review.pages.current()
    stale = await review.pages.ask(answers.worklist, "correction-stale", _MOST_LISTED, language)
    return as_json(
        {
            "changes": before and await review.changes_since(before, _MOST_LISTED),
            "kept": kept and workspace.name_of(kept),
            "unapplied": stale["items"],
        }
    )
