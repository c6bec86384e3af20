"""One locator, and the order of locators."""

from __future__ import annotations

import re
import unicodedata
from typing import NamedTuple

from sakuin.model.numerals import KANJI_NUMBER, Numerals, by_value, read_number

_PLACES = str.maketrans("上中下前後右左", "\x11\x12\x13\x14\x15\x16\x17")
_NUMBER = re.compile(rf"[0-9]+|{KANJI_NUMBER}")
_WHOLE_NUMBER = re.compile(r"(?<![.0-9])[0-9]+")
_SERIES = {"roman": 0, "Roman": 1}


class Locator(NamedTuple):
    """A page or a range of pages; or, with `code`, something that prints as given."""

    first: int = 0
    last: int = 0
    numerals: Numerals = "arabic"
    prefix: str = ""  # the part that it is in: 2-, 付-, 図
    suffix: str = ""  # the column or note: 上, a, n
    last_prefix: str = ""
    last_suffix: str = ""
    code: str = ""
    volume: str = ""
    main: bool = False

    @property
    def sequence(self) -> tuple[str, int, str]:
        """Equal for locators that count the same pages, and in the order of the book."""
        series = 3 if self.code else 2 if self.prefix else _SERIES.get(self.numerals, 2)
        part = code_key(self.code) if self.code else natural_key(self.prefix)
        return natural_key(self.volume), series, part

    @property
    def is_whole_pages(self) -> bool:
        return not (self.code or self.suffix or self.last_suffix or self.prefix != self.last_prefix)


def natural_key(text: str) -> str:
    """Numbers by value, and 上 before 中 before 下. Only equal texts have equal keys."""
    if not text:
        return ""
    narrow = unicodedata.normalize("NFKC", text)
    return f"{_NUMBER.sub(_by_value, narrow).translate(_PLACES)}\0{text}"


def code_key(code: str) -> str:
    """Ids by value, and the decimals of class numbers digit by digit: 210.33 before 210.4."""
    return f"{_WHOLE_NUMBER.sub(_by_value, unicodedata.normalize('NFKC', code))}\0{code}"


def _by_value(number: re.Match[str]) -> str:
    return by_value(number[0] if number[0].isascii() else str(read_number(number[0])[0]))
