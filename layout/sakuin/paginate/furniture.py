"""What stands in the margins: running heads, folios and thumb tabs (JLReq 2.6)."""

from __future__ import annotations

from sakuin.compose.composer import Composer
from sakuin.compose.forms import RULE
from sakuin.model.lengths import MM
from sakuin.model.lines import Line
from sakuin.model.pages import BLACK, WHITE, Box, Page, PlacedLine, Rule
from sakuin.model.rich import plain
from sakuin.paginate.frame import Frame
from sakuin.paginate.running_heads import running_head, worded
from sakuin.style.keys.margins import Position

_HIDDEN_SIZE = 6.0  # points, 5 mm inside the trim: what small-run shops ask for
_LEAST_THUMB = 9 * MM
_SAFE = 3 * MM  # print shops want no text nearer to the trim
_THUMB_LABEL, _THUMB_PADDING = 3 * MM, 0.6 * MM
_BESIDE = 1.75  # em, between a folio and a running head


class Furniture:
    """For the pages of one part, which must come to it in reading order."""

    def __init__(self, composer: Composer, title: str) -> None:
        self._composer, self._title = composer, title
        self._style = style = composer.context.style
        self._size = composer.context.hanmen.size
        forms = {name for name, form in style.paragraphs.items() if form.role == "group"}
        groups = [entry for entry in composer.index.entries if entry.form in forms]
        self._steps = {id(entry): number for number, entry in enumerate(groups)}
        self._group: Line | None = None
        self._is_first = True

    def resume(self, group: Line | None) -> None:
        """The next page is in the middle of the part, and of this group."""
        self._group, self._is_first = group, False

    def add_to(self, page: Page, frame: Frame, odd: bool, book_folio: str = "") -> None:
        style = self._style
        groups = self._groups(page)
        items: dict[Position, list[Line]] = {}
        for position, text in (
            (style.folio.position, worded(style.folio.format, n=page.folio)),
            (style.folio.book_position, book_folio),
        ):
            if text and position != "none":
                size, down = style.folio.size.at(self._size), position == "fore-edge"
                folio = self._composer.label(text, "folio", style.folio.face, size, down)
                items.setdefault(position, []).append(folio)
        opens, self._is_first = self._is_first, False  # a part opens with no running head
        spec = style.running_head
        if not opens and spec.position != "none":
            room, template = self._room(frame, items), spec.odd if odd else spec.even
            if head := running_head(self._composer, page, template, self._title, groups, room):
                items.setdefault(spec.position, []).append(head)
        for position, lines in items.items():
            place = self._fore_edge if position == "fore-edge" else self._head_or_foot
            page.lines += place(frame, position, lines)
        if spec.rule and not opens:
            y = frame.top - style.running_head.gap.at(self._size) * 0.6
            page.rules.append(Rule(Box(frame.left, y - RULE, frame.right, y)))
        if style.thumbs.show:
            self._thumbs(page, frame, groups)

    def _groups(self, page: Page) -> list[Line]:
        """The groups that have entries on the page."""
        own = [p.line for p in page.lines if p.line.role == "group"]
        own = [line for line in own if not (line.extras and line.extras.number)]
        opening = next((p.line for p in page.lines if p.line.role != "title"), None)
        carried = [self._group] if self._group and opening and opening.role != "group" else []
        self._group = own[-1] if own else self._group
        return carried + own

    def _room(self, frame: Frame, folios: dict[Position, list[Line]]) -> float:
        """What the folios on its edge of the page leave for the running head."""
        position = self._style.running_head.position
        edge, width = position.partition("-")[0], frame.hanmen.width
        room = frame.hanmen.height - 9 * self._size if position == "fore-edge" else width
        for other, lines in folios.items():
            taken = sum(line.end + _BESIDE * line.size for line in lines)
            if other == position:
                room -= taken
            elif other == f"{edge}-centre":
                room = min(room, (width - taken) / 2 - _BESIDE * self._size)
            elif other.startswith(edge):
                room -= taken * (2 if position.endswith("centre") else 1)
        return room

    def _head_or_foot(self, frame: Frame, position: str, lines: list[Line]) -> list[PlacedLine]:
        """Side by side where they share a position, the folio outermost."""
        edge, _, side = position.partition("-")
        size = max(line.size for line in lines)
        margin = frame.top if edge == "head" else frame.hanmen.page_height - frame.bottom
        away = min(self._style.running_head.gap.at(self._size), max(margin - size, 0)) + size / 2
        y = frame.top - away if edge == "head" else frame.bottom + away
        at_left = frame.left_hand == (side != "inner")
        lines = lines if at_left else lines[::-1]
        space = _BESIDE * size
        spare = frame.hanmen.width - sum(line.end for line in lines) - space * (len(lines) - 1)
        x = frame.left + (spare / 2 if side == "centre" else 0 if at_left else spare)
        placed = []
        for line in lines:
            placed.append(PlacedLine(line, x, y))
            x += line.end + space
        return placed

    def _fore_edge(self, frame: Frame, position: str, lines: list[Line]) -> list[PlacedLine]:
        """The head four characters down, and folios five characters up from the foot."""
        size = max(line.size for line in lines)
        margin = frame.left if frame.left_hand else frame.hanmen.page_width - frame.right
        away = min(self._style.running_head.gap.at(self._size), max(margin - size, 0)) + size / 2
        x = frame.left - away if frame.left_hand else frame.right + away
        placed, foot = [], frame.bottom - 5 * self._size
        for line in lines:
            if line.role == "folio":
                placed.append(PlacedLine(line, x, foot - line.end, True))
                foot -= line.end + 2 * size
            else:
                placed.append(PlacedLine(line, x, frame.top + 4 * self._size, True))
        return placed

    def _thumbs(self, page: Page, frame: Frame, groups: list[Line]) -> None:
        style, height = self._style, frame.hanmen.height
        slots = max(1, min(len(self._steps), int(height / _LEAST_THUMB)))
        step = min(height / slots, 2 * _LEAST_THUMB)
        depth, bleed = style.thumbs.depth.at(self._size), style.press.bleed.at(self._size)
        left = -bleed if frame.left_hand else page.width - depth
        by_slot = {self._steps.get(id(group.entry), 0) % slots: group for group in groups}
        for slot, group in by_slot.items():
            top = frame.top + slot * step
            page.rules.append(Rule(Box(left, top, left + depth + bleed, top + step - 0.5 * MM)))
            page.lines.append(self._thumb_label(page, group, depth, top, step - 0.5 * MM))

    def _thumb_label(
        self, page: Page, group: Line, depth: float, top: float, height: float
    ) -> PlacedLine:
        """White in the tab; or black beside one too shallow to hold it clear of the trim."""
        text, room = plain(group.entry.heading)[:3], depth - _SAFE - _THUMB_PADDING
        is_inside = room >= 2 * MM
        size = min(room if is_inside else _THUMB_LABEL, height * 0.85 / max(len(text), 1))
        label = self._composer.label(text, "running-head", "bold", size, True)
        near = depth - _THUMB_PADDING - size if is_inside else max(depth + _THUMB_PADDING, _SAFE)
        x = near + size / 2 if page.left_hand else page.width - near - size / 2
        y = top + (height - label.end) / 2
        return PlacedLine(label, x, y, True, ink=WHITE if is_inside else BLACK)


def hide_folio(page: Page, composer: Composer, number: int) -> None:
    """The binder's running number, where the binding will hide it (隠しノンブル)."""
    line = composer.label(str(number), "folio", "gothic", _HIDDEN_SIZE)
    x = page.width - 5 * MM - line.end if page.left_hand else 5 * MM
    page.lines.append(PlacedLine(line, x, page.height - 5 * MM - _HIDDEN_SIZE / 2))
