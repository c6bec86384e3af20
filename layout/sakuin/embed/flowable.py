"""A Sakuin document as a platypus flowable."""

from __future__ import annotations

from collections.abc import Mapping
from copy import deepcopy
from io import BytesIO
from typing import Any, NamedTuple

from reportlab import platypus

from sakuin.api import StyleLike, build
from sakuin.embed.canvas import CanvasFonts, paint
from sakuin.embed.frames import FrameFiller, Piece, Place
from sakuin.embed.grid import SLACK
from sakuin.model.diagnostics import Diagnostic, Report
from sakuin.pipeline import CompiledPart, Document
from sakuin.style.hanmen import Hanmen
from sakuin.typeface.typefaces import Typefaces
from sakuin.write.pdf.store import hosted_in, is_postponed


class _Attempt(NamedTuple):
    """The room that was last offered, and what was set in it."""

    width: float
    height: float
    must: bool
    piece: Piece | None


class Flowable(platypus.Flowable):  # type: ignore[misc]
    """Sets a document's entries to the frames of a story, and splits across frames and pages.

    Running heads, folios, and a volume's title page and contents are left to the host.
    """

    def __init__(self, document: Document) -> None:
        parts = [part for part in document.parts if not part.job.generate]
        self._begin(parts or document.parts, deepcopy(document.report))

    def _begin(self, parts: list[CompiledPart], report: Report) -> None:
        super().__init__()
        self._parts, self._report = parts, report
        grid = Hanmen.of(parts[0].style)
        # Spaces overlap, so one such flowable follows another at the line pitch.
        self.spaceBefore = self.spaceAfter = grid.pitch - grid.size
        self._filler: FrameFiller | None = None
        self._place = Place()
        self._tried: _Attempt | None = None

    @classmethod
    def from_text(
        cls, text: str, style: StyleLike | None = None, *, settings: Mapping[str, Any] | None = None
    ) -> Flowable:
        """Running text as in a file of the kind `text`: a paragraph to a line, with markup."""
        data = BytesIO(text.encode("utf-8-sig", "replace"))
        data.name = "<text>"
        return cls(
            build(data if text.strip() else [], "text", style, settings=settings, format="text")
        )

    @property
    def diagnostics(self) -> list[Diagnostic]:
        """The warnings and notes so far. Those of setting come as the story is built."""
        return list(self._report.diagnostics)

    def wrap(self, availWidth: float, availHeight: float) -> tuple[float, float]:
        piece = self._piece(availWidth, availHeight)
        is_all = piece and not piece.rest and len(self._parts) <= 1
        self.width = availWidth
        self.height = piece.height if piece and is_all else availHeight + 1
        return self.width, self.height

    def split(self, availWidth: float, availHeight: float) -> list[platypus.Flowable]:
        piece = self._piece(availWidth, availHeight)
        if piece is None:
            return []
        # A piece that is not the last takes all the room, so that the rest starts a new frame.
        pieces: list[Any] = [_Set(piece, availWidth, availHeight if piece.rest else piece.height)]
        if piece.rest or len(self._parts) > 1:
            pieces.append(self._after(piece))
        pieces[0].spaceBefore, pieces[-1].spaceAfter = self.getSpaceBefore(), self.getSpaceAfter()
        return pieces

    def draw(self) -> None:
        if self._tried and (piece := self._tried.piece):
            if piece.rest or len(self._parts) > 1:
                raise platypus.doctemplate.LayoutError(f"{self.identity()} does not fit its space")
            _draw(self.canv, piece, self.height)

    def _piece(self, width: float, height: float) -> Piece | None:
        must = is_postponed(self)  # it was sent on to a new frame, and has to start in this one
        if self._tried:
            old_width, old_height, old_must, piece = self._tried
            # A table measures with any height, then offers exactly the height that it was told.
            snug = piece and not piece.rest and abs(piece.height - height) < SLACK
            if old_width == width and (snug or (old_height, old_must) == (height, must)):
                return piece
        piece = self._poured().pour(self._place, width, height, must=must)
        self._report.raise_errors()
        self._tried = _Attempt(width, height, must, piece)
        return piece

    def _poured(self) -> FrameFiller:
        if self._filler is None:
            canvas = getattr(self, "canv", None)
            typefaces = hosted_in(canvas, CanvasFonts).typefaces if canvas else Typefaces()
            self._filler = FrameFiller(
                self._parts[0].style, self._parts[0].index, self._report, typefaces
            )
        return self._filler

    def _after(self, piece: Piece) -> Flowable:
        after = Flowable.__new__(Flowable)
        after._begin(self._parts if piece.rest else self._parts[1:], self._report)
        if piece.rest:
            after._filler, after._place = self._filler, piece.rest
        return after


class _Set(platypus.Flowable):  # type: ignore[misc]
    """The part of a split flowable that stays in its frame."""

    def __init__(self, piece: Piece, width: float, height: float) -> None:
        super().__init__()
        self._piece, self.width, self.height = piece, width, height

    def draw(self) -> None:
        _draw(self.canv, self._piece, self.height)


def _draw(canvas: Any, piece: Piece, height: float) -> None:
    left, top = piece.corner
    canvas.translate(-left, height + top)
    paint(canvas, piece.page)
