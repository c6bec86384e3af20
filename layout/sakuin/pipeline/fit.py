"""--fit-pages: the type size and pitch nearest to the style's that fit a number of pages."""

from __future__ import annotations

from bisect import bisect_left
from collections.abc import Iterator
from dataclasses import replace
from math import ceil
from typing import NamedTuple

from sakuin.compose.composer import Composer
from sakuin.compose.inline.context import Context
from sakuin.model.diagnostics import Report, SakuinError, problem
from sakuin.model.lengths import Q
from sakuin.paginate.book import Book, Part
from sakuin.pipeline.compile import CompiledPart, styled
from sakuin.pipeline.document import Document, Progress, run
from sakuin.style.hanmen import Hanmen
from sakuin.style.job import Job
from sakuin.style.schema import Style
from sakuin.typeface.typefaces import Typefaces

_STEP = 0.25  # Q


class Choice(NamedTuple):
    """Sizes in Q and H, with the grid that they give in the style's own type area."""

    size: float
    pitch: float
    chars: int
    lines: int

    def style_keys(self) -> dict[str, object]:
        return {
            "type.size": f"{self.size:g}Q", "grid.pitch": f"{self.pitch:g}H",
            "grid.chars": self.chars, "grid.lines": self.lines,
        }  # fmt: skip


class Fit(NamedTuple):
    choice: Choice
    pages: int
    parts: list[int]  # those that take the choice; none if the job fits as it is


def run_to_fit(
    job: Job, pages: int, *, strict: bool = False, progress: Progress | None = None
) -> Document:
    document = run(job, strict=strict, progress=progress)
    choice, count, parts = best_fit(document, pages)
    if parts:
        document = run(_with_choice(job, choice, parts), strict=strict, progress=progress)
    document.report.add(
        "fitted", pages=count, chars=choice.chars, lines=choice.lines,
        size=f"{choice.size:.4g}Q", pitch=f"{choice.pitch:.4g}H",
    )  # fmt: skip
    return document


def best_fit(document: Document, pages: int) -> Fit:
    """An index that fits already is left as it is. In a volume, running text is never changed."""
    job = document.job
    indexes = [n for n, p in enumerate(job.parts) if not p.generate and p.kind != "text"]
    indexes = indexes or [n for n, p in enumerate(job.parts) if not p.generate]
    style = document.parts[indexes[0]].style
    hanmen = Hanmen.of(style)
    own = Choice(hanmen.size / Q, hanmen.pitch / Q, hanmen.chars, hanmen.lines)
    if (count := _count(document.parts)) <= pages:
        return Fit(own, count, [])
    alike = [n for n in indexes if Hanmen.of(document.parts[n].style) == hanmen]
    choices = list(_choices(style, hanmen)) or [own]
    return Fit(*_Search(document, alike).nearest(choices, own, pages), alike)


def _with_choice(job: Job, choice: Choice, changed: list[int]) -> Job:
    settings = [f"{key}={value}" for key, value in choice.style_keys().items()]
    parts = [
        replace(part, settings=(*part.settings, *settings)) if n in changed else part
        for n, part in enumerate(job.parts)
    ]
    return replace(job, parts=parts)


class _Search:
    def __init__(self, document: Document, changed: list[int]) -> None:
        self._document, self._changed = document, changed
        self._counts: dict[Choice, int] = {}

    def count(self, choice: Choice) -> int:
        if choice not in self._counts:
            job = _with_choice(self._document.job, choice, self._changed)
            parts = [
                replace(part, style=styled(job.parts[n], job.trusted).style)
                if n in self._changed
                else part
                for n, part in enumerate(self._document.parts)
            ]
            self._counts[choice] = _count(parts)
        return self._counts[choice]

    def nearest(self, choices: list[Choice], own: Choice, pages: int) -> tuple[Choice, int]:
        """Of the choices that hold more than every nearer one, the first that fits."""
        tighter: list[Choice] = []
        # A change of size shows twice as much as the same change of pitch.
        for choice in sorted(
            choices, key=lambda c: 2 * abs(c.size / own.size - 1) + abs(c.pitch / own.pitch - 1)
        ):
            if not tighter or (choice.lines, choice.chars) > (tighter[-1].lines, tighter[-1].chars):
                tighter.append(choice)
        found = bisect_left(tighter, True, key=lambda choice: self.count(choice) <= pages)
        if found == len(tighter):
            tightest = tighter[-1]
            raise SakuinError(
                problem("cannot-fit", pages=self.count(tightest), wanted=pages,
                        size=f"{tightest.size:.4g}Q", pitch=f"{tightest.pitch:.4g}H")
            )  # fmt: skip
        return tighter[found], self.count(tighter[found])


def _choices(style: Style, hanmen: Hanmen) -> Iterator[Choice]:
    limits = style.fit
    smallest = ceil(limits.min_size.at(hanmen.size) / Q / _STEP - 1e-6)
    for steps in range(smallest, int(hanmen.size / Q / _STEP + 1e-6) + 1):
        size = steps * _STEP
        gaps = (hanmen.columns - 1) * style.grid.gap.at(size * Q)
        cell = size * Q + style.type.track.at(size * Q)
        chars = int((hanmen.inline_extent - gaps) / hanmen.columns / cell + 1e-6)
        tightest = ceil(size * limits.min_pitch / _STEP - 1e-6)
        for pitch in range(tightest, int(hanmen.pitch / Q / _STEP + 1e-6) + 1):
            lines = int((hanmen.block_extent / Q - size) / (pitch * _STEP) + 1e-6) + 1
            yield Choice(size, pitch * _STEP, chars, lines)


def _count(parts: list[CompiledPart]) -> int:
    typefaces = Typefaces()
    composers = (
        Composer(Context(part.style, Report(), typefaces, trusted=False), part.index)
        for part in parts
    )
    return sum(1 for _ in Book([Part(composer) for composer in composers]).leaves())
