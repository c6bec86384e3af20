"""The layout of entries: `tabs`, `paragraphs`, `entries` and `concordance`."""

from __future__ import annotations

from typing import Annotated, Literal

from pydantic import StringConstraints

from sakuin.model.rich import Alignment, TabAlignment
from sakuin.style.section import (
    Character,
    Ems,
    Section,
    SignedEms,
    TypeSize,
    key,
)

Leader = Annotated[str, StringConstraints(max_length=1)]


class TabStop(Section):
    at: SignedEms = key(..., "Position from the line head; if negative, from the line end.")
    align: TabAlignment = key("start", "How the field lines up on the stop.")
    leader: Leader = key("", "Character that fills the space before the field.")
    char: Character = key(".", "The character that align: char lines up.")
    width: Ems | None = key(None, "Width of the field; by default up to the line end.")


class Paragraph(Section):
    indent: Ems = key(0, "Indent of the first line.")
    turnover: Ems = key(0, "Indent of further lines.")
    level_indent: Ems = key(1, "Added to both indents for each level below the top.")
    end_indent: Ems = key(0, "Space kept free at the line end.")
    align: Alignment = key("start", "Alignment of a line that is not full.")
    size: TypeSize = key("1em", "Type size; em is the body size.")
    face: str = key("", "Role in the font set; by default the body's.")
    track: Ems = key(0, "Letter spacing.")
    lines: int = key(1, "Lines of the grid that it takes (行取り), centred.", ge=1, le=50)
    before: int = key(0, "Blank lines before it, dropped at the head of a column.", ge=0, le=50)
    after: int = key(0, "Blank lines after it, dropped at the head of a column.", ge=0, le=50)
    sink: int = key(0, "Blank lines before it, kept at the head of a column.", ge=0, le=100)
    keep: bool = key(False, "Never split it, and keep it with the next line.")
    repeat: bool = key(False, "Repeat it at the head of each later column, as a table's header.")
    span: bool = key(False, "Set it across all columns (段抜き).")
    rule: Literal["none", "under", "sides", "box"] = key("none", "A rule that goes with it.")
    start: Literal["anywhere", "column", "page", "recto"] = key("anywhere", "Where it may start.")
    role: Literal["entry", "group", "title"] = key(
        "entry", "A group or a title gets a bookmark, and that role in page JSON."
    )
    breaks: Literal["auto", "entry", "prose"] = key(
        "auto",
        "entry: turn over between parts and phrases. prose: fill and justify each line. "
        "auto: as an entry if it has locators or references.",
    )
    tabs: list[TabStop] | None = key(None, "Its own tab stops, in place of the style's.")


class Entries(Section):
    leader: Leader = key("…", "Character of the leader before locators; empty for none.")
    locators: Literal["flush", "run-on"] = key(
        "flush", "Locators at the line end, or straight after the heading."
    )
    gap: Ems = key("1/2em", "Least space between a heading and its locators.")
    locator_face: str = key("", "Role of the locators in the font set; by default the body's.")
    locator_per_line: bool = key(False, "Set each locator on a line of its own.")
    source_on_own_line: bool = key(False, "Start a new line for where a work appeared.")
    run_in: bool = key(False, "Run sub-entries on after their parent (追込み).")
    run_in_separator: str = key("；", "What divides run-in sub-entries.")
    continued: Literal["column", "page", "none"] = key(
        "column", "After which breaks a parent is repeated."
    )
    continued_label: str = key("（続き）", "What follows a repeated parent.")


class Concordance(Section):
    axis: float = key(0.45, "Share of the context area that lies before the key.", ge=0, le=0.9)
    gap: Ems = key("1/2em", "Space on each side of the key.")
    face: str = key("gothic", "Role of the key in the font set.")
    locator_size: TypeSize = key("0.85em", "Type size of the locator.")
