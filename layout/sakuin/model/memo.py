"""A table that fills itself."""

from __future__ import annotations

from collections.abc import Callable
from typing import TypeVar

K = TypeVar("K")
V = TypeVar("V")


class Memo(dict[K, V]):
    """Works out each value when its key is first asked for, and keeps the `most` first ones.

    A hit costs no call, unlike `functools.cache`, and `str.translate` takes it as its table.
    """

    def __init__(self, work_out: Callable[[K], V], most: int = 1 << 21) -> None:
        self._work_out, self._most = work_out, most

    def __missing__(self, key: K) -> V:
        value = self._work_out(key)
        if len(self) < self._most:
            self[key] = value
        return value
