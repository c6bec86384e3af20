"""電話帳配列: headings that start with the same character, read alike, stand together.

With a reading divided by character (い/とう), each character files by its reading, then katakana,
hiragana and kanji by strokes. Undivided, only the first kana is known to be the first character's,
which is JIS X 4061's 簡易代表読み照合.
"""

from __future__ import annotations

import re

from sakuin.collate import unihan
from sakuin.collate.collation import END, Collation
from sakuin.collate.order import Order
from sakuin.collate.orders import jis
from sakuin.model.scripts import (
    find_kanji,
    hiragana,
    spell_out_repeats,
    tidy,
    without_selectors,
)


def key(text: str, reading: str, collation: Collation) -> str:
    written = spell_out_repeats(without_selectors(collation.prepared(text)))
    characters, sounds = written.replace(" ", ""), tidy(reading)
    units = re.split("[/／|｜・ ]", sounds)
    # Two words may as well be a surname and a given name, of however many characters.
    is_divided = len(units) > 2 or " " not in sounds
    if is_divided and 1 < len(units) == len(characters) and find_kanji(characters) and all(units):
        pairs = zip(characters, units, strict=True)
        return "".join(_unit(char, collation.base(unit), collation) for char, unit in pairs)
    base = collation.base(reading)
    first = _unit(characters[:1], base[:1], collation)
    surname, space, _ = collation.prepared(reading).partition(" ")
    if not space or not find_kanji(characters[:1]):
        return first + base
    spelling = "".join(map(collation.shape, _surname(written, surname)))
    return first + collation.base(surname) + END + spelling + END + base


def _unit(char: str, sound: str, collation: Collation) -> str:
    if find_kanji(char):
        return f"{sound}{END}3{collation.shape(char)}{END}"
    return f"{sound}{END}{1 if hiragana(char) != char else 2}{END}"


def _surname(written: str, reading: str) -> str:
    """Where no space ends it, it is taken to have two characters unless one reads so."""
    if " " in written:
        return written.partition(" ")[0]
    return written[: 1 if hiragana(reading) in unihan.all_readings(written[0]) else 2]


order = Order((key, jis.base, jis.attributes), jis.group)
