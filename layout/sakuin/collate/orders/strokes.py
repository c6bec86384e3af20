"""総画順: character by character, by stroke count and then radical."""

from __future__ import annotations

from sakuin.collate.collation import Collation
from sakuin.collate.orders.by_kanji import kanji_order

_UNITS = ("", *"一二三四五六七八九")


def label(kanji: str, collation: Collation) -> str:
    tens, units = divmod(collation.strokes(kanji), 10)
    if not (tens or units):
        return "画数不明"
    return f"{_UNITS[tens] * (tens > 1)}{'十' * (tens > 0)}{_UNITS[units]}画"


order = kanji_order(lambda kanji, collation: collation.shape(kanji), label)
