"""One spelling for text that differs only in width, case, spacing or the form of a kanji."""

from __future__ import annotations

import re
import unicodedata
from functools import cache

from sakuin.collate.variants import fold_variants
from sakuin.style.folders import table

_UNSEEN = ("Zs", "Cc", "Cf", "Zl", "Zp")
_DAKUTEN = re.compile("[\u3099-\u309cﾞﾟ]")


def fold(text: str) -> str:
    return "".join(fold_each(text))


def fold_each(text: str) -> list[str]:
    """For each character: none, one or several. A separate dakuten goes into its kana."""
    folded = list(map(_fold_character, text))
    for mark in _DAKUTEN.finditer(text, 1):
        place = mark.start()
        folded[place - 1] = unicodedata.normalize("NFC", folded[place - 1] + folded[place])
        folded[place] = ""
    return folded


@cache
def _fold_character(char: str) -> str:
    """Accents are dropped, since TeX draws them as characters of their own."""
    ignored, alike = _rules()
    if char in ignored:
        return ""
    narrow = unicodedata.normalize("NFKC", alike.get(char) or as_typed(char)).casefold()
    bare = re.sub("[\u0300-\u036f]", "", unicodedata.normalize("NFD", narrow))
    usual = (alike.get(each, each) for each in unicodedata.normalize("NFC", bare))
    return fold_variants("".join(c for c in usual if unicodedata.category(c) not in _UNSEEN))


@cache
def as_typed(char: str) -> str:
    """The character that was meant, where a PDF names a radical or a vertical form instead."""
    if "\u2f00" <= char <= "\u2fd5" or "\ufe10" <= char <= "\ufe48":
        usual = unicodedata.normalize("NFKC", char)[0]
        wide = chr(ord(usual) + 0xFEE0) if "!" <= usual <= "~" else usual
        return "…" if char in "︙︰" else _meant().get(char, wide)
    return _meant().get(char, char)


@cache
def _meant() -> dict[str, str]:
    return {pair[0]: pair[1] for pair in table("book-text")["radicals"].split()}


@cache
def _rules() -> tuple[str, dict[str, str]]:
    rules = table("book-text")
    return rules["ignored"], {char: same[0] for same in rules["alike"] for char in same}
