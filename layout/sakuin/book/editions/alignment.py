"""Where a place in one edition's text is in another's."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from sakuin.book.text import Text

_LENGTHS = (12, 24, 60)  # of the strings that are looked for, once in each edition
_STEP = 6
_REACH = 1500  # characters on either side
_AGREEING = 3  # strings that must give about the same place, lest one match by chance
_SLACK = 300


class Estimate(NamedTuple):
    place: int  # in the new edition's key
    distance: int  # from the place in the old one to the string that was matched


def estimates(old: Text, new: Text, place: int) -> list[Estimate]:
    """By the nearest unchanged text before `place`, and after it; the nearer first."""
    found = (_confirmed(_matches(old, new, place, direction)) for direction in (-1, 1))
    return sorted(filter(None, found), key=lambda estimate: estimate.distance)


def _matches(old: Text, new: Text, place: int, direction: int) -> Iterator[Estimate]:
    for distance in range(0, _REACH, _STEP):
        for length in _LENGTHS:
            start = place + distance if direction > 0 else place - distance - length + 1
            if start < 0 or start + length > len(old.key):
                break
            words = old.key[start : start + length]
            places = new.places(words, 2)
            if len(places) == 1 and len(old.places(words, 2)) == 1:
                yield Estimate(places[0] + place - start, distance)
            if len(places) < 2:
                break


def _confirmed(matches: Iterator[Estimate]) -> Estimate | None:
    seen: list[Estimate] = []
    for match in matches:
        if not match.distance:  # it holds the place itself
            return match
        seen.append(match)
        agreeing = [each for each in seen if abs(each.place - match.place) < _SLACK]
        if len(agreeing) >= _AGREEING:
            return agreeing[0]
    return seen[0] if seen else None
