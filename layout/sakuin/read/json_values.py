"""The values in a JSON or JSON Lines file, each with its line."""

from __future__ import annotations

import json
import re
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from sakuin.model.diagnostics import SakuinError, problem
from sakuin.read.limits import MAX_NESTING
from sakuin.read.reader import InputFile

_SPACE = re.compile(r"[\s\x1e]*")
_COMMA = re.compile(r"\s*,?\s*")
_STRING_OR_PLAIN = re.compile(r'"(?:[^"\\]++|\\.)*+"?|[^"\[\]{}]++')


Items = Sequence[tuple[int, object]]
"""Values, each with the line that it starts on."""


def list_key(document: object) -> str | None:
    """Where the records are in a wrapper such as {"title": …, "records": […]}."""
    pairs = document.items() if isinstance(document, Mapping) else ()
    keys = [
        key
        for key, value in pairs
        if isinstance(value, list) and value and isinstance(value[0], Mapping | list)
    ]
    return keys[0] if len(keys) == 1 and keys[0] not in ("author", "editor") else None


class _Scanner:
    """Decodes values one at a time, so that each is known by its line."""

    def __init__(self, file: InputFile) -> None:
        self._file, self._text = file, file.text
        # Numbers stay as written: 1.3100 is a class number.
        self._decoder = json.JSONDecoder(
            parse_float=str, parse_int=str, parse_constant=lambda _: None, strict=False,
            object_pairs_hook=self._mapping,
        )  # fmt: skip
        self._line, self._counted = 1, 0

    def items(self) -> Items:
        """The items of the one list in the file, or else the values that follow each other."""
        self._check_depth()
        start = self._skip(_SPACE, 0)
        values = list(self._values(start, _SPACE))
        if len(values) != 1:
            return values
        if (key := list_key(values[0][1])) is not None:
            opening = re.search(rf'"{re.escape(key)}"\s*:\s*(?=\[)', self._text)
            listed = values[0][1][key]
            placed = self._items(opening.end()) if opening else []
            return placed if len(placed) == len(listed) else [(0, item) for item in listed]
        return self._items(start) if isinstance(values[0][1], list) else values

    def _items(self, bracket: int) -> Items:
        self._line, self._counted = 1, 0
        return list(self._values(self._skip(_SPACE, bracket + 1), _COMMA))

    def _values(self, position: int, between: re.Pattern[str]) -> Iterator[tuple[int, Any]]:
        while position < len(self._text) and (between is _SPACE or self._text[position] != "]"):
            self._line += self._text.count("\n", self._counted, position)
            self._counted = position
            try:
                value, position = self._decoder.raw_decode(self._text, position)
            except json.JSONDecodeError as error:
                at = self._file.at(error.lineno)
                raise SakuinError(
                    problem("json-syntax", at, column=error.colno, reason=error.msg)
                ) from None
            yield self._line, value
            position = self._skip(between, position)

    def _skip(self, pattern: re.Pattern[str], position: int) -> int:
        return match.end() if (match := pattern.match(self._text, position)) else position

    def _mapping(self, pairs: list[tuple[str, Any]]) -> dict[str, Any]:
        mapping = dict(pairs)
        if len(mapping) < len(pairs):
            key = Counter(key for key, _ in pairs).most_common(1)[0][0]
            self._file.report.add("json-duplicate-key", self._file.at(), key=key)
        return mapping

    def _check_depth(self) -> None:
        depth = 0
        for bracket in _STRING_OR_PLAIN.sub("", self._text):
            depth += 1 if bracket in "[{" else -1
            if depth > MAX_NESTING:
                raise SakuinError(problem("nested-too-deep", self._file.at(), limit=MAX_NESTING))


def items_of(file: InputFile) -> Items:
    return _Scanner(file).items()
