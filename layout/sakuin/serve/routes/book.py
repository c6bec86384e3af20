"""The book beside the index."""

from __future__ import annotations

from asyncio import to_thread
from typing import Annotated, Any
from unicodedata import normalize

from fastapi import APIRouter, Query, Request, Response
from pydantic import BaseModel

from sakuin.book import Box, Term
from sakuin.serve.refusal import refusal
from sakuin.serve.replies import as_json, language_of
from sakuin.serve.review.edits import Edit, Stale, Step
from sakuin.serve.review.entries import Ref
from sakuin.serve.review.reviewed_job import ReviewedJob
from sakuin.serve.routes.common import QUEUED, Opened, Review, Spoken, undone_by
from sakuin.serve.routes.editing import corrected, user_of
from sakuin.serve.workspace import book_pages, book_terms
from sakuin.serve.workspace.editions import edition_of, key_for, with_folio, write_book
from sakuin.serve.workspace.workspace import Workspace
from sakuin.style.job import BookSource
from sakuin.style.job_file import load_job

routes = APIRouter(prefix="/book")


class Edition(BaseModel):
    edition: str = ""  # a file that is not yet the job's book


class Wanted(Edition):
    index: int = 0
    folio: str = ""
    term: Term | None = None


class Selected(Edition):
    index: int
    boxes: list[Box]


class Entry(BaseModel):
    ref: Ref


class Choice(Entry):
    index: int
    isTaken: bool
    by: str = ""


class NewBook(BaseModel):
    source: str
    edits: list[Edit] = []  # the pages that it moves
    by: str = ""


class BookKey(BaseModel):
    book: Any  # as the job file has it


def _source(workspace: Workspace, review: ReviewedJob, edition: str = "") -> BookSource:
    book = load_job(review.job).book
    if edition:
        return edition_of(book, workspace.source(edition))
    if not book:
        raise refusal("no-book")
    return book


@routes.get("")
def files(review: Review) -> Response:
    book = load_job(review.job).book
    return as_json({"files": [path.name for path in book.files] if book else []})


@routes.post("/page")
async def page(workspace: Opened, review: Review, wanted: Wanted) -> Response:
    source, place = _source(workspace, review, wanted.edition), wanted.folio or wanted.index
    return as_json(await review.reader.call(book_pages.page, source, place, wanted.term))


@routes.get("/picture")
async def picture(
    workspace: Opened, review: Review, index: int, edition: str = "",
    scale: Annotated[float, Query(ge=0.2, le=6)] = 2,
) -> Response:  # fmt: skip
    source = _source(workspace, review, edition)
    png = await review.reader.call(book_pages.picture, source, index, scale)
    return Response(png, media_type="image/png")


@routes.post("/selection")
async def selection(workspace: Opened, review: Review, chosen: Selected) -> Response:
    source = _source(workspace, review, chosen.edition)
    found = await review.reader.call(book_pages.selection, source, chosen.index, chosen.boxes)
    return as_json(found)


@routes.post("/candidates")
async def candidates(workspace: Opened, review: Review, entry: Entry) -> Response:
    await review.pages.caught_up()
    listed = await review.pages.ask(book_terms.listed, entry.ref)
    items = await review.reader.call(book_pages.candidates, _source(workspace, review), listed)
    return as_json({"ref": listed.ref.model_dump(), "term": listed.term, "items": items})


@routes.post("/choice")
async def choose(request: Request, workspace: Opened, review: Review, choice: Choice) -> Response:
    term = (await review.pages.ask(book_terms.listed, choice.ref)).term
    source = _source(workspace, review)
    anchor = await review.reader.call(book_pages.anchor, source, choice.index, term)
    edit = Edit(action="take" if choice.isTaken else "leave", ref=choice.ref, text=anchor)
    return await corrected(request, review, [edit], choice.by)


@routes.get("/proposals")
async def proposals(
    workspace: Opened, review: Review, count: Annotated[int, Query(ge=1, le=5000)],
    people: bool = False, part: int = 0,
) -> Response:  # fmt: skip
    await review.pages.caught_up()
    known = await review.pages.ask(book_terms.headings, part)
    source = _source(workspace, review)
    found = await review.reader.call(book_pages.proposals, source, count, people, known)
    return as_json(await review.pages.ask(book_terms.with_readings, part, found))


@routes.post("/carry", dependencies=QUEUED)
async def carry(workspace: Opened, review: Review, language: Spoken, new: Edition) -> Response:
    await review.pages.caught_up()
    listed = await review.pages.ask(book_terms.with_own_pages)
    editions = _source(workspace, review), _source(workspace, review, new.edition)
    return as_json(await review.reader.call(book_pages.carry, *editions, listed, language))


@routes.post("", dependencies=QUEUED)
async def take_book(request: Request, workspace: Opened, review: Review, new: NewBook) -> Response:
    """A first book, or a new edition with its pages."""
    await review.reader.call(book_pages.page, _source(workspace, review, new.source), 0, None)
    step = Step()
    async with review.changing():
        if new.edits:
            by = new.by or user_of(request)
            made = await review.editing.make(new.edits, language_of(request), by)
            if isinstance(made, Stale):
                raise refusal("edition-stale")
            step = made
        try:
            name = await to_thread(workspace.adopt, new.source, review.job.parent)
            key = key_for(review.job, name)
            before = await to_thread(write_book, review.job, key, review.folder)
        except Exception:
            await review.editing.undo(step)  # its pages must not stand beside the old book
            raise
    undo = [undone_by("book/key", BookKey(book=before))]
    return as_json({"undo": [*undo, undone_by("undo", step)] if new.edits else undo})


@routes.post("/folio")
async def set_folio(workspace: Opened, review: Review, wanted: Wanted) -> Response:
    folio = normalize("NFKC", wanted.folio).strip()
    source = _source(workspace, review)
    number = await review.reader.call(book_pages.try_folio, source, wanted.index, folio)
    return await write_key(review, BookKey(book=with_folio(review.job, number, folio)))


@routes.post("/key")
async def write_key(review: Review, key: BookKey) -> Response:
    async with review.changing():
        before = await to_thread(write_book, review.job, key.book, review.folder)
    return as_json({"undo": [undone_by("book/key", BookKey(book=before))]})
