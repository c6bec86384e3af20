"""Page content streams. Their origin is the top left of the trimmed page, so y is negative."""

from __future__ import annotations

from codecs import utf_16_be_encode
from collections.abc import Callable, Iterable
from pathlib import Path
from sys import intern

from sakuin.model.lines import Cut, Font, Run
from sakuin.model.memo import Memo
from sakuin.model.pages import BLACK, Ink, Page, PlacedLine, Rule
from sakuin.write.geometry import fitted, stance
from sakuin.write.pdf.store import numbers

_THIN = 1.0  # points. Viewers thicken a filled rule this thin, but not a stroked one.

ImageName = Callable[[Path], tuple[str, int, int]]
"""An image's resource name, and its size in pixels."""

# A cut's font operator, the start of its matrix, its offsets, and the factors from points to
# TJ and Tc units.
_Drawing = tuple[str, str, float, float, float, float]


class Painter:
    def __init__(self, font_name: Callable[[Font], str], image_name: ImageName) -> None:
        self._font_name, self._image_name = font_name, image_name
        self._written = Memo("{:.2f}".format, 1 << 14)  # on a grid, coordinates recur
        self._marks: tuple[list[Rule], str] = [], ""
        self._drawings: tuple[dict[Cut, _Drawing], dict[Cut, _Drawing]] = {}, {}

    def body(self, page: Page) -> str:
        """All that prints in the book."""
        return self._images(page) + rules(page.all_rules()) + self.text(page.lines)

    def marks(self, page: Page) -> str:
        if page.marks != self._marks[0]:  # most pages have the trim marks and no other
            self._marks = page.marks, rules(page.marks)
        return self._marks[1] + self.text(page.notes)

    def _images(self, page: Page) -> str:
        operators = []
        for box, path in page.all_images():
            name, *pixels = self._image_name(path)
            left, top, right, bottom = fitted(box, *pixels)
            matrix = numbers(right - left, 0, 0, bottom - top, left, -bottom)
            operators.append(f"q {matrix} cm/{name} Do Q\n")
        return "".join(operators)

    def text(self, lines: Iterable[PlacedLine]) -> str:
        """The innermost loop of a build, hence its style."""
        operators: list[str] = []
        add, written = operators.append, self._written
        ink, font, track = BLACK, "", 0.0
        for placed in lines:
            if placed.ink is not ink:
                ink = placed.ink
                add(_colour(ink))
            vertical, x, y = placed.vertical, placed.x, -placed.y
            drawings = self._drawings[vertical]
            for at, run in placed.line.runs:
                drawing = drawings.get(run.cut) or self._drawing(run.cut, vertical)
                select, matrix, dx, dy, per_point, tracking = drawing
                if select is not font:
                    font = select
                    add(select)
                if (track or run.track) and run.track * tracking != track:
                    track = run.track * tracking
                    add(f"{track:.4f} Tc ")
                if vertical:
                    left, up = written[x + dx], written[y - dy - at]
                else:
                    left, up = written[x + dx + at], written[y - dy]
                codes = utf_16_be_encode(run.glyphs, "surrogatepass")[0].hex()
                if run.gaps:
                    add(f"{matrix}{left} {up} Tm{_spaced(codes, run, per_point)}\n")
                else:
                    add(f"{matrix}{left} {up} Tm<{codes}>Tj\n")
        return f"q 0 g BT 0 Tc\n{''.join(operators)}ET Q\n" if operators else ""

    def _drawing(self, cut: Cut, vertical: bool) -> _Drawing:
        dx, dy, turned, scale = stance(cut, vertical)
        matrix = (0, -cut.wide, cut.tall, 0) if turned else (cut.wide, 0, 0, cut.tall)
        forwards = -1 if cut.pose == "upright" else 1  # in writing mode 1, the pen moves to -y
        select = intern(f"/{self._font_name(cut.font)} {cut.size:.4f} Tf ")
        drawing = (
            select, f"{numbers(*matrix)} ", dx, dy, -forwards * 1000 / scale,
            forwards * cut.size / scale,
        )  # fmt: skip
        self._drawings[vertical][cut] = drawing
        return drawing


def _spaced(codes: str, run: Run, per_point: float) -> str:
    pieces, start = [], 0
    for number, gap in run.gaps:
        pieces.append(f"<{codes[start : 4 * number]}>{gap * per_point:.1f}")
        start = 4 * number
    return f"[{''.join(pieces)}<{codes[start:]}>]TJ"


def rules(boxes: Iterable[Rule]) -> str:
    operators = []
    for (left, top, right, bottom), ink, outline in boxes:
        shape = f"{left:.3f} {-bottom:.3f} {right - left:.3f} {bottom - top:.3f} re"
        if outline:
            operators.append(f"{_colour(ink).upper()}{outline} w {shape} S\n")
        elif (thickness := min(right - left, bottom - top)) < _THIN:
            x, y = (left + right) / 2, -(top + bottom) / 2
            ends = (left, y, right, y) if bottom - top == thickness else (x, -top, x, -bottom)
            path = "{:.3f} {:.3f} m {:.3f} {:.3f} l".format(*ends)
            operators.append(f"{_colour(ink).upper()}{thickness:.3f} w {path} S\n")
        else:
            operators.append(f"{_colour(ink)}{shape} f\n")
    return f"q\n{''.join(operators)}Q\n" if operators else ""


def _colour(ink: Ink) -> str:
    """Gray is DeviceGray, which separates to the black plate alone."""
    return "0 g " if ink is BLACK else f"{numbers(*ink)} {'g' if len(ink) == 1 else 'rg'} "
