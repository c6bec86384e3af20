"""The characters of the otf package: \\UTF{9AD9}, \\ajMaru{3}, \\ajLig{株式会社}."""

from __future__ import annotations

import re
import unicodedata
from functools import cache

from sakuin.style.folders import table

_BY_CODE = ("UTF", "UTFK", "UTFC", "UTFT", "UTFM")
_WITHOUT_A_CHARACTER = re.compile(r"aj(?:Kuro|Maru|Kaku|Kakko)\w*|aj(?:Var|PICT|Arrow)|CID[KCT]")
_LIGATURES = range(0x3200, 0x3400)


def is_macro(name: str) -> bool:
    """Whether it is one of those that take an argument and give a character."""
    macros = table("tex")["otf"]
    is_listed = name in macros["numbered"] or name in macros["short"]
    return (
        is_listed
        or name in (*_BY_CODE, "CID", "ajLig")
        or bool(_WITHOUT_A_CHARACTER.fullmatch(name))
    )


def character(name: str, argument: str) -> str:
    """Empty where Unicode has none, or we cannot tell which."""
    macros, argument = table("tex")["otf"], argument.strip()
    if name in _BY_CODE:
        return _by_code(argument)
    if name == "CID":
        return str(macros["cids"].get(argument, ""))
    if name == "ajLig":  # a star asks for another design of the same letters
        letters = argument.rstrip("*")
        return _ligatures().get(unicodedata.normalize("NFKC", letters), letters)
    if not re.fullmatch("[0-9]{1,3}", argument):
        return ""
    name, number = macros["short"].get(name, name), int(argument)
    if number == 0:
        return str(macros["zero"].get(name, ""))
    found = str(macros["numbered"].get(name, "")[number - 1 : number])
    return found or (f"({number})" if name == "ajKakko" else "")


def _by_code(digits: str) -> str:
    if not re.fullmatch("[0-9A-Fa-f]{2,5}", digits):
        return ""
    found = chr(int(digits, 16))
    return "" if unicodedata.category(found) in ("Cc", "Cs") else found


@cache
def _ligatures() -> dict[str, str]:
    """Circled characters are left out: they also normalise to their bare letters."""
    signs = (sign for sign in map(chr, _LIGATURES) if "CIRCLED" not in unicodedata.name(sign, ""))
    return {unicodedata.normalize("NFKC", sign): sign for sign in signs}
