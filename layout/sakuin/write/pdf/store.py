"""Our PDF objects in a ReportLab document: one of our own, or that of a caller's canvas.

ReportLab numbers the objects and writes the file. This is the only module that touches its
internals, and it changes nothing global there.
"""

from __future__ import annotations

import re
from collections.abc import Callable
from hashlib import sha256
from typing import Any, Protocol, TypeVar

from reportlab.pdfbase import pdfdoc


class _Formatted(pdfdoc.PDFObject):  # type: ignore[misc]
    def __init__(self, body: Callable[[], bytes]) -> None:
        self._body = body

    def format(self, document: Any) -> bytes:
        if isinstance(document.encrypt, pdfdoc.NoEncryption):
            return self._body()
        return _encrypted(self._body(), document.encrypt.encode)


def _encrypted(body: bytes, encode: Callable[[bytes], bytes]) -> bytes:
    """For a caller's canvas that has a password. Our fonts' only strings are single words."""
    keys, opener, rest = body.partition(b"\nstream\n")
    keys = re.sub(rb"\((\w+)\)", lambda word: b"<%s>" % encode(word[1]).hex().encode(), keys)
    if not opener:
        return keys
    data = encode(rest.removesuffix(b"\nendstream"))
    keys = re.sub(rb"/Length \d+>>$", b"/Length %d>>" % len(data), keys)
    return b"%s\nstream\n%s\nendstream" % (keys, data)


class Store:
    """Takes objects in PDF syntax, and hands out their references."""

    def __init__(self, document: Any = None) -> None:
        self._document = document or pdfdoc.PDFDocument(invariant=True)
        self._objects: dict[str, bytes] = {}

    def reserve(self) -> str:
        formatted = _Formatted(lambda: self._objects[reference])
        reference: str = self._document.Reference(formatted).format(self._document).decode()
        return self.put(reference, b"null")

    def put(self, reference: str, body: str | bytes) -> str:
        self._objects[reference] = body.encode() if isinstance(body, str) else body
        return reference

    def add(self, body: str | bytes) -> str:
        return self.put(self.reserve(), body)

    def add_form(self, body: bytes) -> str:
        """A form XObject. Returns the name by which a canvas draws it."""
        name = f"Sakuin{self._document.objectcounter}"
        self._document.Reference(_Formatted(lambda: body), pdfdoc.xObjectName(name))
        return name

    def digest(self) -> str:
        """Stands for everything stored so far, in 32 hexadecimal digits."""
        whole = sha256()
        for body in self._objects.values():
            whole.update(body)
        return whole.hexdigest()[:32]

    def file(self, catalog: str, info: str, version: tuple[int, int]) -> bytes:
        """A document of our own, whole. ReportLab's catalog and Info lack the keys of PDF/X."""
        document = self._document
        document.Catalog, document.info = _Formatted(catalog.encode), _Formatted(info.encode)
        document._pdfVersion = version
        document._ID = f"[{f'<{self.digest()}>' * 2}]".encode()
        return bytes(document.format())


class Hosted(Protocol):
    """What keeps objects in a caller's document."""

    def __init__(self, store: Store) -> None: ...

    def finish(self) -> None: ...


H = TypeVar("H", bound=Hosted)


class _SaveHook:
    """Passes for one of ReportLab's subset fonts, which are told when the file is saved."""

    def __init__(self, hosted: Hosted) -> None:
        self.hosted = hosted

    def addObjects(self, document: Any) -> None:
        self.hosted.finish()


def hosted_in(canvas: Any, kind: type[H]) -> H:
    """The canvas's one object of this kind. It is finished when the canvas is saved."""
    document = canvas._doc
    for waiting in document.delayedFonts:
        if isinstance(waiting, _SaveHook) and isinstance(waiting.hosted, kind):
            return waiting.hosted
    hosted = kind(Store(document))
    document.delayedFonts.append(_SaveHook(hosted))
    return hosted


def is_postponed(flowable: object) -> bool:
    """Whether platypus has moved it to a new frame already. A second time would be an error."""
    return hasattr(flowable, "_postponed")
