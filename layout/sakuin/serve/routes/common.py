"""What the routes of the pages are given, and how they answer a change."""

from __future__ import annotations

from collections.abc import AsyncIterator
from typing import Annotated, Any

from fastapi import Depends, Query, Request
from pydantic import BaseModel

from sakuin.model.diagnostics import Language
from sakuin.serve.replies import language_of
from sakuin.serve.review.reviewed_job import ReviewedJob
from sakuin.serve.workspace.workspace import Workspace


async def _workspace(request: Request) -> Workspace:
    workspace: Workspace = request.app.state.workspace
    return workspace


async def _review(request: Request, job: str = "") -> ReviewedJob:
    return (await _workspace(request)).review(job)


async def _language(request: Request) -> Language:
    return language_of(request)


async def _place(request: Request) -> AsyncIterator[None]:
    with request.app.state.pool.place():
        yield


Opened = Annotated[Workspace, Depends(_workspace)]
Review = Annotated[ReviewedJob, Depends(_review)]
Spoken = Annotated[Language, Depends(_language)]
Limit = Annotated[int, Query(ge=1)]

QUEUED = [Depends(_place)]
"""For routes that take or read a whole file: they share the API's queue, and so its limit."""


def undone_by(route: str, body: BaseModel) -> dict[str, Any]:
    """The request that takes a change back. A reply lists these as `undo`, in order."""
    return {"route": f"review/{route}", "body": body.model_dump(mode="json")}
