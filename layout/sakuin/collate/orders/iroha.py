"""いろは order of readings. It has no rows, so each kana is a group."""

from __future__ import annotations

from functools import lru_cache

from sakuin.collate.collation import Collation
from sakuin.collate.order import Order
from sakuin.collate.orders import jis
from sakuin.model.scripts import GOJUON

_IROHA = (
    "いろはにほへとちりぬるをわかよたれそつねならむ"
    "うゐのおくやまけふこえてあさきゆめみしゑひもせすん"
)


@lru_cache(maxsize=8)
def _reweighting(collation: Collation) -> dict[int, str]:
    return {ord(collation.base(a)): collation.base(b) for a, b in zip(_IROHA, GOJUON, strict=True)}


def base(text: str, reading: str, collation: Collation) -> str:
    return collation.base(reading).translate(_reweighting(collation))


def group(text: str, reading: str, collation: Collation) -> str:
    key = collation.base(reading)
    kana = collation.kana_of(key[:1])
    return collation.kana_group(kana) if kana else collation.group(key)


order = Order((base, jis.attributes), group)
