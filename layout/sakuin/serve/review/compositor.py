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
from sakuin.pipeline.compile import CONFIRMED
from sakuin.pipeline.revision import Drawn
from sakuin.serve.limits import Limits
from sakuin.serve.refusal import refusal
from sakuin.serve.review import edits, holding
from sakuin.serve.review.proof import Outline, Proof
from sakuin.serve.review.stamps import Stamps, stamps_of
from sakuin.serve.worker import Worker
from sakuin.style.job import CORRECTIONS

P = ParamSpec("P")
T = TypeVar("T")

_GLANCE = 0.25  # seconds between looks at the files
_REST = 0.2  # seconds without a question, after which a proof is finished off
_UNWATCHED = 30  # seconds after which a galley that nobody looks at is left as it is
_LOST = {"worker-died", "render-too-slow", "render-too-large", "proof-stale"}


class SheetPdf(NamedTuple):
    key: str  # equal for equal files
    pdf: bytes
    page: int


class Compositor:
    """Has two workers. One holds the last good proof while the other sets the next.

    After a correction, the one that holds the proof revises it instead. It shows the corrected
    page first, and does the rest a slice at a time, whenever nobody is asking it anything.
    """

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
        self._pdfs: dict[str, bytes] = {}
        self._last_asked = 0.0
        self.outline: Outline | None = None
        self.stamps: Stamps = {}  # of the files that the outline was set from
        self.errors: list[Diagnostic] = []

    def on_disk(self) -> Stamps:
        return stamps_of(self._files)

    @property
    def is_behind(self) -> bool:
        return self.on_disk() != self._tried or self._is_unfinished

    @property
    def _is_unfinished(self) -> bool:
        return self.outline is not None and not (self.outline.is_finished or self.errors)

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
        while True:
            drawn = (await self.current()).drawn
            if len(names := {each and each.pdf for each in drawn}) == 1 and (name := names.pop()):
                return self._pdfs[name]
            self._take(await self.ask(holding.draw_all))

    async def sheet(self, number: int) -> SheetPdf:
        self._last_asked = time.monotonic()
        if not (drawn := self._drawn(number)):
            self._take(await self.ask(holding.draw_sheet, number))
        if not (drawn := self._drawn(number)):
            raise refusal("proof-stale")
        return SheetPdf(drawn.pdf, self._pdfs[drawn.pdf], drawn.page)

    def _drawn(self, number: int) -> Drawn | None:
        return next(iter(self.outline.drawn[number : number + 1]), None) if self.outline else None

    def _take(self, outline: Outline) -> None:
        self._pdfs = {name: pdf or self._pdfs[name] for name, pdf in outline.pdfs.items()}
        self.outline = outline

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
            seen, wait = now, _GLANCE
            if self._is_unfinished and now == self._tried:
                wait = self._last_asked + _REST - time.monotonic()
            if wait <= 0:
                await self._advance()
                continue
            with suppress(TimeoutError):
                await asyncio.wait_for(self._woken.wait(), wait)

    async def _set(self, stamps: Stamps) -> None:
        began = time.time_ns()
        try:
            outline = await self._revised(stamps) or await self._set_afresh()
        except SakuinError as error:
            named = {Path(each.file) for each in error.diagnostics if each.file}
            with suppress(SakuinError):
                named |= await self._spare.call(holding.files_named, self._job)
            self.errors = [each for each in error.diagnostics if each.severity == "error"]
            self._tried = self._watch(named, stamps, began)
        else:
            self._tried = self.stamps = self._watch({*outline.files, self._job}, stamps, began)
            self._take(outline)
            self.errors = []

    async def _revised(self, stamps: Stamps) -> Outline | None:
        """None if more than the corrections has changed, or if there is no proof to revise."""
        changed = {path for path in stamps if self._tried.get(path, ()) != stamps[path]}
        if self.errors or not changed <= {self.corrections, self.corrections.with_name(CONFIRMED)}:
            return None
        try:
            return await self.ask(holding.revise, self._within)
        except SakuinError as error:
            if error.diagnostics[0].code in _LOST:
                return None
            raise

    async def _set_afresh(self) -> Outline:
        try:
            outline = await self._spare.call(
                holding.set_proof, self._job, self._stage, self._within
            )
            self._holder, self._spare = self._spare, self._holder
            return outline
        finally:
            self._spare.meanwhile(holding.forget)

    async def _advance(self) -> None:
        """Only a later page can have an error by now, such as for a figure that is too large."""
        try:
            outline = await self._consult(holding.advance)
        except SakuinError as error:
            if error.diagnostics[0].code not in _LOST:
                self.errors = [each for each in error.diagnostics if each.severity == "error"]
        else:
            self._take(outline)
        if not self._is_unfinished:
            self._tell()

    def _watch(self, files: set[Path], stamps: Stamps, began: int) -> Stamps:
        """Adds the files that this setting has brought to light. One may have changed since."""
        new = stamps_of(files - self._files)
        self._files |= files
        return stamps | {path: None if s and s[0] >= began else s for path, s in new.items()}

    async def ask(
        self, question: Callable[Concatenate[Proof, P], T], *args: P.args, **keys: P.kwargs
    ) -> T:
        try:
            return await self._consult(question, *args, **keys)
        finally:
            self._last_asked = time.monotonic()

    async def _consult(
        self, question: Callable[Concatenate[Proof, P], T], *args: P.args, **keys: P.kwargs
    ) -> T:
        if self.outline is None:
            raise refusal("proof-stale")
        holder = self._holder
        try:
            answer = await holder.call(holding.consult, question, args, keys)
        except SakuinError as error:
            if error.diagnostics[0].code in _LOST and holder is self._holder and not self.errors:
                self._tried = {}
            raise
        if holder is not self._holder and isinstance(answer, Outline):  # of the proof before
            raise refusal("proof-stale")
        return cast(T, answer)

    def close(self) -> None:
        self._is_closed = True
        self._holder.close()
        self._spare.close()
