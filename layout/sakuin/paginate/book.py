"""The pages of a whole volume: its parts in order, with their sides and folios."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from sakuin.compose.composer import Composer
from sakuin.model.lines import Line
from sakuin.model.numerals import Numerals, write_number
from sakuin.model.pages import Page, PlacedFigure, Rule
from sakuin.paginate.frame import Frame
from sakuin.paginate.furniture import Furniture, hide_folio
from sakuin.paginate.makeup import MadeUp, make_up
from sakuin.style.hanmen import Hanmen
from sakuin.style.schema import Style


@dataclass(slots=True)
class Part:
    composer: Composer
    title: str = ""
    number: int = 0
    folio: str = ""  # of its first page, once it has been paginated


@dataclass(slots=True)
class Leaf:
    """A page, with what the marks of a proof need to know of it."""

    page: Page
    part: Part
    frame: Frame


class Resumption(NamedTuple):
    """A page in the middle of a part, at which the part's composer starts its paragraphs."""

    part: int
    sheets: int  # before it
    number: int  # its folio
    group: Line | None  # the last group heading before it


def is_right_bound(first_part: Style) -> bool:
    return Hanmen.of(first_part).right_bound != first_part.folio.reverse


class Book:
    def __init__(
        self, parts: Sequence[Part], *, for_press: bool = False, resumed: Resumption | None = None
    ) -> None:
        self._parts, self._for_press, self._resumed = parts, for_press, resumed
        self._right_bound = is_right_bound(parts[0].composer.context.style)
        self._sheets = resumed.sheets if resumed else 0
        self._number = 1  # the next folio. Odd ones are rectos, whatever the binding.
        self._numerals: Numerals = "arabic"

    def leaves(self) -> Iterator[Leaf]:
        for leaf in self._padded():
            self._sheets += 1
            if leaf.part.composer.context.style.folio.hidden:
                hide_folio(leaf.page, leaf.part.composer, self._sheets)
            yield leaf

    def _padded(self) -> Iterator[Leaf]:
        for part in self._parts[self._resumed.part if self._resumed else 0 :]:
            reverse = part.composer.context.style.folio.reverse
            yield from self._backwards(part) if reverse else self._forwards(part)
        multiple = self._parts[0].composer.context.style.press.multiple
        while self._sheets % multiple or not self._sheets:
            yield self._blank(self._parts[-1])

    def _forwards(self, part: Part) -> Iterator[Leaf]:
        style = part.composer.context.style
        furniture = Furniture(part.composer, part.title)
        resumed, self._resumed = self._resumed, None
        if resumed:
            self._number = resumed.number
            furniture.resume(resumed.group)
        else:
            yield from self._start(part, style.folio.start, style.page.start == "recto")
        self._numerals = style.folio.numerals
        pages = make_up(part.composer, for_press=self._for_press, opens=not resumed)
        for count, made in enumerate(pages):
            if made.recto and self._number % 2 == 0:
                yield self._blank(part)
            leaf = self.leaf(part, made, write_number(self._number, self._numerals), self._number)
            furniture.add_to(leaf.page, leaf.frame, self._number % 2 == 1)
            if not (count or resumed):
                leaf.page.part, part.folio = part.title, leaf.page.folio
            self._number += 1
            yield leaf

    def _backwards(self, part: Part) -> Iterator[Leaf]:
        """JLReq 2.6.3: the index starts on the book's last page, which is an even one."""
        folio = part.composer.context.style.folio
        yield from self._start(part, folio.book_start, False)
        pages = list(make_up(part.composer, for_press=self._for_press))
        own = folio.start or 1
        if pages and (self._number + len(pages) + own) % 2:
            yield self._blank(part)
        furniture, leaves = Furniture(part.composer, part.title), []
        for count, made in enumerate(pages):
            in_book = self._number + len(pages) - 1 - count
            leaf = self.leaf(part, made, write_number(own + count, folio.numerals), in_book)
            book_folio = write_number(in_book, self._numerals)
            furniture.add_to(leaf.page, leaf.frame, (own + count) % 2 == 1, book_folio)
            part.folio = part.folio if count else book_folio
            leaves.append(leaf)
        if leaves:
            leaves[-1].page.part = part.title
        self._number += len(pages)
        yield from reversed(leaves)

    def _start(self, part: Part, folio: int | None, recto: bool) -> Iterator[Leaf]:
        """A blank page where it takes one to bring the part to its side."""
        wrong_side = (folio - self._number) % 2 if folio else recto and self._number % 2 == 0
        if wrong_side and self._sheets:
            yield self._blank(part)
        self._number = folio or self._number

    def _blank(self, part: Part) -> Leaf:
        leaf = self.leaf(part, None, write_number(self._number, self._numerals), self._number)
        self._number += 1
        return leaf

    def leaf(self, part: Part, made: MadeUp | None, folio: str, number: int) -> Leaf:
        hanmen = part.composer.context.hanmen
        frame = Frame(hanmen, left_hand=(number % 2 == 1) == self._right_bound)
        page = Page(folio, hanmen.page_width, hanmen.page_height, left_hand=frame.left_hand)
        page.section = part.number
        if made:
            page.lines = frame.place(made.filled.rows)
            _add_figures(page, frame, made)
            _add_column_rules(
                page, frame, made, part.composer.context.style.grid.rule.at(hanmen.size)
            )
        return Leaf(page, part, frame)


def _add_figures(page: Page, frame: Frame, made: MadeUp) -> None:
    for column, row, area in made.filled.figures:
        box = frame.box(column, row, area.lines, area.start, area.end)
        page.figures.append(PlacedFigure(box, area.image, area.label))
        below = row + area.lines
        page.lines += frame.place([(column, below + n, ln) for n, ln in enumerate(area.caption)])


def _add_column_rules(page: Page, frame: Frame, made: MadeUp, thickness: float) -> None:
    if not thickness:
        return
    hanmen = frame.hanmen
    start = hanmen.measure + (hanmen.gap - thickness) / 2
    crossing = [(row, row + area.rows) for _, row, area in made.filled.figures if area.span]
    for top, bottom, columns in made.bands:
        for first, last in sorted(crossing):
            if first <= top:
                top = max(top, last)
            else:
                bottom = min(bottom, first)
        page.rules += [
            Rule(frame.box(column, top, bottom - top, start, start + thickness))
            for column in range(columns - 1)
            if bottom > top
        ]
