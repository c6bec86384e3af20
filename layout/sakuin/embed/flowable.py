"""A Sakuin document as a platypus flowable."""

from __future__ import annotations

from collections.abc import Mapping
from copy import copy, deepcopy
from io import BytesIO
from typing import Any

from reportlab import platypus

from sakuin.api import StyleLike, build
from sakuin.embed.canvas import Fount, paint
from sakuin.embed.grid import SLACK
from sakuin.embed.pouring import Piece, Place, Pourer
from sakuin.model.diagnostics import Diagnostic
from sakuin.pipeline import Document
from sakuin.style.hanmen import Hanmen
from sakuin.typeface.case import Case
from sakuin.write.pdf.store import guest_of


class Flowable(platypus.Flowable):  # type: ignore[misc]
    """Sets a document's entries to the frames of a story, and splits across frames and pages.

    Running heads, folios, and a volume's title page and contents are left to the host.
    """

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._parts = [part for part in document.parts if not part.job.generate]
        grid = Hanmen.of(document.parts[0].style)
        # Spaces overlap, so one such flowable follows another at the line pitch.
        self.spaceBefore = self.spaceAfter = grid.pitch - grid.size
        self._report = deepcopy(document.report)
        self._pourer: Pourer | None = None
        self._place = Place()
        self._tried: tuple[float, float, bool, Piece | None] | None = None
        self._refused = False  # it was sent on to a new frame, so it must start in that one

    @classmethod
    def from_text(
        cls, text: str, style: StyleLike | None = None, *, settings: Mapping[str, Any] | None = None
    ) -> Flowable:
        """Running text as in a file of the kind `text`: a paragraph to a line, with markup."""
        data = BytesIO(text.encode("utf-8-sig", "replace"))
        data.name = "<text>"
        return cls(build(data, "text", style, settings=settings, format="text"))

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
        self._refused = piece is None
        if piece is None:
            return []
        # A piece that is not the last takes all the room, so that the rest starts a new frame.
        pieces: list[Any] = [_Set(piece, availWidth, availHeight if piece.rest else piece.height)]
        if piece.rest or len(self._parts) > 1:
            pieces.append(self._after(piece))
        pieces[0].spaceBefore, pieces[-1].spaceAfter = self.getSpaceBefore(), self.getSpaceAfter()
        return pieces

    def draw(self) -> None:
        self._refused = False
        if self._tried and (piece := self._tried[-1]):
            if piece.rest or len(self._parts) > 1:
                raise platypus.doctemplate.LayoutError(f"{self.identity()} does not fit its space")
            _draw(self.canv, piece, self.height)

    def _piece(self, width: float, height: float) -> Piece | None:
        if self._tried:
            old_width, old_height, must, piece = self._tried
            # A table measures with any height, then offers exactly the height that it was told.
            snug = piece and not piece.rest and abs(piece.height - height) < SLACK
            if old_width == width and (snug or (old_height, must) == (height, self._refused)):
                return piece
        piece = self._poured().pour(self._place, width, height, must=self._refused)
        self._report.raise_errors()
        self._tried = width, height, self._refused, piece
        return piece

    def _poured(self) -> Pourer:
        if self._pourer is None:
            canvas = getattr(self, "canv", None)
            case = guest_of(canvas, Fount).case if canvas else Case()
            self._pourer = Pourer(self._parts[0].style, self._parts[0].index, self._report, case)
        return self._pourer

    def _after(self, piece: Piece) -> Flowable:
        after = copy(self)
        if hasattr(after, "_postponed"):  # platypus's note that this one has waited already
            del after._postponed
        after._tried, after._place = None, piece.rest or Place()
        if not piece.rest:
            after._parts, after._pourer = self._parts[1:], None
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
