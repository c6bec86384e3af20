"""Page numbers in Arabic, Roman and kanji numerals."""

from __future__ import annotations

import re
from typing import Literal

from sakuin.model.patterns import regex

Numerals = Literal["arabic", "roman", "Roman", "kanji", "kanji-tens"]
"""kanji is 一二五, and kanji-tens is 百二十五."""

_DIGITS = "〇一二三四五六七八九"
_TENS = {"千": 1000, "百": 100, "十": 10}
_ROMAN = (
    (1000, "m"), (900, "cm"), (500, "d"), (400, "cd"), (100, "c"), (90, "xc"), (50, "l"),
    (40, "xl"), (10, "x"), (9, "ix"), (5, "v"), (4, "iv"), (1, "i"),
)  # fmt: skip
_LETTERS = {letters: value for value, letters in _ROMAN}
_FROM_KANJI = str.maketrans(dict(zip(_DIGITS + "廿卅", [*"0123456789", "2十", "3十"], strict=True)))
_WELL_FORMED = regex("[0-9]+|(?:[1-9]?千)?(?:[1-9]?百)?(?:[1-9]?十)?[1-9]?")
_TO_KANJI = str.maketrans("0123456789", _DIGITS)

KANJI_NUMERALS = f"{_DIGITS}十百千廿卅"
KANJI_NUMBER = f"[{KANJI_NUMERALS}]{{1,9}}"
_LOWER_ROMAN = "(?=[ivxlcdm])m{0,3}(?:cm|cd|d?c{0,3})(?:xc|xl|l?x{0,3})(?:ix|iv|v?i{0,3})"
NUMBER = (
    f"[0-9]{{1,9}}(?![0-9])|{KANJI_NUMBER}|{_LOWER_ROMAN}(?<=[ivxlcdm])|"
    f"{_LOWER_ROMAN.upper()}(?<=[IVXLCDM])"
)


def read_number(text: str) -> tuple[int, Numerals]:
    """The value and the numerals of a match of NUMBER."""
    if text.isdigit():
        return int(text), "arabic"
    if text.isascii():
        return _read_roman(text.lower()), "roman" if text.islower() else "Roman"
    digits = text.translate(_FROM_KANJI)
    if digits.isdigit():
        return int(digits), "kanji"
    terms = re.findall(r"([0-9]*)([十百千])|([0-9]+)", digits)
    return sum(int(n or unit or 1) * _TENS.get(ten, 1) for n, ten, unit in terms), "kanji-tens"


def is_well_formed(text: str) -> bool:
    """Whether a match of NUMBER is one number. 十十 and 二三十 are not."""
    return text.isascii() or bool(_WELL_FORMED.fullmatch(text.translate(_FROM_KANJI)))


def _read_roman(text: str) -> int:
    """A letter before a greater one is taken off, so shelf marks such as IL and IIII read too."""
    values = [_LETTERS[letter] for letter in text]
    pairs = zip(values, [*values[1:], 0], strict=True)
    return sum(-value if value < following else value for value, following in pairs)


def by_value(digits: str) -> str:
    """A key under which numbers sort by their value."""
    digits = digits.lstrip("0０")
    return f"{len(digits):03d}{digits}"


def write_number(number: int, numerals: Numerals) -> str:
    if numerals == "arabic":
        return str(number)
    if numerals == "kanji" or (numerals == "kanji-tens" and not 0 < number < 10000):
        return str(number).translate(_TO_KANJI)
    text = ""
    if numerals == "kanji-tens":
        for ten, value in _TENS.items():
            times, number = divmod(number, value)
            text += _DIGITS[times] * (times > 1) + ten * (times > 0)
        return text + _DIGITS[number] * (number > 0)
    for value, letters in _ROMAN:
        times, number = divmod(number, value)
        text += letters * times
    return text.upper() if numerals == "Roman" else text
