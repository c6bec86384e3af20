"""The one way into pdfium: under one lock, and with our faces standing in for missing ones.

pdfium is not thread-safe. And where a PDF does not embed its CJK font and the system has none, it
drops that text without a word.
"""

from __future__ import annotations

import ctypes
from collections.abc import Iterator
from contextlib import closing, contextmanager
from functools import cache
from importlib.resources import files
from threading import RLock
from typing import Any

_LOCK = RLock()
_ROMAN = 0x10  # in pdfium's pitch and family flags

# For each of pdfium's charsets: a package, its serif face and its sans face.
_FACES = {
    128: ("pylopdf_fonts_jp", "NotoSerifJP-Regular.otf", "NotoSansJP-Regular.otf"),
    134: ("pylopdf_fonts_zh_cn", "NotoSerifSC-Regular.otf", "NotoSansSC-Regular.otf"),
    136: ("pylopdf_fonts_zh_tw", "NotoSerifTC-Regular.otf", "NotoSansTC-Regular.otf"),
}


@contextmanager
def open_pdf(data: bytes, password: str | None = None) -> Iterator[Any]:
    """A `pypdfium2.PdfDocument`. Its pages and bitmaps must not be used outside the block."""
    import pypdfium2

    with _LOCK:
        _install_faces()
        with closing(pypdfium2.PdfDocument(data, password=password)) as document:
            yield document


@cache
def _font_file(handle: int) -> bytes:
    """A handle is twice the charset, plus 1 for sans: far below any address that pdfium uses."""
    package, *names = _FACES[handle // 2]
    return (files(package) / names[handle % 2]).read_bytes()


def _is_ours(handle: int | None) -> bool:
    return (handle or 0) // 2 in _FACES


@cache
def _install_faces() -> None:
    """A font handler, since starting pdfium again with a folder would close a host's documents."""
    from pypdfium2 import PdfSysfontBase

    class Faces(PdfSysfontBase):  # type: ignore[misc]
        def MapFont(self, _: Any, weight: int, italic: int, charset: int, *rest: Any) -> Any:
            if charset in _FACES:  # even where the system has one, so that all machines agree
                return 2 * charset + (not rest[0] & _ROMAN)
            return super().MapFont(_, weight, italic, charset, *rest)

        def GetFontData(self, _: Any, handle: int, table: int, buffer: Any, size: int) -> Any:
            if not _is_ours(handle):
                return super().GetFontData(_, handle, table, buffer, size)
            data = b"" if table else _font_file(handle)  # table 0 is the whole file
            if buffer and size >= len(data):
                ctypes.memmove(buffer, data, len(data))
            return len(data)

        def GetFaceName(self, _: Any, handle: int, buffer: Any, size: int) -> Any:
            if not _is_ours(handle):
                return super().GetFaceName(_, handle, buffer, size)
            name = b"Sakuin-%d\0" % handle  # pdfium caches faces by name
            if buffer and size >= len(name):
                ctypes.memmove(buffer, name, len(name))
            return len(name)

        def GetFontCharset(self, _: Any, handle: int) -> Any:
            return handle // 2 if _is_ours(handle) else super().GetFontCharset(_, handle)

        def DeleteFont(self, _: Any, handle: int) -> None:
            if not _is_ours(handle):
                super().DeleteFont(_, handle)

    Faces(PdfSysfontBase.SINGLETON).setup()
