"""逆引き: by the reading from its end, so that words with one ending stand together."""

from __future__ import annotations

import re

from sakuin.collate.collation import END, Collation
from sakuin.collate.order import Order
from sakuin.model.scripts import hiragana, tidy

_MARK_LENGTH = 4
_PUNCTUATION = re.compile(r"[\W_]+")


def base(text: str, reading: str, collation: Collation) -> str:
    return collation.base_from_end(_closed_up(reading))


def attributes(text: str, reading: str, collation: Collation) -> str:
    return END.join(part[::-1] for part in collation.attributes(_closed_up(reading)).split(END))


def written(text: str, reading: str, collation: Collation) -> str:
    return collation.base_from_end(text)


def group(text: str, reading: str, collation: Collation) -> str:
    return collation.group(base(text, reading, collation))


def mark(text: str, reading: str, collation: Collation) -> str:
    """The ending, since that is what a reader looks for."""
    sounds = hiragana(collation.prepared(_closed_up(reading)))
    return "…" * (len(sounds) > _MARK_LENGTH) + sounds[-_MARK_LENGTH:]


def _closed_up(reading: str) -> str:
    """Without spaces and punctuation, which would part words that end alike."""
    return _PUNCTUATION.sub("", tidy(reading)) or reading


order = Order((base, attributes, written), group, mark, flush_end=True)
