"""The text of `corrections.yaml` as corrections, each with its line."""

from __future__ import annotations

import re
from contextlib import suppress
from functools import lru_cache
from pathlib import Path
from typing import Annotated, Any, Literal, NamedTuple

import yaml
from pydantic import BeforeValidator

from sakuin.model.diagnostics import SakuinError
from sakuin.model.records import Source
from sakuin.proof.corrections.correction import Correction, Filed
from sakuin.style.section import Section, key
from sakuin.style.validate import mapping_of, validate
from sakuin.style.yamlfile import KeyPath, Parsed, parse_yaml, scalar

LIST = "corrections"

_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_HEAD = re.compile(rf"(?:(?:#.*|version: 1\r?|\r?)\n)*{LIST}:\r?\n")
_ITEM = re.compile(r"- .*\n(?:(?:[ #].*|\r?)\n)*")

_Commas = dict[tuple[int, str], str]
"""By the line and text of a key that has no colon: the comma before it, as it was spaced."""


class _File(Section):
    version: Literal[1] = key(1, "The version of the corrections format.")
    corrections: Annotated[list[Correction], BeforeValidator(lambda given: given or [])] = key(
        [], "The corrections, which apply in this order."
    )


class Contents(NamedTuple):
    filed: list[Filed]
    lines: dict[KeyPath, int]  # of the keys at the top, at least


@lru_cache(maxsize=2)  # the review page reads the file back several times for each correction
def parse(text: str, path: Path) -> Contents:
    """A file laid out as we write it is read an item at a time, and only new items are parsed."""
    head = _HEAD.match(text)
    items = _ITEM.findall(text, head.end()) if head else []
    if head and head.end() + sum(map(len, items)) == len(text):
        with suppress(SakuinError, ValueError):  # the whole file says better what is wrong
            filed, line = [], head[0].count("\n") + 1
            for item in items:
                filed.append(Filed(_item(item), Source(str(path), line)))
                line += item.count("\n")
            return Contents(filed, _whole(head[0], str(path)).lines)
    return _whole(text, str(path))


@lru_cache(maxsize=1 << 14)
def _item(text: str) -> Correction:
    [(correction, _)] = _whole(f"{LIST}:\n{text}", "").filed
    return correction


def _whole(text: str, file: str) -> Contents:
    parsed = parse_yaml(text, file, typed=False)  # 007 and 210.30 must stay as typed
    parsed.value = _rejoined(parsed.value, (), parsed, _commas(text))
    if isinstance(parsed.value, dict) and isinstance(parsed.value.get("version"), str):
        parsed.value["version"] = scalar(parsed.value["version"])
    listed = validate(_File, mapping_of(parsed), parsed.source).corrections
    filed = [Filed(each, parsed.source((LIST, n))) for n, each in enumerate(listed)]
    return Contents(filed, parsed.lines)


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
    """YAML reads `{page: 9, 12}` as page 9 and a field called 12. This puts it back on the 9."""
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
