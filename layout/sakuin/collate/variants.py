"""Variant kanji (異体字), folded for filing and look-up. Printed text is never folded."""

from __future__ import annotations

import unicodedata
from functools import cache

from sakuin.collate import unihan
from sakuin.model.memo import Memo
from sakuin.model.scripts import without_selectors
from sakuin.style.folders import table

_SECOND_JIS_LEVEL = b"\x98\x9f"  # where it starts in Shift_JIS


def fold_variants(text: str) -> str:
    """Each kanji in its usual Japanese form (圖→図, 說→説), without variation selectors."""
    return without_selectors(text).translate(_usual_forms())


def fold_for_sudachi(text: str) -> str:
    """The same, but a kanji of JIS X 0208 gives way only to a common one: Sudachi knows 踰える."""
    return without_selectors(text).translate(_COMMON_FORMS)


def _common_form(code: int) -> str:
    kanji, usual = chr(code), _usual_forms().get(code, chr(code))
    is_common = b"" < usual.encode("shift_jis", "ignore") < _SECOND_JIS_LEVEL
    return usual if is_common or not kanji.encode("shift_jis", "ignore") else kanji


_COMMON_FORMS = Memo(_common_form)


@cache
def _usual_forms() -> dict[int, str]:
    own = table("variants")
    sets = " ".join(own["together"]).split()
    forms = unihan.usual_forms()
    for kanji in (*own["apart"].replace(" ", ""), *(members[0] for members in sets)):
        forms.pop(kanji, None)
    forms |= {variant: members[0] for members in sets for variant in members[1:]}
    for char in map(chr, (*range(0xF900, 0xFB00), *range(0x2F800, 0x2FA1E))):
        if (unified := unicodedata.normalize("NFC", char)) != char:
            forms[char] = unified
    return {ord(variant): _most_usual(variant, forms) for variant in forms}


def _most_usual(kanji: str, forms: dict[str, str]) -> str:
    while kanji in forms:
        kanji = forms[kanji]
    return kanji
