"""Writing what editors do to the job's files, one step at a time, and taking it back."""

from __future__ import annotations

import asyncio
from collections.abc import Callable, Sequence
from contextlib import suppress
from datetime import datetime
from pathlib import Path

from sakuin.model.diagnostics import Language, SakuinError
from sakuin.pipeline.compile import CONFIRMED
from sakuin.proof.corrections import Correction, append, load, locked, new_correction, remove
from sakuin.proof.corrections.confirmed import confirm, unconfirm
from sakuin.proof.corrections.file import dismiss_lost, lost, places_of
from sakuin.proof.corrections.following import builds_on
from sakuin.serve.refusal import refusal
from sakuin.serve.review import answers, edits
from sakuin.serve.review.compositor import Compositor
from sakuin.serve.review.edits import Edit, Stale, Step
from sakuin.serve.review.proof import Json
from sakuin.serve.review.stamps import Stamps

_LONGEST_NAME = 60


class Editing:
    """Whatever a method has written is on the disk when it returns."""

    def __init__(self, pages: Compositor) -> None:
        self._pages = pages
        self._turn = asyncio.Lock()

    async def make(self, made: Sequence[Edit], language: Language, by: str = "") -> Step | Stale:
        """All of them, or none."""
        signature = {"by": by[:_LONGEST_NAME], "date": _now()}
        async with self._turn:
            while True:
                stamps = await self._pages.caught_up()
                step = await self._pages.ask(edits.draft, made, language)
                if isinstance(step, Stale):
                    return step
                step.corrections = [
                    new_correction(k | signature).as_keys() for k in step.corrections
                ]
                if await self._save(step, stamps):
                    return step

    async def redo(self, step: Step) -> None:
        async with self._turn:
            while True:
                stamps = await self._pages.caught_up()
                listed = await asyncio.to_thread(self._listed)
                if step.corrections and places_of(_corrections(step), listed):
                    raise refusal("redo-stale")
                await self._pages.ask(edits.try_out, step)
                if await self._save(step, stamps):
                    return

    async def _save(self, step: Step, stamps: Stamps) -> bool:
        """False if another program has changed a file since the step was tried out."""

        def write(path: Path) -> bool:
            with locked(path):
                if self._pages.on_disk() != stamps:
                    return False
                if step.corrections:
                    append(path, *_corrections(step))
                if step.readings:
                    confirm(path.with_name(CONFIRMED), step.readings)
                return True

        try:
            return await asyncio.to_thread(write, self._pages.corrections)
        finally:
            self._pages.wake()

    async def undo(self, step: Step) -> None:
        """Needs no proof, since it may be the way back from a correction that broke the job."""

        def take_out(path: Path) -> None:
            with locked(path):
                if step.corrections:
                    _check_withdrawable(_corrections(step), self._listed())
                    remove(path, *_corrections(step))
                if step.readings:
                    unconfirm(path.with_name(CONFIRMED), step.readings)

        await self._write(take_out)

    async def restore_lost(self) -> None:
        def put_back(path: Path) -> None:
            with locked(path):
                if missing := lost(path):
                    append(path, *missing)

        await self._write(put_back)

    async def dismiss_lost(self) -> None:
        await self._write(dismiss_lost)

    async def _write(self, change: Callable[[Path], None]) -> None:
        async with self._turn:
            await asyncio.to_thread(change, self._pages.corrections)
            self._pages.wake()

    def _listed(self) -> list[Correction]:
        return [each.correction for each in load(self._pages.corrections)]

    async def listed(self, limit: int) -> Json:
        """The newest first, and those that were lost."""
        listed = await asyncio.to_thread(self._listed)
        missing = await asyncio.to_thread(lost, self._pages.corrections)
        newest = [each.as_keys() for each in listed[::-1][:limit]]
        items = [
            {"keys": keys, "retired": False, "locators": keys.get("locators")} for keys in newest
        ]
        with suppress(SakuinError):  # the list is needed most when there is no proof
            items = await self._pages.ask(answers.corrections, newest)
        return {"total": len(listed), "items": items, "lost": [each.as_keys() for each in missing]}


def _now() -> str:
    return datetime.now().astimezone().isoformat(timespec="seconds")


def _corrections(step: Step) -> list[Correction]:
    return list(map(new_correction, step.corrections))


def _check_withdrawable(withdrawn: list[Correction], listed: list[Correction]) -> None:
    """A later correction that names its entry by what one of these made of it would go stale."""
    if (places := places_of(withdrawn, listed)) is None:
        raise refusal("undo-stale")
    staying = sorted(set(range(min(places), len(listed))) - places)
    if any(builds_on(listed[n], listed[place]) for place in places for n in staying if n > place):
        raise refusal("undo-built-on")
