"""Commas inside braces. YAML reads `{page: 9, 12}` as page 9 and a field called 12."""

from __future__ import annotations

from typing import Any

import yaml

from sakuin.style.yamlfile import KeyPath, Parsed

_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)

_Commas = dict[tuple[int, str], str]
"""By the line and text of a key that has no colon: the comma before it, as it was spaced."""


def rejoined(parsed: Parsed, text: str) -> Any:
    """The value of `text`, with each key that has no colon put back on the value before it."""
    return _rejoined(parsed.value, (), parsed, _commas(text)) if "{" in text else parsed.value


def _commas(text: str) -> _Commas:
    """The scanner puts a KeyToken before any key that has a colon."""
    commas: _Commas = {}
    before: Any = None
    for token in yaml.scan(text, _LOADER):
        if isinstance(before, yaml.FlowEntryToken) and isinstance(token, yaml.ScalarToken):
            is_close = before.end_mark.index == token.start_mark.index
            commas[token.start_mark.line + 1, token.value] = "," if is_close else ", "
        before = token
    return commas


def _rejoined(value: Any, path: KeyPath, parsed: Parsed, commas: _Commas) -> Any:
    if commas and isinstance(value, list):
        return [_rejoined(item, (*path, n), parsed, commas) for n, item in enumerate(value)]
    if not (commas and isinstance(value, dict)):
        return value
    pairs: dict[str, Any] = {}
    for name, item in value.items():
        comma = commas.get((parsed.lines.get((*path, name), 0), name))
        last = next(reversed(pairs), "")
        if comma and item == "" and isinstance(pairs.get(last), str):
            pairs[last] += comma + name
        else:
            pairs[name] = _rejoined(item, (*path, name), parsed, commas)
    return pairs
