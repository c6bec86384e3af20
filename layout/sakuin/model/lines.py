"""Composed lines, in logical axes: inline runs along the line, block across it.

Inline positions are points from the head of the column. Block positions are points from the
line's centre, positive on the ruby side (above, or to the right).
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Literal, NamedTuple, Protocol

from sakuin.model.index import Entry
from sakuin.model.rich import Figure

ASCENT = 0.88
"""The share of the em box above the baseline, the same in all Japanese faces."""

Pose = Literal["along", "upright", "across"]
"""along: the glyphs' baseline follows the line, so they are turned in a vertical one.
upright: they stand in a vertical line. across: tate-chu-yoko."""

Role = Literal[
    "entry", "turnover", "group", "continued", "title", "running-head", "folio", "note", "caption",
    "control",  # no line at all: it carries a figure or a break to the paginator
]  # fmt: skip

Inset = tuple[float, float]
"""What a figure takes from the head and from the end of a line."""
NO_INSET: Inset = (0.0, 0.0)


class FaceFile(NamedTuple):
    path: Path
    number: int = 0
    axes: tuple[tuple[str, float], ...] = ()


@dataclass(slots=True, eq=False)
class Font:
    """A face in one writing mode, with the text that each glyph in use stands for.

    A PDF font gives a glyph one meaning. Where a glyph has a second (，drawn as 、), that use goes
    to another Font of the same face, so that all text copies as it was typed.
    """

    face: FaceFile
    name: str
    vertical: bool
    texts: dict[int, str] = field(default_factory=dict)


@dataclass(frozen=True, slots=True, eq=False)
class SizedFont:
    """A font at a size and in a pose. They are shared, and compared by identity."""

    font: Font
    size: float
    pose: Pose = "along"
    shift: float = 0.0  # block position of the centre; for `across`, of the left edge
    wide: float = 1.0
    tall: float = 1.0


@dataclass(slots=True)
class Run:
    """Glyphs of one sized font. The code points of `glyphs` are glyph ids."""

    sized: SizedFont
    text: str
    glyphs: str
    gaps: tuple[tuple[int, float], ...] = ()  # points added before the glyph at each index
    track: float = 0.0  # points added after every glyph
    word: tuple[str, int] | None = None  # it opens a word drawn in so many runs, as marks are


PlacedRun = tuple[float, Run]
"""Where a run starts; for the pose `across`, where its centre is."""


class Piece(Protocol):
    """Text that was shaped once, and may stand in many lines."""

    @property
    def parts(self) -> Sequence[PlacedRun]: ...


class Bar(NamedTuple):
    """A rule, or the cell of an image, in the axes of its line."""

    start: float
    end: float
    low: float
    high: float
    image: Path | None = None


class Stretch(NamedTuple):
    """A part of a line that is a link, or that a proof can show in colour."""

    start: float
    end: float
    what: Literal["link", "page", "nobr", "tab"]
    target: str = ""


@dataclass(frozen=True, slots=True)
class Shape:
    """How a paragraph's lines were chosen, so that its rest can be set again beside a figure."""

    insets: tuple[tuple[int, Inset], ...] = ()  # from each of these line numbers on
    detours: tuple[tuple[int, int], ...] = ()  # a line, and the atom it ended before, or 0

    def inset(self, number: int) -> Inset:
        return next((i for start, i in reversed(self.insets) if start <= number), NO_INSET)


PLAIN_SHAPE = Shape()


@dataclass(slots=True)
class Extras:
    """What few lines have."""

    rows: int = 1  # lines of the grid taken
    before: int = 0  # blank rows, dropped at the head of a column
    sink: int = 0  # blank rows, kept there
    after: int = 0
    start: Literal["", "column", "page", "recto"] = ""
    span: bool = False
    repeat: bool = False
    figure: Figure | None = None
    bars: list[Bar] = field(default_factory=list)
    stretches: list[Stretch] = field(default_factory=list)
    flags: set[str] = field(default_factory=set)  # loose, forced, missing, fallback
    shape: Shape = PLAIN_SHAPE
    number: int = 0  # of the line in its paragraph

    @property
    def is_one_row(self) -> bool:
        """Whether the line takes one row of one column, and asks nothing more of the page."""
        return self.rows == 1 and not (
            self.before or self.sink or self.after or self.start or self.span or self.repeat
            or self.shape.insets
        )  # fmt: skip


@dataclass(slots=True, eq=False)
class Line:
    text: str
    pieces: Sequence[tuple[float, Piece]]  # each with where it starts
    start: float
    end: float
    size: float
    entry: Entry
    role: Role = "entry"
    keep: bool = False  # with the next line
    parents: tuple[Entry, ...] = ()
    extras: Extras | None = None

    @property
    def runs(self) -> list[PlacedRun]:
        return [(x + at, run) for x, piece in self.pieces for at, run in piece.parts]

    def ensure_extras(self) -> Extras:
        if self.extras is None:
            self.extras = Extras()
        return self.extras
