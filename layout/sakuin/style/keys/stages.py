"""The three stages: `galley`, `proof` and `press`."""

from __future__ import annotations

from typing import Literal

from sakuin.style.keys.page import Paper
from sakuin.style.section import Distance, File, Section, key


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
    condition: str = key(
        "JC200103", "With no profile, the registered printing condition, by either of its names."
    )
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
