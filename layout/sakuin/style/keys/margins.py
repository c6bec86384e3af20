"""What stands in the margins: `folio`, `running_head`, `thumbs` and `links`."""

from __future__ import annotations

from typing import Literal

from sakuin.model.numerals import Numerals
from sakuin.style.section import Distance, Section, TypeSize, key

Position = Literal[
    "head-inner", "head-centre", "head-outer", "foot-inner", "foot-centre", "foot-outer",
    "fore-edge", "none",
]  # fmt: skip


class Folio(Section):
    position: Position = key("foot-outer", "Where the folio stands.")
    numerals: Numerals = key("arabic", "kanji is 一二五, and kanji-tens 百二十五.")
    start: int | None = key(None, "The first folio; by default it continues.", ge=1, le=99999)
    format: str = key("{n}", "Its wording, such as ({n}) or - {n} -.")
    size: TypeSize = key("11Q", "Its type size.")
    face: str = key("mincho", "Its role in the font set.")
    reverse: bool = key(
        False,
        "The part runs from the back of a book bound on the other side (逆ノンブル): its pages "
        "come last first, and carry the book's folios as well as their own.",
    )
    book_start: int | None = key(
        None, "With reverse, the book's folio where the part begins.", ge=1, le=99999
    )
    book_position: Position = key("head-inner", "Where the book's own folio stands.")
    hidden: bool = key(False, "A small running number in the gutter of every page (隠しノンブル).")


class RunningHead(Section):
    position: Position = key("head-outer", "Where the running head (柱) stands.")
    odd: str = key(
        "{range}",
        "Its wording on odd pages, from {title}, {first}, {last}, {range}, {group} and {groups}.",
    )
    even: str = key("{range}", "The same on even pages.")
    chars: int | None = key(
        None, "Cut a heading to so many characters; by default only to fit.", ge=1, le=200
    )
    size: TypeSize = key("9Q", "Its type size.")
    face: str = key("mincho", "Its role in the font set.")
    gap: Distance = key("4mm", "Between the grid and the running head or folio.")
    rule: bool = key(False, "A rule between the grid and the head margin.")


class Thumbs(Section):
    show: bool = key(False, "Print thumb tabs (爪) that step down the fore-edge by group.")
    depth: Distance = key("7mm", "How far a tab reaches in from the trim.")


class Links(Section):
    book: str = key("", "In screen PDFs, link page locators to this PDF of the book.")
    offset: int = key(0, "Sheets of that PDF before its page 1.", ge=-99999, le=99999)
