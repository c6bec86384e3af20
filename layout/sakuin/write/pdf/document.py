"""A whole PDF, written a page at a time.

A page's /Contents is always three streams: the move to the trimmed page's corner, what prints in
the book, and the marks of its stage with the slug.
"""

from __future__ import annotations

from collections.abc import Callable
from concurrent.futures import Future, ThreadPoolExecutor
from sys import intern

from sakuin.model.pages import Page, PlacedLine
from sakuin.write.pdf.identity import date, identity, standard
from sakuin.write.pdf.manifest import manifest
from sakuin.write.pdf.navigation import Navigation
from sakuin.write.pdf.resources import Resources
from sakuin.write.pdf.store import Store, numbers, stream
from sakuin.write.writer import Volume

_BATCH = 32  # streams handed to the other core at a time


def write_pdf(volume: Volume) -> tuple[bytes, int]:
    """The file, and how many pages it has."""
    with ThreadPoolExecutor(1) as packer:
        document = _Document(volume, packer)
        for page in volume.pages:
            document.add(page)
        return document.finish()


class _Document:
    def __init__(self, volume: Volume, packer: ThreadPoolExecutor) -> None:
        self._volume, self._packer = volume, packer
        self._store = Store()
        for_press = standard(volume) != "none"
        self._resources = Resources(self._store, gray=for_press)
        self._navigation = Navigation(
            self._store, volume.style.links, annotated=not for_press, by_part=len(volume.parts) > 1
        )
        self._tree = self._store.reserve()
        self._pages: list[str] = []
        self._shared: dict[str, str] = {}
        self._marks: list[tuple[str, str, Callable[[int], PlacedLine] | None]] = []
        self._unpacked: list[tuple[str, bytes]] = []
        self._packing: list[Future[None]] = []
        self._date = date(volume)

    def add(self, page: Page) -> None:
        store, painter = self._store, self._resources.painter
        reference, marks = store.reserve(), store.reserve()
        self._pages.append(reference)
        corner = self._share(f"1 0 0 1 {numbers(page.margin, page.margin + page.height)} cm\n")
        body = self._pack(store.reserve(), painter.body(page).encode())
        drawn = painter.marks(page)
        self._marks.append((marks, intern(drawn), page.slug))
        lines = self._pack(store.reserve(), manifest(page))
        modified = f"/LastModified{self._date}"
        store.put(
            reference,
            f"<</Type/Page/Parent {self._tree}/Resources {self._resources.reference}{_boxes(page)}"
            f"/Contents[{corner} {body} {marks}]{self._navigation.add(page, reference)}"
            f"{modified}/PieceInfo<</Sakuin<<{modified}/Private {lines}>>>>>>",
        )

    def _share(self, content: str) -> str:
        if content not in self._shared:
            self._shared[content] = self._store.add(stream(content.encode(), level=0))
        return self._shared[content]

    def _pack(self, reference: str, data: bytes) -> str:
        """zlib lets go of the interpreter, so a second core compresses while pages are set."""
        self._unpacked.append((reference, data))
        if len(self._unpacked) >= _BATCH:
            self._send()
        return reference

    def _send(self) -> None:
        def pack(batch: list[tuple[str, bytes]]) -> None:
            for reference, data in batch:
                self._store.put(reference, stream(data, level=4))

        self._packing.append(self._packer.submit(pack, self._unpacked))
        self._unpacked = []

    def finish(self) -> tuple[bytes, int]:
        store, volume, count = self._store, self._volume, len(self._pages)
        for reference, drawn, slug in self._marks:
            slug_text = self._resources.painter.text([slug(count)]) if slug else ""
            self._pack(reference, (drawn + slug_text).encode())
        self._send()
        self._resources.finish()
        store.put(self._tree, f"<</Type/Pages/Kids[{' '.join(self._pages)}]/Count {count}>>")
        navigation = self._navigation.finish()
        for batch in self._packing:
            batch.result()
        info, claims, version = identity(store, volume)
        chosen = volume.style.press.right_to_left
        reverse = volume.right_bound and (standard(volume) != "none" if chosen is None else chosen)
        direction = "/ViewerPreferences<</Direction/R2L>>" if reverse else ""
        catalog = f"<</Type/Catalog/Pages {self._tree}/Lang(ja){navigation}{claims}{direction}>>"
        return store.file(catalog, info, version), count


def _boxes(page: Page) -> str:
    def around(outside: float) -> str:
        inset = page.margin - outside
        far = page.margin + outside
        return f"[{numbers(inset, inset, far + page.width, far + page.height)}]"

    return f"/MediaBox{around(page.margin)}/BleedBox{around(page.bleed)}/TrimBox{around(0)}"
