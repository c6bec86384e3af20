"""JIS X 4061 読み・表記照合: by reading, then by written form."""

from __future__ import annotations

from sakuin.collate.collation import Collation
from sakuin.collate.order import Order


def base(text: str, reading: str, collation: Collation) -> str:
    return collation.base(reading)


def attributes(text: str, reading: str, collation: Collation) -> str:
    return collation.attributes(reading)


def group(text: str, reading: str, collation: Collation) -> str:
    return collation.group(collation.base(reading))


order = Order((base, attributes), group)
