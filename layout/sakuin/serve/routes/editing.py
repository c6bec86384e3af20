"""Corrections, and what the forms ask while an editor types."""

from __future__ import annotations

import getpass
from contextlib import suppress

from fastapi import APIRouter, Request, Response
from pydantic import BaseModel, Field

from sakuin.serve.guard import is_loopback
from sakuin.serve.refusal import refusal
from sakuin.serve.replies import as_json, language_of, refused
from sakuin.serve.review import answers
from sakuin.serve.review.edits import Edit, Stale, Step
from sakuin.serve.review.reviewed_job import ReviewedJob
from sakuin.serve.routes.common import Limit, Review, Spoken, undone_by

routes = APIRouter()


class Edits(BaseModel):
    edits: list[Edit] = Field(min_length=1)
    by: str = ""


class Lost(BaseModel):
    restore: bool


def user_of(request: Request) -> str:
    """Who signs a correction until a name is typed. Only at this machine is that known."""
    with suppress(OSError, KeyError):
        if request.client and is_loopback(request.client.host):
            return getpass.getuser()
    return ""


async def corrected(request: Request, review: ReviewedJob, edits: list[Edit], by: str) -> Response:
    made = await review.correct(edits, language_of(request), by or user_of(request))
    if isinstance(made, Stale):
        stale = refusal("edit-stale", heading="＞".join(made.current["ref"]["path"])[:60])
        return refused(request, stale, current=made.current)
    return as_json({**made.model_dump(mode="json"), "undo": [undone_by("undo", made)]})


@routes.post("/corrections")
async def correct(request: Request, review: Review, made: Edits) -> Response:
    return await corrected(request, review, made.edits, made.by)


@routes.post("/undo")
async def undo(review: Review, step: Step) -> Response:
    async with review.changing():
        await review.editing.undo(step)
    return as_json({"undo": [undone_by("redo", step)]})


@routes.post("/redo")
async def redo(review: Review, step: Step) -> Response:
    async with review.changing():
        await review.editing.redo(step)
    return as_json({"undo": [undone_by("undo", step)]})


@routes.get("/corrections")
async def corrections(request: Request, review: Review, limit: Limit = 200) -> Response:
    return as_json({**await review.editing.listed(limit), "user": user_of(request)})


@routes.post("/lost")
async def settle_lost(review: Review, lost: Lost) -> Response:
    async with review.changing():
        await (review.editing.restore_lost() if lost.restore else review.editing.dismiss_lost())
    return as_json({})


@routes.get("/reading")
async def reading(review: Review, heading: str, part: int = 0) -> Response:
    return as_json(await review.pages.ask(answers.reading, part, heading))


@routes.get("/locators")
async def locators(review: Review, language: Spoken, text: str, part: int = 0) -> Response:
    return as_json(await review.pages.ask(answers.locators, part, text, language))


@routes.get("/guesses")
async def guesses(review: Review, limit: Limit = 200) -> Response:
    await review.pages.current()
    return as_json(await review.pages.ask(answers.guesses, limit))
