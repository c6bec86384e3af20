"""Finding a correction's entry in records that have been revised since it was made.

The author may have filled in or changed a reading, or already made some of the corrections.
"""

from __future__ import annotations

from bisect import bisect_left
from collections import defaultdict
from collections.abc import Iterator, Sequence
from contextlib import suppress
from functools import cached_property
from typing import Literal, NamedTuple

from sakuin.proof.corrections.correction import Address, Correction, describe
from sakuin.proof.corrections.working_records import (
    Hit,
    Refused,
    WorkingRecords,
    path_of,
    without_readings,
)
from sakuin.proof.headings import LEVELS, reading_field


class Stage(NamedTuple):
    """A correction of an entry, and the headings that the entry has after it."""

    correction: Correction
    headings: Address  # none once it is deleted


class Found(NamedTuple):
    """`renamed`: under a name that a correction gives it. `gone`: merged or deleted as one asks."""

    hits: list[Hit]
    how: Literal["as-addressed", "read-otherwise", "renamed", "gone"] = "as-addressed"


class History:
    """What the corrections do to each entry in turn."""

    def __init__(self, corrections: Sequence[Correction]) -> None:
        self._corrections = corrections
        self.consulted: set[str] = set()  # the main headings that it was asked about

    @cached_property
    def _places(self) -> dict[str, list[int]]:
        places: defaultdict[str, list[int]] = defaultdict(list)
        for place, correction in enumerate(self._corrections):
            if heading := history_of(correction):
                places[heading].append(place)
        return places

    def since(self, place: int) -> Iterator[Stage]:
        """Of the entry that the correction at `place` is about, from that one on."""
        headings = headings_of(self._corrections[place].address)
        while headings:
            self.consulted.add(_main_heading(headings))
            places = self._places.get(_main_heading(headings), [])
            if (at := bisect_left(places, place)) == len(places):
                return
            correction, place = self._corrections[places[at]], places[at] + 1
            addressed = headings_of(correction.address)
            is_moved = correction.heading or correction.merge or correction.under
            if addressed == headings or (
                addressed.items() <= headings.items() and (is_moved or correction.delete)
            ):
                headings = _after(headings, correction)
                yield Stage(correction, headings)


def headings_of(address: Address) -> Address:
    return {field: address[field] for field in path_of(address)}


def history_of(correction: Correction) -> str:
    """The main heading in whose history it counts, if it renames, removes or relocates anything."""
    counts = correction.heading or correction.reading or correction.merge or correction.under
    counts_too = correction.delete or correction.locators is not None
    return _main_heading(correction.entry) if correction.entry and (counts or counts_too) else ""


def _main_heading(address: Address) -> str:
    return next(iter(headings_of(address).values()), "")


def _after(headings: Address, correction: Correction) -> Address:
    """`headings` are those of the correction's entry, or of one under it."""
    field = path_of(correction.address)[-1]
    if correction.delete:
        return {}
    if correction.heading:
        return headings | {field: correction.heading}
    if field in LEVELS and (correction.merge or correction.under):
        start = LEVELS.index(field) + bool(correction.merge)
        above = headings_of(correction.merge or correction.parent or {}).values()
        rest = filter(None, map(headings.get, LEVELS[start:]))
        return dict(zip(LEVELS, (*above, *rest), strict=False))
    return headings | headings_of(correction.merge or {})


def builds_on(later: Correction, earlier: Correction) -> bool:
    """Whether `later` names its entry, or its locators, by what `earlier` made of them."""
    if later.part != earlier.part and later.part and earlier.part:
        return False
    addresses = [each for each in (later.address, later.merge, later.parent) if each]
    headings = headings_of(earlier.address)
    if headings and (earlier.add or earlier.heading or earlier.under):
        made = _after(headings, earlier)
        return any(made.items() <= each.items() for each in addresses)
    is_named = any(headings.items() <= each.items() for each in addresses)
    is_relocated = earlier.locators is not None and later.was is not None
    readings = {each[name] for each in addresses for name in each if name.endswith("reading")}
    is_same = headings == headings_of(later.address)
    return (is_same and is_relocated) or (is_named and earlier.reading in readings)


def follow(working: WorkingRecords, correction: Correction, stages: Iterator[Stage]) -> Found:
    """The entry that `correction` is about. `stages` are those of History, from it on."""
    address = correction.address
    if hits := working.find_entry(address):
        return Found(hits)
    own_reading = reading_field(path_of(address)[-1])
    if correction.reading and (
        hits := find_one(working, address | {own_reading: correction.reading})
    ):
        return Found(hits)
    bare = without_readings(address)
    had_no_reading = not any(address[name] for name in address.keys() - bare.keys())
    if had_no_reading and (hits := working.find_entry(bare)):
        return Found(hits, "read-otherwise" if correction.reading else "as-addressed")
    if ahead := _corrected_already(working, headings_of(address), stages):
        return ahead
    if correction.delete or correction.merge:  # what is left may be the namesake that was to stay
        return Found([])
    return Found(working.find_entry(bare), "read-otherwise")


def _corrected_already(
    working: WorkingRecords, headings: Address, stages: Iterator[Stage]
) -> Found | None:
    for correction, after in stages:
        if (correction.delete or correction.merge) and find_one(working, correction.address):
            return None  # that is still to be done
        if correction.delete:  # only a dated one is known to have applied, and not to be misspelt
            return Found([], "gone") if correction.date else None
        if correction.merge and (find_one(working, correction.merge) or find_one(working, after)):
            return Found([], "gone")
        if after != headings and (hits := find_one(working, after)):
            return Found(hits, "renamed")
    return None


def find_target(working: WorkingRecords, address: Address) -> Hit:
    """The entry to merge into or move under, in the record that says most about it."""
    hits = working.find_entry(address) or working.find_entry(without_readings(address))
    if not hits:
        raise Refused("correction-stale", target=describe(address))
    return max(hits, key=lambda hit: bool(hit.item.reading))


def find_one(working: WorkingRecords, address: Address) -> list[Hit]:
    """Nothing, if namesakes answer to it."""
    with suppress(Refused):
        return working.find_entry(address)
    return []
