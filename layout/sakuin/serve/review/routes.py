"""The routes of the review page. They are internal: only static/*.js may rely on them."""

from __future__ import annotations

from typing import Annotated, Literal

from fastapi import APIRouter, Query, Request, Response
from pydantic import BaseModel

from sakuin.model.pages import Stage
from sakuin.proof.corrections import load
from sakuin.serve.refusal import refusal
from sakuin.serve.render import Output
from sakuin.serve.replies import as_json, download, language_of, refused
from sakuin.serve.review import answers
from sakuin.serve.review.compositor import Compositor
from sakuin.serve.review.edits import Edit, Stale
from sakuin.serve.review.entries import Ref
from sakuin.serve.review.proof import Json, Outline
from sakuin.serve.review.reviewed_job import ReviewedJob
from sakuin.serve.review.rounds import Fingerprints
from sakuin.serve.review.state import state_of
from sakuin.system.files import read_bytes

Shown = Literal["galley", "page"]
Limit = Annotated[int, Query(ge=1)]

_HELD = 15  # seconds for which a request for the state waits for news
_FOR_GOOD = {"Cache-Control": "private, max-age=3600, immutable"}  # the address has the revision
_LARGEST_PDF = 1 << 31


class Look(BaseModel):
    stage: Shown = "page"
    ref: Ref | int
    step: int = 0


class Undo(BaseModel):
    correction: Json


class SignOff(BaseModel):
    pages: Fingerprints
    signed: bool


class Freeze(BaseModel):
    round: int
    revision: str


def review_routes(review: ReviewedJob) -> APIRouter:
    routes = APIRouter()
    for add in (_viewing, _finding, _correcting, _passing):
        add(routes, review)
    return routes


def _compositor(review: ReviewedJob, stage: Shown) -> Compositor:
    return review.pages if stage == "page" else review.galley


def _viewing(routes: APIRouter, review: ReviewedJob) -> None:
    def outline_with(stage: Shown, revision: str, sheet: int) -> Outline:
        outline = _compositor(review, stage).outline
        if not outline or outline.revision != revision:
            raise refusal("proof-stale")
        if not 0 <= sheet < len(outline.sheets):
            raise refusal("no-such-page")
        return outline

    @routes.get("/state")
    async def state(request: Request, stage: Shown = "page", after: str = "") -> Response:
        _compositor(review, stage).want()
        if after == review.serial:
            await review.news(_HELD)
        return as_json(state_of(review, _compositor(review, stage), language_of(request)))

    @routes.get("/{stage}/{revision}/{sheet}/picture")
    async def picture(
        request: Request, stage: Shown, revision: str, sheet: int,
        dpi: Annotated[int, Query(ge=20, le=400)] = 150,
    ) -> Response:  # fmt: skip
        pdf = outline_with(stage, revision, sheet).pdf
        png = await review.pictures.draw(revision, pdf, sheet, dpi, request.is_disconnected)
        return Response(png, headers=_FOR_GOOD, media_type="image/png")

    @routes.get("/{stage}/{revision}/{sheet}/lines")
    async def lines(stage: Shown, revision: str, sheet: int) -> Response:
        outline_with(stage, revision, sheet)
        return as_json(await _compositor(review, stage).ask(answers.lines, sheet))


def _finding(routes: APIRouter, review: ReviewedJob) -> None:
    @routes.post("/entry")
    async def entry(request: Request, look: Look) -> Response:
        ask = _compositor(review, look.stage).ask
        return as_json(await ask(answers.entry, look.ref, look.step, language_of(request)))

    @routes.get("/search")
    async def search(query: str, limit: Limit = 100) -> Response:
        return as_json(await review.pages.ask(answers.search, query, limit))

    @routes.get("/worklist")
    async def worklist(request: Request, code: str = "", limit: Limit = 200) -> Response:
        settled = not review.pages.is_behind
        listed = await review.pages.ask(answers.worklist, code, limit, language_of(request))
        return as_json({**listed, "settled": settled and not review.pages.is_behind})


def _correcting(routes: APIRouter, review: ReviewedJob) -> None:
    @routes.get("/corrections")
    def corrections(limit: Limit = 200) -> Response:
        filed = load(review.corrections)
        newest = [each.correction.as_keys() for each in filed[::-1][:limit]]
        return as_json({"total": len(filed), "items": newest})

    @routes.post("/corrections")
    async def correct(request: Request, edit: Edit) -> Response:
        outcome = await review.correct(edit, language_of(request))
        if isinstance(outcome, Stale):
            stale = refusal("edit-stale", heading="＞".join(edit.ref.path)[:60])
            return refused(request, stale, current=outcome.current)
        return as_json({"correction": outcome.keys})

    @routes.post("/undo")
    async def undo(undo: Undo) -> Response:
        await review.withdraw(undo.correction)
        return as_json({})


def _passing(routes: APIRouter, review: ReviewedJob) -> None:
    @routes.post("/sign-offs")
    async def sign_off(sign_off: SignOff) -> Response:
        await review.sign_off(sign_off.pages, sign_off.signed)
        return as_json({})

    @routes.post("/rounds")
    async def freeze(freeze: Freeze) -> Response:
        await review.freeze(freeze.round, freeze.revision)
        return as_json({})

    @routes.get("/rounds/{number}")
    def frozen(request: Request, number: int) -> Response:
        if not 1 <= number <= len(review.rounds.read().rounds):
            raise refusal("no-such-page")
        path = review.rounds.pdf(number)
        pdf = read_bytes(path, _LARGEST_PDF)
        return download(request, Output(pdf, "application/pdf", path.name, []))

    @routes.get("/changes")
    async def changes(limit: Limit = 200) -> Response:
        return as_json(await review.changes(limit))

    @routes.get("/download/{stage}")
    async def print_out(request: Request, stage: Stage) -> Response:
        return download(request, await review.print_out(stage, {}))
