"""Preflight's faults, gathered so that one on a thousand pages is said once."""

from __future__ import annotations

from sakuin.model.diagnostics import Diagnostic, problem
from sakuin.model.records import Source
from sakuin.proof.pdf_file import page_ranges


class Faults:
    def __init__(self, file: str) -> None:
        self._file = file
        self._pages: dict[tuple[str, tuple[tuple[str, object], ...]], set[int]] = {}

    def add(self, code: str, page: int = 0, **details: object) -> None:
        """Page 0 stands for the file as a whole."""
        self._pages.setdefault((code, tuple(details.items())), set()).add(page)

    def diagnostics(self) -> list[Diagnostic]:
        at = Source(self._file)
        return [
            problem(code, at, column=0, pages=page_ranges(sorted(pages - {0})), **dict(details))
            for (code, details), pages in self._pages.items()
        ]
