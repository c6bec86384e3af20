"""Keeps one stage of the job set, as its files change."""

from __future__ import annotations

import asyncio
import time
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import Concatenate, NamedTuple, ParamSpec, TypeVar, cast

from sakuin.model.diagnostics import Diagnostic, SakuinError
from sakuin.model.pages import Stage
from sakuin.serve.limits import Limits
from sakuin.serve.refusal import refusal
from sakuin.serve.review import edits
from sakuin.serve.review.proof import Outline, Proof, consult, files_named, forget, set_proof
from sakuin.serve.review.stamps import Stamps, stamps_of
from sakuin.serve.worker import Worker
from sakuin.style.job import CORRECTIONS

P = ParamSpec("P")
T = TypeVar("T")

_GLANCE = 0.25  # seconds between looks at the files
_UNWATCHED = 30  # seconds after which a galley that nobody looks at is left as it is
_LOST = {"worker-died", "render-too-slow", "render-too-large", "proof-stale"}


class SheetPdf(NamedTuple):
    key: str  # equal for equal files
    pdf: bytes
    page: int


class Compositor:
    """Has two workers. One holds the last good proof while the other sets the next."""

    def __init__(
        self, job: Path, stage: Stage, limits: Limits, tell: Callable[[], None],
        within: Path | None = None,
    ) -> None:  # fmt: skip
        """`tell` is called whenever there is something new to show. Figures must be `within`."""
        self._job, self._stage, self._tell_others, self._within = job, stage, tell, within
        self._news = asyncio.Event()
        self._is_closed = False
        self._holder, self._spare = (Worker(limits, edits.__name__) for _ in range(2))
        self._woken = asyncio.Event()
        self._wanted_until = float("inf") if stage == "page" else 0.0
        self._files = {job}
        self._tried: Stamps = {}
        self.outline: Outline | None = None
        self.stamps: Stamps = {}  # of the files that the outline was set from
        self.errors: list[Diagnostic] = []

    def on_disk(self) -> Stamps:
        return stamps_of(self._files)

    @property
    def is_behind(self) -> bool:
        return self.on_disk() != self._tried

    @property
    def corrections(self) -> Path:
        return (self.outline and self.outline.corrections) or self._job.with_name(CORRECTIONS)

    def _tell(self) -> None:
        self._news.set()
        self._news = asyncio.Event()
        self._tell_others()

    async def _until(self, condition: Callable[[], bool]) -> Outline:
        while not condition():
            if self._is_closed:
                raise refusal("server-stopping")
            self.want()
            with suppress(TimeoutError):
                await asyncio.wait_for(self._news.wait(), 1)
        if self.errors or not self.outline:
            raise refusal("proof-broken")
        return self.outline

    async def caught_up(self) -> Stamps:
        """Waits until the entries are those of the files as they are, and gives their stamps."""
        await self._until(lambda: self.on_disk() == self._tried)
        return self.stamps

    async def current(self) -> Outline:
        """The finished proof of the files as they are now."""
        return await self._until(lambda: not self.is_behind)

    async def pdf(self) -> bytes:
        """Of all the sheets, as the files are now."""
        return (await self.current()).pdf

    async def sheet(self, number: int) -> SheetPdf:
        if (outline := self.outline) is None:
            raise refusal("proof-stale")
        return SheetPdf(outline.revision, outline.pdf, number)

    def want(self) -> None:
        if self._wanted_until < (now := time.monotonic()):
            self.wake()
        self._wanted_until = max(self._wanted_until, now + _UNWATCHED)

    def wake(self) -> None:
        self._woken.set()

    async def keep_set(self) -> None:
        seen: Stamps = {}
        while True:
            # A file that another program is still writing has to rest for one glance first.
            now, woken = self.on_disk(), self._woken.is_set()
            self._woken.clear()
            is_due = now != self._tried and (woken or now == seen or not seen)
            if is_due and time.monotonic() < self._wanted_until:
                self._tell()
                await self._set(now)
                self._tell()
                continue
            seen = now
            with suppress(TimeoutError):
                await asyncio.wait_for(self._woken.wait(), _GLANCE)

    async def _set(self, stamps: Stamps) -> None:
        began = time.time_ns()
        try:
            outline = await self._spare.call(set_proof, self._job, self._stage, self._within)
        except SakuinError as error:
            named = {Path(each.file) for each in error.diagnostics if each.file}
            with suppress(SakuinError):
                named |= await self._spare.call(files_named, self._job)
            self.errors = [each for each in error.diagnostics if each.severity == "error"]
            self._tried = self._watch(named, stamps, began)
        else:
            used = {*outline.files, self._job}
            self._tried = self.stamps = self._watch(used, stamps, began)
            self.outline, self.errors = outline, []
            self._holder, self._spare = self._spare, self._holder
        self._spare.meanwhile(forget)

    def _watch(self, files: set[Path], stamps: Stamps, began: int) -> Stamps:
        """Adds the files that this setting has brought to light. One may have changed since."""
        new = stamps_of(files - self._files)
        self._files |= files
        return stamps | {path: None if s and s[0] >= began else s for path, s in new.items()}

    async def ask(
        self, question: Callable[Concatenate[Proof, P], T], *args: P.args, **keys: P.kwargs
    ) -> T:
        if (outline := self.outline) is None:
            raise refusal("proof-stale")
        try:
            answer = await self._holder.call(consult, outline.revision, question, args, keys)
        except SakuinError as error:
            if error.diagnostics[0].code in _LOST and outline is self.outline and not self.errors:
                self._tried = {}
            raise
        return cast(T, answer)

    def close(self) -> None:
        self._is_closed = True
        self._holder.close()
        self._spare.close()
