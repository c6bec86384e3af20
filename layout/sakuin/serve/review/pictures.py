"""Pictures of pages, drawn from the PDF by a worker of their own so that setting delays none."""

from __future__ import annotations

import asyncio
from collections.abc import Awaitable, Callable

from sakuin.serve.limits import Limits
from sakuin.serve.refusal import refusal
from sakuin.serve.worker import Worker
from sakuin.write.png import render_page

_KEPT = 6  # PDFs: the galley, the page proof, and the pages that corrections have set again
_pdfs: dict[str, bytes] = {}  # in the worker, by revision


class Pictures:
    def __init__(self, limits: Limits) -> None:
        self.worker = Worker(limits, __name__)
        self._turn = asyncio.Lock()

    async def draw(
        self, revision: str, pdf: bytes, sheet: int, dpi: int, gone: Callable[[], Awaitable[bool]]
    ) -> bytes:
        """A page that was scrolled past while it waited is not drawn: `gone` says so."""
        async with self._turn:
            if await gone():
                raise refusal("proof-stale")
            picture = await self.worker.call(_draw, revision, sheet, dpi)
            return picture or await self.worker.call(_draw, revision, sheet, dpi, pdf)


def _draw(revision: str, sheet: int, dpi: int, pdf: bytes = b"") -> bytes:
    """Empty if the PDF has to be sent."""
    if pdf := _pdfs.pop(revision, pdf):
        _pdfs[revision] = pdf
        if len(_pdfs) > _KEPT:
            del _pdfs[next(iter(_pdfs))]
    return pdf and render_page(pdf, sheet, dpi)
