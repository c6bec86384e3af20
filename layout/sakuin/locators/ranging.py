"""Putting an entry's locators in order, each once, with consecutive pages as a range."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from operator import attrgetter

from sakuin.locators.locator import Locator
from sakuin.model.memo import Memo
from sakuin.model.rich import Rich

_KEY = attrgetter("key")
_WHOLE_KEY = attrgetter("key", "locator.first", "locator.last")  # which also tells 12 from 一二


class Placed:
    """A locator with its place and wording, worked out once for all the entries that have it."""

    __slots__ = ("first", "key", "locator", "printed", "reach", "sequence")

    def __init__(self, locator: Locator, printed: Rich = "") -> None:
        self.locator, self.printed = locator, printed
        self.key = ""  # many are alone in their entries, and never need a place

    def locate(self) -> Placed:
        locator = self.locator
        self.sequence = locator.sequence
        self.key = self.sequence + locator.position
        self.first = locator.first.number
        self.reach = max(locator.last.number, self.first) + 1  # the last page that touches it
        return self


class Ranger:
    def __init__(
        self, range_from: int, place: Callable[[Locator], Placed] = Placed, *, sort: bool = True
    ) -> None:
        """`range_from` consecutive pages make a range; with 0, none do."""
        self._range_from, self._sort = range_from, sort
        self.placed = Memo(place)

    def merged(self, locators: list[Placed]) -> list[Placed]:
        """Only locators that touch can change one another, and most touch none."""
        for each in locators:
            if not each.key:
                each.locate()
        ordered = sorted(locators, key=_KEY) if self._sort else _as_given(locators)
        merged: list[Placed] = []
        start = first = reach = 0  # of the latest locators that touch
        sequence = ""
        for each in ordered:
            if first <= each.first <= reach and each.sequence == sequence:
                reach = max(reach, each.reach)
                merged.append(each)
                continue
            if len(merged) > start + 1:
                merged[start:] = self._joined(merged[start:])
            start, first, reach, sequence = len(merged), each.first, each.reach, each.sequence
            merged.append(each)
        if len(merged) > start + 1:
            merged[start:] = self._joined(merged[start:])
        return merged

    def _joined(self, touching: list[Placed]) -> list[Placed]:
        locators = [each.locator for each in sorted(dict.fromkeys(touching), key=_WHOLE_KEY)]
        whole = [locator for locator in locators if locator.is_whole_pages]
        mains = list(self._ranged([locator for locator in whole if locator.main]))
        others = list(_outside([locator for locator in whole if not locator.main], mains))
        # Of two that differ only in weight, the main one sorts last, and stays.
        places = {x._replace(main=False, fixed=False): x for x in locators if not x.is_whole_pages}
        joined = [*mains, *places.values()]
        for italic in (False, True):
            joined += self._ranged([locator for locator in others if locator.italic == italic])
        placed = map(self.placed.__getitem__, joined)
        return sorted((each if each.key else each.locate() for each in placed), key=_WHOLE_KEY)

    def _ranged(self, locators: list[Locator]) -> Iterator[Locator]:
        for run in _runs(locators, touching=self._range_from > 0):
            last = max(locator.last for locator in run)
            if "arabic" in (last.numerals, run[0].first.numerals):  # not 百五–107
                last = last._replace(numerals=run[0].first.numerals)
            is_typed = any(locator.last.number > locator.first.number for locator in run)
            if is_typed or last.number - run[0].first.number + 1 >= max(self._range_from, 2):
                yield run[0]._replace(last=last)
            else:
                yield from {locator.first.number: locator for locator in sorted(run)[::-1]}.values()


def merge(locators: Iterable[Locator], range_from: int) -> list[Locator]:
    """In order and each once, with `range_from` or more consecutive pages as a range."""
    ranger = Ranger(range_from)
    return [each.locator for each in ranger.merged([ranger.placed[each] for each in locators])]


def _as_given(locators: list[Placed]) -> list[Placed]:
    """Those of no volume go first, or they would seem to be in the volume before them."""
    return sorted(dict.fromkeys(locators), key=lambda each: bool(each.locator.volume))


def _outside(locators: list[Locator], mains: list[Locator]) -> Iterator[Locator]:
    """Those that no main reference covers. Both lists are in order."""
    place, reach = 0, -1
    for locator in locators:
        while place < len(mains) and mains[place].first.number <= locator.first.number:
            reach = max(reach, mains[place].last.number)
            place += 1
        if locator.last.number > reach or locator.italic:
            yield locator


def _runs(locators: list[Locator], *, touching: bool) -> Iterator[list[Locator]]:
    """Locators that overlap or, if `touching`, follow on."""
    run: list[Locator] = []
    last = 0
    for locator in locators:
        if run and locator.first.number > last + touching:
            yield run
            run, last = [], 0
        run.append(locator)
        last = max(last, locator.last.number)
    if run:
        yield run
