"""Looking at the proof and finding things in it; sign-offs and rounds."""

from __future__ import annotations

from typing import Annotated, Literal

from fastapi import APIRouter, Query, Request, Response
from pydantic import BaseModel

from sakuin.proof.rounds import Fingerprints
from sakuin.serve.refusal import refusal
from sakuin.serve.render import Output
from sakuin.serve.replies import as_json, download
from sakuin.serve.review import answers
from sakuin.serve.review.compositor import Compositor
from sakuin.serve.review.entries import Ref
from sakuin.serve.review.reviewed_job import ReviewedJob
from sakuin.serve.routes.common import Limit, Review, Spoken
from sakuin.serve.routes.state import state_of
from sakuin.serve.wording import title_for
from sakuin.style.labels import names_of
from sakuin.system.files import read_bytes

Shown = Literal["galley", "page"]

_HELD = 15  # seconds for which a request for the state waits for news
_FOR_GOOD = {"Cache-Control": "private, max-age=3600, immutable"}  # the address has the revision
_LARGEST_PDF = 1 << 31

routes = APIRouter()


class Look(BaseModel):
    stage: Shown = "page"
    ref: Ref | int
    step: int = 0


class SignOff(BaseModel):
    pages: Fingerprints
    signed: bool


class Freeze(BaseModel):
    round: int
    revision: str


def _compositor(review: ReviewedJob, stage: Shown) -> Compositor:
    return review.pages if stage == "page" else review.galley


def _holding(review: ReviewedJob, stage: Shown, revision: str, sheet: int) -> Compositor:
    compositor = _compositor(review, stage)
    if not compositor.outline or compositor.outline.revision != revision:
        raise refusal("proof-stale")
    if not 0 <= sheet < len(compositor.outline.sheets):
        raise refusal("no-such-page")
    return compositor


@routes.get("/state")
async def state(
    review: Review, language: Spoken, stage: Shown = "page", after: str = ""
) -> Response:
    _compositor(review, stage).want()
    if after == review.serial:
        await review.news(_HELD)
    return as_json(state_of(review, _compositor(review, stage), language))


@routes.get("/{stage}/{revision}/{sheet}/picture")
async def picture(
    request: Request, review: Review, stage: Shown, revision: str, sheet: int,
    dpi: Annotated[int, Query(ge=20, le=400)] = 150,
) -> Response:  # fmt: skip
    key, pdf, page = await _holding(review, stage, revision, sheet).sheet(sheet)
    png = await review.pictures.draw(key, pdf, page, dpi, request.is_disconnected)
    return Response(png, headers=_FOR_GOOD, media_type="image/png")


@routes.get("/{stage}/{revision}/{sheet}/lines")
async def lines(review: Review, stage: Shown, revision: str, sheet: int) -> Response:
    return as_json(await _holding(review, stage, revision, sheet).ask(answers.lines, sheet))


@routes.post("/entry")
async def entry(review: Review, language: Spoken, look: Look) -> Response:
    ask = _compositor(review, look.stage).ask
    found = await ask(answers.entry, look.ref, look.step, language)
    titles = names_of("fields") if language == "ja" else {}
    for record in found["records"]:
        record["fields"] = [(titles.get(name, name), value) for name, value in record["fields"]]
    return as_json(found)


@routes.get("/search")
async def search(review: Review, query: str, limit: Limit = 100) -> Response:
    return as_json(await review.pages.ask(answers.search, query, limit))


@routes.get("/worklist")
async def worklist(
    review: Review, language: Spoken, code: str = "", limit: Limit = 200
) -> Response:
    settled = not review.pages.is_behind
    listed = await review.pages.ask(answers.worklist, code, limit, language)
    titles = {each: title_for(each, language) for each in (*listed["counts"], code) if each}
    return as_json({**listed, "titles": titles, "settled": settled and not review.pages.is_behind})


@routes.post("/sign-offs")
async def sign_off(review: Review, sign_off: SignOff) -> Response:
    await review.sign_off(sign_off.pages, sign_off.signed)
    return as_json({})


@routes.post("/rounds")
async def freeze(review: Review, freeze: Freeze) -> Response:
    await review.freeze(freeze.round, freeze.revision)
    return as_json({})


@routes.get("/rounds/{number}")
def frozen(request: Request, review: Review, number: int) -> Response:
    if not 1 <= number <= len(review.rounds.read().rounds):
        raise refusal("no-such-page")
    path = review.rounds.pdf(number)
    pdf = read_bytes(path, _LARGEST_PDF)
    return download(request, Output(pdf, "application/pdf", path.name, []))


@routes.get("/changes")
async def changes(review: Review, limit: Limit = 200) -> Response:
    if not (rounds := review.rounds.read().rounds):
        raise refusal("no-such-page")
    found = await review.changes_since(review.rounds.pdf(rounds[-1].number), limit)
    return as_json({"round": rounds[-1].number, **found})
