"""The page and its grid: `page`, `grid` and `fit`."""

from __future__ import annotations

from typing import Annotated, Literal

from pydantic import AfterValidator

from sakuin.style.paper import paper_size
from sakuin.style.section import Distance, Ems, Section, TypeSize, key


def _paper(name: str) -> str:
    paper_size(name)
    return name


Paper = Annotated[str, AfterValidator(_paper)]


class PageFormat(Section):
    size: Paper = key("A5", "JIS A or B, 四六判, 菊判, 新書判, 文庫, or 148x210mm.")
    binding: Literal["auto", "left", "right"] = key(
        "auto", "The bound side. auto is left for horizontal and right for vertical setting."
    )
    head: Distance | None = key(None, "Margin above the grid (天); by default it is centred.")
    gutter: Distance | None = key(None, "Margin at the binding (のど); by default it is centred.")
    start: Literal["page", "recto"] = key("page", "Where this part of a volume starts.")


class Grid(Section):
    columns: int = key(2, "Columns, or tiers (段) in vertical setting.", ge=1, le=20)
    chars: int | None = key(None, "Characters in a line; by default fitted.", ge=1, le=1000)
    lines: int | None = key(None, "Lines in a column; by default fitted.", ge=1, le=1000)
    pitch: Distance = key("16H", "From one line to the next (行送り).")
    gap: Ems = key("2em", "Between columns (段間).")
    rule: Distance = key(0, "Thickness of the rule between columns; 0 for none.")
    balance: bool | None = key(None, "Even out the last page; by default if horizontal.")
    start_line: int = key(1, "The line on which the first page starts.", ge=1, le=1000)
    start_char: int = key(1, "The character at which every line starts.", ge=1, le=1000)


class Fit(Section):
    min_size: TypeSize = key("9Q", "Smallest type that --fit-pages may choose.")
    min_pitch: float = key(1.25, "Tightest line pitch, in type sizes.", ge=1, le=4)
