"""The three stages, all from the same made-up pages."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from datetime import datetime

from sakuin.model.diagnostics import SakuinError, problem
from sakuin.model.pages import Page, PlacedLine, Stage
from sakuin.paginate.book import Book, Leaf, Part, Resumption, is_right_bound
from sakuin.paginate.findings import Findings
from sakuin.paginate.galley import galley
from sakuin.paginate.page_proof import Slug, page_proof, spreads
from sakuin.paginate.press import checked
from sakuin.paginate.trim_marks import add_trim_marks


def paginate(
    parts: Sequence[Part], stage: Stage, job: str, date: datetime, findings: Findings,
    resumed: Resumption | None = None,
) -> Iterator[Page]:  # fmt: skip
    """The sheets of a volume, one at a time. Its first part's style decides `press` and `proof`.

    A page proof may be `resumed`, and then the sheets before that one are left out.
    """
    composer = parts[0].composer
    style = composer.context.style
    bleed = style.press.bleed.at(composer.context.hanmen.size)
    for_press = stage == "final" and style.press.pdfx != "none"
    leaves = Book(parts, for_press=for_press, resumed=resumed).leaves()
    if stage != "galley":
        leaves = checked(leaves, one_size=for_press)
    slug = Slug(composer, job, "棒組ゲラ　" if stage == "galley" else "", date)
    if stage == "galley":
        pages = galley(leaves, slug, findings)
    elif stage == "final":
        pages = _final(leaves, bleed if for_press or style.press.marks else 0, style.press.marks)
    else:
        pages = page_proof(leaves, slug, findings, 1 + (resumed.sheets if resumed else 0))
        if style.proof.spreads:
            pages = spreads(pages, is_right_bound(style), slug, bleed)
    return _chosen(pages, style.press.pages) if style.press.pages.strip() else pages


def _final(leaves: Iterable[Leaf], bleed: float, marks: bool) -> Iterator[Page]:
    for leaf in leaves:
        leaf.page.bleed = leaf.page.margin = bleed
        if marks:
            add_trim_marks(leaf.page, bleed)
        yield leaf.page


def _chosen(pages: Iterable[Page], wanted: str) -> Iterator[Page]:
    """Replacement sheets."""
    matches = [
        re.fullmatch(r"(\d{1,9})(?:-(\d{1,9}))?", item)
        for item in wanted.replace(" ", "").split(",")
    ]
    ranges = [range(int(m[1]), int(m[2] or m[1]) + 1) if m else range(0) for m in matches]
    count = 0

    def of_the_whole(slug: Callable[[int], PlacedLine]) -> Callable[[int], PlacedLine]:
        return lambda _: slug(count)  # called after the last page

    for count, page in enumerate(pages, 1):
        if any(count in each for each in ranges):
            page.slug = page.slug and of_the_whole(page.slug)
            yield page
    if not all(each and each[0] >= 1 and each[-1] <= count for each in ranges):
        raise SakuinError(problem("no-such-sheet", pages=wanted, count=count))
