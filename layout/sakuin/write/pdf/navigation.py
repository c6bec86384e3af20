"""Finding one's way in a PDF: bookmarks, page labels, links and comments."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field
from functools import partial
from typing import NamedTuple

from sakuin.model.numerals import read_number
from sakuin.model.pages import Box, Comment, Page, PlacedLine, part_anchor
from sakuin.model.rich import plain
from sakuin.style.keys.margins import Links
from sakuin.write.pdf.store import Store
from sakuin.write.pdf.syntax import numbers, text

_ANY_PART = -1  # a reference looks in its own part first

Point = tuple[float, float]


@dataclass(slots=True)
class _Bookmark:
    title: str
    destination: str
    children: list[_Bookmark] = field(default_factory=list)


class _Link(NamedTuple):
    """It waits for the page of its target."""

    reference: str
    keys: str
    target: tuple[int, str]  # a part and an anchor


class Navigation:
    def __init__(self, store: Store, links: Links, *, annotated: bool, by_part: bool) -> None:
        self._store, self._book = store, links
        self._annotated, self._by_part = annotated, by_part
        self._top = self._open = _Bookmark("", "")
        self._folios: list[str] = []
        self._anchors: dict[tuple[int, str], str] = {}
        self._links: list[_Link] = []

    def add(self, page: Page, reference: str) -> Callable[[], str]:
        """Take note of a page. Once all are set, the result gives its key for annotations."""
        self._folios.append(page.folio)
        if page.part and self._by_part:
            self._open = _Bookmark(page.part, f"[{reference}/Fit]")
            self._top.children.append(self._open)
            self._anchors[_ANY_PART, part_anchor(page.section)] = self._open.destination
        links: list[str] = []
        for placed in page.lines:
            if placed.line.extras or placed.line.entry.anchor or placed.line.role == "group":
                links += self._line(page, reference, placed)
        return partial(self._annotations, page.corner, page.comments, links)

    def _annotations(self, corner: Point, comments: list[Comment], links: list[str]) -> str:
        annotations = [self._comment(corner, *comment) for comment in comments] + links
        return f"/Annots[{' '.join(annotations)}]" if annotations else ""

    def _line(self, page: Page, reference: str, placed: PlacedLine) -> list[str]:
        line, extras = placed.line, placed.line.extras
        if line.role in ("entry", "group", "title") and not (extras and extras.number):
            (x, y), (left, top, _, _) = page.corner, placed.box
            here = f"[{reference}/XYZ {numbers(x + left, y - top)} null]"
            title = plain(line.entry.heading)
            if line.entry.anchor:
                self._anchors[page.section, line.entry.anchor] = here
                self._anchors.setdefault((_ANY_PART, line.entry.anchor), here)
            if line.role != "entry" and title != self._open.title:
                self._open.children.append(_Bookmark(title, here))
        links = []
        for start, end, what, target in extras.stretches if extras and self._annotated else ():
            if target:
                area = _rectangle(
                    page.corner, placed.area(start, end, -line.size / 2, line.size / 2)
                )
                links.append(self._link(area, what, (page.section, target)))
        return links

    def _link(self, area: str, what: str, target: tuple[int, str]) -> str:
        head = f"<</Type/Annot/Subtype/Link/Border[0 0 0]/Rect{area}"
        if what == "page":
            sheet = max(int(target[1]) + self._book.offset - 1, 0)
            file = f"<</Type/Filespec/F{text(self._book.book)}/UF{text(self._book.book)}>>"
            return self._store.add(f"{head}/A<</S/GoToR/F{file}/D[{sheet}/Fit]>>>>")
        self._links.append(_Link(self._store.reserve(), head, target))
        return self._links[-1].reference

    def _comment(self, corner: Point, box: Box, comment: str) -> str:
        """Its icon does not print."""
        icon = _rectangle(corner, box)
        return self._store.add(
            f"<</Type/Annot/Subtype/Text/Name/Comment/Rect{icon}/C[1 .85 .3]/T(Sakuin)"
            f"/Contents{text(comment)}>>"
        )

    def finish(self) -> str:
        """Keys for the catalog."""
        for reference, head, (section, anchor) in self._links:
            here = self._anchors.get((section, anchor)) or self._anchors.get((_ANY_PART, anchor))
            self._store.put(reference, f"{head}{f'/Dest{here}' if here else ''}>>")
        keys = f"/PageLabels<</Nums[{self._labels()}]>>"
        if self._top.children:
            root = self._store.reserve()
            children = self._outline(self._top, root, closed=False)
            self._store.put(root, f"<</Type/Outlines{children}>>")
            keys += f"/Outlines {root}/PageMode/UseOutlines"
        return keys

    def _outline(self, parent: _Bookmark, reference: str, *, closed: bool) -> str:
        own = [self._store.reserve() for _ in parent.children]
        for number, mark in enumerate(parent.children):
            before = f"/Prev {own[number - 1]}" if number else ""
            after = f"/Next {own[number + 1]}" if number + 1 < len(own) else ""
            self._store.put(
                own[number],
                f"<</Title{text(mark.title)}/Parent {reference}/Dest{mark.destination}"
                f"{before}{after}{self._outline(mark, own[number], closed=True)}>>",
            )
        count = -len(own) if closed else len(own)
        return f"/First {own[0]}/Last {own[-1]}/Count {count}" if own else ""

    def _labels(self) -> str:
        labels, expected = [], None
        for sheet, folio in enumerate(self._folios):
            style, number = _counted(folio)
            if not style:
                labels.append(f"{sheet}<</P{text(folio)}>>")
            elif (style, number) != expected:
                labels.append(f"{sheet}<</S/{style}/St {number}>>")
            expected = style, number + 1
        return "".join(labels)


def _counted(folio: str) -> tuple[str, int]:
    """The PDF numbering style of a folio, if it has one, and its value."""
    if not (folio.isascii() and folio.isalnum()):
        return "", 0
    number, numerals = read_number(folio)
    return {"arabic": "D", "roman": "r", "Roman": "R"}[numerals], number


def _rectangle(corner: Point, box: Box) -> str:
    (x, y), (left, top, right, bottom) = corner, box
    return f"[{numbers(x + left, y - bottom, x + right, y - top)}]"
