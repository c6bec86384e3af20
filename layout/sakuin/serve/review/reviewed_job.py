"""A job that is open in the browser: its proofs, its workers, and one change at a time."""

from __future__ import annotations

import asyncio
import gc
import os
from collections.abc import AsyncIterator, Callable, Sequence
from contextlib import asynccontextmanager, suppress
from pathlib import Path
from typing import NamedTuple, ParamSpec, TypeVar

from sakuin.model.diagnostics import Language
from sakuin.model.pages import Stage
from sakuin.pipeline.output import to_file
from sakuin.proof.rounds import Fingerprints, Rounds
from sakuin.serve.limits import Limits
from sakuin.serve.refusal import refusal
from sakuin.serve.render import Output
from sakuin.serve.review import changes, printing
from sakuin.serve.review.compositor import Compositor
from sakuin.serve.review.editing import Editing
from sakuin.serve.review.edits import Edit, Stale, Step
from sakuin.serve.review.pictures import Pictures
from sakuin.serve.review.proof import Json, Outline
from sakuin.serve.review.stamps import Stamps
from sakuin.serve.worker import Worker

P = ParamSpec("P")
T = TypeVar("T")


class CheckedFinal(NamedTuple):
    name: str
    output: Output
    stamps: Stamps  # of the files that it was made from


class ReviewedJob:
    def __init__(self, job: Path, limits: Limits, folder: Path, *, confined: bool) -> None:
        """The page reaches only `folder`. With `confined`, so do the figures of the records."""
        self.job, self.folder = job, folder
        self.figures_within = folder if confined else None
        self.pages = Compositor(job, "page", limits, self._tell, self.figures_within)
        self.galley = Compositor(job, "galley", limits, self._tell, self.figures_within)
        self.editing = Editing(self.pages)
        self.pictures = Pictures(limits)
        self.rounds = Rounds(job)
        self.reader = Worker(limits, "sakuin.book")  # of the book
        self._printer = Worker(limits, printing.__name__)
        self._turn = asyncio.Lock()
        self._news = asyncio.Event()
        self._tasks: list[asyncio.Task[None]] = []
        self._is_closed = False
        self.serial = ""  # changes with anything that the page shows
        self.first_seen: Fingerprints = {}
        self.final: CheckedFinal | None = None

    def open(self) -> None:
        self._tasks = [asyncio.create_task(each.keep_set()) for each in (self.pages, self.galley)]
        self.pictures.worker.meanwhile(gc.collect)

    def close(self) -> None:
        self._is_closed = True
        for task in self._tasks:
            task.cancel()
        for each in (self.pages, self.galley, self.pictures.worker, self.reader, self._printer):
            each.close()
        self._tell()

    def _tell(self) -> None:
        if self.pages.outline and not self.first_seen:
            self.first_seen = _fingerprints(self.pages.outline)
        self.serial = os.urandom(6).hex()
        self._news.set()
        self._news = asyncio.Event()

    async def news(self, seconds: float) -> None:
        if self._is_closed:
            raise refusal("server-stopping")
        with suppress(TimeoutError):
            await asyncio.wait_for(self._news.wait(), seconds)

    @asynccontextmanager
    async def changing(self) -> AsyncIterator[None]:
        """Around every change to the job's files. The proofs then follow at once."""
        async with self._turn:
            try:
                yield
            finally:
                self.pages.wake()
                self.galley.wake()
                self._tell()

    async def correct(self, edits: Sequence[Edit], language: Language, by: str) -> Step | Stale:
        async with self.changing():
            return await self.editing.make(edits, language, by)

    async def sign_off(self, seen: Fingerprints, signed: bool) -> None:
        def note() -> None:
            with self.rounds.changing() as register:
                (register.sign if signed else register.withdraw)(seen)

        async with self.changing():
            now = _fingerprints(await self.pages.current()) if signed else seen
            if stale := [key for key in seen if now.get(key) != seen[key]]:
                raise refusal("page-stale", folio=stale[0].partition("/")[2][:20])
            await asyncio.to_thread(note)

    async def freeze(self, number: int, revision: str) -> None:
        def keep(pdf: bytes, pages: Fingerprints) -> None:
            with self.rounds.changing() as register:
                if number != len(register.rounds) + 1:
                    raise refusal("round-stale")
                to_file([pdf], self.rounds.pdf(number))
                register.freeze(pages)

        async with self.changing():
            outline = await self.pages.current()
            order = self.order("page", {"proof.spreads": False, "press.pages": ""})
            pdf = await self.print(printing.pdf, order)
            if not revision == outline.revision == (await self.pages.current()).revision:
                raise refusal("round-stale")
            await asyncio.to_thread(keep, pdf, _fingerprints(outline))

    def order(self, stage: Stage, settings: Json | None = None) -> printing.Order:
        own = {} if stage == "final" else self.rounds.settings()
        return printing.Order(self.job, self.figures_within, stage, own | (settings or {}))

    async def print(self, function: Callable[P, T], *args: P.args, **keys: P.kwargs) -> T:
        """Has long work done by a worker of its own, so that the proofs do not wait for it."""
        try:
            return await self._printer.call(function, *args, **keys)
        finally:
            self._printer.meanwhile(gc.collect)

    async def changes_since(self, old: Path | bytes, limit: int) -> Json:
        return await self.print(changes.since, old, await self.pages.pdf(), limit)


def _fingerprints(outline: Outline) -> Fingerprints:
    return {sheet["key"]: sheet["fingerprint"] for sheet in outline.sheets}
