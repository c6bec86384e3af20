"""A book's pages as they were read: lines of characters, each with its box and its type."""

from __future__ import annotations

from array import array
from collections.abc import Iterable
from dataclasses import dataclass, field
from pathlib import Path
from typing import Literal, NamedTuple

from sakuin.locators import Folio

Role = Literal["text", "contents", "index", "skipped"]
GOTHIC, BOLD = 1, 2


class Box(NamedTuple):
    """In points from the top left corner of the page as it is shown."""

    left: float
    top: float
    right: float
    bottom: float

    @classmethod
    def around(cls, boxes: Iterable[Box]) -> Box:
        lefts, tops, rights, bottoms = zip(*boxes, strict=True)
        return cls(min(lefts), min(tops), max(rights), max(bottoms))

    @classmethod
    def of_corners(cls, corners: array[float]) -> Box:
        """Around boxes whose four numbers follow each other."""
        if len(corners) == 4:
            return cls(*corners)
        return cls(min(corners[::4]), min(corners[1::4]), max(corners[2::4]), max(corners[3::4]))

    def holds_middle_of(self, other: Box) -> bool:
        x, y = (other.left + other.right) / 2, (other.top + other.bottom) / 2
        return self.left <= x <= self.right and self.top <= y <= self.bottom

    def moved(self, x: float, y: float) -> Box:
        return Box(self.left + x, self.top + y, self.right + x, self.bottom + y)

    def in_line(self, vertical: bool) -> Extent:
        if vertical:
            return Extent(self.top, self.bottom, -self.right, -self.left)
        return Extent(self.left, self.right, self.top, self.bottom)


class Extent(NamedTuple):
    """A box along its line and across it. Both grow in the order of reading."""

    start: float
    end: float
    before: float
    after: float

    @property
    def axis(self) -> float:
        return (self.before + self.after) / 2


class Type(NamedTuple):
    """How a character is set."""

    size: float
    weight: int = 0  # GOTHIC, BOLD or their sum
    coloured: bool = False


class Character(NamedTuple):
    text: str
    box: Box


class Ruby(NamedTuple):
    start: int
    stop: int
    reading: str


@dataclass(slots=True, eq=False)
class Line:
    text: str
    corners: array[float]  # the four numbers of each character's box
    types: list[Type]
    box: Box
    vertical: bool
    size: float  # of most of its characters
    ruby: list[Ruby] = field(default_factory=list)
    number: int = 0  # on its page, from 1
    ends_paragraph: bool = True
    extent: Extent = field(init=False)

    def __post_init__(self) -> None:
        self.extent = self.box.in_line(self.vertical)

    def box_at(self, place: int) -> Box:
        return Box(*self.corners[4 * place : 4 * place + 4])

    def box_of(self, start: int, stop: int) -> Box:
        return Box.of_corners(self.corners[4 * start : 4 * stop])


class Highlight(NamedTuple):
    boxes: list[Box]
    comment: str
    colour: tuple[float, ...]  # red, green and blue, from 0 to 1


@dataclass(slots=True, eq=False)
class Page:
    """One page of the book: a page of the PDF, or half of one that is a spread."""

    file: Path
    sheet: int  # the page of that file, from 0
    area: Box  # of the sheet
    lines: list[Line] = field(default_factory=list)  # in the order of reading
    furniture: list[Line] = field(default_factory=list)  # running heads, folios and slugs
    highlights: list[Highlight] = field(default_factory=list)
    label: str = ""  # what the PDF calls it
    is_scan: bool = False
    index: int = 0  # in the book, from 0
    pdf_page: int = 0  # counted from 1 through all the book's files
    number: Folio | None = None
    role: Role = "text"

    @property
    def folio(self) -> str:
        """As the book prints it, or would if the folio were not blind; "" if it has none."""
        return str(self.number or "")

    @property
    def size(self) -> tuple[float, float]:
        return self.area.right - self.area.left, self.area.bottom - self.area.top

    @property
    def text(self) -> str:
        return "\n".join(line.text for line in self.lines)

    def characters(self) -> list[Character]:
        return [
            Character(char, line.box_at(place))
            for line in self.lines
            for place, char in enumerate(line.text)
        ]
