"""What stands in brackets beside a name is a remark on it, and divides nothing."""

from __future__ import annotations

import re
from collections.abc import Iterator

from sakuin.model.patterns import regex

_BRACKET = regex("[(（「『｢]|([)）」』｣])")
_REMARK = regex(r"(?<=\S)\s*[(（]_*[)）]$")


def signs_in(text: str, sign: re.Pattern[str]) -> Iterator[re.Match[str]]:
    """The places of `sign` outside brackets."""
    return sign.finditer(_masked(text))


def pieces_of(text: str, sign: re.Pattern[str]) -> list[str]:
    """Divided at each `sign` outside brackets, trimmed, and with no empty piece."""
    if not sign.search(text):
        return [piece] if (piece := text.strip()) else []
    pieces, start = [], 0
    for found in signs_in(text, sign):
        pieces.append(text[start : found.start()].strip())
        start = found.end()
    return list(filter(None, (*pieces, text[start:].strip())))


def without_remark(name: str) -> str:
    """Without the parentheses that end it."""
    found = _REMARK.search(_masked(name)) if name.endswith((")", "）")) else None
    return name[: found.start()] if found else name


def _masked(text: str) -> str:
    """With _ for each character between a pair of brackets."""
    if not _BRACKET.search(text):
        return text
    opened: list[int] = []
    pairs: list[tuple[int, int]] = []
    for bracket in _BRACKET.finditer(text):
        if not bracket[1]:
            opened.append(bracket.end())
        elif opened:
            start = opened.pop()
            while pairs and pairs[-1][0] > start:
                pairs.pop()
            pairs.append((start, bracket.start()))
    for start, stop in pairs:
        text = text[:start] + "_" * (stop - start) + text[stop:]
    return text
