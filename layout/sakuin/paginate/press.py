"""What would spoil a page on the press. A proof warns of it, and a final is refused."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from sakuin.model.lengths import MM
from sakuin.model.pages import Box, Page, PlacedLine
from sakuin.model.records import Source
from sakuin.paginate.book import Leaf

_SLACK = 0.05  # points, for rounding


def checked(leaves: Iterable[Leaf], *, one_size: bool) -> Iterator[Leaf]:
    """Each fault is reported at the first page that has it."""
    size, all_inside, context = "", True, None
    for leaf in leaves:
        page, context = leaf.page, leaf.part.composer.context
        if all_inside and (text := _off_page(page)) is not None:
            all_inside = False
            context.report.add("ink-off-page", folio=page.folio, text=text[:20] or "─")
        size = size or _size(page)
        if one_size and _size(page) != size:
            one_size = False
            context.report.add("press-size", pages=page.folio, size=_size(page), first=size)
        yield leaf
    if context:
        for face in context.typefaces.in_use():
            if not face.may_be_embedded:
                context.report.add("font-restricted", Source(str(face.file.path)), name=face.name)


def _size(page: Page) -> str:
    return f"{round(page.width / MM, 1):g}×{round(page.height / MM, 1):g}"


def _off_page(page: Page) -> str | None:
    """The text of a line that passes the trim, or "" for a rule. Thumb tabs are meant to bleed."""
    safe = 3 * max((placed.line.size for placed in page.lines), default=0)  # ruby reaches less far
    for placed in page.lines:
        x, y, line = placed.x, placed.y, placed.line
        across, depth = (x, page.width) if placed.vertical else (y, page.height)
        along, length = (y, page.height) if placed.vertical else (x, page.width)
        if (
            safe < across < depth - safe
            and safe < along + line.start <= along + line.end < length - safe
        ):
            continue
        if line.runs and not _inside(_extent(placed), page):
            return line.text
    rules = (rule.box for rule in page.all_rules())
    return "" if any(box[1] < -_SLACK or box[3] > page.height + _SLACK for box in rules) else None


def _extent(placed: PlacedLine) -> Box:
    """With its ruby and kenten."""
    line = placed.line
    fonts = [run.sized for _, run in line.runs if run.sized.pose != "across"]
    low = min((font.shift - font.size / 2 for font in fonts), default=-line.size / 2)
    high = max((font.shift + font.size / 2 for font in fonts), default=line.size / 2)
    return placed.area(line.start, line.end, low, high)


def _inside(box: Box, page: Page) -> bool:
    left, top, right, bottom = box
    return min(left, top, page.width - right, page.height - bottom) >= -_SLACK
