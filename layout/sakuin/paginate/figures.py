"""Figure lines (図版行): the area that each figure takes from the grid (JLReq 4.3)."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path

from sakuin.compose.breaking.line_builder import origin
from sakuin.compose.composer import Composer
from sakuin.model.diagnostics import SakuinError
from sakuin.model.lines import Inset, Line
from sakuin.model.rich import Figure, FigurePlace
from sakuin.system.images import open_image

_NARROWEST_TEXT = 10  # characters beside a figure; JLReq 4.3.5 runs none around 9 or fewer
_PRESS_DPI = 300


@dataclass(frozen=True, slots=True, eq=False)
class Area:
    place: FigurePlace
    span: bool
    lines: int  # of the picture alone
    start: float
    end: float
    inset: Inset | None  # what it takes from the lines beside it; None if there are none
    caption: list[Line]
    image: Path | None
    label: str

    @property
    def rows(self) -> int:
        return self.lines + len(self.caption)


class Areas:
    """Each figure is measured once, however often its page is tried."""

    def __init__(self, composer: Composer, *, for_press: bool = False) -> None:
        self._composer, self._for_press = composer, for_press
        self._areas: dict[Line, Area] = {}
        self.pinned: list[Area] = []  # to the head or foot of the page being made

    def of(self, control: Line) -> Area:
        if control not in self._areas:
            assert control.extras and control.extras.figure
            self._areas[control] = self._measure(control.extras.figure, control)
        return self._areas[control]

    def _measure(self, figure: Figure, control: Line) -> Area:
        context = self._composer.context
        hanmen = context.hanmen
        span = figure.span and hanmen.columns > 1
        head = (context.style.grid.start_char - 1) * hanmen.cell
        measure = hanmen.inline_extent if span else hanmen.measure
        room = measure - head
        length = min(figure.chars * hanmen.cell, room) or room
        beside = room - length - hanmen.cell
        inset: Inset | None = None
        start = head + (room - length) / 2
        if not span and beside >= max(_NARROWEST_TEXT * hanmen.cell, room / 4) - 0.01:
            taken = length + hanmen.cell
            start, inset = (head, (taken, 0.0))
            if figure.side == "end":
                start, inset = measure - length, (0.0, taken)
        around = (start - head, measure - start - length) if inset else (0.0, 0.0)
        caption = []
        if figure.caption:
            caption = self._composer.caption(figure.caption, control.entry, around, span)
        if figure.lines + len(caption) > hanmen.lines or figure.chars * hanmen.cell > room + 0.01:
            context.report.add(
                "figure-too-large", origin(control.entry), lines=figure.lines + len(caption),
                chars=figure.chars or int(room / hanmen.cell + 0.01), max_lines=hanmen.lines,
                max_chars=int(room / hanmen.cell + 0.01),
            )  # fmt: skip
            caption = []
        lines = min(figure.lines, hanmen.lines)
        size = (hanmen.depth(lines), length) if hanmen.vertical else (length, hanmen.depth(lines))
        # JLReq 4.3.2: a figure across columns stands at the head or the foot.
        place = "foot" if span and figure.place == "here" else figure.place
        image = self._image(figure, control, *size)
        label = figure.label or figure.caption or f"図版 {figure.lines}行"
        return Area(place, span, lines, start, start + length, inset, caption, image, label)

    def _image(self, figure: Figure, control: Line, width: float, height: float) -> Path | None:
        if not figure.src:
            return None
        path, context = Path(figure.src), self._composer.context
        try:
            image = open_image(path, origin(control.entry))
        except SakuinError as error:
            context.report.extend(error.diagnostics)
            return None
        dpi = 72 * max(image.width / width, image.height / height)
        if self._for_press and dpi < _PRESS_DPI - 0.5:
            context.report.add("low-resolution", origin(control.entry), dpi=round(dpi))
        return path
