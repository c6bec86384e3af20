"""The design panel."""

from __future__ import annotations

from asyncio import to_thread

from fastapi import APIRouter, Response
from pydantic import BaseModel, Field

from sakuin.serve.replies import as_json
from sakuin.serve.review import printing
from sakuin.serve.review.proof import Json
from sakuin.serve.review.reviewed_job import ReviewedJob
from sakuin.serve.routes.common import QUEUED, Opened, Review, undone_by
from sakuin.serve.routes.start import Named, thumbnail_of
from sakuin.serve.workspace import design
from sakuin.serve.workspace.design import Change

routes = APIRouter()


class Changes(BaseModel):
    changes: list[Change]


class Pages(BaseModel):
    pages: int = Field(ge=1)


async def _change(review: ReviewedJob, changes: list[Change]) -> list[Json]:
    async with review.changing():
        back = await to_thread(design.change_style, review.job, review.folder, changes)
    return [undone_by("design", Changes(changes=back))]


@routes.get("/design")
def describe(review: Review, part: int = 0) -> Response:
    return as_json(design.describe(review.job, review.folder, part))


@routes.post("/design")
async def change(review: Review, wanted: Changes) -> Response:
    return as_json({"undo": await _change(review, wanted.changes)})


@routes.post("/fit")
async def fit(review: Review, wanted: Pages) -> Response:
    choice, pages, parts = await review.print(printing.fit, review.order("page"), wanted.pages)
    changes = [Change(part=part, keys=choice.style_keys()) for part in parts]
    undo = await _change(review, changes) if changes else None
    return as_json({"pages": pages, "size": choice.size, "pitch": choice.pitch, "undo": undo})


@routes.get("/thumbnail", dependencies=QUEUED)
async def thumbnail(workspace: Opened, review: Review, style: str, part: int = 0) -> Response:
    job = await to_thread(design.in_base_style, review.job, review.folder, part, style)
    return await thumbnail_of(workspace, job, review.figures_within)


@routes.post("/assets")
def add_asset(workspace: Opened, review: Review, asset: Named) -> Response:
    """For a style key that names a file."""
    return as_json({"name": workspace.adopt(asset.source, review.job.parent)})
