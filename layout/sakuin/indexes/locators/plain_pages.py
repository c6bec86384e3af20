"""The shortcut for the usual locators: bare page numbers that make no range."""

from __future__ import annotations

import re
from collections.abc import Iterable
from itertools import pairwise, repeat
from operator import sub

from sakuin.style.keys.locators import Locators

_BARE = re.compile("[1-9][0-9]{0,8}")
_OTHER = 0  # stands for any other cell


class PlainPages:
    """tests/indexes/test_shortcuts.py shows that it prints what the general path does."""

    def __init__(self, cells: Iterable[str], style: Locators) -> None:
        self._numbers = {cell: int(cell) for cell in cells if _BARE.fullmatch(cell)}
        self._cells = {_OTHER: ""} | {number: cell for cell, number in self._numbers.items()}
        self.applies = bool(self._numbers)
        self._reach, self._separator = style.range_from - 1, style.separator

    def numbers(self, cells: Iterable[str]) -> list[int]:
        return list(map(self._numbers.get, cells, repeat(_OTHER)))

    def listed(self, numbers: list[int]) -> str:
        """One entry's `numbers` as they print, or "" if it takes the general path."""
        pages, reach = sorted(set(numbers)), self._reach
        if _OTHER in pages or (0 <= reach < len(pages) and reach in map(sub, pages[reach:], pages)):
            return ""
        return self._separator.join(map(self._cells.__getitem__, pages))

    def each_listed(self, numbers: list[int], starts: Iterable[int]) -> list[str]:
        """The same for several entries. The last of `starts` is where `numbers` end."""
        cells, listed = self._cells, self.listed
        return [
            cells[numbers[start]] if stop - start == 1 else listed(numbers[start:stop])
            for start, stop in pairwise(starts)
        ]
