"""What a run says: in the .ilg as mendex words it, and on standard error as Sakuin does."""

from __future__ import annotations

import sys
from pathlib import Path

from sakuin.model.diagnostics import Diagnostic, Report, SakuinError, language
from sakuin.system.files import replacing

_MOST_NOTES = 20  # on standard error; the .ilg has them all


class Transcript:
    def __init__(self, *, quiet: bool) -> None:
        self.report = Report()
        self._quiet, self._told, self._notes = quiet, 0, 0
        self._lines: list[str] = []
        self._language = language()

    def count(self, severity: str) -> int:
        return sum(found.severity == severity for found in self.report.diagnostics)

    def say(self, line: str) -> None:
        """After the problems found since the last line."""
        self.tell_problems()
        self._lines.append(line)
        if not self._quiet:
            print(line, file=sys.stderr)

    def tell_problems(self) -> None:
        found, self._told = self.report.diagnostics[self._told :], len(self.report.diagnostics)
        for each in found:
            if each.severity == "info":
                continue
            self._lines.append(self._logged(each))
            self._notes += each.severity == "note"
            if each.severity != "note" or not (self._quiet or self._notes > _MOST_NOTES):
                print(each.format(self._language), file=sys.stderr)

    def _logged(self, found: Diagnostic) -> str:
        """Editors look for these words at the start and the end of the line."""
        message, hint = found.wording(self._language)
        place = f" in {found.file}" * bool(found.file) + f", line {found.line}" * bool(found.line)
        return f"{found.severity.title()}: {message}{place}." + f"\n  {hint}" * bool(hint)

    def save(self, name: str) -> None:
        """An index is still good without its log."""
        try:
            with replacing(Path(name)) as file:
                file.write("\n".join([*self._lines, ""]).encode(errors="backslashreplace"))
        except SakuinError as error:
            found = error.diagnostics[0]
            self.report.add("mendex-no-log", found, reason=found.details["reason"])
            self.tell_problems()
