"""Ranges of bare numbers, for `sakuin mendex`."""

from __future__ import annotations

from collections.abc import Iterable
from typing import NamedTuple

from sakuin import locators


class Locator(NamedTuple):
    first: int
    last: int


def merge(ranges: Iterable[Locator], range_from: int) -> list[Locator]:
    whole = (locators.Locator(locators.Folio(a), locators.Folio(b)) for a, b in ranges)
    return [Locator(x.first.number, x.last.number) for x in locators.merge(whole, range_from)]
