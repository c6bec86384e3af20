"""A line of Aozora Bunko text as pieces with their styles and ruby, and those as markup."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import groupby
from math import ceil

from sakuin.model.markup import escape


@dataclass(slots=True)
class Piece:
    """A stretch of text that is all in one style."""

    text: str
    tags: tuple[str, ...] = ()
    ruby: str = ""
    verbatim: str = ""  # markup that stands in place of text

    @property
    def is_annotation(self) -> bool:
        return bool(self.verbatim or {"sub", "sup"} & set(self.tags))


def with_ruby(covered: list[Piece], reading: str) -> list[Piece]:
    """Where 訓点 part the base, the ruby is spread over the parts, and nobr keeps them together."""
    if any(piece.ruby for piece in covered):  # there is room for one ruby; a second follows it
        return [*covered, Piece("", covered[-1].tags, verbatim=f"<sup>（{escape(reading)}）</sup>")]
    pieces: list[Piece] = []
    for is_annotation, run in groupby(covered, lambda piece: piece.is_annotation):
        members = list(run)
        base = Piece("".join(piece.text for piece in members), members[0].tags)
        pieces += members if is_annotation else [base]
    bases = [piece for piece in pieces if not piece.is_annotation]
    if not bases:
        return [Piece("".join(piece.text for piece in covered), covered[0].tags, reading)]
    length, passed = sum(len(base.text) for base in bases), 0
    for base in bases:
        start, passed = passed, passed + len(base.text)
        base.ruby = reading[
            ceil(len(reading) * start / length) : ceil(len(reading) * passed / length)
        ]
    for piece in pieces if len(bases) > 1 else ():
        piece.tags = with_tags(("nobr",), *piece.tags)
    return pieces


def with_tags(tags: tuple[str, ...], *added: str) -> tuple[str, ...]:
    """A warichu goes outermost, since nothing that is set in one line may hold it."""
    return tuple(sorted(dict.fromkeys((*tags, *added)), key=lambda tag: tag != "warichu"))


def without_tag(tags: tuple[str, ...], tag: str) -> tuple[str, ...]:
    return tuple(other for other in tags if other != tag)


def markup_of(pieces: list[Piece]) -> Iterator[str]:
    opened: tuple[str, ...] = ()
    for piece in (*pieces, Piece("")):
        if piece.tags != opened:
            pairs = zip((*opened, "open"), (*piece.tags, "new"), strict=False)
            shared = next(index for index, (old, new) in enumerate(pairs) if old != new)
            yield from (f"</{tag.split()[0]}>" for tag in reversed(opened[shared:]))
            yield from (f"<{tag}>" for tag in piece.tags[shared:])
            opened = piece.tags
        text = piece.verbatim or escape(piece.text)
        yield f"<ruby>{text}<rt>{escape(piece.ruby)}</rt></ruby>" if piece.ruby else text
