"""What the exchange formats share: paragraphs of pieces, each with a named style.

Lengths are points, from the head of the column.
"""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

from sakuin.model.index import Entry
from sakuin.model.rich import Alignment, TabAlignment
from sakuin.style.schema import Style

Effects = tuple[str, ...]
"""Some of style.keys.exchange.EFFECTS, in that order."""


class Piece(NamedTuple):
    text: str  # \t is a tab, and \n a line break within the paragraph
    effects: Effects = ()
    ruby: str = ""


def merged(pieces: Iterable[Piece]) -> list[Piece]:
    """With neighbours of one style as one, and no empty one."""
    whole: list[Piece] = []
    for piece in pieces:
        if whole and not piece.ruby and whole[-1][1:] == piece[1:]:
            whole[-1] = piece._replace(text=whole[-1].text + piece.text)
        elif piece.text:
            whole.append(piece)
    return whole


class Stop(NamedTuple):
    at: float
    align: TabAlignment
    leader: str = ""


@dataclass(frozen=True, slots=True)
class ParagraphStyle:
    name: str
    size: float
    leading: float
    indent: float
    turnover: float
    align: Alignment
    face: str
    before: float
    after: float
    keep: bool
    stops: tuple[Stop, ...]


@dataclass(slots=True)
class Paragraph:
    entry: Entry
    style: ParagraphStyle
    heading: list[Piece]
    tail: list[Piece]  # the tab or space before the locators, and all after it
    stops: tuple[Stop, ...]  # these two may differ from its style's
    turnover: float
    start: str = ""  # column, page or recto
    spans: bool = False  # the columns
    role: str = "entry"  # or group or title

    @property
    def pieces(self) -> list[Piece]:
        return merged(self.heading + self.tail)


@dataclass
class Story:
    """One part of a volume."""

    title: str
    style: Style
    paragraphs: list[Paragraph]

    @cached_property
    def is_index(self) -> bool:
        """Not running text or a KWIC, whose paragraphs are no headings."""
        return any(each.tail and not each.entry.context for each in self.paragraphs)

    @cached_property
    def has_groups(self) -> bool:
        return any(each.role == "group" for each in self.paragraphs)


@dataclass(slots=True)
class Stories:
    parts: list[Story] = field(default_factory=list)
    paragraph_styles: dict[str, ParagraphStyle] = field(default_factory=dict)
    character_styles: dict[Effects, str] = field(default_factory=dict)

    @property
    def named_effects(self) -> dict[str, Effects]:
        """A house may have one style for several effects. It is defined once."""
        return {name: effects for effects, name in reversed(self.character_styles.items())}
