"""The whole style: every section together."""

from __future__ import annotations

from typing import Literal

from sakuin.style.keys.authors import Author, Titles
from sakuin.style.keys.checks import Checks
from sakuin.style.keys.entries import Concordance, Entries, Paragraph, TabStop
from sakuin.style.keys.exchange import Exchange
from sakuin.style.keys.faces import Gaiji, Type, UserFaces
from sakuin.style.keys.headings import Headings, References
from sakuin.style.keys.input import Input
from sakuin.style.keys.kinds import Kwic, Permuted, Thesaurus
from sakuin.style.keys.lines import (
    Annotations,
    Kinsoku,
    Spacing,
    Vertical,
)
from sakuin.style.keys.locators import Locators
from sakuin.style.keys.margins import Folio, Links, RunningHead, Thumbs
from sakuin.style.keys.order import Groups, Readings, Sort
from sakuin.style.keys.page import Fit, Grid, PageFormat
from sakuin.style.keys.select import Condition
from sakuin.style.keys.stages import Galley, Press, Proof
from sakuin.style.keys.works import Kanseki, Ndc, Wlsp
from sakuin.style.section import Character, Section, key


class Style(Section):
    """A parameter file with all that it extends, checked."""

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

    type: Type = key({}, "The body type.")
    fonts: dict[str, UserFaces] = key({}, "Your own faces, by role.")
    gaiji: dict[Character, Gaiji] = key({}, "Characters drawn from a picture or another font.")
    kinsoku: Kinsoku = key({}, "Where a line may not break.")
    spacing: Spacing = key({}, "Spacing and justification.")
    vertical: Vertical = key({}, "Numbers, Latin and punctuation in vertical lines.")
    tabs: list[TabStop] = key([], "Tab stops. With none, there is one every 4 em.")
    paragraphs: dict[str, Paragraph] = key({}, "Paragraph forms, by name.")
    entries: Entries = key({}, "Leaders, locators and sub-entries.")
    concordance: Concordance = key({}, "The layout of a KWIC line.")
    annotations: Annotations = key({}, "Ruby, kenten, warichu and scripts.")

    input: Input = key({}, "How records are read.")

    select: Condition = key({}, "Which records to take; by default all.")
    readings: Readings = key({}, "Where readings come from.")
    sort: Sort = key({}, "The filing order.")
    groups: Groups = key({}, "Group headings.")
    headings: Headings = key({}, "How headings print.")
    locators: Locators = key({}, "How locators are read and printed.")
    references: References = key({}, "See and see-also.")

    author: Author = key({}, "Kind author.")
    titles: Titles = key({}, "Kinds that list works.")
    kwic: Kwic = key({}, "Kind kwic, and the choice of words in kind kwoc.")
    permuted: Permuted = key({}, "Kind permuted.")
    thesaurus: Thesaurus = key({}, "Kind thesaurus.")

    wlsp: Wlsp = key({}, "The 分類語彙表.")
    ndc: Ndc = key({}, "The Nippon Decimal Classification.")
    kanseki: Kanseki = key({}, "Catalogues of Chinese classics (漢籍).")

    checks: Checks = key({}, "What sakuin check and the proofs point out.")

    exchange: Exchange = key({}, "Style names for InDesign and Word.")
    version: Literal[1] = key(1, "The version of the style format.")
    description: str = key("", "One line about the style, shown by sakuin styles.")

    @property
    def is_vertical(self) -> bool:
        return self.direction == "vertical"
