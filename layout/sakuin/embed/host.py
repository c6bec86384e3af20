"""Our PDF objects in a caller's ReportLab document.

This is the only module that touches ReportLab's internals. It changes nothing global there.
"""

from __future__ import annotations

import re
from collections.abc import Callable
from typing import Any, Protocol, TypeVar

from reportlab.pdfbase import pdfdoc

from sakuin.write.pdf.store import Store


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


class HostStore(Store):
    """The host numbers the objects, and writes them with its own."""

    def __init__(self, document: Any) -> None:
        super().__init__()
        self._document = document

    def reserve(self) -> str:
        formatted = _Formatted(lambda: self._objects[reference])
        reference: str = self._document.Reference(formatted).format(self._document).decode()
        return self.put(reference, b"null")

    def add_form(self, body: bytes) -> str:
        """A form XObject. Returns the name by which a canvas draws it."""
        name = f"Sakuin{self._document.objectcounter}"
        self._document.Reference(_Formatted(lambda: body), pdfdoc.xObjectName(name))
        return name


class HostedObjects(Protocol):
    """What keeps objects in someone else's document."""

    def __init__(self, store: HostStore) -> None: ...

    def finish(self) -> None: ...


G = TypeVar("G", bound=HostedObjects)


class _SaveHook:
    """Passes for one of reportlab's subset fonts, which are told when the file is saved."""

    def __init__(self, hosted: HostedObjects) -> None:
        self.hosted = hosted

    def addObjects(self, document: Any) -> None:
        self.hosted.finish()


def hosted_in(canvas: Any, kind: type[G]) -> G:
    """The canvas's one guest of this kind. It is finished when the canvas is saved."""
    document = canvas._doc
    for waiting in document.delayedFonts:
        if isinstance(waiting, _SaveHook) and isinstance(waiting.hosted, kind):
            return waiting.hosted
    hosted = kind(HostStore(document))
    document.delayedFonts.append(_SaveHook(hosted))
    return hosted


def is_postponed(flowable: object) -> bool:
    """Whether platypus has moved it to a new frame already. A second time would be an error."""
    return hasattr(flowable, "_postponed")
