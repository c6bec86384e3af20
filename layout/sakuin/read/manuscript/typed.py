"""A line that may be markup, cut at places in its plain text."""

from __future__ import annotations

import html
import re

_PIECE = re.compile(r"(?P<tag><rt>[^<>]*</rt>|<[^<>]*>)|&(?:lt|gt|amp|quot);|.", re.DOTALL)
_EMPTY = re.compile(r"<(\w+)[^<>]*></\1>")


class Typed:
    __slots__ = ("_is_markup", "source", "text")

    def __init__(self, source: str, markup: bool) -> None:
        self.source = self.text = source
        self._is_markup = markup and ("<" in source or "&" in source)
        if self._is_markup:
            pieces = (piece[0] for piece in _PIECE.finditer(source) if not piece["tag"])
            self.text = "".join(map(html.unescape, pieces))

    def part(self, start: int, stop: int) -> Typed:
        """The characters `text[start:stop]`, inside the tags that they were in."""
        if not self._is_markup:
            return Typed(self.source[start:stop], False)
        kept, place = [], 0
        for piece in _PIECE.finditer(self.source):
            if not piece["tag"]:
                kept += [piece[0]] * (start <= place < stop)
                place += 1
            elif not piece[0].startswith("<rt>") or start < place <= stop:
                kept.append(piece[0])
        source, count = "".join(kept), 1
        while count:
            source, count = _EMPTY.subn("", source)
        return Typed(source, True)

    def joined(self, gap: str, other: Typed) -> Typed:
        return Typed(self.source + gap + other.source, self._is_markup or other._is_markup)
