"""A folio, a locator, and their order in the book."""

from __future__ import annotations

import re
import unicodedata
from functools import lru_cache
from typing import NamedTuple

from sakuin.model.numerals import KANJI_NUMBER, Numerals, by_value, read_number, write_number
from sakuin.model.patterns import regex
from sakuin.model.rich import Rich, plain
from sakuin.style.folders import table

BRACKETS = {"(": ")", "[": "]", "〔": "〕", "<": ">", "〈": "〉"}
ROMAN_CHARACTERS = "ⅠⅡⅢⅣⅤⅥⅦⅧⅨⅩⅪⅫ"
RAISED_DIGITS = "⁰¹²³⁴⁵⁶⁷⁸⁹"
NOT_RAISED_DIGITS = regex(f"([^{RAISED_DIGITS}]+)")

_SERIES = {"roman": "0", "Roman": "1"}
_FAR = 2 * 10**10  # so far beyond any page that sums with it all have as many digits
_WEIGHTS = (("\0a", "\0b"), ("\0c", "\0d"))  # by main, then italic
_PLACES = str.maketrans("上中下前後右左", "\x11\x12\x13\x14\x15\x16\x17")
_SIDES = str.maketrans("オ表ウ裏", "\x0e\x0e\x0f\x0f", "丁")  # of a leaf: the front comes first
_NUMBER = regex(rf"[0-9]+|{KANJI_NUMBER}")
_WHOLE_NUMBER = regex(r"(?<![.0-9])[0-9]+")


class Folio(NamedTuple):
    """The number of a page, a leaf or a section, with all that is written round it."""

    number: int
    numerals: Numerals = "arabic"
    part: str = ""  # what it is counted in: 図, 付-, 2-, or the ( of (2)
    suffix: str = ""  # the place in it: 上, オ, a, n3, or the .2 of section 3.2
    raised: str = ""  # a note number
    digits: int = 0  # where it is padded with zeros

    @property
    def series(self) -> str:
        """Equal for folios that count the same pages. Prelims sort first, and parts last."""
        numbering = _SERIES.get(self.numerals, "3")
        if not self.part:
            return numbering
        if self.part in BRACKETS:
            return f"2{self.part}\0{numbering}"
        return f"4{natural_key(self.part.strip())}\0{numbering}"

    @property
    def place(self) -> str:
        """Sorts the folios of one page."""
        if not (self.suffix or self.raised):
            return ""
        return f"{natural_key(self.suffix.translate(_SIDES))}\0{natural_key(self.raised)}"

    @property
    def is_page(self) -> bool:
        """Whether it is in the main run of the book's pages or leaves."""
        is_section = self.suffix and self.suffix[0] in "." + table("locators")["units"]
        return not (self.part or self.numerals in _SERIES or is_section)

    @property
    def on_the_line(self) -> str:
        """As it prints, but for what is raised."""
        number = write_number(self.number, self.numerals).zfill(self.digits)
        return f"{self.part}{number}{BRACKETS.get(self.part, '')}{self.suffix}"

    def __str__(self) -> str:
        return self.on_the_line + spelt_raised(self.raised)


def spelt_raised(text: str) -> str:
    """As it is typed: ^{a} for what has no raised character."""
    return text and NOT_RAISED_DIGITS.sub(r"^{\1}", text)


_NO_FOLIO = Folio(0)


class Locator(NamedTuple):
    """A folio or a range of them. With `code`, it is only something that prints as given."""

    first: Folio = _NO_FOLIO
    last: Folio = _NO_FOLIO
    volume: str = ""
    main: bool = False
    italic: bool = False
    fixed: bool = False  # no offset moves it
    code: Rich = ""

    @property
    def sequence(self) -> str:
        """Equal for locators that count the same pages, and in the order of the book."""
        series = f"5{code_key(plain(self.code))}" if self.code else self.first.series
        return f"{_volume_key(self.volume)}\0{series}"

    @property
    def key(self) -> str:
        """Sorts locators as the book has them, a range before the pages in it."""
        return self.sequence + self.position

    @property
    def position(self) -> str:
        """Sorts the locators of one `sequence`."""
        first, last = self.first, self.last
        if self.code:
            return _WEIGHTS[self.main][self.italic]
        start, end = _FAR + first.number, 2 * _FAR - last.number
        return f"\0{start}{first.place}\0{end}{last.place}{_WEIGHTS[self.main][self.italic]}"

    @property
    def is_whole_pages(self) -> bool:
        """Whether it can be part of a longer range."""
        first, last = self.first, self.last
        has_place = first.suffix or first.raised or last.suffix or last.raised
        return not (self.code or has_place) and (first is last or first.series == last.series)


@lru_cache(maxsize=1024)
def _volume_key(volume: str) -> str:
    if volume and not volume.strip(ROMAN_CHARACTERS):
        value, _ = read_number(unicodedata.normalize("NFKC", volume))
        return natural_key(str(value)) + volume
    return natural_key(volume)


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
