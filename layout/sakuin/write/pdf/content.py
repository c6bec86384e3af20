"""Page content streams. Their origin is the top left of the trimmed page, so y is negative."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from functools import partial
from pathlib import Path
from typing import NamedTuple

from sakuin.model.lines import Font, SizedFont
from sakuin.model.memo import Memo
from sakuin.model.pages import BLACK, Ink, Page, PlacedLine, Rule
from sakuin.write.geometry import fitted, glyph_transform
from sakuin.write.pdf.syntax import numbers
from sakuin.write.pdf.text import RunData, TextState, operators

_THIN = 1.0  # points. Viewers thicken a filled rule this thin, but not a stroked one.


class NamedImage(NamedTuple):
    name: str  # among the page's resources
    width: int  # in pixels
    height: int


class Painter:
    def __init__(
        self, font_name: Callable[[Font], str], image_name: Callable[[Path], NamedImage]
    ) -> None:
        self._font_name, self._image_name = font_name, image_name
        self._marks: tuple[list[Rule], str] = [], ""
        self.states: list[TextState] = []  # by the numbers that runs have for them
        self._numbers: Memo[tuple[bool, Ink], Memo[SizedFont, int]]
        self._numbers = Memo(lambda use: Memo(partial(self._add_state, *use)))

    def body(self, page: Page) -> str:
        """All that prints in the book."""
        return self.graphics(page) + self.text(page.lines)

    def graphics(self, page: Page) -> str:
        return self._images(page) + rules(page.all_rules())

    def marks(self, page: Page) -> str:
        if page.marks != self._marks[0]:  # most pages have the trim marks and no other
            self._marks = page.marks, rules(page.marks)
        return self._marks[1] + self.text(page.notes)

    def _images(self, page: Page) -> str:
        drawn = []
        for box, path in page.all_images():
            name, *pixels = self._image_name(path)
            left, top, right, bottom = fitted(box, *pixels)
            matrix = numbers(right - left, 0, 0, bottom - top, left, -bottom)
            drawn.append(f"q {matrix} cm/{name} Do Q\n")
        return "".join(drawn)

    def text(self, lines: Iterable[PlacedLine]) -> str:
        return operators(self.runs(lines), self.states)

    def runs(self, lines: Iterable[PlacedLine]) -> list[RunData]:
        by_use = self._numbers
        return [
            (by_font[run.sized], x, y, start + at, run.glyphs, run.gaps, run.track, run.word)
            for placed in lines
            for by_font, x, y in [(by_use[placed.vertical, placed.ink], placed.x, -placed.y)]
            for start, piece in placed.line.pieces
            for at, run in piece.parts
        ]

    def _add_state(self, vertical: bool, ink: Ink, sized: SizedFont) -> int:
        dx, dy, turned, scale = glyph_transform(sized, vertical)
        matrix = (0, -sized.wide, sized.tall, 0) if turned else (sized.wide, 0, 0, sized.tall)
        forwards = -1 if sized.pose == "upright" else 1  # in writing mode 1, the pen moves to -y
        select = f"/{self._font_name(sized.font)} {sized.size:.4f} Tf "
        self.states.append((
            _colour(ink), select, f"{numbers(*matrix)} ", vertical, dx, dy,
            -forwards * 1000 / scale, forwards * sized.size / scale,
        ))  # fmt: skip
        return len(self.states) - 1


def rules(boxes: Iterable[Rule]) -> str:
    drawn = []
    for (left, top, right, bottom), ink, outline in boxes:
        shape = f"{left:.3f} {-bottom:.3f} {right - left:.3f} {bottom - top:.3f} re"
        if outline:
            drawn.append(f"{_colour(ink).upper()}{outline} w {shape} S\n")
        elif (thickness := min(right - left, bottom - top)) < _THIN:
            x, y = (left + right) / 2, -(top + bottom) / 2
            ends = (left, y, right, y) if bottom - top == thickness else (x, -top, x, -bottom)
            path = "{:.3f} {:.3f} m {:.3f} {:.3f} l".format(*ends)
            drawn.append(f"{_colour(ink).upper()}{thickness:.3f} w {path} S\n")
        else:
            drawn.append(f"{_colour(ink)}{shape} f\n")
    return f"q\n{''.join(drawn)}Q\n" if drawn else ""


def _colour(ink: Ink) -> str:
    """Gray is DeviceGray, which separates to the black plate alone."""
    return "0 g " if ink is BLACK else f"{numbers(*ink)} {'g' if len(ink) == 1 else 'rg'} "
