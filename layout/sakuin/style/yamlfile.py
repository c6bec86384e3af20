"""YAML with line numbers, and without its traps.

Only true, false, null and plain decimal numbers are converted, so `no`, `010`, `1:30` and
`2026-01-02` stay text. Nesting and aliases are bounded, and a repeated key is an error.
"""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import yaml

from sakuin.model.diagnostics import SakuinError, problem
from sakuin.model.records import Source
from sakuin.system.files import read_bytes

MAX_BYTES = 16 << 20
MAX_DEPTH = 64
MAX_ALIASED = 100_000

KeyPath = tuple[str | int, ...]

_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_WORDS = {"true": True, "false": False, "null": None, "~": None, "": None}
_NUMBER = re.compile(r"-?(?:0|[1-9][0-9]{0,17})(\.[0-9]{1,17})?")


@dataclass(slots=True)
class Parsed:
    """A YAML document, and the line of each key and list item in it."""

    value: Any
    file: str
    lines: dict[KeyPath, int] = field(default_factory=dict)

    def source(self, path: KeyPath) -> Source:
        """Where `path`, or the nearest key above it, is written."""
        while path and path not in self.lines:
            path = path[:-1]
        return Source(self.file, self.lines.get(path, 0))


def load_yaml(path: Path) -> Parsed:
    return parse_yaml(read_bytes(path, MAX_BYTES), str(path))


def parse_yaml(data: bytes | str, file: str, *, typed: bool = True) -> Parsed:
    """Parse one document. Without `typed`, every scalar stays the text it was written as."""
    builder = _Builder(file, typed)
    try:
        text = data if isinstance(data, str) else decoded(data)[1]
        return builder.build(iter(yaml.parse(text, _LOADER)))
    except (yaml.YAMLError, UnicodeError) as error:
        mark = getattr(error, "problem_mark", None)
        reason = getattr(error, "problem", None) or str(error).splitlines()[0]
        at = Source(file, mark.line + 1 if mark else 0)
        raise SakuinError(problem("yaml-syntax", at, reason=reason)) from error


def decoded(data: bytes) -> tuple[str, str]:
    """The encoding and the text. Windows editors save as UTF-16 or CP932 as readily as UTF-8."""
    if data.startswith((b"\xff\xfe", b"\xfe\xff")):
        return "utf-16", data.decode("utf-16")
    encoding = "utf-8-sig" if data.startswith(b"\xef\xbb\xbf") else "utf-8"
    try:
        return encoding, data.decode(encoding)
    except UnicodeDecodeError:
        return "cp932", data.decode("cp932")


def scalar(text: str) -> Any:
    """The value of an unquoted scalar."""
    if text.lower() in _WORDS:
        return _WORDS[text.lower()]
    if number := _NUMBER.fullmatch(text):
        return float(text) if number[1] else int(text)
    return text


def _line(event: Any) -> int:
    return int(event.start_mark.line) + 1


class _Builder:
    def __init__(self, file: str, typed: bool) -> None:
        self._parsed = Parsed(None, file)
        self._typed = typed
        self._anchors: dict[str, tuple[Any, int]] = {}
        self._values = self._aliased = 0

    def build(self, events: Iterator[Any]) -> Parsed:
        documents = (e for e in events if isinstance(e, yaml.DocumentStartEvent))
        if next(documents, None):
            self._parsed.value = self._node(next(events), events, ())
        if second := next(documents, None):
            raise self._fault("yaml-syntax", second, reason="a second document starts here")
        return self._parsed

    def _fault(self, code: str, event: Any, **details: Any) -> SakuinError:
        at = Source(self._parsed.file, _line(event))
        return SakuinError(problem(code, at, **details))

    def _node(self, event: Any, events: Iterator[Any], path: KeyPath) -> Any:
        if len(path) > MAX_DEPTH or self._aliased > MAX_ALIASED:
            raise self._fault("yaml-too-complex", event, depth=MAX_DEPTH, values=MAX_ALIASED)
        if isinstance(event, yaml.AliasEvent):
            return self._alias(event)
        before = self._values
        self._values += 1
        if isinstance(event, yaml.ScalarEvent):
            value = scalar(event.value) if self._typed and not event.style else event.value
        elif isinstance(event, yaml.SequenceStartEvent):
            value = self._sequence(events, path)
        else:
            value = self._mapping(events, path)
        if event.anchor:
            self._anchors[event.anchor] = value, self._values - before
        return value

    def _alias(self, event: Any) -> Any:
        if event.anchor not in self._anchors:
            raise self._fault("yaml-syntax", event, reason=f"*{event.anchor} has no anchor")
        value, weight = self._anchors[event.anchor]
        self._values += weight
        self._aliased += weight
        if self._aliased > MAX_ALIASED:
            raise self._fault("yaml-too-complex", event, depth=MAX_DEPTH, values=MAX_ALIASED)
        return value

    def _sequence(self, events: Iterator[Any], path: KeyPath) -> list[Any]:
        items: list[Any] = []
        while not isinstance(event := next(events), yaml.SequenceEndEvent):
            here = (*path, len(items))
            self._parsed.lines[here] = _line(event)
            items.append(self._node(event, events, here))
        return items

    def _mapping(self, events: Iterator[Any], path: KeyPath) -> dict[str, Any]:
        pairs: dict[str, Any] = {}
        while not isinstance(event := next(events), yaml.MappingEndEvent):
            if not isinstance(event, yaml.ScalarEvent):
                raise self._fault("yaml-syntax", event, reason="a key must be plain text")
            here = (*path, event.value)
            if event.value in pairs:
                first = self._parsed.lines[here]
                raise self._fault("yaml-duplicate-key", event, key=event.value, first=first)
            self._parsed.lines[here] = _line(event)
            pairs[event.value] = self._node(next(events), events, here)
        merged = pairs.pop("<<") if isinstance(pairs.get("<<"), dict) else {}
        return {**merged, **pairs}
