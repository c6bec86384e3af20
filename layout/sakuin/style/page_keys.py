"""Style keys for making up pages, and for the three stages."""

from __future__ import annotations

from typing import Annotated, Literal

from pydantic import AfterValidator

from sakuin.model.numerals import Numerals
from sakuin.style.paper import paper_size
from sakuin.style.section import Distance, Ems, File, Section, TypeSize, key

Position = Literal[
    "head-inner", "head-centre", "head-outer", "foot-inner", "foot-centre", "foot-outer",
    "fore-edge", "none",
]  # fmt: skip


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
    chars: int = key(12, "A longer heading is cut to this many characters.", ge=1, le=200)
    size: TypeSize = key("9Q", "Its type size.")
    face: str = key("mincho", "Its role in the font set.")
    gap: Distance = key("4mm", "Between the grid and the running head or folio.")
    rule: bool = key(False, "A rule between the grid and the head margin.")


class Thumbs(Section):
    show: bool = key(False, "Print thumb tabs (爪) that step down the fore-edge by group.")
    depth: Distance = key("5mm", "How far a tab reaches in from the trim.")


class Links(Section):
    book: str = key("", "In screen PDFs, link page locators to this PDF of the book.")
    offset: int = key(0, "Sheets of that PDF before its page 1.", ge=-99999, le=99999)


class Galley(Section):
    paper: Paper = key("A4", "The sheet of a galley. It is turned if the lines need that.")
    pitch: Distance = key("2.2em", "Its line pitch, open for a red pen.")


class Proof(Section):
    round: int | Literal["念校"] = key(1, "1 is 初校, 2 再校, 3 三校 and so on; or 念校.")
    grid: bool = key(False, "Draw the grid in colour on page proofs.")
    functions: bool = key(False, "Draw tabs and no-split spans in colour on page proofs.")
    spreads: bool = key(False, "Put facing pages of a page proof on one sheet.")
    comments: bool = key(True, "Attach the findings to proofs as PDF comments.")


class Press(Section):
    pdfx: Literal["x1a", "x4", "none"] = key("x1a", "The final's standard; none is for screens.")
    profile: File | None = key(None, "The print shop's gray or CMYK ICC profile.")
    condition: str = key("JC200103", "The registered printing condition, where no profile is.")
    marks: bool = key(False, "Draw trim marks (トンボ) on the final.")
    bleed: Distance = key("3mm", "The bleed (塗り足し).")
    multiple: int = key(1, "Pad with blank pages to a multiple of this.", ge=1, le=64)
    pages: str = key(
        "", "Write only these sheets, counted from 1: 5-8,12.", pattern=r"^[0-9, -]{0,2000}$"
    )
    right_to_left: bool | None = key(
        None,
        "Record right binding in the PDF. By default only in PDF/X, because Chrome then copies "
        "lines backwards.",
    )


class Fit(Section):
    min_size: TypeSize = key("9Q", "Smallest type that --fit-pages may choose.")
    min_pitch: float = key(1.25, "Tightest line pitch, in type sizes.", ge=1, le=4)


class PageKeys(Section):
    title: str = key("", "A title, printed across the columns of the first page.")
    page: PageFormat = key({}, "The trimmed page.")
    direction: Literal["horizontal", "vertical"] = key("horizontal", "横組 or 縦組.")
    grid: Grid = key({}, "The kihon-hanmen (基本版面).")
    folio: Folio = key({}, "Page numbers (ノンブル).")
    running_head: RunningHead = key({}, "Running heads.")
    thumbs: Thumbs = key({}, "Thumb tabs.")
    links: Links = key({}, "Links out of a screen PDF.")
    galley: Galley = key({}, "The galley (棒組ゲラ).")
    proof: Proof = key({}, "The page proof.")
    press: Press = key({}, "The final (版下).")
    fit: Fit = key({}, "Limits for --fit-pages.")
