"""The diagnostics that belong to each entry, for the margins and comments of proofs."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from sakuin.model.diagnostics import Diagnostic
from sakuin.model.index import Entry


class Findings:
    """Follows a list that may still grow: composing adds to it as pages are made."""

    def __init__(
        self,
        diagnostics: Sequence[Diagnostic],
        found: Iterable[tuple[Entry | None, Diagnostic]] = (),
    ) -> None:
        """What the checks `found` comes with its entry, where it is about one."""
        self._diagnostics, self._read = diagnostics, 0
        self._by_source: dict[tuple[str, int], list[Diagnostic]] = {}
        self._by_entry: dict[int, list[Diagnostic]] = {}
        for entry, diagnostic in found:
            if entry:
                self._by_entry.setdefault(id(entry), []).append(diagnostic)
            else:
                self._add(diagnostic)

    def _add(self, diagnostic: Diagnostic) -> None:
        if diagnostic.line and diagnostic.severity != "info":
            self._by_source.setdefault((diagnostic.file, diagnostic.line), []).append(diagnostic)

    def refresh(self) -> bool:
        """Whether any are waiting for their entry."""
        for diagnostic in self._diagnostics[self._read :]:
            self._add(diagnostic)
        self._read = len(self._diagnostics)
        return bool(self._by_source or self._by_entry)

    def take(self, entry: Entry) -> list[Diagnostic]:
        """Each is given out once, though a record may make several entries."""
        taken = self._by_entry.pop(id(entry), [])
        for record in entry.records if self._by_source else ():
            taken += self._by_source.pop((record.file, record.line), ())
        return taken
