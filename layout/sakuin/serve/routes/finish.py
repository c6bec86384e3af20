"""Downloads, and the final with all that an editor should know before sending it."""

from __future__ import annotations

import os
from pathlib import Path
from tempfile import TemporaryDirectory

from fastapi import APIRouter, Request, Response

from sakuin.model.diagnostics import Language
from sakuin.model.pages import Stage
from sakuin.serve.refusal import refusal
from sakuin.serve.replies import as_json, download
from sakuin.serve.review import answers, printing
from sakuin.serve.review.proof import Json
from sakuin.serve.review.reviewed_job import CheckedFinal, ReviewedJob
from sakuin.serve.review.worklist import GUESS
from sakuin.serve.routes.common import Review, Spoken
from sakuin.serve.wording import all_for_page

routes = APIRouter()


@routes.get("/download/{stage}")
async def print_out(request: Request, review: Review, stage: Stage, to: str = "pdf") -> Response:
    with TemporaryDirectory(prefix="sakuin-") as scratch:
        output = await review.print(printing.print_out, review.order(stage), to, Path(scratch))
    return download(request, output)


@routes.get("/workbook")
async def workbook(request: Request, review: Review) -> Response:
    return download(request, await review.print(printing.workbook, review.order("page")))


@routes.get("/final")
async def check_final(review: Review, language: Spoken, pages: str = "") -> Response:
    """Makes the final and keeps it, so that the file that is downloaded is the one checked."""
    name, stamps = os.urandom(6).hex(), review.pages.on_disk()
    order = review.order("final", {"press.pages": pages})
    final = await review.print(printing.final, order)
    review.final = CheckedFinal(name, final.output, stamps) if final.output else None
    return as_json(
        {
            "final": final.output and name,
            "pages": final.pages,
            "problems": all_for_page(final.problems, language),
            "preflight": all_for_page(final.preflight, language),
            "guesses": final.guesses,
            **await _left_undone(review, language),
        }
    )


async def _left_undone(review: ReviewedJob, language: Language) -> Json:
    sheets, register = list((await review.pages.current()).sheets), review.rounds.read()
    while sheets and not await review.pages.ask(answers.lines, len(sheets) - 1):
        sheets.pop()  # the blank pages that make up a signature need no sign-off
    counts = (await review.pages.ask(answers.worklist, "", 1, language))["counts"]
    unsigned = (s for s in sheets if register.sign_off(s["key"], s["fingerprint"]) != "signed")
    return {
        "findings": sum(count for code, count in counts.items() if code != GUESS),
        "unsigned": [sheet["folio"] for sheet in unsigned],
    }


@routes.get("/final/{name}")
async def final(request: Request, review: Review, name: str) -> Response:
    checked, now = review.final, review.pages.on_disk()
    if not checked or checked.name != name or checked.stamps.items() - now.items():
        raise refusal("final-stale")
    return download(request, checked.output)
