"""Regular expressions that are compiled when they are first used.

A range of kanji takes milliseconds to compile, and one build uses few of these patterns. Only
their methods can be used: they are not for passing to the functions of `re`.
"""

from __future__ import annotations

import re
from typing import cast


class _Lazy:
    def __init__(self, source: str, flags: int) -> None:
        self._source, self._flags = source, flags

    def __getattr__(self, name: str) -> object:
        value = getattr(re.compile(self._source, self._flags), name)
        setattr(self, name, value)
        return value


def regex(source: str, flags: int = 0) -> re.Pattern[str]:
    return cast("re.Pattern[str]", _Lazy(source, flags))
