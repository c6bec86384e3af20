"""部首・画数順: character by character, by radical and then the strokes outside it."""

from __future__ import annotations

from sakuin.collate import unihan
from sakuin.collate.collation import Collation
from sakuin.collate.orders.by_kanji import kanji_order


def place(kanji: str, collation: Collation) -> str:
    radical, residual, strokes = unihan.look_up(kanji)
    residual += collation.strokes(kanji) - strokes  # a style's own count moves it as much
    return chr(0x100 + (radical or 0xFF)) + chr(0x100 + residual) + kanji


def label(kanji: str, collation: Collation) -> str:
    radical = unihan.look_up(kanji).radical
    return f"{unihan.radical_character(radical)}部" if radical else "部首不明"


order = kanji_order(place, label)
