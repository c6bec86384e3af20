"""A whole PDF, written a page at a time.

A page's /Contents is always four streams: the move to the trimmed page's corner, what prints in
the book, the marks of its stage, and the slug.
"""

from __future__ import annotations

from collections.abc import Callable
from contextlib import closing
from functools import lru_cache, partial
from typing import NamedTuple

from sakuin.model.pages import Page, PlacedLine
from sakuin.system.background import BackgroundMap
from sakuin.write.pdf.identity import date, identity, standard
from sakuin.write.pdf.manifest import Listing, listing, manifest
from sakuin.write.pdf.navigation import Navigation
from sakuin.write.pdf.resources import Resources
from sakuin.write.pdf.store import Store
from sakuin.write.pdf.syntax import numbers, stream
from sakuin.write.pdf.text import RunData, TextState, operators
from sakuin.write.writer import Volume

_LONG = 3_000  # entries; fewer are drawn in less time than it takes to hand them over

_PageData = tuple[str, list[RunData], list[TextState], Listing]
"""A page as plain values: its graphics, its text, the states that are new, and its lines."""


class _Sheet(NamedTuple):
    """A page that waits for its comments, and for its slug, which needs the number of pages."""

    reference: str
    keys: str
    annotations: Callable[[], str]
    contents: str
    slug: Callable[[int], PlacedLine] | None


def write_pdf(volume: Volume) -> tuple[bytes, int]:
    """The file, and how many pages it has."""
    is_long = sum(len(index.entries) for _, index in volume.parts) >= _LONG
    with closing(BackgroundMap(partial(_streams, []), worthwhile=is_long)) as drawer:
        document = _Document(volume, drawer)
        for page in volume.pages:
            document.add(page)
        return document.finish()


def _streams(states: list[TextState], page: _PageData) -> tuple[bytes, bytes]:
    """What prints in the book, and the manifest."""
    graphics, runs, new, listed = page
    states += new
    body = graphics + operators(runs, states)
    return stream(body.encode(), level=1), stream(manifest(listed), level=1)


class _Document:
    def __init__(
        self, volume: Volume, drawer: BackgroundMap[_PageData, tuple[bytes, bytes]]
    ) -> None:
        self._volume, self._drawer = volume, drawer
        self._awaited: list[tuple[str, str]] = []  # the references of what it will give
        self._states_sent = 0
        self._store = Store()
        for_press = standard(volume) != "none"
        self._resources = Resources(self._store, gray=for_press)
        self._navigation = Navigation(
            self._store, volume.style.links, annotated=not for_press, by_part=len(volume.parts) > 1
        )
        self._tree = self._store.reserve()
        self._sheets: list[_Sheet] = []
        self._shared: dict[str, str] = {}
        self._modified = f"/LastModified{date(volume)}"

    def add(self, page: Page) -> None:
        reference, painter = self._store.reserve(), self._resources.painter
        corner = f"1 0 0 1 {numbers(*page.corner)} cm\n"
        graphics, runs = painter.graphics(page), painter.runs(page.lines)
        self._drawer.send((graphics, runs, painter.states[self._states_sent :], listing(page)))
        self._states_sent = len(painter.states)
        body, listed, marks = self._store.reserve(), self._store.reserve(), painter.marks(page)
        self._awaited.append((body, listed))
        marked = self._pack(marks.encode()) if page.notes else self._share(marks)
        keys = (
            f"{_boxes(page.width, page.height, page.margin, page.bleed)}{self._modified}"
            f"/PieceInfo<</Sakuin<<{self._modified}/Private {listed}>>>>"
        )
        contents = f"{self._share(corner)} {body} {marked}"
        annotations = self._navigation.add(page, reference)
        self._sheets.append(_Sheet(reference, keys, annotations, contents, page.slug))

    def _pack(self, data: bytes) -> str:
        return self._store.add(stream(data, level=1))

    def _share(self, content: str) -> str:
        if content not in self._shared:
            self._shared[content] = self._pack(content.encode())
        return self._shared[content]

    def finish(self) -> tuple[bytes, int]:
        store, volume, count = self._store, self._volume, len(self._sheets)
        self._drawer.finish()
        self._resources.finish(meanwhile=self._put_pages)
        navigation = self._navigation.finish()
        info, claims, version = identity(store, volume)
        chosen = volume.style.press.right_to_left
        reverse = volume.right_bound and (standard(volume) != "none" if chosen is None else chosen)
        direction = "/ViewerPreferences<</Direction/R2L>>" if reverse else ""
        catalog = f"<</Type/Catalog/Pages {self._tree}/Lang(ja){navigation}{claims}{direction}>>"
        return store.file(catalog, info, version), count

    def _put_pages(self) -> None:
        store, count = self._store, len(self._sheets)
        for sheet in self._sheets:
            slug = self._resources.painter.text([sheet.slug(count)]) if sheet.slug else ""
            contents = f"{sheet.contents} {store.add(stream(slug.encode(), level=0))}"
            store.put(
                sheet.reference,
                f"<</Type/Page/Parent {self._tree}/Resources {self._resources.reference}"
                f"{sheet.keys}{sheet.annotations()}/Contents[{contents}]>>",
            )
        kids = " ".join(sheet.reference for sheet in self._sheets)
        store.put(self._tree, f"<</Type/Pages/Kids[{kids}]/Count {count}>>")
        for references, streams in zip(self._awaited, self._drawer.results(), strict=True):
            for reference, body in zip(references, streams, strict=True):
                store.put(reference, body)


@lru_cache(maxsize=16)
def _boxes(width: float, height: float, margin: float, bleed: float) -> str:
    def around(outside: float) -> str:
        inset, far = margin - outside, margin + outside
        return f"[{numbers(inset, inset, far + width, far + height)}]"

    return f"/MediaBox{around(margin)}/BleedBox{around(bleed)}/TrimBox{around(0)}"
