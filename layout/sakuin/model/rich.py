"""Rich text: what a kind says, before anything is known of glyphs or lines.

Plain text is a `str`, and most text is plain. Anything else is a tuple of strings and nodes.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal, TypeAlias

from sakuin.model.lengths import Length

Alignment = Literal["start", "end", "centre", "spread"]
TabAlignment = Literal["start", "end", "centre", "spread", "char"]
FigurePlace = Literal["here", "head", "foot"]
BreakKind = Literal["line", "column", "page", "recto"]
PartKind = Literal["", "part", "name", "source", "locator"]
"""What a stretch of an entry is, for choosing where its lines end. A line would rather end next to
any part than inside one. A `name` or a `locator` is divided only if it is longer than a line, and a
style can give a `source` (where a work appeared) or each `locator` a line of its own."""


@dataclass(frozen=True, slots=True)
class Span:
    """Text with some of its type changed. What is left unset is inherited."""

    text: Rich
    face: str = ""  # a role of the font set: mincho, gothic, bold, italic…
    bold: bool = False
    italic: bool = False
    size: Length | None = None
    wide: float = 1.0  # below 1 is 長体
    tall: float = 1.0  # below 1 is 平体
    track: Length | None = None
    script: Literal["", "sub", "sup"] = ""
    kenten: bool = False
    nobr: bool = False
    tcy: bool = False
    locator: bool = False  # set as locators are, inside other text
    link: str = ""  # the `anchor` of the entry referred to
    part: PartKind = ""
    omitted: str = ""  # what a locator leaves out before it, as the one before has it too

    def __hash__(self) -> int:
        return hash(self.text)  # spans are cache keys, and hashing every field is slow


@dataclass(frozen=True, slots=True)
class Ruby:
    """Pairs of base and reading. One pair is mono or group ruby; several are jukugo ruby."""

    pairs: tuple[tuple[str, str], ...]


@dataclass(frozen=True, slots=True)
class Warichu:
    text: Rich


@dataclass(frozen=True, slots=True)
class Overlay:
    """Characters composed into one cell (合成)."""

    text: str


@dataclass(frozen=True, slots=True)
class Jidori:
    """Text spread to `ems` (字取り). A space in it divides a surname from a given name."""

    text: Rich
    ems: float


@dataclass(frozen=True, slots=True)
class Tab:
    """Go to `at`, counted from the line end if negative, or to the style's next stop."""

    at: Length | None = None
    align: TabAlignment | None = None
    leader: str | None = None
    char: str = "."  # what `align="char"` lines up
    width: Length | None = None  # the field's; needed by `spread`, else up to the next tab


@dataclass(frozen=True, slots=True)
class Break:
    kind: BreakKind = "line"


@dataclass(frozen=True, slots=True)
class Figure:
    """Figure lines (図版行): an area of `lines` by `chars`, of full measure without `chars`."""

    lines: int
    chars: int = 0
    src: str = ""
    caption: str = ""
    label: str = ""
    place: FigurePlace = "here"
    side: Literal["start", "end"] = "start"
    span: bool = False  # across all columns


Inline: TypeAlias = str | Span | Ruby | Warichu | Overlay | Jidori | Tab | Break | Figure
Rich: TypeAlias = str | tuple[Inline, ...]


def join(*parts: Rich | Inline) -> Rich:
    """Concatenate, giving a `str` where the result is plain."""
    nodes: list[Inline] = []
    strings: list[str] = []
    for part in parts:
        for node in part if isinstance(part, tuple) else (part,):
            if isinstance(node, str):
                strings.append(node)
                continue
            nodes += filter(None, ("".join(strings), node))
            strings.clear()
    rest = "".join(strings)
    if not nodes:
        return rest
    return (*nodes, rest) if rest else tuple(nodes)


def as_part(text: Rich, kind: PartKind = "part") -> Rich:
    """The same text, marked as one part of its entry."""
    return (Span(text, part=kind),) if text else ""


def plain(text: Rich) -> str:
    """The characters alone: no ruby text, a tab as \\t, a break as a space."""
    return text if isinstance(text, str) else "".join(map(_plain, text))


def _plain(node: Inline) -> str:
    match node:
        case str():
            return node
        case Ruby(pairs):
            return "".join(base for base, _ in pairs)
        case Tab():
            return "\t"
        case Break():
            return " "
        case Figure():
            return ""
        case _:
            return plain(node.text)


def walk(text: Rich) -> Iterator[Inline]:
    """Every node, parents before their children."""
    for node in (text,) if isinstance(text, str) else text:
        yield node
        if isinstance(node, Span | Warichu | Jidori):
            yield from walk(node.text)
