"""The objects of a PDF file, kept in a reportlab document.

This is the only module that touches reportlab's internals. It changes nothing global there.
"""

from __future__ import annotations

import zlib
from typing import Any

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
        data, keys = zlib.compress(data, level), f"{keys}/Filter/FlateDecode"
    return b"<<%s/Length %d>>\nstream\n%s\nendstream" % (keys.encode(), len(data), data)


class _Formatted(pdfdoc.PDFObject):  # type: ignore[misc]
    def __init__(self, body: bytes = b"null") -> None:
        self.body = body

    def format(self, document: Any) -> bytes:
        return self.body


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
