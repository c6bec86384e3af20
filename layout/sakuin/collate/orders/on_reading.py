"""字音順: by the on-reading of the first kanji, then by that kanji, and so on along the heading."""

from __future__ import annotations

from sakuin.collate import unihan
from sakuin.collate.collation import END, Collation
from sakuin.collate.order import Order
from sakuin.model.scripts import IDEOGRAPH_RUNS, hiragana, spell_out_repeats


def _on(kanji: str, reading: str = "") -> str:
    """The on-reading that `reading` starts with, else the first. A 国字 has only its kun."""
    known = unihan.on_readings(kanji) or unihan.all_readings(kanji) or [kanji]
    for on in sorted(known, key=len, reverse=True):
        if reading.startswith(on) or (len(on) > 1 and reading.startswith(on[:-1] + "っ")):
            return on
    return known[0]


def _units(text: str, reading: str, collation: Collation) -> list[tuple[str, str]]:
    """Each kanji, or run of other characters, as its sound and its kanji."""
    sounds, units = hiragana(collation.prepared(reading)), []
    written = spell_out_repeats(collation.usual(collation.prepared(text)))
    for number, run in enumerate(IDEOGRAPH_RUNS.split(written)):
        if number % 2 == 0:
            units += [(run, "")] * bool(run)
            continue
        for kanji in run:
            units.append((_on(kanji, "" if units else sounds), kanji))
    return units or [("", "")]


def key(text: str, reading: str, collation: Collation) -> str:
    return "".join(
        collation.key(sound) + END + (kanji and collation.shape(kanji)) + END
        for sound, kanji in _units(text, reading, collation)
    )


def group(text: str, reading: str, collation: Collation) -> str:
    return collation.group(collation.base(_units(text, reading, collation)[0][0]))


def mark(text: str, reading: str, collation: Collation) -> str:
    sound, kanji = _units(text, reading, collation)[0]
    return f"{sound} {kanji}" if kanji else ""


order = Order((key,), group, mark, by_reading=False)
