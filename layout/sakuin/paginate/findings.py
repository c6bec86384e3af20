"""The diagnostics that belong to each entry, for the margins and comments of proofs."""

from __future__ import annotations

from collections.abc import Sequence

from sakuin.model.diagnostics import Diagnostic
from sakuin.model.index import Entry


class Findings:
    """Follows lists that may still grow: composing adds to them as pages are made."""

    def __init__(self, *lists: Sequence[Diagnostic]) -> None:
        self._lists = lists
        self._read = [0] * len(lists)
        self._by_source: dict[tuple[str, int], list[Diagnostic]] = {}

    def refresh(self) -> bool:
        """Whether any are waiting for their entry."""
        for number, found in enumerate(self._lists):
            for diagnostic in found[self._read[number] :]:
                if diagnostic.line and diagnostic.severity != "info":
                    source = diagnostic.file, diagnostic.line
                    self._by_source.setdefault(source, []).append(diagnostic)
            self._read[number] = len(found)
        return bool(self._by_source)

    def take(self, entry: Entry) -> list[Diagnostic]:
        """Each is given out once, though a record may make several entries."""
        taken: list[Diagnostic] = []
        for record in entry.records:
            taken += self._by_source.pop((record.file, record.line), ())
        return taken
