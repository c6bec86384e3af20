"""The objects of a PDF file, kept in a reportlab document.

This is the only module that touches reportlab's internals. It changes nothing global there.
"""

from __future__ import annotations

import re
from collections.abc import Callable
from typing import Any, Protocol, TypeVar

from deflate import zlib_compress
from reportlab.pdfbase import pdfdoc


def text(value: str) -> str:
    """A PDF string. All but plain ASCII goes in hexadecimal, so nothing needs escaping."""
    if value.isascii() and value.isprintable() and not set(value) & set("()\\"):
        return f"({value})"
    return f"<feff{value.encode('utf-16-be', 'replace').hex()}>"


def numbers(*values: float) -> str:
    return " ".join(f"{value:.3f}".rstrip("0").rstrip(".") for value in values)


def stream(data: bytes, keys: str = "", *, level: int = 6) -> bytes:
    """With level 0, the data stays as it is."""
    if level:
        data, keys = zlib_compress(data, level), f"{keys}/Filter/FlateDecode"
    return b"<<%s/Length %d>>\nstream\n%s\nendstream" % (keys.encode(), len(data), data)


class _Formatted(pdfdoc.PDFObject):  # type: ignore[misc]
    def __init__(self, body: bytes = b"null") -> None:
        self.body = body

    def format(self, document: Any) -> bytes:
        if isinstance(document.encrypt, pdfdoc.NoEncryption):
            return self.body
        return _encrypted(self.body, document.encrypt.encode)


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
        self._document = document or pdfdoc.PDFDocument(invariant=1)
        self._objects: dict[str, _Formatted] = {}

    def reserve(self) -> str:
        formatted = _Formatted()
        reference: str = self._document.Reference(formatted).format(self._document).decode()
        self._objects[reference] = formatted
        return reference

    def put(self, reference: str, body: str | bytes) -> str:
        self._objects[reference].body = body.encode() if isinstance(body, str) else body
        return reference

    def add(self, body: str | bytes) -> str:
        return self.put(self.reserve(), body)

    def add_form(self, body: bytes) -> str:
        """A form XObject. Returns the name by which a canvas draws it."""
        name = f"Sakuin{self._document.objectcounter}"
        self._document.Reference(_Formatted(body), pdfdoc.xObjectName(name))
        return name

    def digest(self) -> str:
        """Stands for everything stored so far."""
        from hashlib import md5

        whole = md5(usedforsecurity=False)
        for formatted in self._objects.values():
            whole.update(formatted.body)
        return whole.hexdigest()

    def file(self, catalog: str, info: str, version: tuple[int, int]) -> bytes:
        document = self._document
        document.Catalog = _Formatted(catalog.encode())
        document.info = _Formatted(info.encode())
        document._pdfVersion = version
        document.updateSignature(self.digest())
        data: bytes = document.format()
        return data


class Guest(Protocol):
    """What keeps objects in someone else's document."""

    def __init__(self, store: Store) -> None: ...

    def finish(self) -> None: ...


G = TypeVar("G", bound=Guest)


class _Lodging:
    """Passes for one of reportlab's subset fonts, which are told when the file is saved."""

    def __init__(self, guest: Guest) -> None:
        self.guest = guest

    def addObjects(self, document: Any) -> None:
        self.guest.finish()


def guest_of(canvas: Any, kind: type[G]) -> G:
    """The canvas's one guest of this kind. It is finished when the canvas is saved."""
    document = canvas._doc
    for waiting in document.delayedFonts:
        if isinstance(waiting, _Lodging) and isinstance(waiting.guest, kind):
            return waiting.guest
    guest = kind(Store(document))
    document.delayedFonts.append(_Lodging(guest))
    return guest


def is_postponed(flowable: object) -> bool:
    """Whether platypus has moved it to a new frame already. A second time would be an error."""
    return hasattr(flowable, "_postponed")
