"""Folios in Arabic, Roman and kanji numerals."""

from __future__ import annotations

from sakuin.style.page_keys import Numerals

_ROMAN = (
    (1000, "m"), (900, "cm"), (500, "d"), (400, "cd"), (100, "c"), (90, "xc"), (50, "l"),
    (40, "xl"), (10, "x"), (9, "ix"), (5, "v"), (4, "iv"), (1, "i"),
)  # fmt: skip
_KANJI = str.maketrans("0123456789", "〇一二三四五六七八九")  # digit by digit, JLReq 2.6.1


def numeral(number: int, numerals: Numerals) -> str:
    if numerals == "arabic":
        return str(number)
    if numerals == "kanji":
        return str(number).translate(_KANJI)
    text = ""
    for value, letters in _ROMAN:
        times, number = divmod(number, value)
        text += letters * times
    return text.upper() if numerals == "Roman" else text
