"""Opening somebody's PDF, so that whatever is wrong with it becomes a diagnostic."""

from __future__ import annotations

import io
import logging
import os
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple, TypeAlias

from sakuin.model.diagnostics import SakuinError, problem
from sakuin.model.records import Source
from sakuin.system.files import read_bytes, why

if TYPE_CHECKING:
    from pypdf import PdfReader

Pdf: TypeAlias = bytes | str | os.PathLike[str]


class Box(NamedTuple):
    """In the PDF's own points."""

    left: float
    bottom: float
    right: float
    top: float


_MAX_BYTES = 2 << 30


class PdfFile:
    def __init__(self, pdf: Pdf) -> None:
        from pypdf import PdfReader

        logging.getLogger("pypdf").setLevel(logging.CRITICAL)  # it would print its repairs
        self.name = "<pdf>" if isinstance(pdf, bytes) else str(pdf)
        self.data = pdf if isinstance(pdf, bytes) else read_bytes(Path(pdf), _MAX_BYTES)
        with self.reading():
            if b"%PDF-" not in self.data[:1024]:
                raise ValueError("it is not a PDF")
            self.reader: PdfReader = PdfReader(io.BytesIO(self.data))

    @contextmanager
    def reading(self) -> Iterator[None]:
        try:
            yield
        except SakuinError:
            raise
        except Exception as error:  # a damaged file can fail a parser in any way
            at = Source(self.name)
            raise SakuinError(problem("pdf-unreadable", at, reason=why(error))) from error


def dig(value: Any, *names: str) -> Any:
    """What is under these keys of nested dictionaries, with references followed; else None."""
    value = value.get_object() if hasattr(value, "get_object") else value
    for name in names:
        value = value.get(name) if isinstance(value, dict) else None
        value = value.get_object() if hasattr(value, "get_object") else value
    return None if type(value).__name__ == "NullObject" else value


def box_of(page: Any, *names: str) -> Box | None:
    """The first of these boxes that the page has. A file may give any two opposite corners."""
    for name in names:
        if corners := dig(page, name):
            x0, y0, x1, y1 = (float(dig(each)) for each in corners)
            return Box(min(x0, x1), min(y0, y1), max(x0, x1), max(y0, y1))
    return None


def trim_of(page: Any) -> Box:
    """The page as it is in the book."""
    return box_of(page, "/TrimBox", "/ArtBox", "/CropBox", "/MediaBox") or Box(0, 0, 612, 792)


def page_ranges(numbers: list[int]) -> str:
    """`3, 7–9` for sorted numbers."""
    present = set(numbers)
    firsts = [number for number in numbers if number - 1 not in present]
    lasts = [number for number in numbers if number + 1 not in present]
    return ", ".join(f"{a}–{b}" if a < b else str(a) for a, b in zip(firsts, lasts, strict=True))
