"""Pages: positioned lines, rules and figures. Writers only draw them.

Coordinates are points from the top left of the trimmed page.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import Literal, NamedTuple

from sakuin.model.lines import Line


class Box(NamedTuple):
    left: float
    top: float
    right: float
    bottom: float


Stage = Literal["galley", "page", "final"]

Ink = tuple[float, ...]
"""One gray level from 0 (black) to 1, or red, green and blue. Only proofs use colour."""
BLACK: Ink = (0,)
WHITE: Ink = (1,)


def part_anchor(section: int) -> str:
    """What a link to the start of a part refers to."""
    return f"\0part {section}"


@dataclass(slots=True)
class PlacedLine:
    """A line with the point where its column's head meets its centre line."""

    line: Line
    x: float
    y: float
    vertical: bool = False
    column: int = 0
    ink: Ink = BLACK

    @property
    def box(self) -> Box:
        line = self.line
        return self.area(line.start, line.end, -line.size / 2, line.size / 2)

    def area(self, start: float, end: float, low: float, high: float) -> Box:
        """The one transform from a line's axes to the page's."""
        if self.vertical:
            return Box(self.x + low, self.y + start, self.x + high, self.y + end)
        return Box(self.x + start, self.y - high, self.x + end, self.y - low)


class Rule(NamedTuple):
    """A filled rectangle, or with `outline` its edge in that thickness."""

    box: Box
    ink: Ink = BLACK
    outline: float = 0.0


class PlacedFigure(NamedTuple):
    box: Box
    image: Path | None = None
    label: str = ""


class Comment(NamedTuple):
    box: Box
    text: str


@dataclass(slots=True)
class Page:
    folio: str
    width: float
    height: float
    lines: list[PlacedLine] = field(default_factory=list)
    rules: list[Rule] = field(default_factory=list)
    figures: list[PlacedFigure] = field(default_factory=list)
    left_hand: bool = False
    section: int = 0  # which part of the volume it is in
    part: str = ""  # the title of the part that opens here, for its bookmark
    # Proof and trim marks are kept apart, so that comparing two proofs can ignore them.
    notes: list[PlacedLine] = field(default_factory=list)
    marks: list[Rule] = field(default_factory=list)
    comments: list[Comment] = field(default_factory=list)  # may grow until the last page is set
    margin: float = 0.0  # paper outside the trim
    bleed: float = 0.0
    slug: Callable[[int], PlacedLine] | None = None  # given the number of sheets, once known

    @property
    def corner(self) -> tuple[float, float]:
        """The top left of the trim, from the bottom left of the sheet."""
        return self.margin, self.margin + self.height

    def all_rules(self) -> Iterator[Rule]:
        """The page's own rules, and those that go with its lines."""
        yield from self.rules
        for placed in self.lines:
            if extras := placed.line.extras:
                yield from (Rule(placed.area(*bar[:4])) for bar in extras.bars if not bar.image)

    def all_images(self) -> Iterator[tuple[Box, Path]]:
        """Its figures, and 外字 supplied as images."""
        yield from ((figure.box, figure.image) for figure in self.figures if figure.image)
        for placed in self.lines:
            if extras := placed.line.extras:
                yield from ((placed.area(*b[:4]), b.image) for b in extras.bars if b.image)
