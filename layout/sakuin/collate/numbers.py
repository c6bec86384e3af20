"""Numbers inside a heading, rewritten so that they file in order."""

from __future__ import annotations

import re
import unicodedata

from sakuin.model.numerals import by_value, read_number
from sakuin.model.patterns import regex

# For use inside a regular expression's brackets.
ROMAN = "Ⅰ-ⅿ"
_ENCLOSED = "①-⒛⓪⓫-⓾❶-➓㉑-㉟㊱-㊿"
DIGITS = f"0-9０-９{_ENCLOSED}²³¹⁰⁴-⁹₀-₉"

_ROMAN = regex(f"[{ROMAN}]+")
_THOUSANDS = "(?<![0-9０-９,，])[0-9０-９]{1,3}(?:[,，][0-9０-９]{3})+(?![0-9０-９])"
_NUMBER = regex(f"[{ROMAN}]+|[{_ENCLOSED}]|{_THOUSANDS}|[0-9０-９]+|[²³¹⁰⁴-⁹]+|[₀-₉]+")


def by_values(text: str) -> str:
    """With 2 before 10, in whatever numerals."""
    return _NUMBER.sub(lambda number: by_value(_digits(number[0])), text)


def by_digits(text: str) -> str:
    """With Roman numeral characters among the digits. Having none, they keep their own order."""
    return _ROMAN.sub(_after_nine, text)


def _after_nine(numeral: re.Match[str]) -> str:
    digits = _digits(numeral[0])
    return digits if len(digits) == 1 else f"9〓{by_value(digits)}"  # 〓 files after everything


def _digits(number: str) -> str:
    if _ROMAN.match(number):
        return str(read_number(unicodedata.normalize("NFKC", number).lower())[0])
    return "".join(str(int(unicodedata.numeric(char))) for char in number if char not in ",，")
