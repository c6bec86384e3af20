"""Sorting, ranging and wording an entry's locators."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from itertools import groupby
from operator import attrgetter

from sakuin.indexes.locators.locator import Locator, natural_key
from sakuin.model.numerals import write_number
from sakuin.model.rich import Inline, Rich, Span, join
from sakuin.model.scripts import shared_start
from sakuin.style.keys.locators import Locators

_CIRCLED = [*map(chr, (*range(0x2460, 0x2474), *range(0x3251, 0x3260), *range(0x32B1, 0x32C0)))]


def merge(locators: Iterable[Locator], range_from: int) -> list[Locator]:
    """In order and each once, with `range_from` or more consecutive pages as a range."""
    merged: list[Locator] = []
    sequence = attrgetter("sequence")
    for _, members in groupby(sorted(set(locators), key=sequence), sequence):
        ordered = sorted(members, key=_place)
        whole = [locator for locator in ordered if locator.is_whole_pages]
        mains = list(_ranged([locator for locator in whole if locator.main], range_from))
        others = _ranged(list(_outside([x for x in whole if not x.main], mains)), range_from)
        parts = {x._replace(main=False): x for x in ordered if not x.is_whole_pages}
        merged += sorted((*mains, *others, *parts.values()), key=_place)
    return merged


def _place(locator: Locator) -> tuple[object, ...]:
    suffixes = natural_key(locator.suffix), natural_key(locator.last_suffix)
    return locator.first, suffixes[0], -locator.last, suffixes[1], locator


def _outside(locators: list[Locator], mains: list[Locator]) -> Iterator[Locator]:
    """Those that no main reference covers. Both lists are in order."""
    place, reach = 0, -1
    for locator in locators:
        while place < len(mains) and mains[place].first <= locator.first:
            reach = max(reach, mains[place].last)
            place += 1
        if locator.last > reach:
            yield locator


def _ranged(locators: list[Locator], range_from: int) -> Iterator[Locator]:
    for run, last in _runs(locators, touching=range_from > 0):
        is_explicit = any(locator.last > locator.first for locator in run)
        if is_explicit or last - run[0].first + 1 >= range_from:
            yield run[0]._replace(last=last)
        else:
            yield from {locator.first: locator for locator in reversed(run)}.values()


def _runs(locators: list[Locator], *, touching: bool) -> Iterator[tuple[list[Locator], int]]:
    """Locators that overlap or, if `touching`, follow on; and the last page of each run."""
    run: list[Locator] = []
    last = 0
    for locator in locators:
        if run and locator.first > last + touching:
            yield run, last
            run, last = [], 0
        run.append(locator)
        last = max(last, locator.last)
    if run:
        yield run, last


def print_locators(locators: Iterable[Locator], style: Locators) -> Rich:
    """`3, 7, 8, 12–15`, or by volume `①5, 9 ②3`."""
    parts: list[Inline] = []
    for volume, members in groupby(merge(locators, style.range_from), attrgetter("volume")):
        parts += (" " if parts else "", _volume(volume, style.volume))
        for place, locator in enumerate(members):
            text = locator.code or _pages(locator, style)
            parts += (
                style.separator * (place > 0),
                Span(text, bold=True) if locator.main else text,
            )
    return join(*parts)


def _volume(volume: str, wording: str) -> str:
    if not volume:
        return ""
    if volume.isdecimal() and len(volume) < 3 and 0 < int(volume) <= len(_CIRCLED):
        circled = _CIRCLED[int(volume) - 1]
    else:  # it must not run into the page number
        circled = volume if volume[-1] in "上中下巻別" else f"({volume})"
    return wording.replace("{circled}", circled).replace("{n}", volume)


def _pages(locator: Locator, style: Locators) -> str:
    first, last = (write_number(page, locator.numerals) for page in (locator.first, locator.last))
    start = locator.prefix + first + locator.suffix
    end = locator.last_prefix + last + locator.last_suffix
    if start == end:
        return start
    if start == first and end == last and locator.numerals in ("arabic", "kanji"):
        end = _shortened(first, last, style.shorten)
    return start + style.dash + end


def _shortened(first: str, last: str, shorten: str) -> str:
    if shorten == "none" or len(first) != len(last):
        return last
    shared = shared_start(first, last)
    return last[min(shared, max(len(last) - 2, 0)) if shorten == "two-digits" else shared :]
