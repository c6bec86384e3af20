"""The diagnostics that belong to each entry, for the margins and comments of proofs."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from itertools import compress

from sakuin.model.diagnostics import Diagnostic
from sakuin.model.index import Entry
from sakuin.system.background import BackgroundCall

Remark = tuple[str, str]
"""A diagnostic's code, and its wording on a proof."""

Found = list[tuple[int | tuple[str, int], Remark]]
"""What the checks find, each with the `id` of its entry, or else with its file and line."""


def remark_of(found: Diagnostic) -> Remark:
    return found.code, f"[{found.code}] {found.wording('ja')[0]}\n{found.message}"


class Findings:
    """Follows a list that may still grow: composing adds to it as pages are made."""

    def __init__(self, diagnostics: Sequence[Diagnostic], checks: BackgroundCall[Found]) -> None:
        self._diagnostics, self._read = diagnostics, 0
        self._checks: BackgroundCall[Found] | None = checks
        self._by_source: dict[tuple[str, int], list[Remark]] = {}
        self._by_entry: dict[int, list[Remark]] = {}

    @property
    def said(self) -> int:
        """How long the list is by now."""
        return len(self._diagnostics)

    def is_busy(self) -> bool:
        """Whether `refresh` would have to wait for the checks."""
        return self._checks is not None and self._checks.is_busy()

    def refresh(self, said: int) -> bool:
        """Take in the list as far as `said`. Returns whether any are waiting for their entry."""
        for about, remark in self._checks.result() if self._checks else ():
            if isinstance(about, int):
                self._by_entry.setdefault(about, []).append(remark)
            else:
                self._by_source.setdefault(about, []).append(remark)
        for each in self._diagnostics[self._read : said]:
            if each.line and each.severity != "info":
                self._by_source.setdefault((each.file, each.line), []).append(remark_of(each))
        self._checks, self._read = None, said
        return bool(self._by_source or self._by_entry)

    def take_all(self, entries: Sequence[Entry]) -> list[tuple[int, list[Remark]]]:
        """For those of `entries` that have any, their place and what `take` gives."""
        places: Iterable[int] = range(len(entries))
        if not self._by_source:
            places = compress(places, map(self._by_entry.__contains__, map(id, entries)))
        return [(place, found) for place in places if (found := self.take(entries[place]))]

    def take(self, entry: Entry) -> list[Remark]:
        """Each is given out once, though a record may make several entries."""
        taken = self._by_entry.pop(id(entry), [])
        for record in entry.records if self._by_source else ():
            taken += self._by_source.pop((record.file, record.line), ())
        return taken
