"""The diagnostics that belong to each entry, for the margins and comments of proofs."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from itertools import compress

from sakuin.model.aside import Aside
from sakuin.model.diagnostics import Diagnostic
from sakuin.model.index import Entry

Found = list[tuple[int | None, Diagnostic]]
"""What the checks find, each with the `id` of its entry where it is about one."""


class Findings:
    """Follows a list that may still grow: composing adds to it as pages are made."""

    def __init__(self, diagnostics: Sequence[Diagnostic], checks: Aside[Found]) -> None:
        self._diagnostics, self._read = diagnostics, 0
        self._checks: Aside[Found] | None = checks
        self._by_source: dict[tuple[str, int], list[Diagnostic]] = {}
        self._by_entry: dict[int, list[Diagnostic]] = {}

    @property
    def said(self) -> int:
        """How long the list is by now."""
        return len(self._diagnostics)

    def is_busy(self) -> bool:
        """Whether `refresh` would have to wait for the checks."""
        return self._checks is not None and self._checks.is_busy()

    def refresh(self, said: int) -> bool:
        """Take in the list as far as `said`. Returns whether any are waiting for their entry."""
        for entry, diagnostic in self._checks.result() if self._checks else ():
            if entry:
                self._by_entry.setdefault(entry, []).append(diagnostic)
            else:
                self._add(diagnostic)
        for diagnostic in self._diagnostics[self._read : said]:
            self._add(diagnostic)
        self._checks, self._read = None, said
        return bool(self._by_source or self._by_entry)

    def _add(self, diagnostic: Diagnostic) -> None:
        if diagnostic.line and diagnostic.severity != "info":
            self._by_source.setdefault((diagnostic.file, diagnostic.line), []).append(diagnostic)

    def take_all(self, entries: Sequence[Entry]) -> list[tuple[int, list[Diagnostic]]]:
        """For those of `entries` that have any, their place and what `take` gives."""
        places: Iterable[int] = range(len(entries))
        if not self._by_source:
            places = compress(places, map(self._by_entry.__contains__, map(id, entries)))
        return [(place, found) for place in places if (found := self.take(entries[place]))]

    def take(self, entry: Entry) -> list[Diagnostic]:
        """Each is given out once, though a record may make several entries."""
        taken = self._by_entry.pop(id(entry), [])
        for record in entry.records if self._by_source else ():
            taken += self._by_source.pop((record.file, record.line), ())
        return taken
