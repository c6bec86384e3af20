"""What the orders of written characters share: kanji first, then the rest as JIS has them."""

from __future__ import annotations

from collections.abc import Callable

from sakuin.collate.collation import Collation
from sakuin.collate.order import Order
from sakuin.model.scripts import IDEOGRAPH_RUNS, spell_out_repeats

Describe = Callable[[str, Collation], str]


def kanji_order(place: Describe, label: Describe) -> Order:
    """`place` gives a kanji's key, which must not start another's; `label` gives its group."""

    def filed(text: str, collation: Collation) -> list[str]:
        """By turns a run of kanji, perhaps empty, and a run of other characters."""
        runs = IDEOGRAPH_RUNS.split(spell_out_repeats(collation.usual(collation.prepared(text))))
        return runs[1:] if len(runs) > 1 and not runs[0] else ["", *runs]

    def key(text: str, reading: str, collation: Collation) -> str:
        parts: list[str] = []
        for number, run in enumerate(filed(text, collation)):
            if number % 2 == 0:
                parts += ("\x03" + place(kanji, collation) for kanji in run)
                continue
            if run.startswith(" "):  # below every kanji, so a surname ends before a longer one
                parts.append("\x02")
            if run.strip():
                parts.append("\x04" + collation.base(run))
        return "".join(parts)

    def group(text: str, reading: str, collation: Collation) -> str:
        kanji, other, *_ = filed(text, collation)
        return label(kanji[0], collation) if kanji else collation.group(collation.base(other))

    def mark(text: str, reading: str, collation: Collation) -> str:
        kanji = filed(text, collation)[0][:1]
        return f"{label(kanji, collation)} {kanji}" if kanji else ""

    return Order((key,), group, mark, by_reading=False)
