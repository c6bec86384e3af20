"""One spelling for text that differs only in width, case, spacing or the form of a kanji."""

from __future__ import annotations

import unicodedata
from functools import cache

from sakuin.collate.variants import fold_variants
from sakuin.style.folders import table


def fold(text: str) -> str:
    return "".join(map(fold_character, unicodedata.normalize("NFC", text)))


@cache
def fold_character(char: str) -> str:
    """None, one or several characters."""
    ignored, alike = _rules()
    narrow = unicodedata.normalize("NFKC", alike.get(char) or as_typed(char)).casefold()
    kept = (alike.get(each, each) for each in narrow if each not in ignored)
    return fold_variants("".join(c for c in kept if unicodedata.category(c) not in _UNSEEN))


@cache
def as_typed(char: str) -> str:
    """The character that was meant, where a PDF names a radical or a vertical form instead."""
    if "\u2f00" <= char <= "\u2fd5" or "\ufe10" <= char <= "\ufe48":
        usual = unicodedata.normalize("NFKC", char)[0]
        wide = chr(ord(usual) + 0xFEE0) if "!" <= usual <= "~" else usual
        return "…" if char in "︙︰" else _meant().get(char, wide)
    return _meant().get(char, char)


_UNSEEN = ("Zs", "Cc", "Cf", "Zl", "Zp")


@cache
def _meant() -> dict[str, str]:
    return {pair[0]: pair[1] for pair in table("book-text")["radicals"].split()}


@cache
def _rules() -> tuple[str, dict[str, str]]:
    rules = table("book-text")
    return rules["ignored"], {char: same[0] for same in rules["alike"] for char in same}
