"""The job under review, and all that editors do to it. One change is made at a time."""

from __future__ import annotations

import asyncio
import gc
import os
from contextlib import suppress
from datetime import UTC, datetime
from pathlib import Path

from sakuin.model.diagnostics import Language, SakuinError, problem
from sakuin.model.pages import Stage
from sakuin.model.records import Source
from sakuin.pipeline.output import to_file
from sakuin.proof.corrections import append, load, locked, new_correction, remove
from sakuin.serve.limits import Limits
from sakuin.serve.refusal import refusal
from sakuin.serve.render import Output
from sakuin.serve.review import changes, edits
from sakuin.serve.review.compositor import Compositor
from sakuin.serve.review.edits import Draft, Edit, Reach, Stale
from sakuin.serve.review.pictures import Pictures
from sakuin.serve.review.proof import Json, Outline, print_out
from sakuin.serve.review.rounds import Fingerprints, Round, Rounds
from sakuin.serve.review.stamps import Stamps, stamps_of
from sakuin.serve.worker import Worker
from sakuin.style.job import CORRECTIONS
from sakuin.style.job_file import is_job_file
from sakuin.system.files import read_bytes

_LARGEST_JOB = 256 << 20


class ReviewedJob:
    def __init__(self, job: Path, limits: Limits) -> None:
        if not is_job_file(job):
            read_bytes(job, _LARGEST_JOB)  # says why, if it cannot be read at all
            raise SakuinError(problem("review-needs-job", Source(str(job)), name=job.name))
        self._job = job
        self.pages = Compositor(job, "page", limits, self._tell)
        self.galley = Compositor(job, "galley", limits, self._tell)
        self.pictures = Pictures(limits)
        self.rounds = Rounds(job)
        self._printer = Worker(limits, changes.__name__)
        self._turn = asyncio.Lock()
        self._news = asyncio.Event()
        self._tasks: list[asyncio.Task[None]] = []
        self._is_closed = False
        # Our corrections that the proof may not show yet: the files before and after each.
        self._recent: list[tuple[Stamps, Stamps, Reach | None]] = []
        self.serial = ""  # changes with anything that the page shows
        self.first_seen: Fingerprints = {}

    def open(self) -> None:
        self._tasks = [asyncio.create_task(each.keep_set()) for each in (self.pages, self.galley)]
        self.pictures.worker.meanwhile(gc.collect)

    def close(self) -> None:
        self._is_closed = True
        for task in self._tasks:
            task.cancel()
        for each in (self.pages, self.galley, self.pictures.worker, self._printer):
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

    async def _current(self) -> Outline:
        """The proof of the files as they are on the disk now."""
        while self.pages.is_behind:
            await self.news(1)
        if self.pages.errors or not self.pages.outline:
            raise refusal("proof-broken")
        return self.pages.outline

    @property
    def corrections(self) -> Path:
        outline = self.pages.outline
        return (outline and outline.corrections) or self._job.with_name(CORRECTIONS)

    async def correct(self, edit: Edit, language: Language) -> Draft | Stale:
        """A draft that is returned is on the disk."""
        async with self._turn:
            while True:
                stamps, draft = await self._draft(edit, language)
                if isinstance(draft, Stale):
                    return draft
                if after := await asyncio.to_thread(self._append, draft, stamps):
                    self._recent = [*self._recent[-500:], (stamps, after, draft.reach)]
                    self._set_again()
                    return draft

    async def _draft(self, edit: Edit, language: Language) -> tuple[Stamps, Draft | Stale]:
        """Going down the work list must not wait for the volume to be set after every key."""
        stamps = self.pages.on_disk()
        if not self.pages.errors and (unseen := self._unseen(stamps)):
            with suppress(SakuinError):
                draft = await self.pages.ask(edits.draft, edit, language)
                if isinstance(draft, Draft) and draft.reach and not draft.reach & unseen:
                    return stamps, draft
        await self._current()
        return self.pages.stamps, await self.pages.ask(edits.draft, edit, language)

    def _unseen(self, stamps: Stamps) -> Reach | None:
        """The reach of all that has changed since the proof was set, if it is known."""
        unseen: Reach = frozenset()
        for before, after, reach in reversed(self._recent):
            if stamps == self.pages.stamps or stamps != after or reach is None:
                break
            stamps, unseen = before, unseen | reach
        return unseen if stamps == self.pages.stamps else None

    def _append(self, draft: Draft, stamps: Stamps) -> Stamps | None:
        """None if another program has changed a file since the draft was checked."""
        with locked(self.corrections):
            if self.pages.on_disk() != stamps:
                return None
            append(self.corrections, new_correction(draft.keys))
            return stamps | stamps_of([self.corrections])

    async def withdraw(self, keys: Json) -> None:
        """Needs no proof, since it may be the way back from a correction that broke the job."""

        def take_out(path: Path) -> None:
            with locked(path):
                remove(path, edits.withdrawn(keys, [each.correction for each in load(path)]))

        async with self._turn:
            await asyncio.to_thread(take_out, self.corrections)
            self._set_again()

    def _set_again(self) -> None:
        self.pages.wake()
        self.galley.wake()
        self._tell()

    async def sign_off(self, seen: Fingerprints, signed: bool) -> None:
        def note() -> None:
            with self.rounds.changing() as register:
                others = {key: value for key, value in register.signed.items() if key not in seen}
                register.signed = others | seen if signed else others

        async with self._turn:
            now = _fingerprints(await self._current()) if signed else seen
            if stale := [key for key in seen if now.get(key) != seen[key]]:
                raise refusal("page-stale", folio=stale[0].partition("/")[2][:20])
            await asyncio.to_thread(note)
            self._tell()

    async def freeze(self, number: int, revision: str) -> None:
        def keep(pdf: bytes, pages: Fingerprints) -> None:
            with self.rounds.changing() as register:
                if number != len(register.rounds) + 1:
                    raise refusal("round-stale")
                to_file([pdf], self.rounds.pdf(number))
                date = datetime.now(UTC).replace(microsecond=0)
                register.rounds.append(Round(number=number, date=date, pages=pages))

        async with self._turn:
            outline = await self._current()
            output = await self.print_out("page", {"proof.spreads": False, "press.pages": ""})
            if outline.revision != revision or outline is not await self._current():
                raise refusal("round-stale")
            await asyncio.to_thread(keep, output.data, _fingerprints(outline))
            self._tell()

    async def print_out(self, stage: Stage, settings: Json) -> Output:
        settings = settings if stage == "final" else self.rounds.settings() | settings
        try:
            return await self._printer.call(print_out, self._job, stage, settings)
        finally:
            self._printer.meanwhile(gc.collect)

    async def changes(self, limit: int) -> Json:
        frozen, outline = self.rounds.read().rounds, self.pages.outline
        if not (frozen and outline):
            raise refusal("no-such-page")
        old = self.rounds.pdf(frozen[-1].number)
        try:
            found = await self._printer.call(changes.since, old, outline.pdf, limit)
        finally:
            self._printer.meanwhile(gc.collect)
        return {"round": frozen[-1].number, **found}


def _fingerprints(outline: Outline) -> Fingerprints:
    return {sheet["key"]: sheet["fingerprint"] for sheet in outline.sheets}
