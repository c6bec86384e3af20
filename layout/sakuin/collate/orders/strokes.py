"""総画順: character by character, by stroke count and then radical."""

from __future__ import annotations

from sakuin.collate.collation import Collation
from sakuin.collate.orders.by_kanji import kanji_order
from sakuin.model.numerals import write_number


def label(kanji: str, collation: Collation) -> str:
    strokes = collation.strokes(kanji)
    return f"{write_number(strokes, 'kanji-tens')}画" if strokes else "画数不明"


order = kanji_order(lambda kanji, collation: collation.shape(kanji), label)
