"""The folder: what there is to choose from, uploads, and starting a job."""

from __future__ import annotations

from asyncio import to_thread
from functools import cache
from pathlib import Path

from fastapi import APIRouter, Request, Response
from pydantic import BaseModel

from sakuin.model.records import Upload
from sakuin.serve.api import form_of
from sakuin.serve.refusal import refusal
from sakuin.serve.replies import as_json
from sakuin.serve.routes.common import QUEUED, Opened, Spoken
from sakuin.serve.workspace import choices, previews
from sakuin.serve.workspace.new_job import Draft, create, job_of
from sakuin.serve.workspace.uploads import SUFFIXES, purpose_of
from sakuin.serve.workspace.workspace import Workspace
from sakuin.style.job import Job
from sakuin.system import registry

general = APIRouter()  # for every page
files = APIRouter()  # where there is a folder
starting = APIRouter(dependencies=QUEUED)  # only in `sakuin open`

_offered, _schema = cache(choices.offered), cache(choices.schema)


class Named(BaseModel):
    source: str


@general.get("/folder/choices")
def offered(language: Spoken) -> Response:
    return as_json(_offered(language))


@general.get("/folder/schema")
def schema() -> Response:
    return as_json(_schema())


@general.get("/folder/formats")
def formats() -> Response:
    return as_json(registry.names("writers"))


@files.get("/folder")
def folder(workspace: Opened) -> Response:
    first = None
    if (path := workspace.first) and not workspace.first_job:
        first = {"name": workspace.name_of(path), "purpose": purpose_of(path) or "records"}
    return as_json(
        {
            "name": workspace.folder.resolve().name,
            "jobs": workspace.jobs() if workspace.starts else [],
            "sources": workspace.sources(),
            "first": first,
            "suffixes": SUFFIXES,
        }
    )


@files.post("/folder/uploads", dependencies=QUEUED)
async def upload(request: Request, workspace: Opened) -> Response:
    sent = dict((await form_of(request)).parts).get("file")
    if not isinstance(sent, Upload):
        raise refusal("file-as-text")
    name = await to_thread(workspace.uploads.add, sent.name, sent.data)
    return as_json({"name": name, "purpose": purpose_of(Path(name))})


@starting.post("/folder/preview")
async def preview(workspace: Opened, language: Spoken, draft: Draft) -> Response:
    if not draft.records:
        raise refusal("no-records")
    job = job_of(draft, workspace)
    shown = await workspace.previewer.call(previews.table, job, 0, workspace.folder, language)
    return as_json(shown)


@starting.post("/folder/book")
async def check_book(workspace: Opened, draft: Draft) -> Response:
    await workspace.previewer.call(previews.with_sample_terms, job_of(draft, workspace))
    return as_json({})


@starting.post("/folder/thumbnail")
async def thumbnail(workspace: Opened, draft: Draft) -> Response:
    return await thumbnail_of(workspace, job_of(draft, workspace), workspace.folder)


async def thumbnail_of(workspace: Workspace, job: Job, within: Path | None) -> Response:
    png, pages = await workspace.previewer.call(previews.thumbnail, job, within)
    return Response(png, headers={"Sakuin-Pages": str(pages)}, media_type="image/png")


@starting.post("/folder/jobs")
def start(workspace: Opened, draft: Draft) -> Response:
    job = create(draft, workspace)
    if not workspace.first_job:
        workspace.first = None  # the file that was opened has its job now
    return as_json({"job": workspace.name_of(job)})
