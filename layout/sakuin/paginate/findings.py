"""The diagnostics that belong to each entry, for the margins and comments of proofs."""

from __future__ import annotations

from collections.abc import Sequence

from sakuin.model.diagnostics import Diagnostic
from sakuin.model.index import Entry
from sakuin.model.pages import PlacedLine
from sakuin.model.table import places_of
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
    def reported(self) -> int:
        """How many diagnostics there are by now."""
        return len(self._diagnostics)

    def is_busy(self) -> bool:
        """Whether `refresh` would have to wait for the checks."""
        return self._checks is not None and self._checks.is_busy()

    def refresh(self, reported: int) -> None:
        """Take in what the checks found, and the first so many diagnostics."""
        for about, remark in self._checks.result() if self._checks else ():
            if isinstance(about, int):
                self._by_entry.setdefault(about, []).append(remark)
            else:
                self._by_source.setdefault(about, []).append(remark)
        for each in self._diagnostics[self._read : reported]:
            if each.line and each.severity != "info":
                self._by_source.setdefault((each.file, each.line), []).append(remark_of(each))
        self._checks, self._read = None, reported

    def having_any(self, lines: list[PlacedLine]) -> list[PlacedLine]:
        """Those of `lines` for whose entry `take` may give something."""
        if self._by_source:
            return lines
        return [placed for placed in lines if id(placed.line.entry) in self._by_entry]

    def take(self, entry: Entry) -> list[Remark]:
        """Each is given out once, though a record may make several entries."""
        taken = self._by_entry.pop(id(entry), [])
        for place in places_of(entry.records) if self._by_source else ():
            taken += self._by_source.pop(place, ())
        return taken
