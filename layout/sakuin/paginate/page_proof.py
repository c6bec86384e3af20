"""The marks that make final pages a page proof (ページ校正). None of them moves a line."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from datetime import datetime
from functools import cached_property

from sakuin.compose.composer import Composer
from sakuin.model.lengths import MM
from sakuin.model.lines import Line
from sakuin.model.pages import BLACK, Box, Ink, Page, PlacedLine, Rule
from sakuin.paginate.book import Leaf
from sakuin.paginate.comments import commented
from sakuin.paginate.findings import Findings
from sakuin.paginate.trim_marks import add_trim_marks

_RED: Ink = (0.85, 0.1, 0.1)
_GRID: Ink = (0.55, 0.8, 0.95)
_FUNCTIONS: dict[str, Ink] = {"tab": (0.1, 0.6, 0.3), "nobr": (0.85, 0.2, 0.7)}
_GRAY: Ink = (0.45,)
_ROUNDS = "初再三四五六七八九"
NOTE_SIZE = 6.5


class Slug:
    """The line that says which proof a sheet belongs to."""

    def __init__(self, composer: Composer, job: str, stage: str, date: datetime) -> None:
        self._composer = composer
        number = composer.context.style.proof.round
        chosen = str(number)
        if isinstance(number, int):
            chosen = f"{_ROUNDS[number - 1] if 0 < number <= len(_ROUNDS) else number}校"
        self._text = f"{job[:30]}　{stage}{chosen}　{date:%Y-%m-%d}　"

    def _label(self, text: str) -> Line:
        return self._composer.label(text, "note", "gothic", NOTE_SIZE)

    @cached_property
    def _words(self) -> Line:
        return self._label(self._text)

    def at(self, x: float, y: float, sheet: int) -> Callable[[int], PlacedLine]:
        def place(total: int) -> PlacedLine:
            words, count = self._words, self._label(f"{sheet} / {total}")
            pieces = [*words.pieces, *((words.end + at, piece) for at, piece in count.pieces)]
            text, end = words.text + count.text, words.end + count.end
            line = replace(words, text=text, pieces=pieces, end=end)
            return PlacedLine(line, x, y)

        return place


def page_proof(
    leaves: Iterable[Leaf], slug: Slug, findings: Findings, first: int = 1
) -> Iterator[Page]:
    return commented(_marked(leaves, slug, first), findings)


def _marked(leaves: Iterable[Leaf], slug: Slug, first: int) -> Iterator[Leaf]:
    for sheet, leaf in enumerate(leaves, first):
        page, context = leaf.page, leaf.part.composer.context
        spec, bleed = context.style.proof, context.style.press.bleed.at(context.hanmen.size)
        add_trim_marks(page, bleed)
        page.slug = slug.at(3 * MM, -bleed - 6 * MM, sheet)
        if spec.grid:
            page.marks += _grid(leaf)
        for placed in page.lines:
            if placed.line.extras:
                _mark_line(page, placed, context.hanmen.measure)
        key_figures(page, leaf.part.composer)
        yield leaf


def _mark_line(page: Page, placed: PlacedLine, measure: float) -> None:
    """A hollow square after a loose line, and a solid one after a forced break."""
    line = placed.line
    assert line.extras
    half = line.size / 2
    if flags := line.extras.flags & {"loose", "forced"}:
        at = max(measure, line.end) + 2
        box = placed.area(at, at + 2.4, -1.2, 1.2)
        page.marks.append(Rule(box, _RED, 0 if "forced" in flags else 0.4))
    for start, end, what, _ in line.extras.stretches:
        if what in _FUNCTIONS:
            page.marks.append(Rule(placed.area(start, end, -half, half), _FUNCTIONS[what], 0.3))


def _grid(leaf: Leaf) -> Iterator[Rule]:
    hanmen = leaf.frame.hanmen
    for column in range(hanmen.columns):
        for row in range(hanmen.lines):
            yield Rule(leaf.frame.box(column, row, 1, 0, hanmen.measure), _GRID, 0.2)
        for char in range(5, hanmen.chars, 5):
            at = char * hanmen.cell
            yield Rule(leaf.frame.box(column, 0, hanmen.lines, at - 0.1, at + 0.1), _GRID)


def key_figures(page: Page, composer: Composer) -> None:
    """Outline each empty figure area, and say what belongs there."""
    for figure in page.figures:
        if not figure.image:
            left, top, right, bottom = figure.box
            page.marks.append(Rule(figure.box, _GRAY, 0.4))
            down = bottom - top > 2 * (right - left)
            room = (bottom - top if down else right - left) - 2
            line = composer.label(figure.label, "note", "gothic", NOTE_SIZE, down)
            if line.end > room:
                line = composer.label(
                    figure.label, "note", "gothic", NOTE_SIZE * room / line.end, down
                )
            x, y = (left + right) / 2, (top + bottom) / 2
            x, y = (x, y - line.end / 2) if down else (x - line.end / 2, y)
            page.notes.append(PlacedLine(line, x, y, down, ink=_GRAY))


def spreads(pages: Iterable[Page], right_bound: bool, slug: Slug, bleed: float) -> Iterator[Page]:
    """Facing pages on one sheet, as the bound book opens."""
    for number, facing in enumerate(_facing(pages, right_bound), 1):
        first = facing[0]
        folios = "–".join(page.folio for page in facing)
        sheet = Page(
            folios, 2 * first.width, first.height, part=next((p.part for p in facing if p.part), "")
        )
        sheet.section = facing[-1].section
        for page in facing:
            _add_page(sheet, page, 0 if page.left_hand else first.width)
        add_trim_marks(sheet, bleed)
        sheet.slug = slug.at(3 * MM, -bleed - 6 * MM, number)
        yield sheet


def _facing(pages: Iterable[Page], right_bound: bool) -> Iterator[list[Page]]:
    facing: list[Page] = []
    for page in pages:
        is_verso = page.left_hand != right_bound
        if is_verso and facing:
            yield facing
            facing = []
        facing.append(page)
        if not is_verso:
            yield facing
            facing = []
    if facing:
        yield facing


def _add_page(sheet: Page, page: Page, x: float) -> None:
    def moved(box: Box) -> Box:
        return Box(box[0] + x, box[1], box[2] + x, box[3])

    sheet.lines += [replace(placed, x=placed.x + x) for placed in page.lines]
    sheet.notes += [replace(placed, x=placed.x + x) for placed in page.notes]
    sheet.rules += [rule._replace(box=moved(rule.box)) for rule in page.rules]
    sheet.marks += [m._replace(box=moved(m.box)) for m in page.marks if m.ink != BLACK]
    sheet.figures += [figure._replace(box=moved(figure.box)) for figure in page.figures]
    sheet.comments += [note._replace(box=moved(note.box)) for note in page.comments]
