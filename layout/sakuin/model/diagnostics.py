"""Problems as values. The wording, in English and Japanese, is in messages/*.yaml."""

from __future__ import annotations

import os
import re
import sys
from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass, field, replace
from functools import cache
from pathlib import Path
from typing import Any, Literal

from sakuin.model.records import Located

Severity = Literal["error", "warning", "note", "info"]
"""An error stops the run. A note is always shown but never fails it; info needs `-v`."""

Language = Literal["en", "ja"]


def language() -> Language:
    """SAKUIN_LANG, else the locale's."""
    names = ("SAKUIN_LANG", "LC_ALL", "LC_MESSAGES", "LANG")
    chosen = next(filter(None, map(os.environ.get, names)), None)
    if chosen is None and sys.platform == "win32":
        import locale

        chosen = locale.getlocale()[0]
    return "ja" if (chosen or "").lower().startswith("ja") else "en"


def catalogue() -> dict[str, dict[str, Any]]:
    """Each code's `severity`, and its `en` and `ja` wording as [message, hint]."""
    return {code: _message(code) for code in _unparsed()}


@cache
def _unparsed() -> dict[str, str]:
    """The YAML under each code. A run needs a few of them, and parsing all would be felt."""
    paths = sorted(Path(__file__).with_name("messages").glob("*.yaml"))
    text = "\n".join(path.read_text("utf-8") for path in paths)
    return dict(re.findall(r"(?m)^([\w-]+):\n((?: .*\n?)+)", text))


@cache
def _message(code: str) -> dict[str, Any]:
    import yaml

    loader = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
    message: dict[str, Any] = yaml.load(_unparsed()[code], loader)
    return message


@dataclass(frozen=True, slots=True)
class Diagnostic:
    """One problem, with a stable code and the place it was found."""

    code: str
    severity: Severity
    file: str = ""
    line: int = 0
    column: int = 0
    details: Mapping[str, object] = field(default_factory=dict, hash=False)

    @property
    def message(self) -> str:
        return self.wording("en")[0]

    @property
    def hint(self) -> str:
        return self.wording("en")[1]

    def wording(self, language: Language) -> tuple[str, str]:
        """The message and the hint. In Japanese, a detail `NAME_ja` stands for `NAME`."""
        details = dict(self.details)
        if language == "ja":
            details |= {name[:-3]: details[name] for name in details if name.endswith("_ja")}
        message, hint = _message(self.code)[language]
        return message.format_map(details), hint.format_map(details)

    def format(self, language: Language = "en") -> str:
        message, hint = self.wording(language)
        place = ":".join(str(p) for p in (self.file or "sakuin", self.line, self.column) if p)
        head = _printable(f"{place}: {self.severity}[{self.code}]: {message}")
        label = "ヒント" if language == "ja" else "hint"
        return f"{head}\n  {label}: {_printable(hint)}" if hint else head

    def as_json(self, language: Language = "en") -> dict[str, object]:
        message, hint = self.wording(language)
        place = {"file": self.file, "line": self.line, "column": self.column}
        return {"code": self.code, "severity": self.severity, **place,
                "message": message, "hint": hint}  # fmt: skip

    def __str__(self) -> str:
        return self.format()


_CONTROLS = {code: f"\\x{code:02x}" for code in (*range(32), *range(127, 160))}


def _printable(text: str) -> str:
    """Users' text is quoted in messages, and must not drive their terminal."""
    return text.translate(_CONTROLS)


def problem(
    code: str, at: Located | None = None, /, *, column: int = 0, **details: object
) -> Diagnostic:
    """The catalogue's diagnostic `code`, with `details` for its wording."""
    file, line = (at.file, at.line) if at is not None else ("", 0)
    return Diagnostic(code, _message(code)["severity"], file, line, column, details)


class SakuinError(Exception):
    """A run failed. `diagnostics` holds everything it found, warnings included."""

    def __init__(self, *diagnostics: Diagnostic) -> None:
        super().__init__(*diagnostics)
        self.diagnostics = list(diagnostics)

    def __str__(self) -> str:
        return "\n".join(str(d) for d in self.diagnostics if d.severity == "error")


class Report:
    """Collects the diagnostics of one run, each once, so that all are reported together."""

    def __init__(self, *, strict: bool = False, refused: Iterable[str] = ()) -> None:
        """The `refused` warnings count as errors, and with `strict` all do."""
        self._refused = set(refused)
        self.diagnostics: list[Diagnostic] = []
        self._strict = strict
        self._seen: set[tuple[object, ...]] = set()

    def add(
        self, code: str, at: Located | None = None, /, *, column: int = 0, **details: object
    ) -> None:
        self.extend([problem(code, at, column=column, **details)])

    def extend(self, diagnostics: Iterable[Diagnostic]) -> None:
        for found in diagnostics:
            identity = (found.code, found.file, found.line, found.column, repr(found.details))
            if identity not in self._seen:
                self._seen.add(identity)
                strict = self._strict or found.code in self._refused
                raised = strict and found.severity == "warning"
                self.diagnostics.append(replace(found, severity="error") if raised else found)

    @property
    def failed(self) -> bool:
        return any(found.severity == "error" for found in self.diagnostics)

    def raise_errors(self) -> None:
        if self.failed:
            raise SakuinError(*self.diagnostics)


def nearest(word: str, choices: Iterable[str]) -> str:
    """The choice most like `word`, for a hint."""
    from difflib import get_close_matches

    return next(iter(get_close_matches(word, sorted(choices), 1, 0)), "")


def unknown_name(
    name: str, group: str, known: Collection[str], at: Located | None = None
) -> Diagnostic:
    """`name` is not in `group`. The hint lists the `known` names in the order given."""
    return problem(
        "unknown-name", at, name=name, group=group, nearest=nearest(name, known),
        choices=", ".join(known),
    )  # fmt: skip
